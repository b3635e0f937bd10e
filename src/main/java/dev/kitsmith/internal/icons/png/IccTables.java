package dev.kitsmith.internal.icons.png;

import dev.kitsmith.internal.icons.png.IccReader.Malformed;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** Reads the ICC profiles that describe RGB by a look-up table, and not by primaries. */
final class IccTables {
  /** In a table, 1 stands for an X, Y or Z of almost 2. */
  private static final double XYZ_RANGE = 65_535.0 / 32_768;

  private IccTables() {}

  /** The colour space in an A2B tag, whose results are CIELAB if {@code lab} and else XYZ. */
  static PngColorSpace read(IccReader tag, boolean lab) throws Malformed {
    IccReader channels = tag.ahead(8);
    int inputs = channels.uint8();
    int outputs = channels.uint8();
    if (inputs != 3 || outputs != 3) {
      throw new Malformed();
    }
    List<ColorStep> steps = new ArrayList<>();
    switch (tag.ahead(0).tag()) {
      case "mft1" -> addPlain(tag, tag.ahead(48), 256, 256, 1, steps);
      case "mft2" ->
          addPlain(tag, tag.ahead(52), tag.ahead(48).uint16(), tag.ahead(50).uint16(), 2, steps);
      case "mAB " -> addStaged(tag, steps);
      default -> throw new Malformed();
    }
    steps.add(lab ? IccTables::labToXyz : ColorMatrix.diagonal(XYZ_RANGE, XYZ_RANGE, XYZ_RANGE));
    return new PngColorSpace(Collections.nCopies(3, Curve.power(1)), List.copyOf(steps));
  }

  /** Version 2: input curves, the grid and output curves follow each other. */
  private static void addPlain(
      IccReader tag, IccReader data, int inputs, int outputs, int width, List<ColorStep> steps)
      throws Malformed {
    int side = tag.ahead(10).uint8();
    steps.add(sampledCurves(data, inputs, width));
    steps.add(grid(data, new int[] {side, side, side}, width));
    steps.add(sampledCurves(data, outputs, width));
  }

  /** Version 4: five stages, listed from last to first. A stage whose offset is 0 is absent. */
  private static void addStaged(IccReader tag, List<ColorStep> steps) throws Malformed {
    for (int stage = 4; stage >= 0; stage--) {
      int offset = tag.ahead(12 + 4 * stage).int32();
      if (offset != 0) {
        IccReader data = tag.ahead(offset);
        steps.add(
            switch (stage) {
              case 3 -> stagedGrid(data);
              case 1 -> affine(new ColorMatrix(data.fixed(9)), data.fixed(3));
              default -> curves(data.curve(), data.curve(), data.curve());
            });
      }
    }
  }

  private static ColorStep sampledCurves(IccReader data, int points, int width) throws Malformed {
    Curve[] curves = new Curve[3];
    for (int channel = 0; channel < 3; channel++) {
      curves[channel] = new Curve.Table(data.fractions(points, width));
    }
    return curves(curves);
  }

  private static ColorStep curves(Curve... curves) {
    return color -> Arrays.setAll(color, channel -> curves[channel].at(color[channel]));
  }

  private static ColorStep affine(ColorMatrix matrix, double[] offsets) {
    return color -> {
      matrix.apply(color);
      Arrays.setAll(color, channel -> color[channel] + offsets[channel]);
    };
  }

  private static ColorStep stagedGrid(IccReader data) throws Malformed {
    IccReader values = data.ahead(20);
    int width = data.ahead(16).uint8();
    return grid(values, new int[] {data.uint8(), data.uint8(), data.uint8()}, width);
  }

  private static ColorStep grid(IccReader data, int[] sides, int width) throws Malformed {
    double[] values = data.fractions(sides[0] * sides[1] * sides[2] * 3, width);
    return color -> interpolate(values, sides, color);
  }

  /** Trilinear interpolation between the eight grid points around a colour. */
  private static void interpolate(double[] values, int[] sides, double[] color) {
    double[] mixed = new double[3];
    for (int corner = 0; corner < 8; corner++) {
      int index = 0;
      double weight = 1;
      for (int axis = 0; axis < 3; axis++) {
        double place = Curve.clamp(color[axis]) * (sides[axis] - 1);
        int below = (int) place;
        int upper = (corner >> axis) & 1;
        index = index * sides[axis] + Math.min(below + upper, sides[axis] - 1);
        weight *= upper == 1 ? place - below : 1 - (place - below);
      }
      for (int channel = 0; channel < 3; channel++) {
        mixed[channel] += weight * values[index * 3 + channel];
      }
    }
    System.arraycopy(mixed, 0, color, 0, 3);
  }

  private static void labToXyz(double[] color) {
    double y = (color[0] * 100 + 16) / 116;
    color[0] = cube(y + (color[1] * 255 - 128) / 500);
    color[1] = cube(y);
    color[2] = cube(y - (color[2] * 255 - 128) / 200);
    Primaries.D50.apply(color);
  }

  /** CIELAB's cube, which is a straight line near black. */
  private static double cube(double t) {
    return t > 6.0 / 29 ? t * t * t : (t - 4.0 / 29) * 108 / 841;
  }
}
