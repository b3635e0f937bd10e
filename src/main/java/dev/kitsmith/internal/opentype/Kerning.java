package dev.kitsmith.internal.opentype;

import dev.kitsmith.internal.report.Fault;
import dev.kitsmith.internal.report.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * The kerning of pairs of glyphs: the {@code kern} feature of {@code GPOS}, or without that the
 * older {@code kern} table. A variable font is kerned as at its default weight.
 */
final class Kerning {
  /** Real fonts have a few dozen. Each is searched for each pair, so the number is limited. */
  private static final int MOST_STEPS = 20_000;

  private static final int PAIRS = 2;
  private static final int EXTENSION = 9;
  private static final int X_ADVANCE = 4;

  /** The subtables of each lookup. The first one that knows a pair decides. */
  private final List<List<FontData>> lookups = new ArrayList<>();

  private final @Nullable FontData legacy;
  private int steps;

  Kerning(FontContainer font) {
    FontData gpos = font.find("GPOS");
    if (gpos != null && gpos.uint16(6) != 0) {
      for (int index : lookupsOfFeature(gpos.follow(6))) {
        lookups.add(subtables(gpos.follow(8).follow(2 + 2L * index)));
      }
    }
    FontData kern = font.find("kern");
    // Version 0, whose first subtable is a plain list of horizontal pairs.
    boolean usable =
        kern != null && kern.uint16(0) == 0 && kern.uint16(2) > 0 && kern.uint16(8) == 1;
    legacy = usable && lookups.isEmpty() ? kern : null;
  }

  /** In font units. */
  int between(int left, int right) {
    if (legacy != null) {
      FontData pairs = legacy.from(18);
      long pair = (long) left << 16 | right;
      int index = lastAtMost(pair, legacy.uint16(10), i -> pairs.uint32(6L * i));
      return index >= 0 && pairs.uint32(6L * index) == pair ? pairs.int16(6L * index + 4) : 0;
    }
    int sum = 0;
    for (List<FontData> lookup : lookups) {
      for (FontData table : lookup) {
        FontData values = values(table, left, right);
        if (values != null) {
          int format = table.uint16(4);
          sum +=
              (format & X_ADVANCE) == 0
                  ? 0
                  : values.int16(2L * Integer.bitCount(format & (X_ADVANCE - 1)));
          break;
        }
      }
    }
    return sum;
  }

  private Set<Integer> lookupsOfFeature(FontData features) {
    Set<Integer> indexes = new TreeSet<>();
    for (int i = 0, at = 2; i < features.uint16(0); i++, at += 6) {
      FontData feature = features.follow(at + 4);
      for (int j = 0; features.tag(at).equals("kern") && j < feature.uint16(2); j++) {
        countStep();
        indexes.add(feature.uint16(4 + 2L * j));
      }
    }
    return indexes;
  }

  private List<FontData> subtables(FontData lookup) {
    List<FontData> subtables = new ArrayList<>();
    for (int i = 0; i < lookup.uint16(4); i++) {
      countStep();
      FontData table = lookup.follow(6 + 2L * i);
      if (lookup.uint16(0) == PAIRS) {
        subtables.add(table);
      } else if (lookup.uint16(0) == EXTENSION && table.uint16(2) == PAIRS) {
        subtables.add(table.from(table.uint32(4)));
      }
    }
    return subtables;
  }

  private void countStep() {
    if (++steps > MOST_STEPS) {
      throw new Fault(Limits.exceeded("this font", "20,000 kerning lookups and subtables"));
    }
  }

  /** The adjustments of a pair, or null if the subtable does not know it. */
  private static @Nullable FontData values(FontData table, int left, int right) {
    int covered = coverageIndex(table.follow(2), left);
    if (covered < 0) {
      return null;
    }
    long size = 2L * (Integer.bitCount(table.uint16(4)) + Integer.bitCount(table.uint16(6)));
    if (table.uint16(0) == 1) {
      FontData pairs = table.follow(10 + 2L * covered);
      int index = lastAtMost(right, pairs.uint16(0), i -> pairs.uint16(2 + i * (2 + size)));
      long at = 2 + index * (2 + size);
      return index >= 0 && pairs.uint16(at) == right ? pairs.from(at + 2) : null;
    }
    long row = glyphClass(table, 8, left);
    int column = glyphClass(table, 10, right);
    int columns = table.uint16(14);
    return row < table.uint16(12) && column < columns
        ? table.from(16 + (row * columns + column) * size)
        : null;
  }

  /** Negative for a glyph that is not covered. */
  private static int coverageIndex(FontData coverage, int glyph) {
    if (coverage.uint16(0) == 1) {
      int index = lastAtMost(glyph, coverage.uint16(2), i -> coverage.uint16(4 + 2L * i));
      return index >= 0 && coverage.uint16(4 + 2L * index) == glyph ? index : -1;
    }
    FontData range = range(coverage, glyph);
    return range == null ? -1 : range.uint16(4) + glyph - range.uint16(0);
  }

  private static int glyphClass(FontData table, int offsetAt, int glyph) {
    if (table.uint16(offsetAt) == 0) {
      return 0;
    }
    FontData classes = table.follow(offsetAt);
    if (classes.uint16(0) == 1) {
      int index = glyph - classes.uint16(2);
      return index >= 0 && index < classes.uint16(4) ? classes.uint16(6 + 2L * index) : 0;
    }
    FontData range = range(classes, glyph);
    return range == null ? 0 : range.uint16(4);
  }

  /** The record of a first glyph, a last glyph and a value whose range holds this glyph. */
  private static @Nullable FontData range(FontData table, int glyph) {
    int index = lastAtMost(glyph, table.uint16(2), i -> table.uint16(4 + 6L * i));
    return index >= 0 && glyph <= table.uint16(6 + 6L * index) ? table.from(4 + 6L * index) : null;
  }

  /** The index of the last of some rising keys that is at most {@code key}, or -1. */
  private static int lastAtMost(long key, int count, IntToLongFunction keys) {
    int low = 0;
    int high = count;
    while (low < high) {
      int middle = (low + high) / 2;
      if (keys.applyAsLong(middle) <= key) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low - 1;
  }
}
