package dev.kitsmith.internal.icons.png;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;

/** The container of a PNG file: a signature, then chunks that each have a type and a checksum. */
final class Chunks {
  private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1A, '\n'};

  /** The length and the type before a chunk's data, and the checksum after it. */
  private static final int FRAME = 12;

  /**
   * The optional chunks whose checksums must be right. Damage to the others, such as comments, is
   * ignored.
   */
  private static final List<String> AFFECT_THE_PICTURE =
      List.of("tRNS", "gAMA", "cHRM", "sRGB", "iCCP", "cICP", "eXIf");

  private final Map<String, byte[]> byType = new HashMap<>();
  private final List<byte[]> pixelData = new ArrayList<>(1);

  private Chunks() {}

  static Chunks read(byte[] file) {
    int at = SIGNATURE.length;
    if (file.length < at || !Arrays.equals(file, 0, at, SIGNATURE, 0, at)) {
      throw ImageFaults.because(file.length == 0 ? "the file is empty" : "it is not a PNG file");
    }
    Chunks chunks = new Chunks();
    while (true) {
      int length = file.length - at < FRAME ? -1 : Bytes.int32(file, at);
      if (length < 0 || length > file.length - at - FRAME) {
        throw ImageFaults.because("the file is cut short");
      }
      String type = Bytes.tag(file, at + 4);
      if (type.equals("IEND")) {
        return chunks;
      }
      if (isIntact(file, at, length)) {
        chunks.add(type, Arrays.copyOfRange(file, at + 8, at + 8 + length));
      } else if (isCritical(type) || AFFECT_THE_PICTURE.contains(type)) {
        throw ImageFaults.because("the chunk at byte " + at + " does not match its checksum");
      }
      at += FRAME + length;
    }
  }

  private static boolean isIntact(byte[] file, int at, int length) {
    CRC32 checksum = new CRC32();
    checksum.update(file, at + 4, 4 + length);
    return (int) checksum.getValue() == Bytes.int32(file, at + 8 + length);
  }

  /** A capital first letter marks the chunks without which the picture cannot be shown. */
  private static boolean isCritical(String type) {
    return (type.charAt(0) & 0x20) == 0;
  }

  private void add(String type, byte[] data) {
    if (type.equals("IDAT")) {
      pixelData.add(data);
    } else if (isCritical(type) && !type.equals("IHDR") && !type.equals("PLTE")) {
      throw ImageFaults.because(
          type.equals("CgBI")
              ? "Xcode has turned it into Apple's own variant of PNG"
              : "it depends on a chunk that is not part of PNG");
    } else if (pixelData.isEmpty()) {
      // Browsers start to draw at the first IDAT, so later chunks do not affect the picture.
      byType.putIfAbsent(type, data);
    }
  }

  /** The data of the first chunk of a type; empty if there is none. */
  byte[] get(String type) {
    byte[] data = byType.get(type);
    return data == null ? new byte[0] : data;
  }

  byte[] require(String type) {
    byte[] data = get(type);
    if (data.length == 0) {
      throw ImageFaults.because("it has no " + type + " chunk");
    }
    return data;
  }

  /** The IDAT chunks, which together are one zlib stream. */
  List<byte[]> pixelData() {
    return pixelData;
  }

  /** A whole file with these chunks, by type and in the order of the map. */
  static byte[] write(Map<String, byte[]> chunks) {
    int size = SIGNATURE.length;
    for (byte[] data : chunks.values()) {
      size += FRAME + data.length;
    }
    ByteBuffer file = ByteBuffer.allocate(size).put(SIGNATURE);
    for (Map.Entry<String, byte[]> chunk : chunks.entrySet()) {
      byte[] type = chunk.getKey().getBytes(ISO_8859_1);
      byte[] data = chunk.getValue();
      CRC32 checksum = new CRC32();
      checksum.update(type);
      checksum.update(data);
      file.putInt(data.length).put(type).put(data).putInt((int) checksum.getValue());
    }
    return file.array();
  }
}
