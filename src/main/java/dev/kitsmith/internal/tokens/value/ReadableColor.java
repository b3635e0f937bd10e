package dev.kitsmith.internal.tokens.value;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the colour that is nearest to a given one, has its hue, and reads on some backgrounds. */
public final class ReadableColor {
  /** How far to move on when rounding to bytes has left a colour short, as a factor of contrast. */
  private static final double NUDGE = 1.001;

  /** One step of a byte changes a contrast by less than these nudges do together. */
  private static final int MOST_NUDGES = 20;

  private final Color color;
  private final double ratio;
  private final List<Color> backgrounds;
  private final Hue hue;

  public ReadableColor(Color color, double ratio, List<Color> backgrounds) {
    this.color = color;
    this.ratio = ratio;
    this.backgrounds = backgrounds;
    this.hue = Hue.of(color);
  }

  /** The colour itself if it reaches the ratio; null if none of its hue does. */
  public @Nullable Color nearest() {
    if (passes(color)) {
      return color;
    }
    // The nearest colour is one that only just passes on one of the backgrounds.
    List<Color> candidates = new ArrayList<>();
    for (double level : levels()) {
      candidates.add(firstPassing(level * ratio, NUDGE));
      candidates.add(firstPassing(level / ratio, 1 / NUDGE));
    }
    candidates.addAll(extremes());
    Color seen = color.over(backgrounds.get(0).over(Color.WHITE));
    return candidates.stream()
        .filter(this::passes)
        .min(Comparator.comparingDouble(seen::distanceTo))
        .orElse(null);
  }

  /** The highest ratio that a colour of this hue reaches on all the backgrounds. */
  public double bestRatio() {
    return extremes().stream().mapToDouble(this::leastContrast).max().orElseThrow();
  }

  /** The colours that are farthest from the backgrounds: at either end, and midway in each gap. */
  private List<Color> extremes() {
    List<Color> extremes = new ArrayList<>(List.of(Color.BLACK, Color.WHITE));
    double[] levels = levels();
    for (int i = 1; i < levels.length; i++) {
      extremes.add(at(Math.sqrt(levels[i - 1] * levels[i])));
    }
    return extremes;
  }

  /** Each background's luminance plus 0.05, in order. A contrast is the quotient of two levels. */
  private double[] levels() {
    return backgrounds.stream()
        .mapToDouble(background -> background.over(Color.WHITE).luminance() + 0.05)
        .sorted()
        .toArray();
  }

  /** The first colour from a level onwards that passes, else the last one tried. */
  private Color firstPassing(double start, double factor) {
    double level = start;
    Color candidate = at(level);
    for (int i = 0; i < MOST_NUDGES && level > 0.05 && level < 1.05 && !passes(candidate); i++) {
      level *= factor;
      candidate = at(level);
    }
    return candidate;
  }

  private Color at(double level) {
    return hue.at(Color.clip(level - 0.05), Hue.chromaOf(color));
  }

  private boolean passes(Color candidate) {
    return leastContrast(candidate) + 1e-9 >= ratio;
  }

  private double leastContrast(Color candidate) {
    return backgrounds.stream().mapToDouble(candidate::contrastOn).min().orElseThrow();
  }
}
