package dev.kitsmith.internal.export;

import static dev.kitsmith.internal.export.AppTokens.number;

import dev.kitsmith.internal.export.AppTokens.Constant;
import dev.kitsmith.internal.export.AppTokens.Overrides;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/**
 * Kotlin properties for Jetpack Compose. They are getters, since the JVM limits the size of an
 * initialiser and the number of a constructor's parameters.
 */
final class ComposeFormat {
  static final AppTokens.Language LANGUAGE =
      new AppTokens.Language(
          "Compose",
          """
          as break class continue do else false for fun if in interface is null object package \
          return super this throw true try typealias typeof val var when while""");

  private static final String IMPORTS =
      """
      import androidx.compose.runtime.staticCompositionLocalOf
      import androidx.compose.ui.graphics.Color
      import androidx.compose.ui.text.TextStyle
      import androidx.compose.ui.text.font.FontFamily
      import androidx.compose.ui.text.font.FontStyle
      import androidx.compose.ui.text.font.FontWeight
      import androidx.compose.ui.unit.Dp
      import androidx.compose.ui.unit.TextUnit
      import androidx.compose.ui.unit.dp
      import androidx.compose.ui.unit.sp
      """;

  private static final String FONTS =
      """

      /** Compose cannot find a font by its name, so put the app's own in [families] when it starts. */
      object TokenFonts {
          val families: MutableMap<String, FontFamily> = mutableMapOf(
              "sans-serif" to FontFamily.SansSerif,
              "serif" to FontFamily.Serif,
              "monospace" to FontFamily.Monospace,
              "cursive" to FontFamily.Cursive,
          )

          fun first(vararg names: String): FontFamily =
              names.firstNotNullOfOrNull { families[it] } ?: FontFamily.Default
      }
      """;

  private ComposeFormat() {}

  static List<ExportFile> write(AppTokens tokens, String kotlinPackage) {
    StringBuilder out = new StringBuilder(tokens.header());
    if (!kotlinPackage.isEmpty()) {
      StringJoiner name = new StringJoiner(".", "package ", "\n\n");
      for (String part : kotlinPackage.split("\\.", -1)) {
        name.add(LANGUAGE.reserved().contains(part) ? "`" + part + "`" : part);
      }
      out.append(name);
    }
    out.append(IMPORTS).append("\nobject Tokens {\n");
    for (Constant constant : tokens.constants()) {
      out.append(property("    ", "", constant, code(constant.value()).expression()));
    }
    out.append("}\n");
    if (!tokens.themes().isEmpty()) {
      themes(tokens, out);
    }
    if (tokens.constants().stream()
        .anyMatch(
            it -> it.value() instanceof AppValue.Text || it.value() instanceof AppValue.Family)) {
      out.append(FONTS);
    }
    return List.of(new ExportFile("Tokens.kt", out.toString()));
  }

  private static void themes(AppTokens tokens, StringBuilder out) {
    out.append("\n/** The tokens that themes change. */\nopen class TokenTheme {\n");
    for (Constant constant : tokens.themed()) {
      out.append(property("    ", "open ", constant, "Tokens." + constant.name()));
    }
    out.append("}\n\nobject TokenThemes {\n    val base: TokenTheme = TokenTheme()\n");
    for (Overrides theme : tokens.themes()) {
      out.append("    val " + theme.name() + ": TokenTheme = object : TokenTheme() {\n");
      for (Constant constant : theme.constants()) {
        out.append(
            property("        ", "override ", constant, code(constant.value()).expression()));
      }
      out.append("    }\n");
    }
    out.append("}\n\nval LocalTokenTheme = staticCompositionLocalOf { TokenThemes.base }\n");
  }

  private static String property(String indent, String modifier, Constant constant, String value) {
    // Kotlin's comments nest, so an opening is as harmful as a closing.
    String comment = constant.comment().replace("*", "&#42;");
    return (comment.isEmpty() ? "" : indent + "/** " + comment + " */\n")
        + (indent + modifier + "val " + constant.name() + ": " + code(constant.value()).type())
        + (" get() = " + value + "\n");
  }

  private static TypedCode code(AppValue value) {
    if (value instanceof AppValue.Rgba color) {
      return new TypedCode("Color", "Color(0x" + color.hex() + ")");
    }
    if (value instanceof AppValue.Size size) {
      return size.ofText()
          ? new TypedCode("TextUnit", length(size.points(), "sp"))
          : new TypedCode("Dp", length(size.points(), "dp"));
    }
    if (value instanceof AppValue.Scalar scalar) {
      return new TypedCode("Float", number(scalar.number()) + "f");
    }
    if (value instanceof AppValue.Time time) {
      return new TypedCode("Int", Integer.toString(Math.round((float) time.milliseconds())));
    }
    if (value instanceof AppValue.Weight weight) {
      return new TypedCode("FontWeight", "FontWeight(" + weight.weight() + ")");
    }
    if (value instanceof AppValue.Family family) {
      return new TypedCode(
          "FontFamily",
          family.names().stream()
              .map(name -> AppTokens.string(name, "$"))
              .collect(Collectors.joining(", ", "TokenFonts.first(", ")")));
    }
    return new TypedCode("TextStyle", textStyle((AppValue.Text) value));
  }

  private static String textStyle(AppValue.Text text) {
    StringJoiner call = new StringJoiner(", ", "TextStyle(", ")");
    if (!text.family().names().isEmpty()) {
      call.add("fontFamily = " + code(text.family()).expression());
    }
    call.add("fontSize = " + length(text.size(), "sp"));
    if (text.weight() != null) {
      call.add("fontWeight = " + code(text.weight()).expression());
    }
    if (text.italic()) {
      call.add("fontStyle = FontStyle.Italic");
    }
    if (text.lineHeight() != null) {
      call.add("lineHeight = " + length(text.lineHeight(), "sp"));
    }
    if (text.letterSpacing() != null) {
      call.add("letterSpacing = " + length(text.letterSpacing(), "sp"));
    }
    return call.toString();
  }

  private static String length(double points, String unit) {
    return (points < 0 ? "(" + number(points) + ")" : number(points)) + "." + unit;
  }
}
