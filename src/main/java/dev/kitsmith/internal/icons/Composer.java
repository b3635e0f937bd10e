package dev.kitsmith.internal.icons;

import dev.kitsmith.internal.concurrent.Parallel;
import dev.kitsmith.internal.icons.png.Bitmap;
import dev.kitsmith.internal.report.Diagnostics;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Makes a sprite of drawings: decodes them, arranges them and encodes the sheets. */
final class Composer {
  private Composer() {}

  /** Gives each distinct rendering a cell. A rendering is a drawing's pixels for every sheet. */
  static Sprite compose(
      List<Drawing> drawings, SpriteOptions options, Imaging imaging, Diagnostics diagnostics) {
    List<List<Bitmap>> renderings = Parallel.map(drawings, drawing -> drawing.render(diagnostics));
    Map<List<Bitmap>, Integer> cellOf = new LinkedHashMap<>();
    List<Size> sizes = new ArrayList<>();
    for (int i = 0; i < drawings.size(); i++) {
      List<Bitmap> rendering = renderings.get(i);
      if (!rendering.isEmpty() && cellOf.putIfAbsent(rendering, sizes.size()) == null) {
        sizes.add(drawings.get(i).size());
      }
    }
    if (sizes.isEmpty()) {
      return Sprite.EMPTY;
    }
    Arrangement arrangement = arrange(sizes, drawings, options);
    List<Sprite.Icon> icons = new ArrayList<>();
    for (int i = 0; i < drawings.size(); i++) {
      IconFiles variant = drawings.get(i).files();
      Integer cell = cellOf.get(renderings.get(i));
      if (cell != null) {
        icons.add(
            new Sprite.Icon(variant.icon(), variant.inverted(), arrangement.cells().get(cell)));
      }
    }
    List<Sprite.Sheet> sheets = encode(arrangement, List.copyOf(cellOf.keySet()), options, imaging);
    Size size = arrangement.size();
    return new Sprite(size.width(), size.height(), List.copyOf(icons), sheets);
  }

  private static Arrangement arrange(
      List<Size> sizes, List<Drawing> drawings, SpriteOptions options) {
    int largestScale = drawings.get(0).sources().size();
    int longestSide = options.format().longestSide() / largestScale;
    Arrangement arrangement =
        Arrangement.of(sizes, options.layout(), options.padding(), longestSide);
    if (!arrangement.fits(longestSide)) {
      Size sheet = arrangement.size().times(largestScale);
      throw SpriteLimits.oversized(sheet, options, drawings);
    }
    return arrangement;
  }

  private static List<Sprite.Sheet> encode(
      Arrangement arrangement,
      List<List<Bitmap>> renderings,
      SpriteOptions options,
      Imaging imaging) {
    List<Canvas> canvases = new ArrayList<>();
    for (int scale = 1; scale <= renderings.get(0).size(); scale++) {
      List<Bitmap> bitmaps = new ArrayList<>(renderings.size());
      for (List<Bitmap> rendering : renderings) {
        bitmaps.add(rendering.get(scale - 1));
      }
      canvases.add(new Canvas(arrangement, bitmaps, scale));
    }
    List<Sprite.Sheet> sheets = new ArrayList<>();
    for (byte[] file : imaging.encode(canvases, options.format())) {
      int density = sheets.size() + 1;
      String name =
          "icons" + (density == 1 ? "." : "@" + density + "x.") + options.format().extension();
      sheets.add(new Sprite.Sheet(name, file, options.ratioFor(density)));
    }
    return List.copyOf(sheets);
  }
}
