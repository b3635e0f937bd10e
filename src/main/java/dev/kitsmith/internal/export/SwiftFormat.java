package dev.kitsmith.internal.export;

import static dev.kitsmith.internal.export.AppTokens.number;

import dev.kitsmith.internal.export.AppTokens.Constant;
import dev.kitsmith.internal.export.AppTokens.Overrides;
import java.util.List;
import java.util.stream.Collectors;

/** Constants for SwiftUI, and themes for its environment. */
final class SwiftFormat {
  static final AppTokens.Language LANGUAGE =
      new AppTokens.Language(
          "SwiftUI",
          """
          as associatedtype async await break case catch class continue default defer deinit do \
          else enum extension fallthrough false fileprivate for func guard if import in init inout \
          internal is let nil operator precedencegroup private protocol public repeat rethrows \
          return self static struct subscript super switch throw throws true try typealias var \
          where while""");

  private static final List<String> WEIGHTS =
      List.of("ultraLight thin light regular medium semibold bold heavy black".split(" "));

  private static final String TEXT_STYLE =
      """

      public struct TokenTextStyle: Sendable {
          public let font: Font
          public let size: CGFloat
          public let lineHeight: CGFloat?
          public let tracking: CGFloat
      }

      extension View {
          /// SwiftUI adds to a font's own line height, which is taken to be 1.2 times its size.
          @available(iOS 16, macOS 13, tvOS 16, watchOS 9, *)
          public func tokenTextStyle(_ style: TokenTextStyle) -> some View {
              let extra = (style.lineHeight ?? 0) - style.size * 1.2
              return font(style.font).tracking(style.tracking).lineSpacing(Swift.max(0, extra))
          }
      }
      """;

  private static final String ENVIRONMENT =
      """

      private struct TokenThemeKey: EnvironmentKey {
          static let defaultValue: TokenTheme? = nil
      }

      extension EnvironmentValues {
          /// The theme that was set, or else the one for the color scheme.
          public var tokenTheme: TokenTheme {
              get { self[TokenThemeKey.self] ?? (colorScheme == .dark ? TokenThemes.NIGHT : TokenThemes.base) }
              set { self[TokenThemeKey.self] = newValue }
          }
      }
      """;

  private SwiftFormat() {}

  static List<ExportFile> write(AppTokens tokens) {
    StringBuilder out = new StringBuilder(tokens.header());
    out.append("import SwiftUI\n\npublic enum Tokens {\n");
    for (Constant constant : tokens.constants()) {
      out.append(comment(constant))
          .append(
              "    public static let "
                  + typed(constant)
                  + " = "
                  + code(constant.value()).expression()
                  + "\n");
    }
    out.append("}\n");
    if (!tokens.themes().isEmpty()) {
      themes(tokens, out);
    }
    if (tokens.constants().stream().anyMatch(it -> it.value() instanceof AppValue.Text)) {
      out.append(TEXT_STYLE);
    }
    return List.of(new ExportFile("Tokens.swift", out.toString()));
  }

  private static void themes(AppTokens tokens, StringBuilder out) {
    out.append("\n/// The tokens that themes change.\npublic struct TokenTheme: Sendable {\n");
    for (Constant constant : tokens.themed()) {
      out.append(comment(constant))
          .append("    public var " + typed(constant) + " = Tokens." + constant.name() + "\n");
    }
    out.append("}\n\npublic enum TokenThemes {\n    public static let base = TokenTheme()\n");
    for (Overrides theme : tokens.themes()) {
      out.append("    public static let " + theme.name() + " = TokenTheme(")
          .append(
              theme.constants().stream()
                  .map(it -> "\n        " + it.name() + ": " + code(it.value()).expression())
                  .collect(Collectors.joining(",")))
          .append(")\n");
    }
    out.append("}\n").append(ENVIRONMENT.replace("NIGHT", tokens.night()));
  }

  private static String comment(Constant constant) {
    return constant.comment().isEmpty() ? "" : "    /// " + constant.comment() + "\n";
  }

  private static String typed(Constant constant) {
    return constant.name() + ": " + code(constant.value()).type();
  }

  private static TypedCode code(AppValue value) {
    if (value instanceof AppValue.Rgba color) {
      return new TypedCode(
          "Color",
          "Color(.sRGB, red: "
              + number(color.red() / 255.0)
              + ", green: "
              + number(color.green() / 255.0)
              + ", blue: "
              + number(color.blue() / 255.0)
              + ", opacity: "
              + number(color.alpha() / 255.0)
              + ")");
    }
    if (value instanceof AppValue.Size size) {
      return new TypedCode("CGFloat", number(size.points()));
    }
    if (value instanceof AppValue.Scalar scalar) {
      return new TypedCode("Double", number(scalar.number()));
    }
    if (value instanceof AppValue.Time time) {
      return new TypedCode("TimeInterval", number(time.milliseconds() / 1000));
    }
    if (value instanceof AppValue.Weight weight) {
      return new TypedCode("Font.Weight", "." + WEIGHTS.get(weight.hundreds() - 1));
    }
    if (value instanceof AppValue.Family family) {
      return new TypedCode(
          "[String]",
          family.custom().stream()
              .map(SwiftFormat::string)
              .collect(Collectors.joining(", ", "[", "]")));
    }
    AppValue.Text text = (AppValue.Text) value;
    return new TypedCode(
        "TokenTextStyle",
        "TokenTextStyle(font: "
            + font(text)
            + (", size: " + number(text.size()))
            + (", lineHeight: " + (text.lineHeight() == null ? "nil" : number(text.lineHeight())))
            + (", tracking: "
                + (text.letterSpacing() == null ? "0" : number(text.letterSpacing()))
                + ")"));
  }

  private static String font(AppValue.Text text) {
    List<String> custom = text.family().custom();
    String size = "size: " + number(text.size());
    return (custom.isEmpty()
            ? "Font.system(" + size + ", design: ." + design(text.family()) + ")"
            : "Font.custom(" + string(custom.get(0)) + ", " + size + ")")
        + (text.weight() == null ? "" : ".weight(" + code(text.weight()).expression() + ")")
        + (text.italic() ? ".italic()" : "");
  }

  private static String design(AppValue.Family family) {
    return switch (family.names().isEmpty() ? "" : family.names().get(0)) {
      case "serif", "ui-serif" -> "serif";
      case "monospace", "ui-monospace" -> "monospaced";
      case "ui-rounded" -> "rounded";
      default -> "default";
    };
  }

  private static String string(String text) {
    return AppTokens.string(text, "");
  }
}
