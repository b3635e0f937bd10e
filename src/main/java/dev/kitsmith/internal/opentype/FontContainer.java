package dev.kitsmith.internal.opentype;

import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Fault;
import dev.kitsmith.internal.report.Limits;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.jspecify.annotations.Nullable;

/** The tables of a font file, unpacked. The format is told from the content, not from the name. */
public final class FontContainer {
  /** In order of preference, where several files hold the same face. */
  public enum Packing {
    WOFF2,
    /** A TTF or OTF file. */
    NONE,
    WOFF
  }

  private static final int WOFF = 0x774F4646; // wOFF
  private static final int CFF = 0x4F54544F; // OTTO
  private static final int APPLE_TRUETYPE = 0x74727565; // true
  private static final int COLLECTION = 0x74746366; // ttcf

  private final FontData file;
  private final Packing packing;
  private final int flavor;
  private final SortedMap<String, FontData> tables = new TreeMap<>();
  private final Set<String> transformed = new HashSet<>();
  private long unpacked;

  /** Throws a {@link Fault}, which names no file, if the bytes are no sound font. */
  public FontContainer(byte[] bytes) {
    file = new FontData("the file", bytes);
    packing = packingOf(bytes);
    flavor = packing == Packing.NONE ? signature(bytes) : file.int32(4);
    if (flavor == COLLECTION) {
      throw new Fault(
          Code.BAD_FONT
              .error("this is a collection of fonts")
              .withNote("list a file for each face instead"));
    }
    if (flavor != Woff2.TRUETYPE && flavor != CFF && flavor != APPLE_TRUETYPE) {
      Diagnostic error = Code.BAD_FONT.error("this is not a WOFF2, WOFF, TTF or OTF font");
      boolean pointer =
          bytes.length > 40 && file.text(0, 40, StandardCharsets.ISO_8859_1).contains("git-lfs");
      throw new Fault(
          pointer ? error.withNote("it is a Git LFS pointer; run git lfs pull") : error);
    }
    if (packing != Packing.NONE && file.uint32(8) != bytes.length) {
      throw FontData.damaged(
          "it has " + bytes.length + " bytes, and its header says " + file.uint32(8));
    }
    switch (packing) {
      case WOFF2 -> readWoff2();
      case WOFF -> readWoff();
      case NONE -> readPlain();
    }
  }

  /** What a file's first bytes say, whether or not it is a sound font. */
  public static Packing packingOf(byte[] bytes) {
    return switch (signature(bytes)) {
      case Woff2.SIGNATURE -> Packing.WOFF2;
      case WOFF -> Packing.WOFF;
      default -> Packing.NONE;
    };
  }

  private static int signature(byte[] bytes) {
    return bytes.length < 4 ? 0 : ByteBuffer.wrap(bytes).getInt();
  }

  public Packing packing() {
    return packing;
  }

  /** A TTF or OTF file as WOFF2. Its outlines and hints stay byte for byte as they are. */
  public byte[] toWoff2() {
    List<Table> packed = new ArrayList<>();
    for (Map.Entry<String, FontData> table : tables.entrySet()) {
      byte[] bytes = table.getValue().toArray();
      // WOFF2 asks for bit 11 of the flags, and for the signature to go, since it would not hold.
      if (table.getKey().equals("head")) {
        bytes[16] = (byte) (table.getValue().uint8(16) | 1 << 3);
      }
      if (!table.getKey().equals("DSIG")) {
        packed.add(new Table(table.getKey(), new Buffer().append(bytes)));
      }
    }
    return Woff2.pack(flavor == CFF ? CFF : Woff2.TRUETYPE, packed);
  }

  @Nullable FontData find(String tag) {
    return tables.get(tag);
  }

  FontData require(String tag) {
    FontData table = tables.get(tag);
    if (table == null) {
      throw FontData.damaged("it has no " + tag.strip() + " table");
    }
    return table;
  }

  /** Whether a table is in WOFF2's own form. */
  boolean isTransformed(String tag) {
    return transformed.contains(tag);
  }

  private void readPlain() {
    for (int i = 0, at = 12; i < file.uint16(4); i++, at += 16) {
      String tag = file.tag(at);
      add(tag, file.slice(describe(tag), file.uint32(at + 8), reserve(file.uint32(at + 12))));
    }
  }

  private void readWoff() {
    for (int i = 0, at = 44; i < file.uint16(12); i++, at += 20) {
      String tag = file.tag(at);
      FontData stored = file.slice(describe(tag), file.uint32(at + 4), file.uint32(at + 8));
      int length = reserve(file.uint32(at + 12));
      if (stored.length() > length) {
        throw FontData.damaged(describe(tag) + " is longer packed than unpacked");
      }
      add(tag, stored.length() == length ? stored : inflate(describe(tag), stored, length));
    }
  }

  private static FontData inflate(String name, FontData stored, int length) {
    Inflater inflater = new Inflater();
    try {
      inflater.setInput(stored.toArray());
      byte[] bytes = new byte[length + 1];
      if (inflater.inflate(bytes) != length || !inflater.finished()) {
        throw FontData.damaged(name + " unpacks to the wrong length");
      }
      return new FontData(name, bytes).slice(name, 0, length);
    } catch (DataFormatException e) {
      throw FontData.damaged(name + " does not unpack");
    } finally {
      inflater.end();
    }
  }

  private void readWoff2() {
    List<Map.Entry<String, Integer>> lengths = new ArrayList<>();
    Directory directory = new Directory();
    for (int i = 0; i < file.uint16(12); i++) {
      int flags = directory.uint8();
      int known = flags & Woff2.OTHER_TAG;
      String tag = known == Woff2.OTHER_TAG ? directory.tag() : Woff2.KNOWN_TAGS.get(known);
      long length = directory.base128();
      if (flags >> 6 != (Woff2.isTransformedByDefault(tag) ? Woff2.NO_TRANSFORM : 0)) {
        transformed.add(tag);
        length = directory.base128();
      }
      lengths.add(Map.entry(tag, reserve(length)));
    }
    FontData all = decompress(file.slice("the file", directory.at, file.uint32(20)));
    int at = 0;
    for (Map.Entry<String, Integer> table : lengths) {
      add(table.getKey(), all.slice(describe(table.getKey()), at, table.getValue()));
      at += table.getValue();
    }
  }

  private FontData decompress(FontData stream) {
    if (!BrotliLibrary.isLoaded()) {
      throw new Fault(
          Code.BAD_FONT
              .error("WOFF2 cannot be read here, because Brotli's native library did not load")
              .withNote("let programs run from the cache folder, or list WOFF, TTF or OTF files"));
    }
    try {
      byte[] bytes = Brotli.decompress(stream.toArray(), (int) unpacked + 1);
      if (bytes.length != unpacked) {
        throw FontData.damaged("its tables unpack to the wrong length");
      }
      return new FontData("the file", bytes);
    } catch (IOException e) {
      throw FontData.damaged("its tables do not unpack");
    }
  }

  /** Counts a table against the limit, before any memory is taken for it. */
  private int reserve(long length) {
    unpacked += length;
    if (unpacked > Woff2.MOST_MEGABYTES << 20) {
      throw new Fault(Limits.exceeded("this font", Woff2.MOST_MEGABYTES + " MB unpacked"));
    }
    return (int) length;
  }

  private void add(String tag, FontData table) {
    if (tables.put(tag, table) != null) {
      throw FontData.damaged("it has " + describe(tag) + " twice");
    }
  }

  private static String describe(String tag) {
    return "the " + tag.strip() + " table";
  }

  /** A place in WOFF2's table directory, whose entries differ in length. */
  private final class Directory {
    private int at = Woff2.HEADER;

    int uint8() {
      return file.uint8(at++);
    }

    String tag() {
      at += 4;
      return file.tag(at - 4);
    }

    long base128() {
      long value = 0;
      for (int i = 0; i < 5; i++) {
        int next = uint8();
        value = value << 7 | (next & 0x7F);
        if (next < 0x80) {
          return value;
        }
      }
      throw FontData.damaged("the length of a table has too many digits");
    }
  }
}
