package dev.kitsmith.internal.sass.libsass;

import dev.kitsmith.diagnostic.SourceText;
import dev.kitsmith.internal.css.CssToken;
import dev.kitsmith.internal.sass.engine.Result.Frame;
import dev.kitsmith.internal.sass.engine.Result.Message;
import dev.kitsmith.internal.sass.engine.Stylesheet;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Recognises input that is newer than libsass, and points to the engine that can compile it. */
final class ModernSass {
  static final String ADVICE = "set `sass.engine: dart` to compile this";

  /**
   * A feature, and how libsass fails on it.
   *
   * @param error found in the error's text
   * @param code found in a line of its trace
   */
  private record MissingFeature(String feature, String error, String code) {}

  private static final String MATH_ERROR = "Incompatible units|Undefined operation|is not a number";

  private static final List<MissingFeature> MISSING_FEATURES =
      List.of(
          new MissingFeature(
              "colour functions without commas",
              "Function (rgb|hsl)a? is missing argument|overloaded function `(rgb|hsl)a?`",
              "(rgb|hsl)a?\\((?:[^,]*\\s|$)"),
          new MissingFeature(
              "CSS math functions",
              MATH_ERROR + "|wrong number of arguments .* `round'|must be a number",
              "(?<![\\w$-])(min|max|clamp|round|mod|rem|abs|hypot)\\("),
          new MissingFeature("range queries", "media query", "[<>=]"),
          new MissingFeature(
              "module members such as math.div()",
              "Invalid CSS after .*\\w\": .*, was \"\\.[\\w$-]",
              "\\w\\.[\\w$-]"));

  private ModernSass() {}

  /** An error at the first module rule, which libsass would copy into the CSS; or null. */
  static @Nullable Message moduleRuleIn(Stylesheet sheet) {
    CssToken rule = SassRules.firstModuleRule(sheet);
    if (rule == null) {
      return null;
    }
    SourceText text = new SourceText(Path.of(""), sheet.text());
    int line = text.lineAt(rule.start());
    Frame frame = new Frame(sheet.id(), line - 1, rule.start() - text.startOfLine(line));
    String message = "libsass does not support " + rule.text() + "\n" + ADVICE;
    return new Message(Message.Kind.ERROR, message, List.of(frame));
  }

  /** The error, with a line of advice if a newer feature seems to be its cause. */
  static Message explain(Message error, Sources sources) {
    for (MissingFeature missing : MISSING_FEATURES) {
      if (matches(error.text(), missing.error())
          && error.stack().stream()
              .anyMatch(frame -> matches(sources.line(frame), missing.code()))) {
        String advice = "libsass does not support " + missing.feature() + ": " + ADVICE;
        return new Message(error.kind(), error.text() + "\n" + advice, error.stack());
      }
    }
    return error;
  }

  private static boolean matches(String text, String regex) {
    return Pattern.compile(regex).matcher(text).find();
  }
}
