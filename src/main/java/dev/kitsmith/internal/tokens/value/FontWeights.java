package dev.kitsmith.internal.tokens.value;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The names of font weights, from DTCG 2025.10. */
public final class FontWeights {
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

  /** The slant that ends a name such as {@code Bold Italic}, or null. */
  public static @Nullable String slant(String name) {
    String words = name.toLowerCase(Locale.ROOT);
    return words.endsWith("italic") ? "italic" : words.endsWith("oblique") ? "oblique" : null;
  }
}
