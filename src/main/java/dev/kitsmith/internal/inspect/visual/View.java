package dev.kitsmith.internal.inspect.visual;

/** A theme and a font variant in which to draw. An empty name stands for the usual one. */
record View(String theme, String variant) {
  static final View USUAL = new View("", "");
}
