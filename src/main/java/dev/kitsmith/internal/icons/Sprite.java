package dev.kitsmith.internal.icons;

import java.util.List;

/**
 * Finished sheets, and where each icon lies in them.
 *
 * @param width the width of the 1x sheet
 * @param height its height
 * @param icons in the order of names, each plain variant before its inverted one
 * @param sheets the 1x sheet, then the 2x and 3x ones where there are any; none without icons
 */
public record Sprite(int width, int height, List<Icon> icons, List<Sheet> sheets) {
  public static final Sprite EMPTY = new Sprite(0, 0, List.of(), List.of());

  /** One variant of an icon. Those that look alike share a cell. */
  public record Icon(String name, boolean inverted, Cell cell) {}

  /** The sheets that take the place of the 1x one on dense screens, the densest last. */
  public List<Sheet> denseSheets() {
    return sheets.isEmpty() ? sheets : sheets.subList(1, sheets.size());
  }

  /**
   * An image file under its logical name, such as {@code icons@2x.png}.
   *
   * @param ratio the device pixel ratio from which it is shown
   */
  @SuppressWarnings("ArrayRecordComponent") // Projects share the bytes, and none changes them.
  public record Sheet(String name, byte[] bytes, double ratio) {}
}
