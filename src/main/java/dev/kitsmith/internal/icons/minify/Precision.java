package dev.kitsmith.internal.icons.minify;

import dev.kitsmith.internal.icons.svg.SvgDocument;
import org.jspecify.annotations.Nullable;

/**
 * How exactly the paths of one drawing must be written.
 *
 * @param step the size of the last decimal
 */
record Precision(int decimals, double step) {
  /** The least number of steps across a drawing. At 2,000 pixels, half a step is a tenth of one. */
  private static final int STEPS = 10_000;

  /** With the spare decimals of a path, a power of ten still fits an int. */
  private static final int MOST_DECIMALS = 6;

  static int powerOfTen(int exponent) {
    return exponent == 0 ? 1 : 10 * powerOfTen(exponent - 1);
  }

  /** Null for a drawing whose paths must stay as they were typed. */
  static @Nullable Precision of(SvgDocument document, Survey survey) {
    if (survey.needsExactPaths()) {
      return null;
    }
    double side = Math.min(document.viewBox().width(), document.viewBox().height());
    double longest = side / STEPS / Magnification.of(survey);
    for (int decimals = 0; decimals <= MOST_DECIMALS; decimals++) {
      double step = 1.0 / powerOfTen(decimals);
      if (step <= longest) {
        return new Precision(decimals, step);
      }
    }
    return null;
  }
}
