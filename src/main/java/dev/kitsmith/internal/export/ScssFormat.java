package dev.kitsmith.internal.export;

import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.tokens.Theme;
import dev.kitsmith.internal.tokens.Token;
import dev.kitsmith.internal.tokens.TokenPath;
import java.util.List;

/** Sass variables and mixins, in the Sass that Dart Sass and libsass both read. */
final class ScssFormat implements Variables.Syntax {
  /**
   * A helper function of our own, since Dart Sass deprecates {@code unquote()}, and libsass has no
   * {@code sass:string}.
   */
  private static final String UNQUOTE = "kitsmith--unquote(";

  private ScssFormat() {}

  static List<ExportFile> write(ExportInput input, Diagnostics diagnostics) {
    Variables variables = new Variables(new ScssFormat(), input, diagnostics);
    String body =
        variables.definitions() + themes(input, variables) + ScssMixins.of(input, variables);
    String helper =
        body.contains(UNQUOTE) ? "@function " + UNQUOTE + "$text) { @return #{$text}; }\n\n" : "";
    String text = "// " + TokenComments.GENERATED + "\n\n" + helper + body;
    return List.of(new ExportFile("_tokens.scss", text));
  }

  /** A map from each theme's name to its values, by the names of their variables. */
  private static String themes(ExportInput input, Variables variables) {
    if (input.themes().isEmpty()) {
      return "";
    }
    StringBuilder map = new StringBuilder("\n$kitsmith--themes: (\n");
    for (Theme theme : input.themes()) {
      map.append("  " + string(theme.name()) + ": (\n");
      for (Token token : input.in(theme).exported()) {
        String name = Identifiers.kebab(input.options().prefix(), token.path(), true);
        String value = variables.literal(token);
        // The commas of a list would end the entry.
        boolean list = token.value().commaSeparated().size() > 1;
        map.append("    " + string(name) + ": " + (list ? "(" + value + ")" : value) + ",\n");
      }
      map.append("  ),\n");
    }
    return map.append(") !default;\n").toString();
  }

  /** Any text as a Sass string. */
  static String string(String text) {
    return '"' + inString(text) + '"';
  }

  private static String inString(String text) {
    return text.replace("\\", "\\\\")
        .replace("\"", "\\\"")
        .replace("#{", "\\#{")
        .replace('\n', ' ')
        .replace('\r', ' ')
        .replace('\f', ' ');
  }

  @Override
  public String variable(String prefix, TokenPath path) {
    return "$" + Identifiers.kebab(prefix, path, true);
  }

  @Override
  public String definition(String variable, String value) {
    return variable + ": " + value + " !default;";
  }

  @Override
  public String escape(String css) {
    return inString(css);
  }

  @Override
  public String interpolation(String variable) {
    return "#{" + variable + "}";
  }

  /**
   * Calls the helper function, because libsass misreads an inline {@code #{"..."}} whose text has
   * quotes.
   */
  @Override
  public String opaque(String escaped) {
    return UNQUOTE + '"' + escaped + "\")";
  }
}
