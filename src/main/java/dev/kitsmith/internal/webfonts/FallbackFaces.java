package dev.kitsmith.internal.webfonts;

import dev.kitsmith.internal.css.Css;
import dev.kitsmith.internal.css.CssNode;
import dev.kitsmith.internal.css.CssNode.Declaration;
import dev.kitsmith.internal.opentype.FontDescription;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.webfonts.MeasureFont.Widths;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Scales installed fonts so that text takes the same room in them as in a web font. */
final class FallbackFaces {
  /** A font that needs more than this, either way, has pictures in the place of letters. */
  private static final double MOST_SCALE = 3;

  /**
   * Chromium rounds a scaled font size down to 0.01px, and then an ascent to the nearest pixel.
   * This makes up for the first at the size of body text, or an ascent of exactly 15.5px, as Inter
   * has at 16px, would lose a pixel.
   */
  private static final double ROUNDING_MARGIN = 1.0007;

  private record Measured(FontDescription font, WritingSystem script, Widths widths) {}

  private FallbackFaces() {}

  static String name(String family) {
    return family + " Fallback";
  }

  /**
   * The rules for one weight of a face: one for each installed font and each script that the face
   * has. The first script, which is nearly always Latin, also gives the spaces and the line height.
   */
  static List<CssNode> of(
      String family,
      List<FaceFiles.Part> parts,
      int weight,
      boolean serif,
      Inputs inputs,
      Diagnostics diagnostics) {
    List<Measured> scripts = new ArrayList<>();
    for (WritingSystem script : WritingSystem.values()) {
      FontFile file = fileFor(script, parts);
      if (file != null) {
        Widths widths = inputs.get(new MeasureFont(file.path(), weight), diagnostics);
        scripts.add(new Measured(file.description(), script, widths));
      }
    }
    List<CssNode> rules = new ArrayList<>();
    for (Measured each : scripts) {
      Measured first = scripts.get(0);
      boolean cursive = each.script != WritingSystem.CYRILLIC || each.widths.cursive();
      for (LocalFont local :
          LocalFont.isMonospace(first.widths, first.script)
              ? LocalFont.monospace(weight, first.font.italic())
              : LocalFont.proportional(serif, weight, first.font.italic(), cursive)) {
        double scale = scale(each, first, local.widths());
        if (scale > 1 / MOST_SCALE && scale < MOST_SCALE) {
          String range = each.script.unicodeRange(each.script == first.script);
          rules.add(rule(family, weight, first.font, local, range, scale));
        }
      }
    }
    return rules;
  }

  /**
   * Spaces are scaled as the first script is, so the words of the others make up the difference.
   */
  private static double scale(Measured web, Measured first, Widths local) {
    double space = first.widths.space();
    double spaceScale =
        (first.widths.word(first.script) + space) / (local.word(first.script) + local.space());
    return (web.widths.word(web.script) + space - spaceScale * local.space())
        / local.word(web.script);
  }

  private static @Nullable FontFile fileFor(WritingSystem script, List<FaceFiles.Part> parts) {
    for (FaceFiles.Part part : parts) {
      if (part.file().covers(script.sample())) {
        return part.file();
      }
    }
    return null;
  }

  /** A browser scales the overrides by {@code size-adjust} too, so they are divided by it. */
  private static CssNode rule(
      String family,
      int weight,
      FontDescription font,
      LocalFont local,
      String unicodeRange,
      double scale) {
    double height = ROUNDING_MARGIN / scale;
    return new CssNode.AtRule(
        "font-face",
        "",
        List.of(
            new Declaration("font-family", Css.string(name(family))),
            new Declaration("font-style", font.italic() ? "italic" : "normal"),
            new Declaration("font-weight", Integer.toString(weight)),
            new Declaration("src", local.src()),
            new Declaration("size-adjust", percent(scale)),
            new Declaration("ascent-override", percent(font.ascent() * height)),
            new Declaration("descent-override", percent(font.descent() * height)),
            new Declaration("line-gap-override", percent(font.lineGap() * height)),
            new Declaration("unicode-range", unicodeRange)));
  }

  private static String percent(double share) {
    return Css.number(Math.round(share * 10_000) / 100.0) + "%";
  }
}
