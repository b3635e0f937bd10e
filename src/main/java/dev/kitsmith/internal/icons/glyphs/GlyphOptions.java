package dev.kitsmith.internal.icons.glyphs;

import dev.kitsmith.internal.data.Node;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.report.Fault;
import java.util.List;

/**
 * The {@code glyphs} setting: what is made of SVG icons.
 *
 * @param font whether there is an icon font, with its classes and code points
 * @param symbols whether there is a symbol sprite
 */
public record GlyphOptions(boolean font, boolean symbols, SymbolColor color) {
  public static final GlyphOptions DEFAULTS = new GlyphOptions(true, true, SymbolColor.ORIGINAL);

  /** The colour of a symbol whose drawing has only one. */
  public enum SymbolColor {
    ORIGINAL,
    CURRENT
  }

  /** These options under what {@code settings} says. A faulty value is reported and left out. */
  public GlyphOptions with(Node.Mapping settings, Diagnostics diagnostics) {
    settings.allowOnly(List.of("font", "symbols", "color"), diagnostics);
    boolean withFont = settings.read("font", node -> output(node, symbols), font, diagnostics);
    return new GlyphOptions(
        withFont,
        settings.read("symbols", node -> output(node, withFont), symbols, diagnostics),
        settings.read("color", node -> node.asChoice(SymbolColor.values()), color, diagnostics));
  }

  private static boolean output(Node node, boolean otherIsMade) {
    boolean made = node.asBoolean();
    if (!made && !otherIsMade) {
      throw new Fault(
          Code.WRONG_SHAPE,
          "font and symbols are both false, so nothing would be made of the SVG icons",
          node.span());
    }
    return made;
  }
}
