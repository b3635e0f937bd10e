package dev.kitsmith.internal.opentype;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Measures text in a font, by advances and kerning. Ligatures are not formed. */
public final class TextRuler {
  private final FontContainer font;
  private final char[] glyphs = new char[Character.MAX_VALUE + 1];
  private final @Nullable AdvanceDeltas deltas;
  private final Kerning kerning;

  /** {@code position} gives values for the axes of a variable font, by their tags. */
  public TextRuler(FontContainer font, Map<String, Double> position) {
    this.font = font;
    CharacterMapReader.read(
        font,
        (codePoint, glyph) -> {
          if (codePoint < glyphs.length) {
            glyphs[codePoint] = (char) glyph;
          }
        });
    boolean varies = font.find("HVAR") != null && font.find("fvar") != null;
    this.deltas = varies ? new AdvanceDeltas(font, position) : null;
    this.kerning = new Kerning(font);
  }

  /** In em. The text must be of the basic plane. */
  public double width(String text) {
    double units = 0;
    for (int i = 0; i < text.length(); i++) {
      int glyph = glyphs[text.charAt(i)];
      units += advance(glyph) + (i == 0 ? 0 : kerning.between(glyphs[text.charAt(i - 1)], glyph));
    }
    return units / FontDescription.unitsPerEm(font);
  }

  private double advance(int glyph) {
    // The last advance serves all later glyphs.
    long index = Math.min(glyph, font.require("hhea").uint16(34) - 1);
    int usual = font.require("hmtx").uint16(font.isTransformed("hmtx") ? 1 + 2 * index : 4 * index);
    return usual + (deltas == null ? 0 : deltas.of(glyph));
  }
}
