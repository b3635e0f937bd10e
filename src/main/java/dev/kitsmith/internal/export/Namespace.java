package dev.kitsmith.internal.export;

import dev.kitsmith.internal.tokens.Token;
import dev.kitsmith.internal.tokens.value.Color;
import dev.kitsmith.internal.tokens.value.Quantity;
import dev.kitsmith.internal.tokens.value.TokenType;
import dev.kitsmith.internal.tokens.value.Value;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A namespace of Tailwind 4 theme variables, such as {@code --radius-*}.
 *
 * @param numeric whether it takes only numbers
 * @param phrases the phrases in a token's name that suggest this namespace
 */
record Namespace(String name, boolean numeric, List<String> phrases) {
  static final Namespace BREAKPOINT = numbers("breakpoint", "breakpoints breakpoint screens");
  static final Namespace CONTAINER = numbers("container", "containers container");
  static final Namespace TEXT = numbers("text", "font-sizes font-size text-size");
  static final Namespace LEADING = numbers("leading", "line-heights line-height leading");

  static final Namespace COLOR = any("color", "colors color colours colour");
  private static final Namespace FONT = any("font", "font-families font-family");
  private static final Namespace WEIGHT = any("font-weight", "font-weights font-weight");
  private static final Namespace SHADOW = any("shadow", "box-shadow shadows shadow");
  private static final Namespace EASE = any("ease", "easings easing ease");
  private static final Namespace DURATION =
      numbers("transition-duration", "transition-duration durations duration");
  static final Namespace SPACING = numbers("spacing", "spacings spacing spaces space");

  /** The namespaces whose phrase may stand anywhere in a token's name. The first match wins. */
  private static final List<Namespace> MATCHED_ANYWHERE =
      List.of(
          FONT,
          WEIGHT,
          TEXT,
          LEADING,
          numbers("tracking", "letter-spacings letter-spacing tracking"),
          any("radius", "border-radius radius radii rounded"),
          numbers("border-width", "border-widths border-width"),
          numbers("z-index", "z-index"),
          numbers("opacity", "opacity"),
          numbers("blur", "blur"),
          any("aspect", "aspect-ratio aspect"),
          any("inset-shadow", "inset-shadow"),
          any("drop-shadow", "drop-shadow"),
          any("text-shadow", "text-shadow"));

  /** The namespaces whose phrase must start the token's name. */
  private static final List<Namespace> MATCHED_AT_START =
      List.of(
          BREAKPOINT,
          CONTAINER,
          SPACING,
          EASE,
          numbers("text", "text"),
          numbers("perspective", "perspective"),
          any("animate", "animate"));

  /**
   * Groups that only sort tokens by their kind, as {@code font} does in {@code font.lineHeight}.
   */
  private static final Pattern CATEGORY =
      Pattern.compile("^(fonts?|typography|type|text|sizes?|borders?|effects?|motion)-");

  private static final Pattern COLOR_FUNCTION =
      Pattern.compile(
          "(?is)currentcolor|(rgba?|hsla?|hwb|(ok)?(lab|lch)|(contrast-)?color|color-mix|light-dark)\\(.*");

  private static Namespace any(String name, String phrases) {
    return new Namespace(name, false, List.of(phrases.split(" ")));
  }

  private static Namespace numbers(String name, String phrases) {
    return new Namespace(name, true, List.of(phrases.split(" ")));
  }

  /**
   * The namespace of a token, chosen by the {@code words} of its name or else by its type; null if
   * none matches.
   */
  static @Nullable Namespace of(Token token, String words) {
    Value value = token.value();
    if (value instanceof Color || token.type() == TokenType.COLOR) {
      return COLOR;
    }
    boolean number =
        value instanceof Quantity
            || (value instanceof Value.Text text && text.kind() == Value.Text.Kind.MATH);
    for (Namespace namespace : MATCHED_ANYWHERE) {
      if ((number || !namespace.numeric) && namespace.isIn(words)) {
        return namespace;
      }
    }
    for (Namespace namespace : MATCHED_AT_START) {
      if ((number || !namespace.numeric) && !namespace.strip(words).equals(words)) {
        return namespace;
      }
    }
    return byType(token, words);
  }

  /** Whether the value is a colour that is left to the browser to compute. */
  static boolean isColorFunction(Value value) {
    return value instanceof Value.Text && COLOR_FUNCTION.matcher(value.css()).matches();
  }

  private static @Nullable Namespace byType(Token token, String words) {
    TokenType type = token.type();
    if (type == TokenType.FONT_FAMILY || type == TokenType.FONT_WEIGHT) {
      return type == TokenType.FONT_FAMILY ? FONT : WEIGHT;
    }
    if (token.value() instanceof Quantity quantity) {
      return quantity.isDuration()
          ? DURATION
          : quantity.isLength() && (type == TokenType.DIMENSION || !quantity.isUnitless())
              ? SPACING
              : null;
    }
    if (type == TokenType.SHADOW || (type == null && SHADOW.isIn(words))) {
      return SHADOW;
    }
    if (type == TokenType.CUBIC_BEZIER || token.value().css().startsWith("cubic-bezier(")) {
      return EASE;
    }
    return type == TokenType.DIMENSION ? SPACING : null;
  }

  boolean isIn(String words) {
    String padded = "-" + words + "-";
    return phrases.stream().anyMatch(phrase -> padded.contains("-" + phrase + "-"));
  }

  /** The words without a phrase that starts them: {@code font-size-sm} gives {@code sm}. */
  String strip(String words) {
    for (String phrase : phrases) {
      if ((words + "-").startsWith(phrase + "-")) {
        return words.substring(Math.min(words.length(), phrase.length() + 1));
      }
    }
    return words;
  }

  /**
   * Like {@link #strip}, but the phrase may follow groups that only name a category: {@code
   * font-line-height-tight} gives {@code tight}. {@code button-radius-sm} stays as it is.
   */
  String stripAfterCategories(String words) {
    String rest = words;
    while (strip(rest).equals(rest)) {
      String shorter = withoutCategory(rest);
      if (shorter.equals(rest)) {
        return words;
      }
      rest = shorter;
    }
    return strip(rest);
  }

  static String withoutCategory(String words) {
    return CATEGORY.matcher(words).replaceFirst("");
  }

  /**
   * The variable for a key. With an empty key, a few namespaces have a bare variable such as {@code
   * --spacing}, and the others get {@code -default}.
   */
  String variable(String key) {
    boolean bare = key.isEmpty() && List.of("spacing", "radius", "shadow", "blur").contains(name);
    return "--" + name + (bare ? "" : "-" + (key.isEmpty() ? "default" : key));
  }
}
