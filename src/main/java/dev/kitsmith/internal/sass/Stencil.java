package dev.kitsmith.internal.sass;

import dev.kitsmith.internal.css.Css;
import dev.kitsmith.internal.css.CssNode.Declaration;
import dev.kitsmith.internal.css.CssTrees;
import dev.kitsmith.internal.sass.engine.SassValue;
import java.util.ArrayList;
import java.util.List;

/**
 * A Sass file with holes for colours that it only passes on. Projects differ mostly in such
 * colours, so one compile of the stencil serves them all, and each fills in its own.
 *
 * @param file has a word of the same length in place of each call, so that positions stay
 * @param questions what the holes ask, by their numbers
 */
record Stencil(SassFile file, List<String> questions) {
  /** With its number and an underscore, it fits in the shortest call: {@code token('a')}. */
  private static final String HOLE = "kh--";

  private static final int MOST_HOLES = 10_000;

  /**
   * The calls that could be holes in a project: those that give an opaque colour, and no warning.
   */
  static List<PlainCall> holes(SassFile file, Answers answers) {
    List<PlainCall> holes = new ArrayList<>();
    for (PlainCall call : file.plainCalls()) {
      Answer answer = answers.to(call.question());
      if (answer.value() instanceof SassValue.Rgba
          && answer.literal().startsWith("#")
          && holes.size() < MOST_HOLES) {
        holes.add(call);
      }
    }
    return holes;
  }

  static Stencil of(SassFile file, List<PlainCall> holes) {
    StringBuilder text = new StringBuilder(file.text());
    List<String> questions = new ArrayList<>();
    for (PlainCall call : holes) {
      String word = HOLE + questions.size();
      text.replace(
          call.start(), call.end(), word + "_".repeat(call.end() - call.start() - word.length()));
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
      int end = value.indexOf('_', digits);
      filled.append(value, done, at).append(colors.get(Integer.parseInt(value, digits, end, 10)));
      for (done = end; value.startsWith("_", done); ) {
        done++;
      }
    }
    return new Declaration(
        old.property(), filled.append(value, done, value.length()).toString(), old.origin());
  }
}
