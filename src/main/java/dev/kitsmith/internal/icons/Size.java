package dev.kitsmith.internal.icons;

/** A width and a height in pixels. */
record Size(int width, int height) {
  Size times(int scale) {
    return new Size(width * scale, height * scale);
  }

  /** Half of each side, rounded up. */
  Size halved() {
    return new Size((width + 1) / 2, (height + 1) / 2);
  }

  boolean matches(Size other) {
    return width == other.width && height == other.height;
  }

  long area() {
    return (long) width * height;
  }

  @Override
  public String toString() {
    return width + "x" + height;
  }
}
