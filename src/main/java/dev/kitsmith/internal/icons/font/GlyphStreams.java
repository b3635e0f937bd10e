package dev.kitsmith.internal.icons.font;

import dev.kitsmith.internal.icons.font.Glyph.Point;
import dev.kitsmith.internal.opentype.Buffer;
import dev.kitsmith.internal.opentype.Table;
import java.util.List;

/**
 * The {@code glyf} table in WOFF2's transformed form, which has one stream for each kind of number.
 */
final class GlyphStreams {
  static final int LONG_OFFSETS = 1;

  private static final int HAS_OVERLAP_BITMAP = 1;

  private final Buffer contourCounts = new Buffer();
  private final Buffer pointCounts = new Buffer();
  private final Buffer flags = new Buffer();
  private final Buffer deltas = new Buffer();

  /** The size of the plain table, or a little over, as a decoder may merge repeated flags. */
  private int plainLength;

  private GlyphStreams() {}

  static Table table(List<Glyph> glyphs) {
    GlyphStreams streams = new GlyphStreams();
    // Without this mark, some rasterizers draw seams or holes where contours overlap.
    byte[] overlaps = new byte[(glyphs.size() + 7) / 8];
    for (int i = 0; i < glyphs.size(); i++) {
      Glyph glyph = glyphs.get(i);
      streams.contourCounts.int16(glyph.contours().size());
      if (glyph.points() > 0) {
        streams.add(glyph);
        overlaps[i / 8] |= (byte) (0x80 >> (i % 8));
      }
    }
    return streams.table(glyphs.size(), overlaps);
  }

  private Table table(int glyphs, byte[] overlaps) {
    int boxBitmap =
        4 * ((glyphs + 31) / 32); // all zero, so the decoder computes every bounding box
    Buffer stored =
        new Buffer()
            .int16(0, HAS_OVERLAP_BITMAP, glyphs, LONG_OFFSETS)
            .int32(contourCounts.size(), pointCounts.size(), flags.size(), deltas.size())
            .int32(0, boxBitmap, 0) // composites, boxes, instructions
            .append(contourCounts.toArray())
            .append(pointCounts.toArray())
            .append(flags.toArray())
            .append(deltas.toArray())
            .zeros(boxBitmap)
            .append(overlaps);
    return new Table("glyf", plainLength, stored, true);
  }

  private void add(Glyph glyph) {
    int length = 12 + 2 * glyph.contours().size() + glyph.points();
    int x = 0;
    int y = 0;
    for (List<Point> contour : glyph.contours()) {
      pointCount(contour.size());
      for (Point point : contour) {
        flags.int8((point.onCurve ? 0 : 0x80) | delta(point.x - x, point.y - y));
        length += plainSize(point.x - x) + plainSize(point.y - y);
        x = point.x;
        y = point.y;
      }
    }
    deltas.int8(0); // the length of its instructions
    plainLength += Buffer.padded(length);
  }

  private static int plainSize(int delta) {
    return delta == 0 ? 0 : Math.abs(delta) < 256 ? 1 : 2;
  }

  /** The type that WOFF2 calls 255UInt16. */
  private void pointCount(int count) {
    if (count < 253) {
      pointCounts.int8(count);
    } else {
      pointCounts.int8(253).int16(count);
    }
  }

  /**
   * Writes a delta in one to four bytes, and returns its index in WOFF2's table of triplet
   * encodings.
   */
  private int delta(int dx, int dy) {
    int x = Math.abs(dx);
    int y = Math.abs(dy);
    int right = dx < 0 ? 0 : 1;
    int up = dy < 0 ? 0 : 1;
    if (x == 0 && y < 1280) {
      deltas.int8(y);
      return 2 * (y >> 8) + up;
    }
    if (y == 0 && x < 1280) {
      deltas.int8(x);
      return 10 + 2 * (x >> 8) + right;
    }
    int signs = right + 2 * up;
    if (x <= 64 && y <= 64) {
      deltas.int8((x - 1) << 4 | ((y - 1) & 15));
      return 20 + 16 * ((x - 1) >> 4) + 4 * ((y - 1) >> 4) + signs;
    }
    if (x <= 768 && y <= 768) {
      deltas.int8(x - 1).int8(y - 1);
      return 84 + 12 * ((x - 1) >> 8) + 4 * ((y - 1) >> 8) + signs;
    }
    if (x < 4096 && y < 4096) {
      deltas.int8(x >> 4).int16(x << 12 | y);
      return 120 + signs;
    }
    deltas.int16(x, y);
    return 124 + signs;
  }
}
