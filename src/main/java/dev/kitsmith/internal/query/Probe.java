package dev.kitsmith.internal.query;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.zip.CRC32;
import java.util.zip.CRC32C;

/** The ways in which a build reads a path. What each gives is summed up in a fingerprint. */
enum Probe {
  /** A file, a folder or neither. */
  KIND,
  /** Whether it is a symbolic link. */
  LINK,
  CONTENT,
  LISTING,
  /** The names of a folder's files, without those of its folders. */
  FILES,
  /** The names beside a path that are nearly its own. */
  LOOK_ALIKES,
  REAL_PATH;

  /** The fingerprint of a read that the system refuses. */
  static final long REFUSED = -1;

  /** Two checksums that the processor computes; together they are 64 bits. */
  static long fingerprint(byte[] bytes) {
    CRC32 first = new CRC32();
    CRC32C second = new CRC32C();
    first.update(bytes);
    second.update(bytes);
    return ((first.getValue() << 32) | second.getValue()) + bytes.length;
  }

  static long fingerprint(String text) {
    return fingerprint(text.getBytes(UTF_8));
  }
}
