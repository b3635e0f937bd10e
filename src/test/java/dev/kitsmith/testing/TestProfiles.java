package dev.kitsmith.testing;

import static dev.kitsmith.testing.TestPng.bytesOf;
import static dev.kitsmith.testing.TestPng.concat;
import static dev.kitsmith.testing.TestPng.ints;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Small ICC profiles of each kind, for tests. */
public final class TestProfiles {
  private static final double[] P3 = {
    .5151, .292, .1571, .2412, .6922, .0666, -.0011, .0419, .7841
  };
  private static final byte[] SRGB_CURVE =
      concat(
          text("para"), ints(0, 3 << 16), fixed(2.4, 1 / 1.055, .055 / 1.055, 1 / 12.92, .04045));
  private static final byte[] GAMMA_CURVE = concat(text("curv"), ints(0, 1, 461 << 16));
  private static final byte[] TABLE_CURVE =
      concat(text("curv"), ints(0, 4), shorts(0, 6_000, 26_000, 65_535));

  private TestProfiles() {}

  /** One profile for each way of describing colour, by name. */
  public static SortedMap<String, byte[]> all() {
    return new TreeMap<>(
        Map.of(
            "grey", profile("GRAY", "XYZ ", Map.of("kTRC", GAMMA_CURVE)),
            "matrix", profile("RGB ", "XYZ ", primariesAndCurves()),
            "lab-table", profile("RGB ", "Lab ", Map.of("A2B0", labTable())),
            "staged-table", profile("RGB ", "XYZ ", Map.of("A2B0", stagedTable()))));
  }

  /** The data of an iCCP chunk. */
  public static byte[] embed(byte[] profile) {
    return concat(text("test\0\0"), TestPng.deflate(profile));
  }

  private static Map<String, byte[]> primariesAndCurves() {
    Map<String, byte[]> tags =
        new HashMap<>(Map.of("rTRC", SRGB_CURVE, "gTRC", GAMMA_CURVE, "bTRC", TABLE_CURVE));
    for (int i = 0; i < 3; i++) {
      tags.put(
          "rgb".charAt(i) + "XYZ", concat(text("XYZ "), fixed(0, P3[i], P3[3 + i], P3[6 + i])));
    }
    return tags;
  }

  /** Red sets the lightness, green and blue the hue. */
  private static byte[] labTable() {
    byte[] straight = shorts(0, 65_535, 0, 65_535, 0, 65_535);
    return concat(
        concat(text("mft2"), bytesOf(0, 0, 0, 0, 3, 3, 2, 0), fixed(1, 0, 0, 0, 1, 0, 0, 0, 1)),
        concat(shorts(2, 2), straight, corners(26_000, 40_000), straight));
  }

  private static byte[] stagedTable() {
    byte[] straight = concat(text("curv"), ints(0, 0));
    List<byte[]> stages =
        List.of(
            concat(straight, straight, straight),
            concat(fixed(Arrays.stream(P3).map(cell -> cell / 2).toArray()), fixed(0, 0, 0)),
            concat(SRGB_CURVE, SRGB_CURVE, SRGB_CURVE),
            concat(
                Arrays.copyOf(bytesOf(2, 2, 2), 16), bytesOf(2, 0, 0, 0), corners(5_000, 60_000)),
            concat(GAMMA_CURVE, TABLE_CURVE, straight));
    byte[] head = concat(text("mAB "), bytesOf(0, 0, 0, 0, 3, 3, 0, 0));
    byte[] body = new byte[0];
    for (byte[] stage : stages) {
      head = concat(head, ints(32 + body.length));
      body = concat(body, stage);
    }
    return concat(head, body);
  }

  /** A grid of 2 by 2 by 2 in which each output follows its own input. */
  private static byte[] corners(int low, int high) {
    return shorts(
        IntStream.range(0, 24)
            .map(i -> (((i / 3) >> (2 - i % 3)) & 1) == 0 ? low : high)
            .toArray());
  }

  private static byte[] profile(String device, String connection, Map<String, byte[]> tags) {
    byte[] table = ints(tags.size());
    byte[] data = new byte[0];
    int start = 132 + 12 * tags.size();
    for (Map.Entry<String, byte[]> tag : new TreeMap<>(tags).entrySet()) {
      table = concat(table, text(tag.getKey()), ints(start + data.length, tag.getValue().length));
      data = concat(data, tag.getValue());
    }
    byte[] header =
        concat(
            concat(ints(start + data.length, 0, 4 << 24), text("mntr" + device + connection)),
            concat(new byte[12], text("acsp"), new byte[28], fixed(.9642, 1, .8249)));
    return concat(Arrays.copyOf(header, 128), table, data);
  }

  private static byte[] text(String text) {
    return text.getBytes(ISO_8859_1);
  }

  private static byte[] fixed(double... values) {
    return ints(Arrays.stream(values).mapToInt(v -> (int) Math.round(v * 65_536)).toArray());
  }

  private static byte[] shorts(int... values) {
    return bytesOf(Arrays.stream(values).flatMap(v -> IntStream.of(v >> 8, v)).toArray());
  }
}
