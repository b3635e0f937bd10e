package dev.kitsmith.internal.icons.png;

import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Fault;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The numbers that ITU-T H.273 gives to colour spaces, and by which a cICP chunk names one. */
final class CodePoints {
  private static final int PQ = 16;
  private static final int HLG = 18;

  private CodePoints() {}

  /**
   * The colour space with these code points; empty for those that Chromium does not support either.
   */
  static Optional<PngColorSpace> colorSpace(int primariesCode, int transferCode) {
    if (transferCode == PQ || transferCode == HLG) {
      throw new Fault(
          Code.HDR_IMAGE
              .error("this is an HDR image, which an sRGB sprite cannot hold")
              .withNote("export it in sRGB or Display P3"));
    }
    Primaries primaries = primaries(primariesCode);
    Curve curve = curve(transferCode);
    return primaries == null || curve == null
        ? Optional.empty()
        : Optional.of(PngColorSpace.of(curve, primaries.toXyz()));
  }

  private static @Nullable Primaries primaries(int code) {
    return switch (code) {
      case 1 -> Primaries.SRGB;
      case 4 -> new Primaries(.67, .33, .21, .71, .14, .08, .31, .316); // BT.470 M
      case 5 -> new Primaries(.64, .33, .29, .6, .15, .06, .3127, .329); // PAL
      case 6, 7 -> new Primaries(.63, .34, .31, .595, .155, .07, .3127, .329); // NTSC
      case 8 -> new Primaries(.681, .319, .243, .692, .145, .049, .31, .316); // film
      case 9 -> new Primaries(.708, .292, .17, .797, .131, .046, .3127, .329); // BT.2020
      case 10 -> new Primaries(1, 0, 0, 1, 0, 0, 1.0 / 3, 1.0 / 3); // XYZ
      case 11 -> new Primaries(.68, .32, .265, .69, .15, .06, .314, .351); // DCI-P3
      case 12 -> new Primaries(.68, .32, .265, .69, .15, .06, .3127, .329); // Display P3
      case 22 -> new Primaries(.63, .34, .295, .605, .155, .077, .3127, .329); // EBU 3213
      default -> null;
    };
  }

  private static @Nullable Curve curve(int code) {
    return switch (code) {
      case 1, 6, 11, 14, 15 ->
          Curve.power(2.4); // BT.709 and its equivalents, with a display's gamma
      case 4 -> Curve.power(2.2);
      case 5 -> Curve.power(2.8);
      case 7 -> new Curve.Formula(1 / .45, 1 / 1.1115, .1115 / 1.1115, .25, .0913, 0, 0); // 240M
      case 8 -> Curve.power(1);
      case 13 -> Curve.SRGB;
      case 17 -> new Curve.Formula(2.6, StrictMath.pow(52.37 / 48, 1 / 2.6), 0, 0, 0, 0, 0); // film
      default -> null;
    };
  }
}
