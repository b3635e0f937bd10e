package dev.kitsmith.internal.icons.png;

import java.util.Arrays;

/**
 * Reads the numbers and curves of an ICC profile in order. What is cut short or makes no sense is a
 * {@link Malformed}.
 */
final class IccReader {
  /** Thrown for an invalid profile. Browsers ignore such a profile, and so does Kitsmith. */
  static final class Malformed extends Exception {
    Malformed() {
      super(null, null, false, false);
    }
  }

  private final byte[] profile;
  private int at;

  IccReader(byte[] profile, int at) {
    this.profile = profile;
    this.at = at;
  }

  /** Another reader, {@code offset} bytes on from this one. */
  IccReader ahead(int offset) {
    return new IccReader(profile, at + offset);
  }

  /** Moves past {@code count} bytes, and gives the place of the first. */
  private int take(long count) throws Malformed {
    if (at < 0 || count < 0 || count > profile.length - at) {
      throw new Malformed();
    }
    at += (int) count;
    return at - (int) count;
  }

  String tag() throws Malformed {
    return Bytes.tag(profile, take(4));
  }

  int uint8() throws Malformed {
    return profile[take(1)] & 0xFF;
  }

  int uint16() throws Malformed {
    return Bytes.uint16(profile, take(2));
  }

  int int32() throws Malformed {
    return Bytes.int32(profile, take(4));
  }

  /** Signed numbers with 16 bits after the point. */
  double[] fixed(int count) throws Malformed {
    double[] numbers = new double[count];
    for (int i = 0; i < count; i++) {
      numbers[i] = int32() / 65_536.0;
    }
    return numbers;
  }

  /** One or more numbers from 0 to 1, each {@code width} bytes wide. */
  double[] fractions(int count, int width) throws Malformed {
    if (count < 1 || (width != 1 && width != 2)) {
      throw new Malformed();
    }
    int start = take((long) count * width);
    double[] numbers = new double[count];
    for (int i = 0; i < count; i++) {
      numbers[i] =
          width == 1
              ? (profile[start + i] & 0xFF) / 255.0
              : Bytes.uint16(profile, start + 2 * i) / 65_535.0;
    }
    return numbers;
  }

  /** A {@code curv} or {@code para} element, and the padding to a multiple of four bytes. */
  Curve curve() throws Malformed {
    int start = at;
    String type = tag();
    take(4);
    Curve curve =
        switch (type) {
          case "curv" -> sampledCurve(int32());
          case "para" -> parametricCurve(int32() >>> 16);
          default -> throw new Malformed();
        };
    at += (start - at) & 3;
    return curve;
  }

  private Curve sampledCurve(int points) throws Malformed {
    return switch (points) {
      case 0 -> Curve.power(1);
      case 1 -> Curve.power(uint16() / 256.0);
      default -> new Curve.Table(fractions(points, 2));
    };
  }

  private Curve parametricCurve(int kind) throws Malformed {
    int[] parameters = {1, 3, 4, 5, 7};
    if (kind >= parameters.length) {
      throw new Malformed();
    }
    double[] p = Arrays.copyOf(fixed(parameters[kind]), 7);
    return switch (kind) {
      case 0 -> Curve.power(p[0]);
      case 1, 2 -> new Curve.Formula(p[0], p[1], p[2], 0, -p[2] / p[1], p[3], p[3]);
      default -> new Curve.Formula(p[0], p[1], p[2], p[3], p[4], p[5], p[6]);
    };
  }
}
