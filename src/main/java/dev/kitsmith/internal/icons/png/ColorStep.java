package dev.kitsmith.internal.icons.png;

/** One step on the way from one colour space to another. */
interface ColorStep {
  /** Changes the three components of {@code color} in place. */
  void apply(double[] color);
}
