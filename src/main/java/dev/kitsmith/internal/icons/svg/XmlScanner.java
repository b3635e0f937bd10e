package dev.kitsmith.internal.icons.svg;

import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.diagnostic.SourceText;
import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.css.Css;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Fault;
import dev.kitsmith.internal.report.Typography;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** A position in XML text: a file's own, or the text that an entity stands for. */
final class XmlScanner {
  private final SourceText source;
  private final String text;
  private final @Nullable Span reference;
  private int at;

  XmlScanner(SourceText source) {
    this(source, source.text(), null);
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if ((c < ' ' && !isSpace(c)) || c >= 0xFFFE) {
        throw fault("the character U+" + HexFormat.of().toHexDigits(c) + " is not allowed", i);
      }
    }
  }

  private XmlScanner(SourceText source, String text, @Nullable Span reference) {
    this.source = source;
    this.text = text;
    this.reference = reference;
  }

  /** A scanner of an entity's text, which places everything at the reference just read. */
  XmlScanner expansion(String replacement, int referenceStart) {
    return new XmlScanner(source, replacement, spanFrom(referenceStart));
  }

  int position() {
    return at;
  }

  boolean atEnd() {
    return at == text.length();
  }

  /** The next character; zero at the end. */
  char peek() {
    return at < text.length() ? text.charAt(at) : 0;
  }

  char next() {
    return text.charAt(at++);
  }

  boolean sees(String word) {
    return text.startsWith(word, at);
  }

  boolean take(String word) {
    boolean found = sees(word);
    at += found ? word.length() : 0;
    return found;
  }

  void expect(String word) {
    if (!take(word)) {
      throw expected("'" + word + "'");
    }
  }

  boolean skipSpace() {
    int start = at;
    while (isSpace(peek())) {
      at++;
    }
    return at > start;
  }

  /** Passes one comment or processing instruction, if one is next. */
  boolean skipRemark() {
    if (take("<!--")) {
      upTo("-->", "comment");
    } else if (take("<?")) {
      upTo("?>", "processing instruction");
    } else {
      return false;
    }
    return true;
  }

  void skipSpaceAndRemarks() {
    do {
      skipSpace();
    } while (skipRemark());
  }

  String name(String what) {
    int start = at;
    while (startsName(peek()) || (at > start && continuesName(peek()))) {
      at++;
    }
    if (at == start) {
      throw expected(what);
    }
    return text.substring(start, at);
  }

  /** Passes an opening quote, and tells which it was. */
  char quote() {
    if (peek() != '"' && peek() != '\'') {
      throw expected("a value in quotes");
    }
    return text.charAt(at++);
  }

  /** The text before {@code closer}, which is passed too. */
  String upTo(String closer, String what) {
    int end = text.indexOf(closer, at);
    if (end < 0) {
      throw fault("this " + what + " is not closed", Math.max(at - 1, 0));
    }
    String passed = text.substring(at, end);
    at = end + closer.length();
    return withLineFeeds(passed);
  }

  /** The text before the next markup, reference or {@code stop}. */
  String plain(char stop) {
    int start = at;
    int end = start;
    for (int length = text.length(); end < length; end++) {
      char c = text.charAt(end);
      if (c == '<' || c == '&' || c == stop) {
        break;
      }
    }
    at = end;
    return withLineFeeds(text.substring(start, end));
  }

  Span spanFrom(int start) {
    return reference != null ? reference : new Span(source, start, at);
  }

  Fault expected(String what) {
    String found = atEnd() ? "the end" : "'" + Character.toString(text.codePointAt(at)) + "'";
    return fault("expected " + what + " but found " + found, at);
  }

  Fault fault(String problem, int where) {
    Span span =
        reference != null ? reference : new Span(source, where, Math.min(where + 1, text.length()));
    return new Fault(Typography.explain(error(problem).at(span), problem));
  }

  static Diagnostic error(String problem) {
    return Code.SYNTAX.error("invalid XML: " + problem);
  }

  private static String withLineFeeds(String text) {
    return text.indexOf('\r') < 0 ? text : text.replace("\r\n", "\n").replace('\r', '\n');
  }

  private static boolean isSpace(char c) {
    return c == ' ' || c == '\n' || c == '\t' || c == '\r';
  }

  private static boolean startsName(char c) {
    return (c >= 'a' && c <= 'z')
        || (c >= 'A' && c <= 'Z')
        || c == '_'
        || (c >= 0xC0 && Character.isLetter(c));
  }

  private static boolean continuesName(char c) {
    return c == '-' || c == ':' || c == '.' || Css.isDigit(c) || c == 0xB7;
  }
}
