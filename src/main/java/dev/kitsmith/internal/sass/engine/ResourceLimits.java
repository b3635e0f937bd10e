package dev.kitsmith.internal.sass.engine;

import java.io.IOException;

/**
 * What an engine's process may take, in megabytes. A loop can fill the machine long before its time
 * is up.
 *
 * @param output what one job may give
 */
public record ResourceLimits(int memory, int output) {
  /** The output may be as large as a CSS file. */
  public static final ResourceLimits USUAL = new ResourceLimits(1_024, 64);

  /** Thrown in place of reading a reply that is too long. */
  public static final class Oversized extends IOException {}

  /** Returns the length in bytes that a process has announced, unless it is too much. */
  public int admit(int length) throws Oversized {
    if (length < 0 || length > (long) output << 20) {
      throw new Oversized();
    }
    return length;
  }
}
