package dev.kitsmith.internal.query;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.kitsmith.internal.io.Digests;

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

  static long fingerprint(String text) {
    return Digests.fingerprint(text.getBytes(UTF_8));
  }
}
