package dev.kitsmith.internal.sass;

import dev.kitsmith.diagnostic.SourceText;
import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.sass.engine.Result;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;

/** Leads from a place in an engine's CSS to the user's Sass, by the engine's source map. */
final class SourceMapReader implements UnaryOperator<Span> {
  private static final String DIGITS =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

  private final StylesheetLoader loader;

  /** Where each stretch of the CSS comes from, by the offset at which it starts. */
  private final TreeMap<Integer, Result.Frame> frames = new TreeMap<>();

  /** What a member writes has no place in the user's text, and takes that of the node before. */
  private Span latest;

  private final IdentityHashMap<Span, Span> valueOrigins = new IdentityHashMap<>();

  SourceMapReader(SourceText css, Result.Mappings map, StylesheetLoader loader, Span fallback) {
    this.loader = loader;
    this.latest = fallback;
    int[] fields = new int[5]; // Column; source, its line and its column; name.
    int line = 1;
    for (String segments : map.mappings().split(";", -1)) {
      fields[0] = 0;
      for (String segment : segments.split(",", -1)) {
        if (addTo(fields, segment) >= 4) {
          frames.put(
              css.startOfLine(line) + fields[0],
              new Result.Frame(map.sources().get(fields[1]), fields[2], fields[3]));
        }
      }
      line++;
    }
  }

  /** Adds a segment's distances, which are in base-64 VLQ, and says how many there were. */
  private static int addTo(int[] fields, String segment) {
    int count = 0;
    int value = 0;
    int shift = 0;
    for (int i = 0; i < segment.length(); i++) {
      int digit = DIGITS.indexOf(segment.charAt(i));
      value |= (digit & 31) << shift;
      shift += 5;
      if (digit < 32) {
        fields[count++] += (value & 1) == 0 ? value >>> 1 : -(value >>> 1);
        value = 0;
        shift = 0;
      }
    }
    return count;
  }

  @Override
  public Span apply(Span generated) {
    Map.Entry<Integer, Result.Frame> frame = frames.floorEntry(generated.start());
    Span place = frame == null ? null : loader.place(frame.getValue());
    latest = place == null ? latest : place;
    Map.Entry<Integer, Result.Frame> last = frames.lowerEntry(generated.end());
    Span value =
        place == null || last == null || last.getKey() <= generated.start()
            ? null
            : loader.place(last.getValue());
    if (value != null) {
      valueOrigins.put(latest, value);
    }
    return latest;
  }

  /** Where the value of each declaration so far was written, by the origin that it was given. */
  Map<Span, Span> valueOrigins() {
    return valueOrigins;
  }
}
