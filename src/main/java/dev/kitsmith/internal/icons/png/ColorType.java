package dev.kitsmith.internal.icons.png;

/** What the samples of a pixel stand for. */
enum ColorType {
  GREY(0, 1, 1, 16),
  RGB(2, 3, 8, 16),
  PALETTE(3, 1, 1, 8),
  GREY_ALPHA(4, 2, 8, 16),
  RGB_ALPHA(6, 4, 8, 16);

  final int code;
  final int samples;
  private final int leastDepth;
  private final int mostDepth;

  ColorType(int code, int samples, int leastDepth, int mostDepth) {
    this.code = code;
    this.samples = samples;
    this.leastDepth = leastDepth;
    this.mostDepth = mostDepth;
  }

  static ColorType of(int code, int depth) {
    for (ColorType type : values()) {
      if (type.code == code
          && Integer.bitCount(depth) == 1
          && depth >= type.leastDepth
          && depth <= type.mostDepth) {
        return type;
      }
    }
    throw ImageFaults.because("PNG has no colour type " + code + " with " + depth + " bits");
  }

  boolean isGrey() {
    return this == GREY || this == GREY_ALPHA;
  }

  boolean hasAlpha() {
    return this == GREY_ALPHA || this == RGB_ALPHA;
  }
}
