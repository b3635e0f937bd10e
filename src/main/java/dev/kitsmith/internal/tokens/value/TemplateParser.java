package dev.kitsmith.internal.tokens.value;

import dev.kitsmith.internal.css.Css;
import dev.kitsmith.internal.css.CssText;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Fault;
import dev.kitsmith.internal.tokens.value.Expr.Template.Shape;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/**
 * Parses CSS strings and function calls. Their text stays as typed, and only references and
 * Kitsmith's own functions are picked out of it.
 */
final class TemplateParser {
  private final Cursor in;
  private final int start;
  private final List<Expr> parts = new ArrayList<>();
  private int pending;

  private TemplateParser(Cursor in, int start) {
    this.in = in;
    this.start = start;
    this.pending = start;
  }

  /** The string that opens at the cursor. */
  static Expr string(Cursor in) {
    return new TemplateParser(in, in.at).quoted(Shape.STRING);
  }

  /** The call whose name runs from {@code start} to the bracket at the cursor. */
  static Expr function(Cursor in, int start) {
    if (CssText.endOfAtom(in.text, in.at) > in.at + 1) {
      return new TemplateParser(in, start).quoted(Shape.URL);
    }
    Operation own = BuiltInFunctions.named(in.since(start));
    in.at++;
    in.enter();
    if (own == null) {
      return new TemplateParser(in, start).cssFunction();
    }
    List<Expr> arguments = ValueParser.arguments(in);
    in.leave(start);
    if (own == ColorFunction.PALETTE && !in.since(start).equals(in.text.strip())) {
      throw new Fault(
          Code.BAD_ARGUMENT
              .error("palette() must be the whole value of a token")
              .at(in.from(start))
              .withNote("give it a token of its own, and refer to a step, as in {color.tone.500}"));
    }
    return new Expr.Call(own, arguments, in.from(start));
  }

  private Expr quoted(Shape shape) {
    int open = in.at;
    in.skipAtom();
    int end = in.at;
    for (in.at = open; in.at < end; ) {
      int at = in.at;
      Expr.Reference reference = in.takeReference(true);
      if (reference != null && in.at < end) {
        add(at, reference);
      } else {
        in.at = Math.min(end, at + (in.text.charAt(at) == '\\' ? 2 : 1));
      }
    }
    return finish(shape);
  }

  private Expr cssFunction() {
    for (int brackets = 0; !in.atEnd() && (brackets > 0 || in.peek() != ')'); ) {
      int at = in.at;
      char c = in.peek();
      Expr.Reference reference = in.takeReference(false);
      if (reference != null) {
        add(at, reference);
      } else if (c == '"' || c == '\'') {
        add(at, string(in));
      } else if (in.skipSpace()) {
        add(at, Expr.text(" "));
      } else if (c == '#' || Character.isLetter(c)) {
        word();
      } else {
        brackets += c == '(' ? 1 : c == ')' ? -1 : 0;
        in.skipAtom();
        if (c == ',') {
          ValueTypos.refuseCommaInCalc(in, start);
        }
      }
    }
    in.leave(start);
    return finish(Shape.FUNCTION);
  }

  private void word() {
    int at = in.at;
    do {
      in.at++;
    } while (Css.isNameCharacter(in.peek()) && !Cursor.isSpace(in.peek()));
    String word = in.since(at);
    if (in.peek() == '(') {
      add(at, function(in, at));
    } else if (word.startsWith("#")
        && in.peek() != '{'
        && ColorParser.hex(word) == null
        && word.substring(1).chars().allMatch(HexFormat::isHexDigit)) {
      throw ValueTypos.badColor(word, in.from(at));
    }
  }

  /** Adds a part that was read from {@code at} to the cursor, after the text that precedes it. */
  private void add(int at, Expr part) {
    if (at > pending) {
      parts.add(Expr.text(in.text.substring(pending, at)));
    }
    parts.add(part);
    pending = in.at;
  }

  private Expr finish(Shape shape) {
    parts.add(Expr.text(in.since(pending)));
    return new Expr.Template(shape, List.copyOf(parts), in.from(start));
  }
}
