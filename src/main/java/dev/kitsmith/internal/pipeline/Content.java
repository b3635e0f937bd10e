package dev.kitsmith.internal.pipeline;

import dev.kitsmith.internal.io.Digests;
import dev.kitsmith.internal.query.Memory;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/**
 * The bytes of a file, equal to any others that are the same. Comparing them takes far less than a
 * digest does, so each is digested once for all projects, and for all builds of a session.
 */
final class Content {
  private final byte[] bytes;
  private final int checksum;

  private Content(byte[] bytes) {
    CRC32C crc = new CRC32C();
    crc.update(bytes);
    this.bytes = bytes;
    this.checksum = (int) crc.getValue();
  }

  static byte[] sha384(byte[] bytes, Memory memory) {
    return memory.get(byte[].class, List.of(new Content(bytes)), () -> Digests.sha384(bytes));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Content that
        && checksum == that.checksum
        && Arrays.equals(bytes, that.bytes);
  }

  @Override
  public int hashCode() {
    return checksum;
  }
}
