package dev.kitsmith.internal.icons.font;

import dev.kitsmith.internal.opentype.Buffer;
import java.util.ArrayList;
import java.util.List;

/** The {@code cmap} table, from code points added in rising order. */
final class CharacterMap {
  /** Format 4 ends with a segment of its own for this code. */
  private static final int SENTINEL = 0xFFFF;

  /** Format 4 gives its length in 16 bits: a header of 16 bytes, and 8 for each segment. */
  private static final int MOST_SEGMENTS = (0xFFFF - 16) / 8;

  private final List<Run> runs = new ArrayList<>();

  /** A range of consecutive code points whose glyph IDs are consecutive too. */
  private record Run(int first, int last, int glyph) {}

  void add(int codePoint, int glyph) {
    if (!runs.isEmpty()) {
      Run run = runs.get(runs.size() - 1);
      if (codePoint == run.last + 1 && glyph - run.glyph == codePoint - run.first) {
        runs.set(runs.size() - 1, new Run(run.first, codePoint, run.glyph));
        return;
      }
    }
    runs.add(new Run(codePoint, codePoint, glyph));
  }

  int first() {
    return runs.isEmpty() ? 0 : runs.get(0).first;
  }

  int last() {
    return runs.isEmpty() ? 0 : runs.get(runs.size() - 1).last;
  }

  /**
   * Builds the table. It always has a format 4 subtable, which Windows needs. Format 12, which
   * readers prefer, is added when format 4 cannot hold every code point.
   */
  Buffer table() {
    int basic = 0;
    while (basic < Math.min(runs.size(), MOST_SEGMENTS - 1) && runs.get(basic).last < SENTINEL) {
      basic++;
    }
    byte[] format4 = format4(runs.subList(0, basic));
    if (basic == runs.size()) {
      return new Buffer().int16(0, 1).int16(3, 1).int32(12).append(format4);
    }
    Buffer table = new Buffer().int16(0, 2);
    table.int16(3, 1).int32(20); // Windows, basic plane
    table.int16(3, 10).int32(20 + format4.length); // Windows, all planes
    table.append(format4).int16(12, 0).int32(16 + 12 * runs.size(), 0, runs.size());
    for (Run run : runs) {
      table.int32(run.first, run.last, run.glyph);
    }
    return table;
  }

  private static byte[] format4(List<Run> basic) {
    int count = basic.size() + 1;
    int[] ends = new int[count];
    int[] starts = new int[count];
    int[] deltas = new int[count];
    for (int i = 0; i < count; i++) {
      Run run = i < basic.size() ? basic.get(i) : new Run(SENTINEL, SENTINEL, 0);
      ends[i] = run.last;
      starts[i] = run.first;
      deltas[i] = run.glyph - run.first;
    }
    int power = Integer.highestOneBit(count);
    Buffer table = new Buffer().int16(4, 16 + 8 * count, 0, 2 * count);
    table.int16(2 * power, Integer.numberOfTrailingZeros(power), 2 * (count - power));
    return table.int16(ends).zeros(2).int16(starts).int16(deltas).zeros(2 * count).toArray();
  }
}
