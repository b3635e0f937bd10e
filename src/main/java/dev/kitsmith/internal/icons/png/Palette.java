package dev.kitsmith.internal.icons.png;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;

/** Up to 256 colours, each packed as {@code 0xRRGGBBAA}, in the order in which they were added. */
final class Palette {
  private static final int MOST = 256;
  private static final int SLOT_BITS = 10;

  private final int[] colors = new int[MOST];

  /**
   * A hash table with open addressing, which holds indexes plus one. A {@code Map} would box every
   * pixel of the sheet.
   */
  private final int[] slots = new int[1 << SLOT_BITS];

  private int size;

  /** Adds a colour if it is new. False if there is no room for it. */
  boolean add(int color) {
    int slot = slotOf(color);
    if (slots[slot] == 0 && size < MOST) {
      colors[size++] = color;
      slots[slot] = size;
    }
    return slots[slot] != 0;
  }

  int indexOf(int color) {
    return slots[slotOf(color)] - 1;
  }

  private int slotOf(int color) {
    int slot = (color * 0x9E3779B1) >>> (Integer.SIZE - SLOT_BITS);
    while (slots[slot] != 0 && colors[slots[slot] - 1] != color) {
      slot = (slot + 1) % slots.length;
    }
    return slot;
  }

  /**
   * The same colours by rising alpha, which shortens the tRNS chunk and gives similar colours
   * nearby indexes.
   */
  Palette sorted() {
    long[] keys = new long[size];
    for (int i = 0; i < size; i++) {
      keys[i] = Integer.toUnsignedLong(Integer.rotateRight(colors[i], 8));
    }
    Arrays.sort(keys);
    Palette sorted = new Palette();
    for (long key : keys) {
      sorted.add(Integer.rotateLeft((int) key, 8));
    }
    return sorted;
  }

  /** The fewest bits that PNG allows for an index. */
  int depth() {
    int depth = 1;
    while (1 << depth < size) {
      depth *= 2;
    }
    return depth;
  }

  /** The PLTE chunk and, unless all colours are opaque, the tRNS chunk. */
  Map<String, byte[]> toChunks() {
    byte[] rgb = new byte[size * 3];
    byte[] alphas = new byte[size];
    int translucent = 0;
    for (int i = 0; i < size; i++) {
      rgb[3 * i] = (byte) (colors[i] >> 24);
      rgb[3 * i + 1] = (byte) (colors[i] >> 16);
      rgb[3 * i + 2] = (byte) (colors[i] >> 8);
      alphas[i] = (byte) colors[i];
      if ((colors[i] & 0xFF) != 0xFF) {
        translucent = i + 1;
      }
    }
    Map<String, byte[]> chunks = new LinkedHashMap<>();
    chunks.put("PLTE", rgb);
    if (translucent > 0) {
      chunks.put("tRNS", Arrays.copyOf(alphas, translucent));
    }
    return chunks;
  }
}
