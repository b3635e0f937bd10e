package dev.kitsmith.internal.sass.engine;

import java.util.List;

/** What a host function takes and returns. */
public sealed interface SassValue {
  SassValue NULL = new Null();

  /** A string. An argument of a type that is not listed here, such as a map, is unquoted text. */
  record Text(String text, boolean quoted) implements SassValue {}

  /** A number; {@code unit} is empty if it has none. */
  record Numeric(double value, String unit) implements SassValue {}

  /** An sRGB colour, with channels from 0 to 255 and alpha from 0 to 1. */
  record Rgba(double red, double green, double blue, double alpha) implements SassValue {}

  /**
   * A colour beyond sRGB. A component that is missing is NaN.
   *
   * @param css for an engine that knows only sRGB, where clipping would change the colour
   */
  record WideColor(String space, List<Double> components, double alpha, String css)
      implements SassValue {}

  /** A list, separated by commas or else by spaces. */
  record Items(List<SassValue> items, boolean commas) implements SassValue {}

  record Bool(boolean value) implements SassValue {}

  record Null() implements SassValue {}
}
