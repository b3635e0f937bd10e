package dev.kitsmith.internal.icons.outline;

import dev.kitsmith.testing.Browser;
import java.awt.geom.PathIterator;
import java.util.ArrayList;
import java.util.List;

/** Has Chromium draw an SVG file and an outline at 96px, and counts the pixels that differ. */
final class Likeness {
  private static final String COMPARE =
      """
      const pixels = (width, draw) => {
        const pen = new OffscreenCanvas(width, 96).getContext('2d', {willReadFrequently: true});
        pen.fillStyle = '#fff';
        pen.fillRect(0, 0, width, 96);
        pen.fillStyle = '#000';
        draw(pen);
        return pen.getImageData(0, 0, width, 96).data;
      };
      return Promise.all(arguments[0].map(async ([svg, path, ratio]) => {
        const width = Math.round(96 * ratio);
        const image = new Image();
        image.src = 'data:image/svg+xml,' + encodeURIComponent(svg);
        await image.decode();
        const file = pixels(width, pen => pen.drawImage(image, 0, 0, width, 96));
        const glyph = pixels(width, pen => { pen.scale(96, 96); pen.fill(new Path2D(path)); });
        let differing = 0;
        for (let i = 0; i < file.length; i += 4) {
          if (Math.abs(file[i] - glyph[i]) > 127) differing++;
        }
        return 100 * differing / (width * 96);
      }));
      """;

  private final List<List<Object>> pairs = new ArrayList<>();

  Likeness add(String svg, Outline outline) {
    pairs.add(List.of(svg, pathData(outline), outline.width()));
    return this;
  }

  /** For each pair, the percentage of pixels that are more than half the range apart. */
  List<Double> differences(Browser browser) {
    return ((List<?>) browser.run(COMPARE, pairs))
        .stream().map(share -> ((Number) share).doubleValue()).toList();
  }

  static String pathData(Outline outline) {
    StringBuilder data = new StringBuilder();
    double[] points = new double[6];
    for (var steps = outline.path().getPathIterator(null); !steps.isDone(); steps.next()) {
      int kind = steps.currentSegment(points);
      data.append("MLQCZ".charAt(kind));
      for (int i = 0; i < 2 * Math.max(kind, 1) && kind != PathIterator.SEG_CLOSE; i++) {
        data.append(' ').append(Math.round(points[i] * 1e5)).append("e-5");
      }
    }
    return data.toString();
  }
}
