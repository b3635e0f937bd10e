package dev.kitsmith.internal.tokens.value;

import dev.kitsmith.diagnostic.Span;
import java.util.List;

/**
 * One of the eleven colours that {@code palette()} gives. It takes the same arguments.
 *
 * <p>The contrast of two steps is the quotient of their contrasts on white, whatever their hues.
 * Steps 400 apart must give 3, 500 apart 4.5 and 700 apart 7. The figures leave 4% to spare, and
 * rounding two colours to bytes costs less than 2%.
 *
 * @param key the last key of the step's token
 * @param contrastOnWhite which fixes its luminance
 * @param chroma as a share of that of the most colourful step
 */
public record PaletteStep(String key, double contrastOnWhite, double chroma) implements Operation {
  /** From light to dark. */
  public static final List<PaletteStep> ALL =
      List.of(
          new PaletteStep("50", 1.06, 0.09),
          new PaletteStep("100", 1.15, 0.19),
          new PaletteStep("200", 1.36, 0.37),
          new PaletteStep("300", 1.78, 0.61),
          new PaletteStep("400", 2.55, 0.85),
          new PaletteStep("500", 3.75, 1),
          new PaletteStep("600", 5.4, 1),
          new PaletteStep("700", 7.7, 0.89),
          new PaletteStep("800", 10.8, 0.73),
          new PaletteStep("900", 14.8, 0.55),
          new PaletteStep("950", 18, 0.4));

  /** A neon seed would otherwise make the lightest steps glare, and no use as backgrounds. */
  private static final double MOST_CHROMA = 0.26;

  /** An off-white seed would otherwise suggest strong colours for the middle steps. */
  private static final double LEAST_SEED_SHARE = 0.4;

  @Override
  public Color apply(List<Value> arguments, Span span) {
    Color seed = ColorFunction.PALETTE.apply(arguments, span);
    double share = arguments.size() > 1 ? ColorFunction.PALETTE.share(arguments.get(1), span) : 1;
    double seedShare = Math.max(LEAST_SEED_SHARE, chromaAt(1.05 / (seed.luminance() + 0.05)));
    double peak = Math.min(MOST_CHROMA, Hue.chromaOf(seed) / seedShare);
    return Hue.of(seed).at(1.05 / contrastOnWhite - 0.05, peak * chroma, share);
  }

  /** The share of chroma between two steps, so that the palette passes through its seed. */
  private static double chromaAt(double contrast) {
    PaletteStep lighter = ALL.get(0);
    for (PaletteStep darker : ALL.subList(1, ALL.size())) {
      if (contrast <= darker.contrastOnWhite) {
        double way =
            (contrast - lighter.contrastOnWhite)
                / (darker.contrastOnWhite - lighter.contrastOnWhite);
        return lighter.chroma + (darker.chroma - lighter.chroma) * way;
      }
      lighter = darker;
    }
    return lighter.chroma;
  }
}
