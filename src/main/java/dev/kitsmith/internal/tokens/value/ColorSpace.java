package dev.kitsmith.internal.tokens.value;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The colour spaces of CSS Color 4. Each converts to and from a base space, and the bases form a
 * tree whose root is XYZ.
 */
public enum ColorSpace {
  SRGB,
  SRGB_LINEAR,
  HSL,
  HWB,
  LAB,
  LCH,
  OKLAB,
  OKLCH,
  DISPLAY_P3,
  A98_RGB,
  PROPHOTO_RGB,
  REC2020,
  XYZ_D65,
  XYZ_D50;

  private static final ColorSpace[] ALL = values();

  private final String cssName = name().toLowerCase(Locale.ROOT).replace('_', '-');

  public String cssName() {
    return cssName;
  }

  public static @Nullable ColorSpace named(String name) {
    for (ColorSpace space : ALL) {
      if (space.cssName.equalsIgnoreCase(name)) {
        return space;
      }
    }
    return name.equalsIgnoreCase("xyz") ? XYZ_D65 : null;
  }

  /** What precedes the components in CSS: {@code lab(}, or {@code color(srgb} and a space. */
  public String opening() {
    return hasOwnFunction() ? cssName + "(" : "color(" + cssName + " ";
  }

  /** Whether CSS has a function of this name; the others are written inside {@code color()}. */
  boolean hasOwnFunction() {
    return switch (this) {
      case HSL, HWB, LAB, LCH, OKLAB, OKLCH -> true;
      default -> false;
    };
  }

  /** Which component is the hue; -1 if none is. */
  int hueIndex() {
    return switch (this) {
      case HSL, HWB -> 0;
      case LCH, OKLCH -> 2;
      default -> -1;
    };
  }

  /** Converts components of this space. A missing component counts as zero. */
  public double[] convert(double[] components, ColorSpace target) {
    double[] c = components.clone();
    for (int i = 0; i < 3; i++) {
      c[i] = Double.isNaN(c[i]) ? 0 : c[i];
    }
    if (this == target) {
      return c;
    }
    return target.derivesFrom(this)
        ? target.fromBase(convert(c, target.base()))
        : base().convert(toBase(c), target);
  }

  private boolean derivesFrom(ColorSpace other) {
    return this != XYZ_D65 && (base() == other || base().derivesFrom(other));
  }

  private ColorSpace base() {
    return switch (this) {
      case HSL, HWB -> SRGB;
      case SRGB -> SRGB_LINEAR;
      case LCH -> LAB;
      case OKLCH -> OKLAB;
      case LAB, PROPHOTO_RGB -> XYZ_D50;
      default -> XYZ_D65;
    };
  }

  private double[] toBase(double[] c) {
    return switch (this) {
      case HSL -> ColorModels.hslToRgb(c);
      case HWB -> ColorModels.hwbToRgb(c);
      case LCH, OKLCH -> ColorModels.polarToAxes(c);
      case LAB -> ColorModels.labToXyz(c);
      case OKLAB -> ColorModels.oklabToXyz(c);
      case SRGB -> Transfer.SRGB.decode(c);
      case SRGB_LINEAR -> Matrix.SRGB.apply(c);
      case DISPLAY_P3 -> Matrix.DISPLAY_P3.apply(Transfer.SRGB.decode(c));
      case A98_RGB -> Matrix.A98.apply(Transfer.A98.decode(c));
      case PROPHOTO_RGB -> Matrix.PROPHOTO.apply(Transfer.PROPHOTO.decode(c));
      case REC2020 -> Matrix.REC2020.apply(Transfer.REC2020.decode(c));
      case XYZ_D50 -> Matrix.D50_TO_D65.apply(c);
      case XYZ_D65 -> c;
    };
  }

  private double[] fromBase(double[] c) {
    return switch (this) {
      case HSL -> ColorModels.rgbToHsl(c);
      case HWB -> ColorModels.rgbToHwb(c);
      case LCH, OKLCH -> ColorModels.axesToPolar(c);
      case LAB -> ColorModels.xyzToLab(c);
      case OKLAB -> ColorModels.xyzToOklab(c);
      case SRGB -> Transfer.SRGB.encode(c);
      case SRGB_LINEAR -> Matrix.SRGB.applyInverse(c);
      case DISPLAY_P3 -> Transfer.SRGB.encode(Matrix.DISPLAY_P3.applyInverse(c));
      case A98_RGB -> Transfer.A98.encode(Matrix.A98.applyInverse(c));
      case PROPHOTO_RGB -> Transfer.PROPHOTO.encode(Matrix.PROPHOTO.applyInverse(c));
      case REC2020 -> Transfer.REC2020.encode(Matrix.REC2020.applyInverse(c));
      case XYZ_D50 -> Matrix.D50_TO_D65.applyInverse(c);
      case XYZ_D65 -> c;
    };
  }
}
