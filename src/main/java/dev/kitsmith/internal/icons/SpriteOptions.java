package dev.kitsmith.internal.icons;

import dev.kitsmith.internal.data.Node;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.report.Fault;
import dev.kitsmith.internal.report.Limits;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/**
 * The {@code sprite} setting.
 *
 * @param padding the transparent pixels between neighbours in the 1x sheet
 * @param retina the pixel ratio from which the 2x sheet is shown
 */
public record SpriteOptions(
    Engine engine, int padding, double retina, Unpaired unpaired, Layout layout, Format format) {

  public static final SpriteOptions DEFAULTS =
      new SpriteOptions(Engine.BUILTIN, 2, 1.5, Unpaired.SKIP, Layout.PACKED, Format.PNG);

  public static final List<String> KEYS =
      List.of("engine", "padding", "retina", "unpaired", "layout", "format");

  private static final int MOST_PADDING = 1024;

  /** Halfway between the densities of the second and the third sheet. */
  private static final double RATIO_FOR_3X = 2.5;

  /** What reads the icons and writes the sheets. */
  public enum Engine {
    BUILTIN,
    GRAPHICSMAGICK
  }

  /** What becomes of an icon that lacks a 1x file and a 2x file of exactly twice its size. */
  public enum Unpaired {
    SKIP,
    SCALE,
    ERROR
  }

  /** How the icons are arranged in a sheet. */
  public enum Layout {
    PACKED,
    ROW,
    COLUMN
  }

  /** The file format of the sheets. */
  public enum Format {
    PNG,
    WEBP;

    /** WebP ends one pixel short of the limit for sheets. */
    int longestSide() {
      return this == WEBP ? Limits.SHEET_PIXELS - 1 : Limits.SHEET_PIXELS;
    }

    String extension() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** These options under what {@code settings} says. A faulty value is reported and left out. */
  public SpriteOptions with(Node.Mapping settings, Diagnostics diagnostics) {
    Reader reader = new Reader(settings.allowOnly(KEYS, diagnostics), diagnostics);
    Engine chosen = reader.read("engine", node -> node.asChoice(Engine.values()), engine);
    return new SpriteOptions(
        chosen,
        reader.read("padding", node -> node.asInteger(0, MOST_PADDING), padding),
        reader.read("retina", SpriteOptions::pixelRatio, retina),
        reader.read("unpaired", node -> node.asChoice(Unpaired.values()), unpaired),
        reader.read("layout", node -> node.asChoice(Layout.values()), layout),
        reader.read("format", node -> writableFormat(node, chosen), format));
  }

  private static Format writableFormat(Node node, Engine engine) {
    Format format = node.asChoice(Format.values());
    if (format == Format.WEBP && engine == Engine.BUILTIN) {
      throw new Fault(
          Code.SPRITE_FORMAT, "WebP sheets need the sprite engine 'graphicsmagick'", node.span());
    }
    return format;
  }

  private static double pixelRatio(Node node) {
    double ratio = node.asNumber();
    if (ratio <= 0) {
      throw node.expected("a pixel ratio above 0");
    }
    return ratio;
  }

  /** The pixel ratio from which the sheet of a density is shown. */
  double ratioFor(int density) {
    return density == 1 ? 0 : density == 2 ? retina : Math.max(retina, RATIO_FOR_3X);
  }

  /** Equal for equal options, without the start-up cost of a record's own {@code equals}. */
  List<Object> key() {
    return List.of(engine, padding, retina, unpaired, layout, format);
  }

  private record Reader(Node.Mapping settings, Diagnostics diagnostics) {
    <T> T read(String key, Function<Node, T> parser, T current) {
      return diagnostics.attempt(() -> settings.read(key, parser, current)).orElse(current);
    }
  }
}
