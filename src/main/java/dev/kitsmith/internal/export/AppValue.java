package dev.kitsmith.internal.export;

import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A value of a kind that SwiftUI, Compose and Flutter all have a type for. */
sealed interface AppValue {
  /** A colour in sRGB, with channels from 0 to 255. */
  record Rgba(int red, int green, int blue, int alpha) implements AppValue {
    /** {@code AARRGGBB}. */
    String hex() {
      return HexFormat.of()
          .withUpperCase()
          .toHexDigits(alpha << 24 | red << 16 | green << 8 | blue);
    }
  }

  /**
   * A length in points, which Android calls dp.
   *
   * @param ofText whether it grows with the user's font size
   */
  record Size(double points, boolean ofText) implements AppValue {}

  record Scalar(double number) implements AppValue {}

  record Time(double milliseconds) implements AppValue {}

  /** A font weight from 1 to 1000. */
  record Weight(int weight) implements AppValue {
    /** The nearest of the nine named weights, from 1 to 9. */
    int hundreds() {
      return Math.max(1, Math.min(9, Math.round(weight / 100f)));
    }
  }

  /** Font names in order of preference, CSS's generic ones included. */
  record Family(List<String> names) implements AppValue {
    private static final Pattern SYSTEM =
        Pattern.compile(
            "(?i)(sans-)?serif|monospace|cursive|fantasy|system-ui|ui-.*|-apple-system|BlinkMacSystemFont");

    /** The names before the first that stands for a font of the system. */
    List<String> custom() {
      return names.stream().takeWhile(name -> !SYSTEM.matcher(name).matches()).toList();
    }
  }

  /**
   * A text style, with null for what it does not set.
   *
   * @param lineHeight in points, as the size and the letter spacing are
   */
  record Text(
      Family family,
      double size,
      @Nullable Weight weight,
      boolean italic,
      @Nullable Double lineHeight,
      @Nullable Double letterSpacing)
      implements AppValue {}
}
