package dev.kitsmith.internal.export.dtcg;

import dev.kitsmith.internal.data.Json;
import dev.kitsmith.internal.tokens.value.Color;
import dev.kitsmith.internal.tokens.value.ColorSpace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;

/**
 * Writes the objects of the DTCG Color Module, whose components have narrower ranges than CSS's.
 */
final class StandardColors {
  private StandardColors() {}

  static Object of(Color color) {
    // An RGB colour that is out of gamut is written in Oklab, whose a and b are unbounded.
    ColorSpace space = exceedsUnitCube(color) ? ColorSpace.OKLAB : color.space();
    double[] components = space == color.space() ? color.components() : color.in(space);
    List<Object> written = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      written.add(Double.isNaN(components[i]) ? "none" : inRange(space, i, components[i]));
    }
    StringBuilder hex = new StringBuilder("#");
    for (double channel : color.inSrgbGamut()) {
      hex.append(HexFormat.of().toHexDigits((byte) Color.toByte(channel)));
    }
    return Json.object(
        "colorSpace",
        space.cssName(),
        "components",
        written,
        "alpha",
        color.alpha() == 1 ? null : color.alpha(),
        "hex",
        hex.toString());
  }

  private static boolean exceedsUnitCube(Color color) {
    return switch (color.space()) {
      case HSL, HWB, LAB, LCH, OKLAB, OKLCH -> false;
      default -> Arrays.stream(color.components()).anyMatch(each -> each < 0 || each > 1);
    };
  }

  private static double inRange(ColorSpace space, int index, double value) {
    return switch (space) {
      case HSL, HWB -> index == 0 ? hue(value) : clamp(value, 100);
      case LAB, OKLAB -> index == 0 ? clamp(value, space == ColorSpace.LAB ? 100 : 1) : value;
      case LCH, OKLCH ->
          switch (index) {
            case 0 -> clamp(value, space == ColorSpace.LCH ? 100 : 1);
            case 1 -> Math.max(0, value);
            default -> hue(value);
          };
      default -> value;
    };
  }

  private static double hue(double degrees) {
    return degrees >= 0 && degrees < 360 ? degrees : (degrees % 360 + 360) % 360;
  }

  private static double clamp(double value, double most) {
    return Math.max(0, Math.min(most, value));
  }
}
