package dev.kitsmith.internal.icons;

/** A width and a height in pixels. */
record Size(int width, int height) {
  Size times(int scale) {
    return new Size(width * scale, height * scale);
  }

  /** The size in CSS pixels of an image of this density. Each side is rounded up. */
  Size dividedBy(double density) {
    return new Size((int) Math.ceil(width / density), (int) Math.ceil(height / density));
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
