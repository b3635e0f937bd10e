package dev.kitsmith.internal.io;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Reads whole files. */
public final class FileBytes {
  /** Java reads through native memory of the size asked for, so it is not asked for all at once. */
  private static final int STEP = 1 << 16;

  private FileBytes() {}

  /** The content, or null if there are more than {@code most} bytes. */
  public static byte @Nullable [] read(Path file, int most) throws IOException {
    try (SeekableByteChannel channel = Files.newByteChannel(file)) {
      long size = channel.size();
      if (size > most) {
        return null;
      }
      ByteBuffer bytes = ByteBuffer.allocate((int) size);
      while (bytes.position() < size) {
        if (channel.read(bytes.limit((int) Math.min(size, bytes.position() + STEP))) < 0) {
          return Arrays.copyOf(bytes.array(), bytes.position());
        }
      }
      return size > 0 ? bytes.array() : unsized(channel, most);
    }
  }

  /** A pipe or a device has no size, and may have no end. */
  private static byte @Nullable [] unsized(SeekableByteChannel channel, int most)
      throws IOException {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    ByteBuffer step = ByteBuffer.allocate(STEP);
    while (all.size() <= most && channel.read(step.clear()) >= 0) {
      all.write(step.array(), 0, step.position());
    }
    return all.size() > most ? null : all.toByteArray();
  }
}
