package dev.kitsmith.internal.icons.png;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** How a picture is stored, by where its first row and column belong. In Exif's order, 1 to 8. */
public enum Orientation {
  TOP_LEFT(false, false, false),
  TOP_RIGHT(false, true, false),
  BOTTOM_RIGHT(false, true, true),
  BOTTOM_LEFT(false, false, true),
  LEFT_TOP(true, false, false),
  RIGHT_TOP(true, false, true),
  RIGHT_BOTTOM(true, true, true),
  LEFT_BOTTOM(true, true, false);

  private static final int TIFF_HEADER = 8;
  private static final int ENTRY = 12;
  private static final int ORIENTATION_TAG = 0x0112;
  private static final int SHORT_TYPE = 3;

  private final boolean swapsSides;
  private final boolean reversesColumns;
  private final boolean reversesRows;

  Orientation(boolean swapsSides, boolean reversesColumns, boolean reversesRows) {
    this.swapsSides = swapsSides;
    this.reversesColumns = reversesColumns;
    this.reversesRows = reversesRows;
  }

  /** What the first directory of Exif data or a TIFF file says; upright if that cannot be read. */
  public static Orientation fromExif(byte[] chunk) {
    if (chunk.length < TIFF_HEADER) {
      return TOP_LEFT;
    }
    ByteBuffer tiff = ByteBuffer.wrap(chunk);
    tiff.order(chunk[0] == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    int directory = tiff.getInt(4);
    if (tiff.getShort(2) != 42 || directory < 0 || directory > chunk.length - 2) {
      return TOP_LEFT;
    }
    int at = directory + 2;
    for (int left = tiff.getChar(directory); left > 0 && at <= chunk.length - ENTRY; left--) {
      if (tiff.getChar(at) == ORIENTATION_TAG && tiff.getChar(at + 2) == SHORT_TYPE) {
        int code = tiff.getChar(at + 8);
        return code >= 1 && code <= values().length ? values()[code - 1] : TOP_LEFT;
      }
      at += ENTRY;
    }
    return TOP_LEFT;
  }

  public boolean swapsSides() {
    return swapsSides;
  }

  public Bitmap upright(Bitmap stored) {
    if (this == TOP_LEFT) {
      return stored;
    }
    int width = swapsSides ? stored.height() : stored.width();
    int height = swapsSides ? stored.width() : stored.height();
    byte[] rgba = new byte[width * height * Raster.CHANNELS];
    int at = 0;
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        int across = swapsSides ? y : x;
        int down = swapsSides ? x : y;
        int column = reversesColumns ? stored.width() - 1 - across : across;
        int row = reversesRows ? stored.height() - 1 - down : down;
        for (int channel = 0; channel < Raster.CHANNELS; channel++) {
          rgba[at++] = (byte) stored.sample(column, row, channel);
        }
      }
    }
    return new Bitmap(width, height, rgba);
  }
}
