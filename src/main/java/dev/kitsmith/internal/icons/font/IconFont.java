package dev.kitsmith.internal.icons.font;

import dev.kitsmith.internal.opentype.BrotliLibrary;
import dev.kitsmith.internal.opentype.Table;
import dev.kitsmith.internal.opentype.Woff2;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Fault;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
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

  /** The same glyphs give the same bytes. Throws a {@link Fault} if no font can hold them. */
  public static byte[] woff2(SortedMap<Integer, Glyph> glyphsByCodePoint) {

    List<Glyph> glyphs = new ArrayList<>(List.of(Glyph.notdef()));
    Map<Glyph, Integer> ids = new HashMap<>();
    CharacterMap characters = new CharacterMap();
    for (Map.Entry<Integer, Glyph> entry : glyphsByCodePoint.entrySet()) {
      Glyph shape = entry.getValue();
      Integer known = ids.putIfAbsent(shape, glyphs.size());
      characters.add(entry.getKey(), known == null ? glyphs.size() : known);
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

  static Fault tooLarge(String message) {
    return new Fault(Code.GLYPH_LIMIT.error(message));
  }
}
