package dev.kitsmith.internal.export;

import static dev.kitsmith.internal.export.AppTokens.number;

import dev.kitsmith.internal.export.AppTokens.Constant;
import dev.kitsmith.internal.export.AppTokens.Overrides;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Dart constants for Flutter, and themes as a {@code ThemeExtension}. */
final class FlutterFormat {
  /** Dart's reserved words, the members that the classes inherit, and the names that they use. */
  static final AppTokens.Language LANGUAGE =
      new AppTokens.Language(
          "Flutter",
          """
          assert break case catch class const continue default do else enum extends false final \
          finally for if in is new null rethrow return super switch this throw true try var void \
          while with \
          copyWith hashCode lerp noSuchMethod runtimeType toString type \
          double other override t""");

  private FlutterFormat() {}

  static List<ExportFile> write(AppTokens tokens) {
    StringBuilder out = new StringBuilder(tokens.header());
    out.append("import 'package:flutter/material.dart';\n\nabstract final class Tokens {\n");
    for (Constant constant : tokens.constants()) {
      out.append(comment(constant))
          .append("  static const " + type(constant) + " " + constant.name())
          .append(" = " + code(constant.value()).expression() + ";\n");
    }
    out.append("}\n");
    if (!tokens.themes().isEmpty()) {
      themeClass(tokens.themed(), out);
      themes(tokens.themes(), out);
    }
    return List.of(new ExportFile("tokens.dart", out.toString()));
  }

  private static void themeClass(List<Constant> themed, StringBuilder out) {
    out.append("\n/// The tokens that themes change.\n")
        .append("class TokenTheme extends ThemeExtension<TokenTheme> {\n  const TokenTheme({\n")
        .append(lines(themed, it -> "this." + it.name() + " = Tokens." + it.name()))
        .append("  });\n\n");
    themed.forEach(it -> out.append(comment(it) + "  final " + type(it) + " " + it.name() + ";\n"));
    out.append("\n  @override\n  TokenTheme copyWith({\n")
        .append(lines(themed, it -> type(it) + "? " + it.name()))
        .append("  }) => TokenTheme(\n")
        .append(lines(themed, it -> it.name() + ": " + it.name() + " ?? this." + it.name()))
        .append("  );\n\n  @override\n")
        .append(
            "  TokenTheme lerp(TokenTheme? other, double t) => other == null ? this : TokenTheme(\n")
        .append(lines(themed, it -> it.name() + ": " + between(it)))
        .append("  );\n}\n");
  }

  /** Colours and numbers change smoothly from one theme to another, and the rest halfway. */
  private static String between(Constant constant) {
    String from = constant.name();
    String to = "other." + from;
    return switch (type(constant)) {
      case "Color" -> "Color.lerp(" + from + ", " + to + ", t)!";
      case "double" -> from + " + (" + to + " - " + from + ") * t";
      default -> "t < 0.5 ? " + from + " : " + to;
    };
  }

  private static void themes(List<Overrides> themes, StringBuilder out) {
    out.append("\nabstract final class TokenThemes {\n  static const base = TokenTheme();\n");
    for (Overrides theme : themes) {
      out.append("  static const " + theme.name() + " = TokenTheme(\n")
          .append(lines(theme.constants(), it -> it.name() + ": " + code(it.value()).expression()))
          .append("  );\n");
    }
    out.append("}\n");
  }

  private static String lines(List<Constant> constants, Function<Constant, String> line) {
    return constants.stream()
        .map(it -> "    " + line.apply(it) + ",\n")
        .collect(Collectors.joining());
  }

  private static String comment(Constant constant) {
    return constant.comment().isEmpty() ? "" : "  /// " + constant.comment() + "\n";
  }

  private static String type(Constant constant) {
    return code(constant.value()).type();
  }

  private static TypedCode code(AppValue value) {
    if (value instanceof AppValue.Rgba color) {
      return new TypedCode("Color", "Color(0x" + color.hex() + ")");
    }
    if (value instanceof AppValue.Size size) {
      return new TypedCode("double", number(size.points()));
    }
    if (value instanceof AppValue.Scalar scalar) {
      return new TypedCode("double", number(scalar.number()));
    }
    if (value instanceof AppValue.Time time) {
      long micros = Math.round(time.milliseconds() * 1000);
      return new TypedCode(
          "Duration",
          micros % 1000 == 0
              ? "Duration(milliseconds: " + micros / 1000 + ")"
              : "Duration(microseconds: " + micros + ")");
    }
    if (value instanceof AppValue.Weight weight) {
      return new TypedCode("FontWeight", "FontWeight.w" + weight.hundreds() + "00");
    }
    if (value instanceof AppValue.Family family) {
      return new TypedCode("List<String>", list(names(family)));
    }
    return new TypedCode("TextStyle", textStyle((AppValue.Text) value));
  }

  private static String textStyle(AppValue.Text text) {
    StringJoiner call = new StringJoiner(", ", "TextStyle(", ")");
    List<String> names = names(text.family());
    if (!names.isEmpty()) {
      call.add("fontFamily: " + AppTokens.string(names.get(0), "$"));
    }
    if (names.size() > 1) {
      call.add("fontFamilyFallback: " + list(names.subList(1, names.size())));
    }
    call.add("fontSize: " + number(text.size()));
    if (text.weight() != null) {
      call.add("fontWeight: " + code(text.weight()).expression());
    }
    if (text.italic()) {
      call.add("fontStyle: FontStyle.italic");
    }
    if (text.lineHeight() != null) {
      call.add("height: " + number(text.lineHeight() / text.size()));
    }
    if (text.letterSpacing() != null) {
      call.add("letterSpacing: " + number(text.letterSpacing()));
    }
    return call.toString();
  }

  /** Android knows two generic families that differ from the font which Flutter falls back on. */
  private static List<String> names(AppValue.Family family) {
    List<String> names = new ArrayList<>(family.custom());
    family.names().stream().filter(name -> name.matches("serif|monospace")).forEach(names::add);
    return names;
  }

  private static String list(List<String> names) {
    return names.stream()
        .map(it -> AppTokens.string(it, "$"))
        .collect(Collectors.joining(", ", "[", "]"));
  }
}
