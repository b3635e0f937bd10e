package dev.kitsmith.internal.sass;

import dev.kitsmith.diagnostic.SourceText;
import dev.kitsmith.internal.css.Css;
import dev.kitsmith.internal.css.CssNode.Declaration;
import dev.kitsmith.internal.css.CssTrees;
import dev.kitsmith.internal.sass.engine.SassValue;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * A Sass file with holes for colours that it only passes on. Projects differ mostly in such
 * colours, so one compile of the stencil serves them all, and each fills in its own.
 *
 * <p>A hole is a call of a function that Sass does not know, such as {@code kh--0( )}. Sass writes
 * that without the spaces where it evaluates it, and with them where it only copies text.
 *
 * @param file has a hole of the same length in place of each call, so that positions stay
 * @param questions what the holes ask, by their numbers
 */
record Stencil(SassFile file, List<String> questions) {
  private static final String HOLE = "kh--";
  private static final String EVALUATED = "()";

  /**
   * The calls that could be holes in a project: those that give an opaque colour, and no warning.
   */
  static List<PlainCall> holes(SassFile file, Answers answers) {
    List<PlainCall> holes = new ArrayList<>();
    for (PlainCall call : file.spoilsStencils() ? List.<PlainCall>of() : file.plainCalls()) {
      Answer answer = answers.to(call.question());
      if (answer.value() instanceof SassValue.Rgba
          && answer.literal().startsWith("#")
          && room(call, holes.size()) > 0) {
        holes.add(call);
      }
    }
    return holes;
  }

  /** How many spaces a call leaves in the hole of that number. */
  private static int room(PlainCall call, int number) {
    int name = HOLE.length() + Integer.toString(number).length();
    return call.end() - call.start() - name - EVALUATED.length();
  }

  static Stencil of(SassFile file, List<PlainCall> holes) {
    StringBuilder text = new StringBuilder(file.text());
    List<String> questions = new ArrayList<>();
    for (PlainCall call : holes) {
      int number = questions.size();
      text.replace(
          call.start(), call.end(), HOLE + number + "(" + " ".repeat(room(call, number)) + ")");
      questions.add(call.question());
    }
    return new Stencil(SassFile.of(file.source(), text.toString()), questions);
  }

  /** Whether a compile that loads this text must do without holes. */
  static boolean isSpoiledBy(String text) {
    for (int at = text.indexOf("@function"); at >= 0; at = text.indexOf("@function", at + 1)) {
      int name = at + "@function".length();
      while (name < text.length() && Css.isSpace(text.charAt(name))) {
        name++;
      }
      if (text.startsWith("token", name)) {
        return true;
      }
    }
    return text.contains(HOLE);
  }

  /** Whether Sass has copied a hole as text, as it does in a custom property or a comment. */
  static boolean isCopiedInto(String css) {
    for (int at = css.indexOf(HOLE); at >= 0; at = css.indexOf(HOLE, at + 1)) {
      if (!css.startsWith(EVALUATED, css.indexOf('(', at))) {
        return true;
      }
    }
    return false;
  }

  /**
   * Whether the file itself would have come to this outcome. An error may quote a hole. And Sass
   * spells {@code #ff0000} as {@code red} if it had to ask for it, which it need not do for a call
   * that stands in the file.
   */
  boolean vouchesFor(Outcome outcome, SassFiles files) {
    for (SourceText source : outcome.sources()) {
      if (files.read(source.file()).spoilsStencils()) {
        return false;
      }
    }
    return outcome.compiled() != null
        && !outcome.copiesHole()
        && Collections.disjoint(outcome.asked().keySet(), questions);
  }

  List<String> colors(Answers answers) {
    List<String> colors = new ArrayList<>(questions.size());
    for (String question : questions) {
      colors.add(answers.to(question).literal());
    }
    return colors;
  }

  static Compiled fill(Compiled compiled, List<String> colors) {
    return new Compiled(
        CssTrees.mapDeclarations(compiled.nodes(), old -> fill(old, colors)),
        compiled.sources(),
        compiled.hasAddresses());
  }

  private static Declaration fill(Declaration old, List<String> colors) {
    String value = old.value();
    if (!value.contains(HOLE)) {
      return old;
    }
    StringBuilder filled = new StringBuilder();
    int done = 0;
    for (int at = value.indexOf(HOLE); at >= 0; at = value.indexOf(HOLE, done)) {
      int digits = at + HOLE.length();
      int end = value.indexOf(EVALUATED, digits);
      filled.append(value, done, at).append(colors.get(Integer.parseInt(value, digits, end, 10)));
      done = end + EVALUATED.length();
    }
    return new Declaration(
        old.property(), filled.append(value, done, value.length()).toString(), old.origin());
  }
}
