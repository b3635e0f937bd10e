package dev.kitsmith.internal.io;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** Content hashes. */
public final class Digests {
  private static final int NAME_BYTES = 5;

  private Digests() {}

  public static byte[] sha384(byte[] bytes) {
    try {
      return MessageDigest.getInstance("SHA-384").digest(bytes);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("this Java has no SHA-384", e);
    }
  }

  /** A file name with the start of a digest before its extension: {@code styles.3fa4c1d09b.css}. */
  public static String inName(String name, byte[] digest) {
    int dot = name.lastIndexOf('.');
    int end = dot > name.lastIndexOf('/') ? dot : name.length();
    String hash = HexFormat.of().formatHex(digest, 0, NAME_BYTES);
    return name.substring(0, end) + "." + hash + name.substring(end);
  }
}
