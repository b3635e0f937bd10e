package dev.kitsmith.internal.opentype;

/** Reads which glyph each Unicode character has, from the {@code cmap} table. */
final class CharacterMapReader {
  /** Takes each character that has a glyph, in rising order. */
  interface Sink {
    void accept(int codePoint, int glyph);
  }

  private final int glyphs;
  private final Sink sink;
  private long previous = -1;

  private CharacterMapReader(int glyphs, Sink sink) {
    this.glyphs = glyphs;
    this.sink = sink;
  }

  static void read(FontContainer font, Sink sink) {
    FontData cmap = font.require("cmap");
    FontData best = null;
    for (int i = 0, at = 4; i < cmap.uint16(2); i++, at += 8) {
      int platform = cmap.uint16(at);
      FontData table = cmap.from(cmap.uint32(at + 4));
      int format = table.uint16(0);
      if ((platform == 0 || platform == 3) && (format == 12 || (format == 4 && best == null))) {
        best = table;
      }
    }
    if (best == null) {
      throw FontData.damaged("it maps no Unicode characters");
    }
    CharacterMapReader reader = new CharacterMapReader(font.require("maxp").uint16(4), sink);
    if (best.uint16(0) == 12) {
      reader.groups(best);
    } else {
      reader.segments(best);
    }
  }

  /** Format 4. The last segment, for U+FFFF, only marks the end. */
  private void segments(FontData table) {
    int size = table.uint16(6);
    for (int i = 0; i < size; i += 2) {
      int first = table.uint16(16 + size + i);
      int last = table.uint16(14 + i);
      if (first == 0xFFFF) {
        return;
      }
      checkOrder(first, last);
      int delta = table.uint16(16 + 2 * size + i);
      int place = 16 + 3 * size + i;
      int offset = table.uint16(place);
      for (int c = first; c <= Math.min(last, 0xFFFE); c++) {
        int glyph = offset == 0 ? c : table.uint16(place + offset + 2L * (c - first));
        if (offset == 0 || glyph != 0) {
          add(c, (glyph + delta) & 0xFFFF);
        }
      }
    }
  }

  /** Format 12. */
  private void groups(FontData table) {
    for (long i = 0, at = 16; i < table.uint32(12); i++, at += 12) {
      long first = table.uint32(at);
      long last = table.uint32(at + 4);
      checkOrder(first, last);
      long glyph = table.uint32(at + 8);
      for (long c = first; c <= last; c++) {
        add((int) c, glyph + c - first);
      }
    }
  }

  /** Browsers refuse ranges that overlap. Without them, no character is visited twice. */
  private void checkOrder(long first, long last) {
    if (first <= previous || last < first || last > Character.MAX_CODE_POINT) {
      throw FontData.damaged("the ranges of the cmap table are out of order");
    }
    previous = last;
  }

  private void add(int codePoint, long glyph) {
    if (glyph >= glyphs) {
      throw FontData.damaged("the cmap table names a glyph that the font does not have");
    }
    if (glyph != 0) {
      sink.accept(codePoint, (int) glyph);
    }
  }
}
