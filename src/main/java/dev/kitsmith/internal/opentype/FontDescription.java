package dev.kitsmith.internal.opentype;

import dev.kitsmith.internal.report.Fault;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a font says of itself.
 *
 * @param family as the {@code name} table has it, often with a weight; empty if it has none
 * @param style such as "SemiBold Italic"
 * @param width in percent of the normal width
 * @param characters the code points that have a glyph. Nothing may change them
 * @param ascent in em, as are the descent, which is positive, and the line gap
 */
public record FontDescription(
    String family,
    String style,
    int weight,
    double width,
    boolean italic,
    List<Axis> axes,
    BitSet characters,
    double ascent,
    double descent,
    double lineGap) {
  /** By the width class of the OS/2 table, from 1. */
  private static final double[] WIDTHS = {50, 62.5, 75, 87.5, 100, 112.5, 125, 150, 200};

  private static final int ITALIC_OR_OBLIQUE = 1 | 1 << 9;
  private static final int USE_TYPO_METRICS = 1 << 7;

  /** Throws a {@link Fault} if a table that browsers need is missing or damaged. */
  public static FontDescription of(FontContainer font) {
    FontData os2 = font.require("OS/2");
    FontData names = font.require("name");
    checkGlyphs(font);
    BitSet characters = new BitSet();
    CharacterMapReader.read(font, (codePoint, glyph) -> characters.set(codePoint));
    int selection = os2.uint16(62);
    FontData lines =
        (selection & USE_TYPO_METRICS) != 0 ? os2.from(68) : font.require("hhea").from(4);
    double em = unitsPerEm(font);
    int width = os2.uint16(6);
    return new FontDescription(
        name(names, 16, 1),
        name(names, 17, 2),
        os2.uint16(4),
        width >= 1 && width <= WIDTHS.length ? WIDTHS[width - 1] : 100,
        (selection & ITALIC_OR_OBLIQUE) != 0 || (font.require("head").uint16(44) & 2) != 0,
        Axis.of(font),
        characters,
        Math.max(0, lines.int16(0)) / em,
        Math.abs(lines.int16(2)) / em,
        Math.max(0, lines.int16(4)) / em);
  }

  public @Nullable Axis axis(String tag) {
    for (Axis axis : axes) {
      if (axis.tag().equals(tag)) {
        return axis;
      }
    }
    return null;
  }

  static int unitsPerEm(FontContainer font) {
    FontData head = font.require("head");
    if (head.int32(12) != 0x5F0F3CF5 || head.uint16(18) < 16 || head.uint16(18) > 16_384) {
      throw FontData.damaged("the head table is not valid");
    }
    return head.uint16(18);
  }

  /** Checks that each glyph has an advance and a place. The outlines are not read. */
  private static void checkGlyphs(FontContainer font) {
    int glyphs = font.require("maxp").uint16(4);
    int advances = font.require("hhea").uint16(34);
    if (advances == 0
        || font.require("hmtx").length() < (font.isTransformed("hmtx") ? 2 : 4) * advances) {
      throw FontData.damaged("the hmtx table is cut short");
    }
    if (font.find("CFF ") != null || font.find("CFF2") != null || font.find("CBDT") != null) {
      return;
    }
    FontData outlines = font.require("glyf");
    FontData places = font.require("loca");
    boolean wide = font.require("head").uint16(50) != 0;
    long previous = 0;
    for (int i = 0; i <= glyphs && !font.isTransformed("glyf"); i++) {
      long place = wide ? places.uint32(4L * i) : 2L * places.uint16(2L * i);
      if (place < previous || place > outlines.length()) {
        throw FontData.damaged("the loca table points outside the outlines");
      }
      previous = place;
    }
  }

  /** The first of these names that the font has, in American English if it has that. */
  private static String name(FontData table, int... ids) {
    for (int id : ids) {
      int best = 0;
      int bestRank = 0;
      for (int i = 0, at = 6; i < table.uint16(2); i++, at += 12) {
        int rank =
            table.uint16(at + 6) == id && table.uint16(at + 8) > 0 ? rank(table.from(at)) : 0;
        if (rank > bestRank) {
          best = at;
          bestRank = rank;
        }
      }
      if (bestRank > 0) {
        Charset charset =
            table.uint16(best) == 1 ? StandardCharsets.ISO_8859_1 : StandardCharsets.UTF_16BE;
        return table
            .follow(4)
            .text(table.uint16(best + 10), table.uint16(best + 8), charset)
            .trim();
      }
    }
    return "";
  }

  private static int rank(FontData name) {
    return switch (name.uint16(0)) {
      case 3 -> name.uint16(4) == 0x409 ? 4 : 2; // Windows
      case 0 -> 3; // Unicode
      case 1 -> name.uint16(2) == 0 ? 1 : 0; // Macintosh, in the Roman script
      default -> 0;
    };
  }
}
