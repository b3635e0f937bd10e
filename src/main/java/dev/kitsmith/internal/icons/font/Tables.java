package dev.kitsmith.internal.icons.font;

import static dev.kitsmith.internal.icons.font.Glyph.EM;

import dev.kitsmith.internal.opentype.Buffer;
import dev.kitsmith.internal.opentype.Table;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** The OpenType tables of a font without hints, layout features or dates. */
final class Tables {
  private static final int VERSION_1 = 0x10000;

  /** By name ID, from 1: family, style, unique name, full name, version, PostScript name. */
  private static final List<String> NAMES =
      List.of("glyphs", "Regular", "glyphs", "glyphs", "Version 1.0", "glyphs");

  private final List<Glyph> glyphs;
  private final CharacterMap characters;

  Tables(List<Glyph> glyphs, CharacterMap characters) {
    this.glyphs = glyphs;
    this.characters = characters;
  }

  List<Table> all() {
    return List.of(
        new Table("OS/2", os2()),
        new Table("cmap", characters.table()),
        new Table("gasp", gasp()),
        GlyphStreams.table(glyphs),
        new Table("loca", 4 * (glyphs.size() + 1), new Buffer(), true), // rebuilt from the glyphs
        new Table("head", head()),
        new Table("hhea", hhea()),
        new Table("hmtx", hmtx()),
        new Table("maxp", maxp()),
        new Table("name", name()),
        new Table("post", post()));
  }

  private Buffer head() {
    int xMin = Short.MAX_VALUE;
    int yMin = Short.MAX_VALUE;
    int xMax = Short.MIN_VALUE;
    int yMax = Short.MIN_VALUE;
    for (Glyph glyph : glyphs) {
      if (glyph.points() > 0) {
        xMin = Math.min(xMin, glyph.xMin);
        yMin = Math.min(yMin, glyph.yMin);
        xMax = Math.max(xMax, glyph.xMax);
        yMax = Math.max(yMax, glyph.yMax);
      }
    }
    return new Buffer()
        .int32(VERSION_1, VERSION_1, 0, 0x5F0F3CF5) // the decoder fills in the checksum
        .int16(1 | 1 << 1 | 1 << 11, EM) // baseline at y 0, bearing at x 0, transformed
        .zeros(16) // created, modified
        .int16(xMin, yMin, xMax, yMax)
        .int16(0, 8, 2) // style, least readable size, direction hint
        .int16(GlyphStreams.LONG_OFFSETS, 0);
  }

  private Buffer hhea() {
    int widest = 0;
    int leftBearing = Short.MAX_VALUE;
    int rightBearing = Short.MAX_VALUE;
    int extent = Short.MIN_VALUE;
    for (Glyph glyph : glyphs) {
      widest = Math.max(widest, glyph.advance);
      if (glyph.points() > 0) {
        leftBearing = Math.min(leftBearing, glyph.xMin);
        rightBearing = Math.min(rightBearing, glyph.advance - glyph.xMax);
        extent = Math.max(extent, glyph.xMax);
      }
    }
    return new Buffer()
        .int32(VERSION_1)
        .int16(EM, 0, 0) // ascent, descent, line gap
        .int16(widest, leftBearing, rightBearing, extent)
        .int16(1, 0, 0) // an upright caret
        .zeros(10)
        .int16(advances());
  }

  /** How many advances are stored. The last of them serves all later glyphs. */
  private int advances() {
    int count = glyphs.size();
    while (count > 1 && glyphs.get(count - 2).advance == glyphs.get(count - 1).advance) {
      count--;
    }
    return count;
  }

  private Buffer hmtx() {
    Buffer table = new Buffer();
    int advances = advances();
    for (int i = 0; i < glyphs.size(); i++) {
      if (i < advances) {
        table.int16(glyphs.get(i).advance);
      }
      table.int16(glyphs.get(i).xMin);
    }
    return table;
  }

  private Buffer maxp() {
    int points = 0;
    int contours = 0;
    for (Glyph glyph : glyphs) {
      points = Math.max(points, glyph.points());
      contours = Math.max(contours, glyph.contours().size());
    }
    return new Buffer()
        .int32(VERSION_1)
        .int16(glyphs.size(), points, contours)
        .int16(0, 0, 1) // no composites, one zone
        .zeros(16); // no instructions
  }

  private Buffer os2() {
    int privateUse = 1 << (60 - 32);
    int pastBasicPlane = characters.last() > 0xFFFF ? 1 : 0;
    return new Buffer()
        .int16(4, averageAdvance(), 400, 5, 0) // normal weight and width, free to embed
        .int16(EM / 2, EM / 2, 0, EM / 8) // subscript size and offset
        .int16(EM / 2, EM / 2, 0, EM / 2) // superscript
        .int16(EM / 16, EM / 2) // strikeout
        .zeros(12) // no family class or PANOSE
        .int32(0, privateUse | pastBasicPlane << (57 - 32), pastBasicPlane << (90 - 64), 0)
        .append("    ".getBytes(StandardCharsets.US_ASCII)) // no vendor
        .int16(1 << 6 | 1 << 7) // regular; use the typographic metrics
        .int16(Math.min(characters.first(), 0xFFFF), Math.min(characters.last(), 0xFFFF))
        .int16(EM, 0, 0) // typographic ascent, descent, line gap
        .int16(EM, 0) // Windows ascent, descent
        .int32(1, 0) // Latin 1, as Windows refuses a font with no code page
        .int16(EM / 2, EM) // x height, cap height
        .int16(0, ' ', 0); // default character, break character, context
  }

  private int averageAdvance() {
    long sum = 0;
    for (Glyph glyph : glyphs) {
      sum += glyph.advance;
    }
    return (int) (sum / glyphs.size());
  }

  /** At every size, smooth in both directions and do not fit to the pixel grid. */
  private static Buffer gasp() {
    return new Buffer().int16(1, 1).int16(0xFFFF, 0x2 | 0x8);
  }

  private static Buffer name() {
    Buffer table = new Buffer().int16(0, NAMES.size(), 6 + 12 * NAMES.size());
    Buffer texts = new Buffer();
    for (int i = 0; i < NAMES.size(); i++) {
      byte[] text = NAMES.get(i).getBytes(StandardCharsets.UTF_16BE);
      table.int16(3, 1, 0x409, i + 1, text.length, texts.size()); // Windows, Unicode, US English
      texts.append(text);
    }
    return table.append(texts.toArray());
  }

  /** Version 3 has no glyph names. */
  private static Buffer post() {
    return new Buffer().int32(0x30000, 0).int16(-EM / 16, EM / 16).zeros(20);
  }
}
