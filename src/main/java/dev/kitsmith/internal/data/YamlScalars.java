package dev.kitsmith.internal.data;

import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.data.Node.Scalar.Kind;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.report.Fault;
import dev.kitsmith.internal.report.Typography;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads unquoted YAML scalars, and reports the cases in which YAML would silently drop a part of a
 * value.
 */
final class YamlScalars {
  private static final char NO_BREAK_SPACE = 0xA0;
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?");

  private static final Pattern COLOR_COMMENT = Pattern.compile("[ \\t]+(#\\p{XDigit}{3,8})\\b");

  /** Text after the supposed colour shows that it is a real comment, as in "red #bad idea". */
  private static final Pattern PROSE = Pattern.compile("[ \\t]+(?!inset\\b)\\p{L}");

  private YamlScalars() {}

  static Node.Scalar plain(String text, Span span, Diagnostics diagnostics) {
    String file = span.source().text();
    Matcher color = COLOR_COMMENT.matcher(file).region(span.end(), file.length());
    if (color.lookingAt()
        && (text.isEmpty()
            || !PROSE.matcher(file).region(color.end(), file.length()).lookingAt())) {
      diagnostics.add(
          Code.UNQUOTED_COLOR
              .error(color.group(1) + " is a comment to YAML")
              .at(new Span(span.source(), color.start(1), color.end(1)))
              .withNote("quote it: '" + (text + " " + color.group(1)).strip() + "'"));
      // Continue with the intended value, so that this one mistake causes no further errors.
      return new Node.Scalar((text + " " + color.group(1)).strip(), Kind.STRING, span);
    }
    boolean indented = !text.isEmpty() && Character.isSpaceChar(text.charAt(0));
    if (indented || text.contains(":" + NO_BREAK_SPACE) || text.startsWith("-" + NO_BREAK_SPACE)) {
      throw new Fault(
          Code.SYNTAX
              .error("YAML does not take a non-breaking space for a space")
              .at(span)
              .withNote("replace it with a plain space"));
    }
    return new Node.Scalar(text, kindOf(text), span);
  }

  /** Between braces, <code>{size: 1,5px}</code> has a second key, 5px, with no value. */
  static void refuseDecimalComma(Node.Scalar bareKey) {
    String file = bareKey.span().source().text();
    int at = bareKey.span().start();
    if (at >= 2 && file.substring(at - 2, Math.min(at + 1, file.length())).matches("\\d,\\d")) {
      Diagnostic error =
          Code.SYNTAX
              .error("YAML takes this decimal comma for the end of the value")
              .at(new Span(bareKey.span().source(), at - 1, at))
              .withNote(Typography.commaAdvice(file, at - 1) + ", or quote a list");
      throw new Fault(SplitCalls.explain(error, bareKey.span()));
    }
  }

  private static Kind kindOf(String text) {
    return switch (text) {
      case "", "~", "null", "Null", "NULL" -> Kind.NULL;
      case "true", "True", "TRUE", "false", "False", "FALSE" -> Kind.BOOLEAN;
      default -> NUMBER.matcher(text).matches() ? Kind.NUMBER : Kind.STRING;
    };
  }
}
