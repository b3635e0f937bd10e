package dev.kitsmith.internal.icons.font;

import dev.kitsmith.internal.concurrent.Parallel;
import dev.kitsmith.internal.icons.outline.Outline;
import dev.kitsmith.internal.opentype.BrotliLibrary;
import dev.kitsmith.internal.opentype.Table;
import dev.kitsmith.internal.opentype.Woff2;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Fault;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;

/**
 * The icon font. Its ascent is one em and it has neither descent nor line gap, so with {@code
 * line-height: 1} an element that holds one glyph is exactly that icon's box.
 */
public final class IconFont {
  /** Glyphs are counted in 16 bits, and one of them is the missing glyph. */
  private static final int MOST_SHAPES = 0xFFFF - 1;

  private IconFont() {}

  /** Whether fonts are compressed here. Where Brotli does not load, they are valid but larger. */
  public static boolean isCompressed() {
    return BrotliLibrary.isLoaded();
  }

  /** The same outlines give the same bytes. Throws a {@link Fault} if no font can hold them. */
  public static byte[] woff2(SortedMap<Integer, Outline> glyphsByCodePoint) {

    List<Glyph> shapes = Parallel.map(List.copyOf(glyphsByCodePoint.entrySet()), IconFont::glyph);

    List<Glyph> glyphs = new ArrayList<>(List.of(Glyph.notdef()));
    Map<Glyph, Integer> ids = new HashMap<>();
    CharacterMap characters = new CharacterMap();
    int next = 0;
    for (int codePoint : glyphsByCodePoint.keySet()) {
      Glyph shape = shapes.get(next++);
      Integer known = ids.putIfAbsent(shape, glyphs.size());
      characters.add(codePoint, known == null ? glyphs.size() : known);
      if (known == null) {
        glyphs.add(shape);
      }
    }
    if (ids.size() > MOST_SHAPES) {
      throw tooLarge(
          "there are " + ids.size() + " different icons, and a font holds " + MOST_SHAPES);
    }
    List<Table> tables = new Tables(glyphs, characters).all();
    if (Woff2.unpackedSize(tables) > Woff2.MOST_MEGABYTES << 20) {
      throw tooLarge(
          "the icon font would unpack to over "
              + Woff2.MOST_MEGABYTES
              + " MB, which browsers may refuse");
    }
    return Woff2.pack(Woff2.TRUETYPE, tables);
  }

  private static Glyph glyph(Map.Entry<Integer, Outline> entry) {
    try {
      return Glyph.of(entry.getValue());
    } catch (Fault fault) {
      String codePoint = Integer.toHexString(entry.getKey()).toUpperCase(Locale.ROOT);
      throw new Fault(fault.diagnostic().withNote("its code point is U+" + codePoint));
    }
  }

  /**
   * Throws the {@link Fault} that {@link #woff2} would throw over this one outline, for a caller
   * who knows its file. Costs next to nothing for an ordinary icon.
   */
  public static void checkLimits(Outline outline) {
    Glyph.checkLimits(outline);
  }

  static Fault tooLarge(String message) {
    return new Fault(Code.GLYPH_LIMIT.error(message));
  }
}
