package dev.kitsmith.internal.icons.png;

import dev.kitsmith.internal.concurrent.Parallel;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/**
 * Writes a picture as a small PNG file. Each pixel format and way of filtering is tried on a
 * sample, and the best compresses the whole in parallel bands. The bands depend on the picture
 * alone, so the bytes do not depend on the number of threads.
 */
public final class PngEncoder {
  private static final int SAMPLE_BYTES = 48 << 10;
  private static final int BAND_BYTES = 128 << 10;
  private static final int LEVEL = 6;

  /**
   * The sets of filters to try. Repeated rows compress best unfiltered, flat art with one fixed
   * filter, and gradients with the best filter for each row.
   */
  private static final List<List<Filter>> FILTERINGS =
      List.of(List.of(Filter.NONE), List.of(Filter.SUB), List.of(Filter.UP), Filter.ALL);

  private final Raster picture;
  private final PixelFormat format;
  private final List<Filter> filters;

  private PngEncoder(Raster picture, PixelFormat format, List<Filter> filters) {
    this.picture = picture;
    this.format = format;
    this.filters = filters;
  }

  public static byte[] encode(Raster picture) {
    List<PngEncoder> candidates = new ArrayList<>();
    for (PixelFormat format : PixelFormat.choicesFor(picture)) {
      for (List<Filter> filters : FILTERINGS) {
        candidates.add(new PngEncoder(picture, format, filters));
      }
    }
    List<Long> sizes = Parallel.map(candidates, PngEncoder::estimateSize);
    return candidates.get(sizes.indexOf(Collections.min(sizes))).write();
  }

  private long estimateSize() {
    int height = picture.height();
    int rows = Math.min(height, Math.max(8, SAMPLE_BYTES / (picture.width() * Raster.CHANNELS)));
    int from = (height - rows) / 2;
    long size = Band.compress(filter(from, from + rows), 0, LEVEL).deflated().length;
    return size * height / rows + Chunks.write(format.toChunks()).length;
  }

  private byte[] write() {
    int rows = rowsFor(BAND_BYTES);
    List<Integer> starts = new ArrayList<>();
    for (int y = 0; y < picture.height(); y += rows) {
      starts.add(y);
    }
    List<Band> bands = Parallel.map(starts, y -> compress(y, Math.min(y + rows, picture.height())));
    Map<String, byte[]> chunks = format.toChunks();
    chunks.put("IDAT", Band.join(bands));
    chunks.put("IEND", new byte[0]);
    return Chunks.write(chunks);
  }

  /**
   * Compresses a range of rows. The rows above it are filtered again as its dictionary, so
   * splitting the stream costs only a few bytes.
   */
  private Band compress(int from, int to) {
    int lead = Math.min(from, rowsFor(Band.WINDOW));
    return Band.compress(filter(from - lead, to), lead * format.rowBytes(), LEVEL);
  }

  private int rowsFor(int bytes) {
    return 1 + bytes / format.rowBytes();
  }

  private byte[] filter(int from, int to) {
    int first = Math.max(0, from - 1);
    int step = format.header().bytesFor(1);
    byte[] rgba = picture.rows(first, to);
    byte[] filtered = new byte[(to - from) * format.rowBytes()];
    byte[] above = from == 0 ? new byte[format.rowBytes()] : format.pack(rgba, 0);
    for (int y = from; y < to; y++) {
      byte[] row = format.pack(rgba, y - first);
      Filter filter = Filter.choose(filters, row, above, step);
      filter.apply(row, above, step, filtered, (y - from) * row.length);
      above = row;
    }
    return filtered;
  }
}
