package dev.kitsmith.internal.icons.svg;

import dev.kitsmith.internal.report.Diagnostics;
import java.util.List;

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
   * One drawing as a {@code <symbol>}.
   *
   * @param name letters and digits, joined by single hyphens
   */
  public static String symbol(String name, SvgDocument document, Diagnostics diagnostics) {
    return SymbolWriter.write(name, document, diagnostics);
  }

  /** The sprite, with one symbol to a line. */
  public static String sprite(List<String> symbols) {
    StringBuilder sprite = new StringBuilder(START);
    symbols.forEach(symbol -> sprite.append(symbol).append('\n'));
    return sprite.append("</svg>\n").toString();
  }
}
