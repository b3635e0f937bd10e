package dev.kitsmith.internal.export;

import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.report.Fault;
import dev.kitsmith.internal.tokens.Theme;
import dev.kitsmith.internal.tokens.Token;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;

/** A class of string constants. Its source is ASCII, so it compiles under any encoding. */
final class JavaFormat {
  /**
   * A string or a name in a class file is limited to 65,535 bytes, and a character takes up to
   * three.
   */
  private static final int MAX_CHARS = 20_000;

  /** A class file is also limited to 65,535 constants, and to as many bytes of initialiser code. */
  private static final int MAX_STRINGS = 5_000;

  private JavaFormat() {}

  /** Gives {@code Tokens}, and a class such as {@code TokensDark} for each theme. */
  static List<ExportFile> write(ExportInput input, String javaPackage, Diagnostics diagnostics) {
    List<ExportFile> files = new ArrayList<>();
    files.add(file("Tokens", input, javaPackage, diagnostics));
    List<String> classes = new ArrayList<>();
    for (Theme theme : input.themes()) {
      String name =
          Identifiers.unused(
              Identifiers.camel("Tokens-" + Identifiers.ofTheme(theme.name())), classes);
      classes.add(name);
      files.add(file(name, input.in(theme), javaPackage, diagnostics));
    }
    return files;
  }

  /** What does not fit in one class goes into interfaces, whose constants the class inherits. */
  private static ExportFile file(
      String name, ExportInput input, String javaPackage, Diagnostics diagnostics) {
    List<StringBuilder> parts = parts(input, diagnostics);
    StringJoiner inherited = new StringJoiner(", ", " implements ", "").setEmptyValue("");
    StringBuilder interfaces = new StringBuilder();
    for (int i = 1; i < parts.size(); i++) {
      inherited.add(name + "Part" + i);
      interfaces
          .append("\ninterface " + name + "Part" + i + " {\n")
          .append(parts.get(i))
          .append("}\n");
    }
    String source =
        ("// " + TokenComments.GENERATED + "\n\n")
            + (javaPackage.isEmpty() ? "" : "package " + javaPackage + ";\n\n")
            + ("/** Design tokens, as CSS values. */\npublic final class "
                + name
                + inherited
                + " {\n")
            + (parts.get(0) + "\n  private " + name + "() {}\n}\n")
            + interfaces;
    return new ExportFile(name + ".java", ascii(source));
  }

  private static List<StringBuilder> parts(ExportInput input, Diagnostics diagnostics) {
    List<Token> tokens = input.exported();
    Map<String, String> names =
        Identifiers.distinct(tokens, token -> name(input.options().prefix(), token), diagnostics);
    List<StringBuilder> parts = new ArrayList<>(List.of(new StringBuilder()));
    int strings = 0;
    for (Token token : tokens) {
      if (strings >= MAX_STRINGS) {
        parts.add(new StringBuilder());
        strings = 0;
      }
      strings += 1 + token.value().css().length() / MAX_CHARS;
      parts
          .get(parts.size() - 1)
          .append(TokenComments.docComment(token, "  ", JavaFormat::inComment))
          .append(token.metadata().deprecated() == null ? "" : "  @Deprecated\n")
          .append("  public static final String " + names.get(token.name()))
          .append(" = " + expression(token.value().css()) + ";\n");
    }
    return parts;
  }

  private static String name(String prefix, Token token) {
    String name =
        Identifiers.kebab(prefix, token.path(), true).replace('-', '_').toUpperCase(Locale.ROOT);
    if (name.length() > MAX_CHARS) {
      throw new Fault(
          Code.BAD_NAME, "this name is too long for a Java constant", token.path().span());
    }
    return name;
  }

  /**
   * A string expression. Long text uses {@code String.join}, because javac would fold pieces joined
   * with {@code +} into one oversized constant.
   */
  private static String expression(String text) {
    if (text.length() <= MAX_CHARS) {
      return literal(text);
    }
    StringJoiner call = new StringJoiner(",\n      ", "String.join(\"\",\n      ", ")");
    for (int at = 0; at < text.length(); at += MAX_CHARS) {
      call.add(literal(text.substring(at, Math.min(text.length(), at + MAX_CHARS))));
    }
    return call.toString();
  }

  /**
   * A string literal. Control characters get octal escapes, since javac translates Unicode escapes
   * first, and one for a line break would end the line.
   */
  private static String literal(String text) {
    StringBuilder out = new StringBuilder("\"");
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c < ' ') {
        out.append("\\0").append(c / 8).append(c % 8);
      } else {
        out.append(c == '"' || c == '\\' ? "\\" : "").append(c);
      }
    }
    return out.append('"').toString();
  }

  private static String inComment(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("@", "&#64;")
        .replace("\\", "&#92;")
        .replace("*/", "*&#47;");
  }

  private static String ascii(String source) {
    StringBuilder out = new StringBuilder(source.length());
    for (int at = 0; at < source.length(); at++) {
      char c = source.charAt(at);
      if (c < 0x7F) {
        out.append(c);
      } else {
        out.append("\\u").append(HexFormat.of().toHexDigits(c));
      }
    }
    return out.toString();
  }
}
