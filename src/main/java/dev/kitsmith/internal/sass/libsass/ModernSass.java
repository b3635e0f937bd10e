package dev.kitsmith.internal.sass.libsass;

import dev.kitsmith.diagnostic.SourceText;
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
  private record Gap(String feature, String error, String code) {}

  private static final String MATH_ERROR = "Incompatible units|Undefined operation|is not a number";

  private static final List<Gap> GAPS =
      List.of(
          new Gap(
              "colour functions without commas",
              "Function (rgb|hsl)a? is missing argument|overloaded function `(rgb|hsl)a?`",
              "(rgb|hsl)a?\\((?:[^,]*\\s|$)"),
          new Gap(
              "CSS math functions",
              MATH_ERROR + "|wrong number of arguments .* `round'|must be a number",
              "(?<![\\w$-])(min|max|clamp|round|mod|rem|abs|hypot)\\("),
          new Gap("range queries", "media query", "[<>=]"),
          new Gap(
              "module members such as math.div()",
              "Invalid CSS after .*\\w\": .*, was \"\\.[\\w$-]",
              "\\w\\.[\\w$-]"));

  private ModernSass() {}

  /** An error at the first module rule, which libsass would copy into the CSS; or null. */
  static @Nullable Message moduleRuleIn(Stylesheet sheet) {
    for (String rule : List.of("@use", "@forward")) {
      List<Integer> offsets = SassText.rules(sheet, rule);
      if (!offsets.isEmpty()) {
        SourceText text = new SourceText(Path.of(""), sheet.text());
        int line = text.lineAt(offsets.get(0));
        Frame frame = new Frame(sheet.id(), line - 1, offsets.get(0) - text.startOfLine(line));
        String message = "libsass does not support " + rule + "\n" + ADVICE;
        return new Message(Message.Kind.ERROR, message, List.of(frame));
      }
    }
    return null;
  }

  /** The error, with a line of advice if a newer feature seems to be its cause. */
  static Message explain(Message error, Sources sources) {
    for (Gap gap : GAPS) {
      if (holds(error.text(), gap.error())
          && error.stack().stream().anyMatch(frame -> holds(sources.line(frame), gap.code()))) {
        String advice = "libsass does not support " + gap.feature() + ": " + ADVICE;
        return new Message(error.kind(), error.text() + "\n" + advice, error.stack());
      }
    }
    return error;
  }

  private static boolean holds(String text, String regex) {
    return Pattern.compile(regex).matcher(text).find();
  }
}
