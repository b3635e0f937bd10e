package dev.kitsmith.internal.tokens.value;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The names of font weights, from DTCG 2025.10. */
public final class FontWeights {
  private static final String WIDTHS = "condensed|compressed|narrow|expanded|extended|wide";

  private FontWeights() {}

  /** The weight that {@code semi-bold} or {@code Semi Bold} names, or a CSS keyword; else null. */
  public static @Nullable Value named(String name) {
    String word = name.toLowerCase(Locale.ROOT);
    int weight =
        switch (word.replace("-", "").replace(" ", "").replace("_", "")) {
          case "thin", "hairline" -> 100;
          case "extralight", "ultralight" -> 200;
          case "light" -> 300;
          case "normal", "regular", "book" -> 400;
          case "medium" -> 500;
          case "semibold", "demibold" -> 600;
          case "bold" -> 700;
          case "extrabold", "ultrabold" -> 800;
          case "black", "heavy" -> 900;
          case "extrablack", "ultrablack" -> 950;
          default -> 0;
        };
    if (weight > 0) {
      return Quantity.of(weight, "");
    }
    boolean keyword =
        List.of("bolder", "lighter", "inherit", "initial", "unset", "revert").contains(word);
    return keyword ? new Value.Text(word, Value.Text.Kind.OTHER) : null;
  }

  /** The weight of a style whose name is just a weight and a slant, such as {@code Bold Italic}. */
  static @Nullable Value ofStyle(String name) {
    String word =
        name.toLowerCase(Locale.ROOT).replace("italic", "").replace("oblique", "").strip();
    Quantity number = Quantity.parse(word);
    if (number != null) {
      return Coercion.FONT_WEIGHT.apply(number);
    }
    return named(
        switch (word) {
          case "", "roman", "buch" -> "regular";
          case "extraleicht" -> "extralight";
          case "leicht" -> "light";
          case "kräftig", "kraeftig" -> "medium";
          case "demi", "halbfett" -> "semibold";
          case "dreiviertelfett" -> "bold";
          case "fett" -> "extrabold";
          case "extrafett", "super" -> "black";
          case "ultra" -> "ultrablack";
          default -> word;
        });
  }

  /**
   * The weight of a style whose name has other words too, such as {@code Condensed Extra Bold}. One
   * that names only a width or an optical size is regular.
   */
  static @Nullable Value within(String name) {
    List<String> words = List.of(name.split("[\\s_-]+|(?<=\\p{Ll})(?=\\p{Lu})"));
    for (int length = 2; length > 0; length--) {
      for (int i = words.size() - length; i >= 0; i--) {
        String part = String.join("", words.subList(i, i + length)).toLowerCase(Locale.ROOT);
        if (part.matches("\\p{L}+|[1-9]00")
            && slant(part) == null
            && !isDegreeOfWidth(words, i + length - 1)
            && ofStyle(part) instanceof Quantity weight) {
          return weight;
        }
      }
    }
    return name.toLowerCase(Locale.ROOT)
            .matches(".*(" + WIDTHS + "|display|text|caption|headline|subhead|poster|mono).*")
        ? named("regular")
        : null;
  }

  /** In {@code Bold Ultra Condensed}, the word {@code Ultra} is no weight. */
  private static boolean isDegreeOfWidth(List<String> words, int index) {
    return index + 1 < words.size()
        && words.get(index).matches("(?i)ultra|super|demi")
        && words.get(index + 1).matches("(?i)" + WIDTHS);
  }

  /** The weight of a style whose name says more than CSS's weight and slant can; else null. */
  public static @Nullable String approximation(String name) {
    Value weight = ofStyle(name) == null && Quantity.parse(name) == null ? within(name) : null;
    return weight == null ? null : weight.css();
  }

  /** The slant in a name such as {@code Bold Italic}, or null. */
  public static @Nullable String slant(String name) {
    String words = name.toLowerCase(Locale.ROOT);
    return words.contains("italic") ? "italic" : words.contains("oblique") ? "oblique" : null;
  }
}
