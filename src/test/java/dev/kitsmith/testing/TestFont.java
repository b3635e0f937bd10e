package dev.kitsmith.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;

import dev.kitsmith.internal.opentype.Buffer;
import dev.kitsmith.internal.opentype.Table;
import dev.kitsmith.internal.opentype.Woff2;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.zip.DeflaterOutputStream;

/**
 * Writes small fonts from the OpenType specification, with 1,000 units to the em. Glyph 1 is the
 * space, 250 wide, and glyph 2 is a triangle that serves for every other character.
 */
public final class TestFont {

  private final String family;
  private final SortedMap<String, byte[]> extra = new TreeMap<>();
  private String style = "Regular";
  private int weight = 400;
  private int widthClass = 5;
  private boolean italic;
  private int advance = 500;
  private int[] ranges = {0x21, 0x7E};
  private final Buffer axes = new Buffer();

  public TestFont(String family) {
    this.family = family;
  }

  public TestFont style(String name) {
    style = name;
    return this;
  }

  public TestFont weight(int value) {
    weight = value;
    return this;
  }

  public TestFont condensed() {
    widthClass = 3;
    return this;
  }

  public TestFont italic() {
    italic = true;
    return this;
  }

  public TestFont advance(int units) {
    advance = units;
    return this;
  }

  /** The first and last code point of each range, rising. The space is always there. */
  public TestFont covering(int... firstThenLast) {
    ranges = firstThenLast;
    return this;
  }

  public TestFont axis(String tag, int min, int usual, int max) {
    axes.append(tag.getBytes(ISO_8859_1)).int32(min << 16, usual << 16, max << 16).int16(0, 256);
    Buffer header = new Buffer().int16(1, 0, 16, 2, axes.size() / 20, 20, 0, 0);
    return table("fvar", header.append(axes.toArray()).toArray());
  }

  /** Makes the letters wider by this much at the top of the only axis. */
  public TestFont widening(int units) {
    Buffer hvar = new Buffer().int16(1, 0).int32(20, 0, 0, 0);
    hvar.int16(1).int32(12).int16(1).int32(22); // the store
    hvar.int16(1, 1, 0, 0x4000, 0x4000); // one region, from the default to the top
    return table("HVAR", hvar.int16(3, 1, 1, 0, 0, 0, units).toArray());
  }

  /** Kerns each pair of letters in {@code GPOS}, by a list of pairs or by classes. */
  public TestFont kerning(int units, boolean byClass) {
    Buffer gpos = new Buffer().int16(1, 0, 10, 12, 26).int16(0); // no scripts
    gpos.int16(1).append("kern".getBytes(ISO_8859_1)).int16(8, 0, 1, 0); // the feature
    gpos.int16(1, 4, 2, 0, 1, 8); // the lookup
    if (byClass) {
      gpos.int16(2, 20, 4, 0, 0, 30, 1, 2, 0, units).int16(2, 1, 2, 2, 0).int16(1, 2, 1, 1);
    } else {
      gpos.int16(1, 12, 4, 0, 1, 18).int16(1, 1, 2).int16(1, 2, units);
    }
    return table("GPOS", gpos.toArray());
  }

  /** The same in the older {@code kern} table. */
  public TestFont legacyKerning(int units) {
    return table("kern", new Buffer().int16(0, 1, 0, 20, 1, 1, 6, 0, 0, 2, 2, units).toArray());
  }

  /** Adds or replaces a table. */
  public TestFont table(String tag, byte[] content) {
    extra.put(tag, content);
    return this;
  }

  /** Writes the format that the file's extension names. */
  public void write(Path file) {
    String name = file.toString();
    try {
      Files.createDirectories(file.getParent());
      Files.write(
          file, name.endsWith(".woff2") ? woff2() : name.endsWith(".woff") ? woff() : ttf());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public byte[] ttf() {
    SortedMap<String, byte[]> tables = tables();
    int power = Integer.highestOneBit(tables.size());
    Buffer file = new Buffer().int32(0x10000);
    file.int16(
        tables.size(),
        16 * power,
        Integer.numberOfTrailingZeros(power),
        16 * (tables.size() - power));
    Buffer data = new Buffer();
    tables.forEach(
        (tag, table) -> {
          file.append(tag.getBytes(ISO_8859_1));
          file.int32(0, 12 + 16 * tables.size() + data.size(), table.length);
          data.append(table).zeros(-table.length & 3);
        });
    return file.append(data.toArray()).toArray();
  }

  public byte[] woff() {
    SortedMap<String, byte[]> tables = tables();
    int start = 44 + 20 * tables.size();
    Buffer directory = new Buffer();
    Buffer data = new Buffer();
    tables.forEach(
        (tag, table) -> {
          byte[] packed = deflate(table);
          byte[] stored = packed.length < table.length ? packed : table;
          directory.append(tag.getBytes(ISO_8859_1));
          directory.int32(start + data.size(), stored.length, table.length, 0);
          data.append(stored).zeros(-stored.length & 3);
        });
    Buffer file = new Buffer().int32(0x774F4646, 0x10000, start + data.size());
    file.int16(tables.size(), 0).int32(ttf().length).zeros(24);
    return file.append(directory.toArray()).append(data.toArray()).toArray();
  }

  public byte[] woff2() {
    List<Table> tables = new ArrayList<>();
    tables().forEach((tag, table) -> tables.add(new Table(tag, new Buffer().append(table))));
    return Woff2.pack(Woff2.TRUETYPE, tables);
  }

  public SortedMap<String, byte[]> tables() {
    Map<String, Buffer> own = new TreeMap<>();
    own.put("OS/2", os2());
    own.put("cmap", cmap());
    own.put(
        "glyf",
        new Buffer()
            .int16(1, 0, 0, 400, 700, 2, 0)
            .int8(1)
            .int8(1)
            .int8(1)
            .int16(0, 200, 200, 0, 700, -700)
            .zeros(3));
    own.put(
        "head",
        new Buffer()
            .int32(0x10000, 0x10000, 0, 0x5F0F3CF5)
            .int16(3, 1000)
            .zeros(16)
            .int16(0, 0, 400, 700, italic ? 2 : 0, 8, 2, 0, 0));
    own.put(
        "hhea", new Buffer().int16(1, 0, 900, -300, 100, advance, 0, 0, 400, 1).zeros(14).int16(3));
    own.put("hmtx", new Buffer().int16(500, 0, 250, 0, advance, 0));
    own.put("loca", new Buffer().int16(0, 0, 0, 16));
    own.put("maxp", new Buffer().int16(1, 0, 3, 3, 1, 0, 0, 1).zeros(16));
    own.put("name", names());
    own.put("post", new Buffer().int32(0x30000).zeros(28));
    SortedMap<String, byte[]> tables = new TreeMap<>(extra);
    own.forEach((tag, table) -> tables.putIfAbsent(tag, table.toArray()));
    return tables;
  }

  private Buffer os2() {
    Buffer table = new Buffer().int16(2, advance, weight, widthClass).zeros(54);
    return table.int16(italic ? 1 : 0, 0x20, 0xFFFF, 800, -200, 0, 900, 300).zeros(18);
  }

  /** Format 12, with a group for each character. */
  private Buffer cmap() {
    Buffer groups = new Buffer().int32(' ', ' ', 1);
    for (int i = 0; i < ranges.length; i += 2) {
      for (int c = ranges[i]; c <= ranges[i + 1]; c++) {
        groups.int32(c, c, 2);
      }
    }
    Buffer table = new Buffer().int16(0, 1, 3, 10).int32(12).int16(12, 0);
    return table.int32(16 + groups.size(), 0, groups.size() / 12).append(groups.toArray());
  }

  private Buffer names() {
    byte[] first = family.getBytes(UTF_16BE);
    byte[] second = style.getBytes(UTF_16BE);
    return new Buffer()
        .int16(0, 2, 30)
        .int16(3, 1, 0x409, 1, first.length, 0)
        .int16(3, 1, 0x409, 2, second.length, first.length)
        .append(first)
        .append(second);
  }

  private static byte[] deflate(byte[] bytes) {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (DeflaterOutputStream out = new DeflaterOutputStream(packed)) {
      out.write(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return packed.toByteArray();
  }
}
