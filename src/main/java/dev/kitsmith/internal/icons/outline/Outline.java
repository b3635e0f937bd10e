package dev.kitsmith.internal.icons.outline;

import java.awt.geom.Path2D;

/**
 * The ink of a drawing in em units: the top left of its viewBox is 0,0, y runs down and the height
 * is 1.
 *
 * @param path closed contours of lines, quadratics and cubics, filled by the non-zero rule
 * @param width the aspect ratio of the viewBox
 */
public record Outline(Path2D.Double path, double width) {}
