package dev.kitsmith.internal.icons.glyphs;

import dev.kitsmith.internal.icons.svg.ViewBox;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;

/**
 * A finished icon font and symbol sprite. Either may be left out.
 *
 * @param names of all the icons
 * @param family the font's name in CSS. It holds a hash of the font, so two sets can share a page
 * @param codePoints by the name of the icon; none without a font
 * @param viewBoxes by the name of the icon, which is its symbol's id; none without symbols
 * @param files by their logical names
 */
public record Glyphs(
    List<String> names,
    String family,
    SortedMap<String, Integer> codePoints,
    SortedMap<String, ViewBox> viewBoxes,
    SortedMap<String, byte[]> files) {
  public static final String FONT = "glyphs.woff2";
  public static final String SYMBOLS = "glyphs.svg";
  public static final Glyphs NONE =
      new Glyphs(
          List.of(),
          "",
          Collections.emptySortedMap(),
          Collections.emptySortedMap(),
          Collections.emptySortedMap());

  public boolean hasFont() {
    return files.containsKey(FONT);
  }

  public boolean hasSymbols() {
    return files.containsKey(SYMBOLS);
  }
}
