package dev.kitsmith.internal.data;

import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.diagnostic.SourceText;
import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Fault;
import dev.kitsmith.internal.report.Typography;
import java.util.regex.Pattern;

/** Turns a parser's error into a message for the file's author, with a note on the likely cause. */
final class SyntaxFaults {
  static final String QUOTE_TAG =
      "! starts a tag in YAML, so quote a value that starts with it: '!icons/old/**'";

  private static final Pattern JACKSON_INTERNALS =
      Pattern.compile(
          " \\((?:start marker|for \\w+ starting) at .*|: enable `.*|, from `[^`]*`| \\(code [^)]*\\)",
          Pattern.DOTALL);
  private static final Pattern BARE_COLOR = Pattern.compile("[:,\\[] +#\\p{XDigit}{3,8}\\b");
  private static final Pattern BARE_FORMULA = Pattern.compile("[:-] +\\{[^\\s:{}]+} *[^\\s,}\\]]");

  private static final Pattern BARE_CALL = Pattern.compile("[:,\\[] *[\\w-]+\\([^)'\"\n]*\\{");
  private static final Pattern TIGHT_COLON = Pattern.compile("(?m)^ *[\\w-]+:[^\\s/]");

  private SyntaxFaults() {}

  static Fault json(String problem, Span span) {
    String plain = JACKSON_INTERNALS.matcher(problem).replaceAll("");
    Diagnostic error = Code.SYNTAX.error("invalid JSON: " + plain).at(span);
    return new Fault(Typography.explainNumber(error, span.source().line(span.line())));
  }

  static Fault javaScript(String problem, Span span) {
    Diagnostic error = Code.SYNTAX.error(problem).at(span);
    return new Fault(Typography.explain(error, span.source().line(span.line())));
  }

  /** A YAML parser often notices a fault lines after the {@code context} in which it lies. */
  static Fault yaml(String problem, Span noticed, Span begun) {
    Span span = beforeEnd(noticed);
    Span context = beforeEnd(begun);
    Diagnostic error = Code.SYNTAX.error("invalid YAML: " + problem).at(span);
    String lines = span.source().line(span.line()) + "\n" + span.source().line(context.line());
    if (context.line() != span.line()) {
      error = error.withNote("in what starts here", context);
    }
    if (problem.contains("TAB")) {
      boolean indents =
          span.source()
              .text()
              .substring(span.source().startOfLine(span.line()), span.start())
              .isBlank();
      error =
          error.withNote(
              indents ? "YAML is indented with spaces, not tabs" : "replace this tab with a space");
    } else if (context.text().equals("!")) {
      error = error.withNote(QUOTE_TAG);
    } else if (BARE_FORMULA.matcher(lines).find()) {
      error = error.withNote("quote a value that goes on after a reference: '{space.base} * 2'");
    } else if (BARE_COLOR.matcher(lines).find()) {
      error = error.withNote("# starts a comment in YAML, so quote a colour: '#fff'");
    } else if (BARE_CALL.matcher(lines).find()) {
      error = error.withNote("quote a function that holds a reference: 'shade({color.a}, 10%)'");
    } else if (TIGHT_COLON.matcher(lines + "\n" + lineBefore(span)).find()) {
      error = error.withNote("a key needs a space after its colon");
    }
    return new Fault(Typography.explain(error, lines));
  }

  /** The end of a file shows nothing, so a place there moves to the end of the last real line. */
  private static Span beforeEnd(Span span) {
    SourceText source = span.source();
    if (span.start() < source.text().length()) {
      return span;
    }
    for (int line = span.line(); line >= 1; line--) {
      String text = source.line(line).stripTrailing();
      if (!text.isEmpty() && !text.stripLeading().startsWith("#")) {
        int end = source.startOfLine(line) + text.length();
        return new Span(source, end, end);
      }
    }
    return span;
  }

  private static String lineBefore(Span span) {
    return span.line() > 1 ? span.source().line(span.line() - 1) : "";
  }
}
