package dev.kitsmith.internal.tokens.value;

import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.css.Css;
import dev.kitsmith.internal.css.CssText;
import dev.kitsmith.internal.data.Node;
import dev.kitsmith.internal.data.SplitCalls;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Fault;
import dev.kitsmith.internal.report.Limits;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** A parser's position in the text of one value. It also maps positions to spans in the file. */
final class Cursor {
  /** What {@link #peek} gives at the end. */
  static final char END = 0;

  final String text;
  int at;

  private final Span whole;
  private final OptionalInt offset;
  private int depth;

  Cursor(Node.Scalar scalar) {
    this.text = scalar.text();
    this.whole = scalar.span();
    this.offset = scalar.offset();
    if (text.length() > Limits.VALUE_CHARS) {
      throw new Fault(Limits.exceeded("this value", "1 MB for one value").at(whole));
    }
  }

  boolean atEnd() {
    return at >= text.length();
  }

  char peek() {
    return peek(0);
  }

  char peek(int ahead) {
    int index = at + ahead;
    return index >= 0 && index < text.length() ? text.charAt(index) : END;
  }

  boolean take(char expected) {
    boolean found = peek() == expected;
    at += found ? 1 : 0;
    return found;
  }

  /** Steps over a string, an escape, the brackets of a bare {@code url()} or one character. */
  void skipAtom() {
    int end = CssText.endOfAtom(text, at);
    if (end > text.length()) {
      CssText.requireContained(text.substring(peek() == '(' ? at - 3 : at), whole);
    }
    at = end;
  }

  /** Steps over white space and comments, and says whether there were any. */
  boolean skipSpace() {
    int start = at;
    while (isSpace(peek()) || (text.startsWith("/*", at) && text.indexOf("*/", at + 2) > 0)) {
      at = peek() == '/' ? text.indexOf("*/", at + 2) + 2 : at + 1;
    }
    return at > start;
  }

  /** Text pasted from a design tool or a web page often holds non-breaking spaces. */
  static boolean isSpace(char c) {
    return Css.isSpace(c) || (c >= 0x80 && Character.isSpaceChar(c));
  }

  /** Consumes the reference that starts here. If there is none, returns null and does not move. */
  Expr.@Nullable Reference takeReference(boolean optional) {
    if (peek() != '{') {
      return null;
    }
    int end = at + 1;
    while (end < text.length() && "{};\"\n".indexOf(text.charAt(end)) < 0) {
      end++;
    }
    if (!text.startsWith("}", end) || end == at + 1) {
      return null;
    }
    int start = at;
    at = end + 1;
    String name = text.substring(start + 1, end);
    return new Expr.Reference(optional ? name : withoutRoot(name.strip()), from(start), optional);
  }

  /**
   * Removes a trailing {@code .$root}: DTCG's name for a group's own token, which in Kitsmith has
   * the group's name.
   */
  private static String withoutRoot(String name) {
    return name.endsWith(".$root") ? name.substring(0, name.lastIndexOf('.')) : name;
  }

  void enter() {
    Limits.checkNesting(++depth, whole);
  }

  /** Consumes the closing bracket, and leaves the nesting level that {@link #enter} began. */
  void leave(int start) {
    if (!take(')')) {
      throw bracketFault("a closing bracket is missing", start);
    }
    leave();
  }

  /** Leaves the nesting level that {@link #enter} began. */
  void leave() {
    depth--;
  }

  String since(int start) {
    return text.substring(start, at);
  }

  /** The place in the file of the text from {@code start} to here. */
  Span from(int start) {
    if (offset.isEmpty()) {
      return whole;
    }
    return new Span(whole.source(), offset.getAsInt() + start, offset.getAsInt() + at);
  }

  /** A fault for a bracket without its partner, which YAML may have cut off. */
  Fault bracketFault(String message, int start) {
    return new Fault(SplitCalls.explain(fault(message, start).diagnostic(), whole));
  }

  Fault fault(String message, int start) {
    return new Fault(Code.BAD_VALUE, message, from(start));
  }
}
