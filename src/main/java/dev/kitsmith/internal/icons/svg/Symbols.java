package dev.kitsmith.internal.icons.svg;

import dev.kitsmith.internal.report.Diagnostics;
import java.util.Map;
import java.util.SortedMap;

/** Joins drawings into a sprite for {@code <svg><use href="glyphs.svg#star"/></svg>}. */
public final class Symbols {
  /**
   * Takes no room when pasted into a page. Under {@code display: none}, gradients would not paint.
   */
  private static final String START =
      "<svg xmlns=\""
          + SvgElement.SVG
          + "\" width=\"0\" height=\"0\" style=\"position:absolute\" aria-hidden=\"true\">\n";

  private Symbols() {}

  /**
   * The sprite, with one symbol to a line.
   *
   * @param icons by name: letters and digits, joined by single hyphens
   */
  public static String write(SortedMap<String, SvgDocument> icons, Diagnostics diagnostics) {
    StringBuilder sprite = new StringBuilder(START);
    for (Map.Entry<String, SvgDocument> icon : icons.entrySet()) {
      diagnostics.guard(
          () ->
              sprite
                  .append(SymbolWriter.write(icon.getKey(), icon.getValue(), diagnostics))
                  .append('\n'));
    }
    return sprite.append("</svg>\n").toString();
  }
}
