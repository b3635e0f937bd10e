package dev.kitsmith.internal.icons.gm;

import dev.kitsmith.internal.icons.png.ImageFaults;
import dev.kitsmith.internal.icons.png.Raster;
import dev.kitsmith.internal.report.Fault;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A file of raw RGBA pixels from gm, which may be too large to read whole.
 *
 * @param sampleBytes 1 or 2. Of two bytes the high one is used, as in browsers; gm itself would
 *     round
 */
record RawFile(Path file, int width, int height, int sampleBytes) implements Raster {
  /**
   * Infers the sample size from the file's length, because gm obeys {@code -depth} only in some
   * builds and operations.
   */
  static RawFile open(Path file, int width, int height) throws IOException {
    long samples = (long) width * height * CHANNELS;
    long length = Files.size(file);
    if (length != samples && length != 2 * samples) {
      throw ImageFaults.because(
          "GraphicsMagick gives it another size than " + width + "x" + height);
    }
    return new RawFile(file, width, height, (int) (length / samples));
  }

  @Override
  public byte[] rows(int from, int to) {
    byte[] rgba = new byte[(to - from) * width * CHANNELS];
    byte[] stored = new byte[rgba.length * sampleBytes];
    try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r")) {
      in.seek((long) from * width * CHANNELS * sampleBytes);
      in.readFully(stored);
    } catch (IOException e) {
      throw Fault.io("read this temporary file", file, e);
    }
    for (int i = 0; i < rgba.length; i++) {
      rgba[i] = stored[i * sampleBytes];
    }
    return rgba;
  }
}
