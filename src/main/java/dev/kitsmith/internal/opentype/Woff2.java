package dev.kitsmith.internal.opentype;

import java.nio.charset.StandardCharsets;
import java.util.List;

/** The WOFF2 container: a header, a directory, and all tables in one Brotli stream. */
public final class Woff2 {
  static final int SIGNATURE = 0x774F4632; // wOF2
  public static final int TRUETYPE = 0x10000;
  static final int HEADER = 48;

  /** A directory entry gives one of these tags by its index, or else {@link #OTHER_TAG}. */
  static final List<String> KNOWN_TAGS =
      List.of(
          """
          cmap,head,hhea,hmtx,maxp,name,OS/2,post,cvt ,fpgm,glyf,loca,prep,CFF ,VORG,EBDT,\
          EBLC,gasp,hdmx,kern,LTSH,PCLT,VDMX,vhea,vmtx,BASE,GDEF,GPOS,GSUB,EBSC,JSTF,MATH,\
          CBDT,CBLC,COLR,CPAL,SVG ,sbix,acnt,avar,bdat,bloc,bsln,cvar,fdsc,feat,fmtx,fvar,\
          gvar,hsty,just,lcar,mort,morx,opbd,prop,trak,Zapf,Silf,Glat,Gloc,Feat,Sill"""
              .split(","));

  static final int OTHER_TAG = 63;

  /** The transform version which says that {@code glyf} or {@code loca} is stored as it is. */
  static final int NO_TRANSFORM = 3;

  /** The sanitizer in browsers has long refused fonts that unpack to more. */
  public static final int MOST_MEGABYTES = 30;

  /**
   * The WOFF2 decoder in browsers rejects a file with a higher compression ratio, as a
   * decompression bomb.
   */
  private static final int MOST_COMPRESSION = 100;

  private Woff2() {}

  /** The size of the TTF or OTF file that a browser makes of these tables. */
  public static int unpackedSize(List<Table> tables) {
    int size = 12 + 16 * tables.size();
    for (Table table : tables) {
      size += Buffer.padded(table.length());
    }
    return size;
  }

  /** Whether a table is transformed unless its entry says otherwise. */
  static boolean isTransformedByDefault(String tag) {
    return tag.equals("glyf") || tag.equals("loca");
  }

  /** {@code flavor} is the first four bytes of the unpacked font. */
  public static byte[] pack(int flavor, List<Table> tables) {
    Buffer directory = new Buffer();
    Buffer stored = new Buffer();
    for (Table table : tables) {
      int known = KNOWN_TAGS.indexOf(table.tag());
      int version = isTransformedByDefault(table.tag()) && !table.transformed() ? NO_TRANSFORM : 0;
      directory.int8(version << 6 | (known < 0 ? OTHER_TAG : known));
      if (known < 0) {
        directory.append(table.tag().getBytes(StandardCharsets.ISO_8859_1));
      }
      base128(directory, table.length());
      if (table.transformed()) {
        base128(directory, table.stored().size());
      }
      stored.append(table.stored().toArray());
    }
    int unpacked = unpackedSize(tables);
    byte[] compressed = Brotli.compress(stored.toArray());
    int end = Buffer.padded(HEADER + directory.size() + compressed.length);
    int padding =
        Math.max(0, Buffer.padded(Math.max(stored.size(), unpacked) / MOST_COMPRESSION + 1) - end);
    Buffer file =
        new Buffer()
            .int32(SIGNATURE, flavor, end + padding)
            .int16(tables.size(), 0)
            .int32(unpacked, compressed.length)
            .int16(1, 0) // the font's version
            .zeros(12) // no metadata
            .int32(padding == 0 ? 0 : end, padding) // the private block
            .append(directory.toArray())
            .append(compressed);
    return file.zeros(end + padding - file.size()).toArray();
  }

  /** Seven bits to a byte, highest first. The top bit says that more follow. */
  private static void base128(Buffer to, int value) {
    for (int shift = 28; shift > 0; shift -= 7) {
      if (value >> shift != 0) {
        to.int8(0x80 | value >> shift);
      }
    }
    to.int8(value & 0x7F);
  }
}
