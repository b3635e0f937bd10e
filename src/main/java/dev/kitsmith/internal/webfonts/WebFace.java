package dev.kitsmith.internal.webfonts;

import dev.kitsmith.internal.css.Css;
import dev.kitsmith.internal.css.CssNode;
import dev.kitsmith.internal.css.CssNode.Declaration;
import dev.kitsmith.internal.data.Json;
import dev.kitsmith.internal.opentype.Axis;
import dev.kitsmith.internal.opentype.FontDescription;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.report.Diagnostics;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;

/**
 * One {@code @font-face} rule with a file. Apart from the family, the texts are CSS values.
 *
 * @param stretch empty for the normal width
 * @param unicodeRange empty if the face has only this file
 */
public record WebFace(
    String family,
    String weight,
    String style,
    String stretch,
    String unicodeRange,
    PublishedFont file) {

  public CssNode rule() {
    List<Declaration> descriptors = new ArrayList<>();
    descriptors.add(new Declaration("font-family", Css.string(family)));
    descriptors.add(new Declaration("font-style", style));
    descriptors.add(new Declaration("font-weight", weight));
    if (!stretch.isEmpty()) {
      descriptors.add(new Declaration("font-stretch", stretch));
    }
    descriptors.add(new Declaration("font-display", "swap"));
    descriptors.add(
        new Declaration(
            "src", Css.url(file.name()) + " format(" + Css.string(file.format()) + ")"));
    if (!unicodeRange.isEmpty()) {
      descriptors.add(new Declaration("unicode-range", unicodeRange));
    }
    return new CssNode.AtRule("font-face", "", descriptors);
  }

  /** What the manifest and the style guide say of it. */
  public Map<String, Object> json() {
    return Json.object(
        "family",
        family,
        "weight",
        weight,
        "style",
        style,
        "unicodeRange",
        unicodeRange.isEmpty() ? "U+0-10FFFF" : unicodeRange,
        "file",
        file.name(),
        "size",
        file.bytes().length);
  }

  /** The rules for the files of one face, which all get the descriptors of the first. */
  static List<WebFace> of(
      String family, FaceFiles face, Set<String> axes, Inputs inputs, Diagnostics diagnostics) {
    List<FaceFiles.Part> parts = face.split(axes);
    List<WebFace> faces = new ArrayList<>();
    for (FaceFiles.Part part : parts) {
      FontDescription first = parts.get(0).file().description();
      faces.add(
          new WebFace(
              family,
              face.weight(),
              style(first, axes),
              stretch(first),
              parts.size() == 1 ? "" : ranges(part.characters()),
              inputs.get(new PublishFont(part.file().path(), part.file().packing()), diagnostics)));
    }
    return faces;
  }

  /** OpenType counts a slant to the left as positive, and CSS one to the right. */
  private static String style(FontDescription font, Set<String> axes) {
    Axis slant = font.axis("slnt");
    if (slant != null && axes.contains("slnt") && !font.italic()) {
      return "oblique " + Css.number(-slant.max()) + "deg " + Css.number(-slant.min()) + "deg";
    }
    return font.italic() ? "italic" : "normal";
  }

  private static String stretch(FontDescription font) {
    Axis width = font.axis("wdth");
    if (width != null) {
      return Css.number(width.min()) + "% " + Css.number(width.max()) + "%";
    }
    return font.width() == 100 ? "" : Css.number(font.width()) + "%";
  }

  private static String ranges(BitSet characters) {
    StringJoiner ranges = new StringJoiner(", ");
    for (int first = characters.nextSetBit(0); first >= 0; ) {
      int last = characters.nextClearBit(first) - 1;
      ranges.add(
          "U+"
              + Integer.toHexString(first)
              + (last == first ? "" : "-" + Integer.toHexString(last)));
      first = characters.nextSetBit(last + 1);
    }
    return ranges.toString().toUpperCase(Locale.ROOT);
  }
}
