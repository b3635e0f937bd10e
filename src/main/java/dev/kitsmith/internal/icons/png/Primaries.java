package dev.kitsmith.internal.icons.png;

/** The chromaticities of a colour space's red, green, blue and white. */
record Primaries(
    double redX,
    double redY,
    double greenX,
    double greenY,
    double blueX,
    double blueY,
    double whiteX,
    double whiteY) {

  static final Primaries SRGB = new Primaries(.64, .33, .3, .6, .15, .06, .3127, .329);

  /** Scales equal components to D50, the white under which ICC profiles give XYZ. */
  static final ColorMatrix D50 = ColorMatrix.diagonal(.9642, 1, .8249);

  private static final ColorMatrix BRADFORD =
      new ColorMatrix(.8951, .2664, -.1614, -.7502, 1.7135, .0367, .0389, -.0685, 1.0296);

  /** The matrix from linear RGB to XYZ under D50; not finite if the primaries are degenerate. */
  ColorMatrix toXyz() {
    double redZ = 1 - redX - redY;
    double greenZ = 1 - greenX - greenY;
    double blueZ = 1 - blueX - blueY;
    ColorMatrix unscaled =
        new ColorMatrix(redX, greenX, blueX, redY, greenY, blueY, redZ, greenZ, blueZ);
    double[] shares = white();
    unscaled.inverse().apply(shares);
    return adaptation()
        .times(unscaled)
        .times(ColorMatrix.diagonal(shares[0], shares[1], shares[2]));
  }

  private double[] white() {
    return new double[] {whiteX / whiteY, 1, (1 - whiteX - whiteY) / whiteY};
  }

  /** The Bradford chromatic adaptation from this white point to D50. */
  private ColorMatrix adaptation() {
    double[] from = white();
    double[] to = {1, 1, 1};
    BRADFORD.apply(from);
    BRADFORD.times(D50).apply(to);
    ColorMatrix gains = ColorMatrix.diagonal(to[0] / from[0], to[1] / from[1], to[2] / from[2]);
    return BRADFORD.inverse().times(gains).times(BRADFORD);
  }
}
