package dev.kitsmith.internal.export;

import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.tokens.TokenPath;
import java.util.List;

/** Less variables. */
final class LessFormat implements Variables.Syntax {
  /** Less has no escape that gives a bare quote inside {@code ~"..."}, so a variable holds one. */
  private static final String QUOTE = "@{kitsmith--quote}";

  private LessFormat() {}

  static List<ExportFile> write(ExportInput input, Diagnostics diagnostics) {
    return FilePerTheme.write(input, "less", it -> text(it, diagnostics));
  }

  private static String text(ExportInput input, Diagnostics diagnostics) {
    String definitions = new Variables(new LessFormat(), input, diagnostics).definitions();
    String quote = definitions.contains(QUOTE) ? "@kitsmith--quote: ~'\"';\n" : "";
    return "// " + TokenComments.GENERATED + "\n\n" + quote + definitions;
  }

  @Override
  public String variable(String prefix, TokenPath path) {
    return "@" + Identifiers.kebab(prefix, path, false);
  }

  @Override
  public String definition(String variable, String value) {
    return variable + ": " + value + ";";
  }

  /**
   * Less repeats interpolation until nothing changes, so a brace after {@code @} or {@code $} stays
   * text only as a CSS escape.
   */
  @Override
  public String escape(String css) {
    StringBuilder out = new StringBuilder();
    for (int at = 0; at < css.length(); at++) {
      char c = css.charAt(at);
      if (c == '\\' && at + 1 < css.length()) {
        out.append(c).append(css.charAt(++at));
      } else if (c == '{' && at > 0 && "@$".indexOf(css.charAt(at - 1)) >= 0) {
        out.append("\\7b ");
      } else if (c == '"') {
        out.append(QUOTE);
      } else {
        out.append(c);
      }
    }
    return out.toString();
  }

  @Override
  public String interpolation(String variable) {
    return "@{" + variable.substring(1) + "}";
  }

  @Override
  public String opaque(String escaped) {
    return escaped.contains(QUOTE) && !escaped.contains("'")
        ? "~'" + escaped.replace(QUOTE, "\"") + "'"
        : "~\"" + escaped + '"';
  }
}
