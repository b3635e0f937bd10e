package dev.kitsmith.internal.icons.svg;

import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Fault;
import dev.kitsmith.internal.report.Limits;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** The entities that one file declares, and the bounds on what they may expand to. */
final class Entities {
  private static final Map<String, String> PREDEFINED =
      Map.of("lt", "<", "gt", ">", "amp", "&", "quot", "\"", "apos", "'");

  private final Map<String, Optional<String>> declared = new HashMap<>();
  private final Set<String> open = new HashSet<>();
  private long expanded;

  /** Declares an entity, without text if it is external. The first declaration of a name holds. */
  void declare(String name, Optional<String> text) {
    declared.putIfAbsent(name, text);
  }

  /**
   * Reads the reference that is next. A character goes to {@code out}; a declared entity's text
   * goes to {@code reader}, as it may hold markup and more references.
   */
  void resolve(XmlScanner in, StringBuilder out, Consumer<XmlScanner> reader) {
    int start = in.position();
    if (in.take("&#")) {
      out.appendCodePoint(character(in));
      return;
    }
    in.expect("&");
    String name = in.name("an entity's name (write &amp; for the sign itself)");
    in.expect(";");
    String predefined = PREDEFINED.get(name);
    if (predefined != null) {
      out.append(predefined);
      return;
    }
    String text = textOf(name, in, start);
    if (!open.add(name)) {
      throw in.fault("the entity &" + name + "; refers to itself", start);
    }
    Limits.checkNesting(open.size(), in.spanFrom(start));
    charge(text.length() + 1, in.spanFrom(start));
    reader.accept(in.expansion(text, start));
    open.remove(name);
  }

  /** Counts characters that the DOCTYPE adds to the file. */
  void charge(int characters, Span span) {
    expanded += characters;
    if (expanded > Limits.VALUE_CHARS) {
      throw new Fault(
          Limits.exceeded("the text that the DOCTYPE expands to", "one million characters")
              .at(span));
    }
  }

  private String textOf(String name, XmlScanner in, int start) {
    Optional<String> text = declared.get(name);
    if (text == null) {
      throw in.fault("the entity &" + name + "; is not declared in this file", start);
    }
    if (text.isEmpty()) {
      throw new Fault(
          Code.EXTERNAL_ENTITY,
          "the entity &" + name + "; lies outside this file, and is never read",
          in.spanFrom(start));
    }
    return text.get();
  }

  /** Reads an attribute's value with its quotes. */
  String attributeValue(XmlScanner in) {
    int start = in.position();
    char quote = in.quote();
    String value = spaced(in.plain(quote));
    if (in.peek() == '&') {
      StringBuilder out = new StringBuilder(value);
      appendValue(in, quote, out);
      value = out.toString();
    }
    if (in.peek() != quote) {
      throw in.fault("this value is not closed, or holds a '<' that should be &lt;", start);
    }
    in.quote();
    return value;
  }

  private void appendValue(XmlScanner in, char stop, StringBuilder out) {
    out.append(spaced(in.plain(stop)));
    while (in.peek() == '&') {
      resolve(in, out, inner -> appendWhole(inner, out));
      out.append(spaced(in.plain(stop)));
    }
  }

  private void appendWhole(XmlScanner entity, StringBuilder out) {
    appendValue(entity, '<', out);
    if (!entity.atEnd()) {
      throw entity.fault("an entity in an attribute cannot hold a '<'", 0);
    }
  }

  private static String spaced(String text) {
    return text.replace('\n', ' ').replace('\t', ' ');
  }

  /** Reads what follows {@code &#}. */
  static int character(XmlScanner in) {
    int start = in.position();
    int radix = in.take("x") ? 16 : 10;
    int code = 0;
    while (in.peek() < 0x80 && Character.digit(in.peek(), radix) >= 0 && code < 0x110000) {
      code = code * radix + Character.digit(in.next(), radix);
    }
    if (!in.take(";") || !isAllowed(code)) {
      throw in.fault("this does not refer to a character that XML allows", start - 2);
    }
    return code;
  }

  static boolean isAllowed(int code) {
    return code < ' '
        ? code == '\t' || code == '\n' || code == '\r'
        : code < 0xD800 || (code >= 0xE000 && code < 0xFFFE) || (code > 0xFFFF && code < 0x110000);
  }
}
