package dev.kitsmith.internal.io;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;

/** Content hashes. */
public final class Digests {
  private static final int NAME_BYTES = 5;

  private Digests() {}

  public static byte[] sha384(byte[] bytes) {
    return sha(384).digest(bytes);
  }

  /** Each hash by which an {@code integrity} attribute can name these bytes, without padding. */
  public static List<String> integrities(byte[] bytes) {
    Base64.Encoder base64 = Base64.getEncoder().withoutPadding();
    return Stream.of(256, 384, 512)
        .map(bits -> "sha" + bits + "-" + base64.encodeToString(sha(bits).digest(bytes)))
        .toList();
  }

  public static MessageDigest sha(int bits) {
    try {
      return MessageDigest.getInstance("SHA-" + bits);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("this Java has no SHA-" + bits, e);
    }
  }

  /**
   * Tells whether a file has changed, far faster than a hash: two checksums that the processor
   * computes, which together are 64 bits.
   */
  public static long fingerprint(byte[] bytes) {
    CRC32 first = new CRC32();
    CRC32C second = new CRC32C();
    first.update(bytes);
    second.update(bytes);
    return ((first.getValue() << 32) | second.getValue()) + bytes.length;
  }

  /** A file name with the start of a digest before its extension: {@code styles.3fa4c1d09b.css}. */
  public static String inName(String name, byte[] digest) {
    int dot = name.lastIndexOf('.');
    int end = dot > name.lastIndexOf('/') ? dot : name.length();
    String hash = HexFormat.of().formatHex(digest, 0, NAME_BYTES);
    return name.substring(0, end) + "." + hash + name.substring(end);
  }
}
