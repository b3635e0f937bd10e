package dev.kitsmith.internal.icons.png;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.zip.DataFormatException;

/**
 * Reads the colour space that a file declares. As in Chromium, the first that can be read of cICP,
 * iCCP, sRGB and gAMA with cHRM decides.
 */
final class ColorChunks {
  private static final double UNIT = 100_000;
  private static final int MOST_PROFILE_BYTES = 8 << 20;

  private ColorChunks() {}

  /** The declared colour space; empty if the samples are to be treated as sRGB. */
  static Optional<PngColorSpace> declared(Chunks chunks, boolean grey) {
    byte[] codes = chunks.get("cICP");
    if (codes.length == 4 && codes[2] == 0 && codes[3] == 1) {
      Optional<PngColorSpace> coded = CodePoints.colorSpace(codes[0], codes[1]);
      if (coded.isPresent()) {
        return coded;
      }
    }
    byte[] embedded = chunks.get("iCCP");
    Optional<IccProfile> profile = embedded.length == 0 ? Optional.empty() : profile(embedded);
    if (profile.isPresent()) {
      return profile.get().colorSpace(grey);
    }
    boolean hasGamma = chunks.get("gAMA").length == 4 && chunks.get("sRGB").length == 0;
    return hasGamma ? fromGamma(chunks.get("gAMA"), chunks.get("cHRM")) : Optional.empty();
  }

  private static Optional<PngColorSpace> fromGamma(byte[] gammaChunk, byte[] chromaticities) {
    double gamma = Bytes.int32(gammaChunk, 0) / UNIT;
    boolean hasPrimaries = chromaticities.length == 32;
    // Many tools write a gamma near 1/2.2 when they mean sRGB.
    if (gamma <= 0 || (!hasPrimaries && Math.abs(gamma * 2.2 - 1) < 0.05)) {
      return Optional.empty();
    }
    ColorMatrix toXyz = hasPrimaries ? primaries(chromaticities).toXyz() : Primaries.SRGB.toXyz();
    return toXyz.isFinite()
        ? Optional.of(PngColorSpace.of(Curve.power(1 / gamma), toXyz))
        : Optional.empty();
  }

  private static Primaries primaries(byte[] chunk) {
    double[] xy = new double[8];
    for (int i = 0; i < xy.length; i++) {
      xy[i] = Bytes.int32(chunk, 4 * i) / UNIT;
    }
    return new Primaries(xy[2], xy[3], xy[4], xy[5], xy[6], xy[7], xy[0], xy[1]);
  }

  /** The chunk holds a name, a zero, the compression method and the packed profile. */
  private static Optional<IccProfile> profile(byte[] chunk) {
    int nameEnd = 0;
    while (nameEnd < chunk.length && chunk[nameEnd] != 0) {
      nameEnd++;
    }
    byte[] packed = Arrays.copyOfRange(chunk, Math.min(nameEnd + 2, chunk.length), chunk.length);
    try (ZlibReader reader = new ZlibReader(List.of(packed))) {
      return IccProfile.read(reader.readUpTo(MOST_PROFILE_BYTES));
    } catch (DataFormatException e) {
      return Optional.empty();
    }
  }
}
