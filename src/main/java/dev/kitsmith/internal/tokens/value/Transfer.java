package dev.kitsmith.internal.tokens.value;

/**
 * The transfer function between an RGB space's values and linear light: a linear segment near black
 * (the toe), then a power curve.
 */
record Transfer(double gamma, double offset, double toeSlope, double toeEnd) {
  static final Transfer SRGB = new Transfer(2.4, 0.055, 12.92, 0.04045);
  static final Transfer A98 = new Transfer(563 / 256.0, 0, 1, 0);
  static final Transfer PROPHOTO = new Transfer(1.8, 0, 16, 16 / 512.0);

  /**
   * The camera curve, which Chromium 156 uses. CSS Color 4 has moved on to a plain gamma of 2.4.
   */
  static final Transfer REC2020 =
      new Transfer(1 / 0.45, 0.09929682680944, 4.5, 0.018053968510807 * 4.5);

  double[] decode(double[] values) {
    double[] light = new double[3];
    for (int i = 0; i < 3; i++) {
      double size = Math.abs(values[i]);
      double linear =
          size <= toeEnd ? size / toeSlope : StrictMath.pow((size + offset) / (1 + offset), gamma);
      light[i] = Math.copySign(linear, values[i]);
    }
    return light;
  }

  double[] encode(double[] light) {
    double[] values = new double[3];
    for (int i = 0; i < 3; i++) {
      double size = Math.abs(light[i]);
      double encoded =
          size * toeSlope <= toeEnd
              ? size * toeSlope
              : (1 + offset) * StrictMath.pow(size, 1 / gamma) - offset;
      values[i] = Math.copySign(encoded, light[i]);
    }
    return values;
  }
}
