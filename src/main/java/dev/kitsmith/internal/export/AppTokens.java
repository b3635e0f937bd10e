package dev.kitsmith.internal.export;

import static java.util.Objects.requireNonNull;

import dev.kitsmith.internal.css.Css;
import dev.kitsmith.internal.export.dtcg.Types;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.tokens.Definition;
import dev.kitsmith.internal.tokens.Token;
import dev.kitsmith.internal.tokens.TokenPath;
import dev.kitsmith.internal.tokens.value.ColorScheme;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The typed constants and themes of the SwiftUI, Compose and Flutter exports.
 *
 * @param themed the constants that some theme changes
 * @param themes empty if no theme changes a constant
 * @param leftOut a sentence for each token that has no constant, or no value in a theme
 */
record AppTokens(
    List<Constant> constants, List<Constant> themed, List<Overrides> themes, List<String> leftOut) {
  /** The name of the theme that overrides nothing. */
  static final String BASE = "base";

  /**
   * What differs between the platforms before any code is written.
   *
   * @param reserved the words that a constant or a theme cannot be called
   */
  record Language(String platform, Set<String> reserved) {
    Language(String platform, String reserved) {
      this(platform, Set.of(reserved.split(" ")));
    }
  }

  /** One constant. Its comment is on one line, and may be empty. */
  record Constant(String name, AppValue value, String comment) {}

  /**
   * The constants that a theme changes, in the order of their declarations, as Swift wants them.
   *
   * @param night whether the theme is the one for the system's dark mode
   */
  record Overrides(String name, boolean night, List<Constant> constants) {}

  /** A token or a text style, with null for a value that an app cannot have. */
  private record Entry(Token token, @Nullable AppValue value, boolean expected) {}

  static AppTokens of(ExportInput input, Language language, Diagnostics diagnostics) {
    Map<String, Constant> constants = new LinkedHashMap<>();
    List<String> leftOut = new ArrayList<>();
    List<Token> missed = new ArrayList<>();
    entries(input, ColorScheme.LIGHT, language, diagnostics)
        .forEach(
            (name, entry) -> {
              if (entry.value() != null) {
                String comment = entry.token().structural() ? "" : TokenComments.of(entry.token());
                constants.put(name, new Constant(name, entry.value(), comment));
              } else {
                leaveOut(entry, "", leftOut, missed);
              }
            });

    List<Overrides> themes = new ArrayList<>();
    Set<String> changed = new HashSet<>();
    Set<String> themeNames = new HashSet<>(language.reserved());
    themeNames.add(BASE);
    for (AppTheme theme : AppTheme.all(input)) {
      Map<String, Constant> overrides = new HashMap<>();
      entries(theme.input(), theme.scheme(), language, diagnostics)
          .forEach(
              (name, entry) -> {
                Constant base = constants.get(name);
                AppValue value = base == null ? null : asKindOf(base.value(), entry.value());
                if (base != null && value != null && !value.equals(base.value())) {
                  overrides.put(name, new Constant(name, value, ""));
                  changed.add(name);
                } else if (value == null
                    && (base != null || input.tokens().find(entry.token().name()) == null)) {
                  leaveOut(entry, " in the theme " + theme.name(), leftOut, missed);
                }
              });
      String name = Identifiers.unused(Identifiers.ofTheme(theme.name()), themeNames);
      themeNames.add(name);
      List<Constant> ordered =
          constants.keySet().stream().map(overrides::get).filter(Objects::nonNull).toList();
      themes.add(new Overrides(name, theme.night(), ordered));
    }
    AppValues.warnOfOmitted(language.platform(), missed, diagnostics);
    return new AppTokens(
        List.copyOf(constants.values()),
        constants.values().stream().filter(it -> changed.contains(it.name())).toList(),
        changed.isEmpty() ? List.of() : themes,
        leftOut);
  }

  private static void leaveOut(
      Entry entry, String where, List<String> leftOut, List<Token> missed) {
    leftOut.add(TokenComments.oneLine(TokenComments.leftOut(entry.token()) + where));
    if (entry.expected()) {
      missed.add(entry.token());
    }
  }

  /** A theme's value with the type of the constant that it overrides; null if it has another. */
  private static @Nullable AppValue asKindOf(AppValue base, @Nullable AppValue value) {
    if (base instanceof AppValue.Size size && value instanceof AppValue.Size other) {
      return new AppValue.Size(other.points(), size.ofText());
    }
    if (base instanceof AppValue.Size size && new AppValue.Scalar(0).equals(value)) {
      return new AppValue.Size(0, size.ofText());
    }
    return base.getClass().isInstance(value) ? value : null;
  }

  /** The tokens and then the text styles, by identifier. */
  private static Map<String, Entry> entries(
      ExportInput input, ColorScheme scheme, Language language, Diagnostics diagnostics) {
    String prefix = input.options().prefix();
    Map<String, TextStyle> typography = TextStyle.ofTypography(input);
    List<Token> tokens = new ArrayList<>(input.exported());
    tokens.removeIf(token -> typography.containsKey(token.name()));
    typography.values().forEach(style -> tokens.add(style.token()));
    Map<String, String> names =
        Identifiers.distinct(tokens, token -> name(prefix, token.path(), language), diagnostics);

    Map<String, Entry> entries = new LinkedHashMap<>();
    Types types = new Types(input.tokens());
    for (Token token : tokens) {
      TextStyle style = typography.get(token.name());
      AppValue value =
          style == null ? AppValues.of(token, types.of(token), scheme) : AppValues.text(style);
      // A member such as a letter spacing in em is not missed, since its text style has it.
      boolean member = token.definition().role() == Definition.Role.MEMBER;
      boolean expected = style != null || (!member && AppValues.isColorOrLength(token));
      entries.put(requireNonNull(names.get(token.name())), new Entry(token, value, expected));
    }
    for (TextStyle style : TextStyle.ofFontSets(input)) {
      Token size = style.members().getOrDefault("font-size", style.token());
      entries.put(
          Identifiers.unused(name(prefix, style.path(), language), entries.keySet()),
          new Entry(size, AppValues.text(style), true));
    }
    return entries;
  }

  private static String name(String prefix, TokenPath path, Language language) {
    String name = Identifiers.camel(Identifiers.kebab(prefix, path, false));
    // With a capital, a name could hide a type such as Color.
    return Identifiers.unused(
        Character.toLowerCase(name.charAt(0)) + name.substring(1), language.reserved());
  }

  /** The name of the theme for the system's dark mode, which may be {@link #BASE}. */
  String night() {
    return themes.stream().filter(Overrides::night).map(Overrides::name).findFirst().orElse(BASE);
  }

  /** The comments that start a file, in the syntax that all three languages share. */
  String header() {
    StringBuilder header = new StringBuilder("// " + TokenComments.GENERATED + "\n");
    leftOut.forEach(line -> header.append("// " + line + "\n"));
    return header.append('\n').toString();
  }

  /** A number that all three languages take for a floating-point one, however large it is. */
  static String number(double value) {
    String digits = Css.number(value);
    return Math.abs(value) < Integer.MAX_VALUE || digits.contains(".") ? digits : digits + ".0";
  }

  /** A string literal, with a backslash before each of the {@code special} characters. */
  static String string(String text, String special) {
    return '"' + TokenComments.oneLine(text).replaceAll("[\\\\\"" + special + "]", "\\\\$0") + '"';
  }
}
