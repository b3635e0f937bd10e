package dev.kitsmith.internal.icons.glyphs;

import java.util.Collections;
import java.util.SortedMap;

/**
 * A finished icon font and symbol sprite.
 *
 * @param family the font's name in CSS. It holds a hash of the font, so two sets can share a page
 * @param codePoints by the name of the icon; none without icons
 * @param files by their logical names
 */
public record Glyphs(
    String family, SortedMap<String, Integer> codePoints, SortedMap<String, byte[]> files) {
  public static final String FONT = "glyphs.woff2";
  public static final String SYMBOLS = "glyphs.svg";
  public static final Glyphs NONE =
      new Glyphs("", Collections.emptySortedMap(), Collections.emptySortedMap());
}
