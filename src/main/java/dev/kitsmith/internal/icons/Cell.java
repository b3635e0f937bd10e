package dev.kitsmith.internal.icons;

/** A place in the 1x sheet, in pixels from its top left corner. */
public record Cell(int x, int y, int width, int height) {}
