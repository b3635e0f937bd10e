package dev.kitsmith.internal.icons;

import java.util.List;

/**
 * Finished sheets, and where each icon lies in them.
 *
 * @param width the width of the 1x sheet
 * @param height its height
 * @param icons in the order of names, each plain variant before its inverted one
 * @param sheets the 1x sheet, then the 2x one if there is one; none without icons
 * @param retina the pixel ratio from which the 2x sheet is shown
 */
public record Sprite(int width, int height, List<Icon> icons, List<Sheet> sheets, double retina) {
  public static final Sprite EMPTY =
      new Sprite(0, 0, List.of(), List.of(), SpriteOptions.DEFAULTS.retina());

  /** One variant of an icon. Those that look alike share a cell. */
  public record Icon(String name, boolean inverted, Cell cell) {}

  /** An image file under its logical name, such as {@code icons@2x.png}. */
  @SuppressWarnings("ArrayRecordComponent") // Projects share the bytes, and none changes them.
  public record Sheet(String name, byte[] bytes) {}
}
