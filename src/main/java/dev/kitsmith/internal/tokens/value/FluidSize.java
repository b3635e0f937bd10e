package dev.kitsmith.internal.tokens.value;

import dev.kitsmith.internal.concurrent.Lazy;
import dev.kitsmith.internal.css.Css;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * A size of {@code base + slope * width}, kept between two bounds, where the width is the window's.
 * All are in pixels at a browser's default font size.
 */
public record FluidSize(double least, double base, double slope, double most) {
  private static final double REM = 16;

  /** The most that Chromium and Firefox zoom in. */
  private static final double MOST_ZOOM = 5;

  private static final Lazy<Pattern> CLAMP =
      Lazy.pattern("clamp\\((N)rem, (N)rem ([-+]) (N)vw, (N)rem\\)".replace("N", "-?\\d*\\.?\\d+"));

  /** The size that a value written by {@link #value} stands for, or null. */
  public static @Nullable FluidSize of(Value value) {
    Matcher clamp = value.css().startsWith("clamp(") ? CLAMP.get().matcher(value.css()) : null;
    if (clamp == null || !clamp.matches()) {
      return null;
    }
    return new FluidSize(
        Double.parseDouble(clamp.group(1)) * REM,
        Double.parseDouble(clamp.group(2)) * REM,
        Double.parseDouble(clamp.group(4)) / (clamp.group(3).equals("-") ? -100 : 100),
        Double.parseDouble(clamp.group(5)) * REM);
  }

  Value value() {
    if (least == most) {
      return rem(least);
    }
    String growth = (slope < 0 ? " - " : " + ") + Css.number(Math.abs(slope) * 100) + "vw";
    return new Value.Text(
        "clamp("
            + rem(least).css()
            + ", "
            + rem(base).css()
            + growth
            + ", "
            + rem(most).css()
            + ")",
        Value.Text.Kind.MATH);
  }

  /**
   * The width of a window in which no zoom doubles this size, if there is one. Zooming in makes the
   * window narrower in CSS pixels, which takes some of the gain back.
   */
  public OptionalDouble widthThatDefeatsZoom() {
    if (slope <= 0) {
      return OptionalDouble.empty();
    }
    // Both sides of the comparison are straight lines between these widths.
    return DoubleStream.of((most - base) / slope, MOST_ZOOM * (least - base) / slope)
        .filter(width -> MOST_ZOOM * at(width / MOST_ZOOM) < 2 * at(width) - 0.001)
        .findFirst();
  }

  private double at(double width) {
    return Math.max(least, Math.min(base + slope * width, most));
  }

  private static Quantity rem(double pixels) {
    return Quantity.of(pixels / REM, "rem");
  }
}
