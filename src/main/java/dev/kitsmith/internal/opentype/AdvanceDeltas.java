package dev.kitsmith.internal.opentype;

import dev.kitsmith.internal.report.Fault;
import dev.kitsmith.internal.report.Limits;
import java.util.List;
import java.util.Map;

/** How much wider each glyph is at one position of a variable font's axes, from {@code HVAR}. */
final class AdvanceDeltas {
  private static final int MOST_AXES = 64;

  private final FontData hvar;
  private final FontData store;

  /** How much of each region's deltas applies at the position. */
  private final double[] shares;

  /** An axis that {@code position} does not name keeps its default. */
  AdvanceDeltas(FontContainer font, Map<String, Double> position) {
    hvar = font.require("HVAR");
    store = hvar.from(hvar.uint32(4));
    double[] coordinates = coordinates(font, position);
    FontData regions = store.from(store.uint32(2));
    if (regions.uint16(0) != coordinates.length) {
      throw FontData.damaged("the HVAR and fvar tables have different axes");
    }
    shares = new double[regions.uint16(2)];
    for (int i = 0, at = 4; i < shares.length; i++) {
      shares[i] = 1;
      for (double coordinate : coordinates) {
        shares[i] *=
            share(
                coordinate, regions.f2dot14(at), regions.f2dot14(at + 2), regions.f2dot14(at + 4));
        at += 6;
      }
    }
  }

  /** In font units. */
  double of(int glyph) {
    if (hvar.uint32(8) == 0) {
      return delta(0, glyph);
    }
    FontData map = hvar.from(hvar.uint32(8));
    boolean wide = map.uint8(0) != 0;
    int size = (map.uint8(1) >> 4 & 3) + 1;
    int rowBits = (map.uint8(1) & 15) + 1;
    long index = Math.min(glyph, (wide ? map.uint32(2) : map.uint16(2)) - 1);
    long entry = 0;
    for (int i = 0; i < size; i++) {
      entry = entry << 8 | map.uint8((wide ? 6 : 4) + index * size + i);
    }
    return delta(entry >> rowBits, entry & ((1 << rowBits) - 1));
  }

  private double delta(long set, long row) {
    if (set >= store.uint16(6)) {
      return 0;
    }
    FontData data = store.from(store.uint32(8 + 4 * set));
    int narrow = (data.uint16(2) & 0x8000) == 0 ? 1 : 2;
    int wideColumns = data.uint16(2) & 0x7FFF;
    int columns = data.uint16(4);
    long at = 6 + 2L * columns + row * narrow * (columns + wideColumns);
    double sum = 0;
    for (int i = 0; i < columns && row < data.uint16(0); i++) {
      int size = i < wideColumns ? 2 * narrow : narrow;
      int delta = size == 1 ? (byte) data.uint8(at) : size == 2 ? data.int16(at) : data.int32(at);
      int region = data.uint16(6 + 2L * i);
      if (region >= shares.length) {
        throw FontData.damaged("the HVAR table names a region that it does not have");
      }
      sum += shares[region] * delta;
      at += size;
    }
    return sum;
  }

  private static double share(double at, double start, double peak, double end) {
    if (peak == 0 || at == peak || start > peak || peak > end || (start < 0 && end > 0)) {
      return 1;
    }
    if (at <= start || at >= end) {
      return 0;
    }
    return at < peak ? (at - start) / (peak - start) : (end - at) / (end - peak);
  }

  /** The position from -1 to 1 on each axis, after the {@code avar} table has bent the scale. */
  private static double[] coordinates(FontContainer font, Map<String, Double> position) {
    List<Axis> axes = Axis.of(font);
    if (axes.size() > MOST_AXES) {
      throw new Fault(Limits.exceeded("this font", MOST_AXES + " axes"));
    }
    FontData avar = font.find("avar");
    double[] coordinates = new double[axes.size()];
    for (int i = 0, at = 8; i < coordinates.length; i++) {
      Axis axis = axes.get(i);
      coordinates[i] = axis.normalize(position.getOrDefault(axis.tag(), axis.usual()));
      if (avar != null) {
        coordinates[i] = interpolate(avar.from(at), coordinates[i]);
        at += 2 + 4 * avar.uint16(at);
      }
    }
    return coordinates;
  }

  private static double interpolate(FontData pairs, double value) {
    for (int i = 1, at = 2; i < pairs.uint16(0); i++, at += 4) {
      double from = pairs.f2dot14(at);
      double to = pairs.f2dot14(at + 4);
      if (from <= value && value <= to && from < to) {
        double low = pairs.f2dot14(at + 2);
        return low + (pairs.f2dot14(at + 6) - low) * (value - from) / (to - from);
      }
    }
    return value;
  }
}
