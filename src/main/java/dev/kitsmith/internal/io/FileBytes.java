package dev.kitsmith.internal.io;

import java.io.ByteArrayOutputStream;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystems;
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
    try (InputStream in = open(file)) {
      int size = knownSize(in);
      if (size > most) {
        return null;
      }
      byte[] bytes = new byte[size];
      for (int filled = 0; filled < size; ) {
        int count = in.read(bytes, filled, Math.min(STEP, size - filled));
        if (count < 0) {
          return Arrays.copyOf(bytes, filled);
        }
        filled += count;
      }
      int next = in.read();
      return next < 0 ? bytes : withRest(bytes, next, in, most);
    }
  }

  /**
   * In a new JVM a plain stream is much cheaper than a channel. But it does not tell why a file
   * cannot be opened, and it takes the name as text, which in some locales holds only ASCII.
   */
  private static InputStream open(Path file) throws IOException {
    try {
      return file.getFileSystem() == FileSystems.getDefault() && FileNames.isAscii(file.toString())
          ? new FileInputStream(file.toFile())
          : Files.newInputStream(file);
    } catch (FileNotFoundException unexplained) {
      return Files.newInputStream(file);
    }
  }

  private static int knownSize(InputStream in) {
    try {
      return in.available();
    } catch (IOException unseekable) {
      return 0;
    }
  }

  /** A pipe or a device has no size, and may have no end. */
  private static byte @Nullable [] withRest(byte[] start, int next, InputStream in, int most)
      throws IOException {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    all.write(start);
    all.write(next);
    byte[] step = new byte[STEP];
    for (int count = 0; count >= 0 && all.size() <= most; count = in.read(step)) {
      all.write(step, 0, count);
    }
    return all.size() > most ? null : all.toByteArray();
  }
}
