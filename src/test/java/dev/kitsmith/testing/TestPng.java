package dev.kitsmith.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;
import javax.imageio.ImageIO;

/** Writes PNG files of any kind for tests. It shares no code with the codec that they test. */
public final class TestPng {
  public static final int GREY = 0;
  public static final int RGB = 2;
  public static final int PALETTE = 3;
  public static final int GREY_ALPHA = 4;
  public static final int RGBA = 6;

  /** The pass of each pixel in a tile of 8 by 8, as the specification draws it. */
  private static final String ADAM7 =
      "16462646"
          + "77777777"
          + "56565656"
          + "77777777"
          + "36463646"
          + "77777777"
          + "56565656"
          + "77777777";

  /** The samples of each pixel. */
  public interface Pixels {
    int[] at(int x, int y);
  }

  private final int width;
  private final int height;
  private final int type;
  private final int depth;
  private final Pixels pixels;
  private final ByteArrayOutputStream extraChunks = new ByteArrayOutputStream();
  private boolean interlaced;

  public TestPng(int width, int height, int type, int depth, Pixels pixels) {
    this.width = width;
    this.height = height;
    this.type = type;
    this.depth = depth;
    this.pixels = pixels;
  }

  /** A picture in one colour, given as {@code 0xAARRGGBB}. */
  public static TestPng solid(int width, int height, int argb) {
    int[] samples = {(argb >> 16) & 255, (argb >> 8) & 255, argb & 255, argb >>> 24};
    return new TestPng(width, height, RGBA, 8, (x, y) -> samples);
  }

  /** A picture of random samples, the same for the same seed. */
  public static TestPng noise(int width, int height, int type, int depth, long seed) {
    int samples = new int[] {1, 0, 3, 1, 2, 0, 4}[type];
    Random random = new Random(seed);
    int[][] all = new int[width * height][];
    Arrays.setAll(all, unused -> random.ints(samples, 0, 1 << depth).toArray());
    TestPng png = new TestPng(width, height, type, depth, (x, y) -> all[y * width + x]);
    return type == PALETTE ? png.with("PLTE", bytesOf(random.ints(3 << depth).toArray())) : png;
  }

  public int[] samplesAt(int x, int y) {
    return pixels.at(x, y);
  }

  public TestPng interlaced(boolean interlaced) {
    this.interlaced = interlaced;
    return this;
  }

  /** Adds a chunk before the pixels. */
  public TestPng with(String chunkType, byte[] data) {
    extraChunks.writeBytes(chunk(chunkType, data));
    return this;
  }

  public Path write(Path file) throws IOException {
    Files.createDirectories(file.getParent());
    return Files.write(file, bytes());
  }

  public byte[] bytes() {
    return withPixelData(deflate(rows()));
  }

  /** The file with other data for its pixels, split over two IDAT chunks. */
  public byte[] withPixelData(byte[] data) {
    return concat(
        bytesOf(0x89, 'P', 'N', 'G', 13, 10, 26, 10),
        chunk("IHDR", concat(ints(width, height), bytesOf(depth, type, 0, 0, interlaced ? 1 : 0))),
        extraChunks.toByteArray(),
        chunk("IDAT", Arrays.copyOf(data, data.length / 2)),
        chunk("IDAT", Arrays.copyOfRange(data, data.length / 2, data.length)),
        chunk("IEND", new byte[0]));
  }

  /** The rows take the five filters in turn. */
  private byte[] rows() {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    int filter = 0;
    for (char pass : (interlaced ? "1234567" : "1").toCharArray()) {
      byte[] above = new byte[width * 8];
      for (int y = 0; y < height; y++) {
        byte[] row = row(y, pass);
        if (row.length > 0) {
          writeFiltered(filter++ % 5, row, above, out);
          above = row;
        }
      }
    }
    return out.toByteArray();
  }

  private byte[] row(int y, char pass) {
    byte[] row = new byte[width * 8];
    int bits = 0;
    for (int x = 0; x < width; x++) {
      if (!interlaced || ADAM7.charAt(y % 8 * 8 + x % 8) == pass) {
        for (int sample : pixels.at(x, y)) {
          for (int bit = depth - 1; bit >= 0; bit--, bits++) {
            row[bits / 8] |= (byte) (((sample >> bit) & 1) << (7 - bits % 8));
          }
        }
      }
    }
    return Arrays.copyOf(row, (bits + 7) / 8);
  }

  private void writeFiltered(int filter, byte[] row, byte[] above, ByteArrayOutputStream out) {
    int step = Math.max(1, pixels.at(0, 0).length * depth / 8);
    out.write(filter);
    for (int i = 0; i < row.length; i++) {
      int a = i < step ? 0 : row[i - step] & 255;
      int b = above[i] & 255;
      int c = i < step ? 0 : above[i - step] & 255;
      int paeth = a;
      for (int other : new int[] {b, c}) {
        paeth = Math.abs(a + b - c - other) < Math.abs(a + b - c - paeth) ? other : paeth;
      }
      out.write(row[i] - new int[] {0, a, b, (a + b) / 2, paeth}[filter]);
    }
  }

  private static byte[] chunk(String type, byte[] data) {
    byte[] body = concat(type.getBytes(ISO_8859_1), data);
    CRC32 crc = new CRC32();
    crc.update(body);
    return concat(ints(data.length), body, ints((int) crc.getValue()));
  }

  /** Reads a sheet with the JDK's decoder. Its raster is right where its greys are not. */
  public static int[][] argbOf(byte[] png) throws IOException {
    BufferedImage image = ImageIO.read(new ByteArrayInputStream(png));
    boolean grey = png[25] == GREY || png[25] == GREY_ALPHA;
    int[][] argb = new int[image.getHeight()][image.getWidth()];
    for (int y = 0; y < argb.length; y++) {
      for (int x = 0; x < argb[y].length; x++) {
        int color = image.getRGB(x, y);
        argb[y][x] =
            grey ? (color & 0xFF000000) | image.getRaster().getSample(x, y, 0) * 0x010101 : color;
      }
    }
    return argb;
  }

  public static byte[] deflate(byte[] data) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (DeflaterOutputStream zlib = new DeflaterOutputStream(out)) {
      zlib.write(data);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toByteArray();
  }

  public static byte[] bytesOf(int... values) {
    byte[] bytes = new byte[values.length];
    for (int i = 0; i < values.length; i++) {
      bytes[i] = (byte) values[i];
    }
    return bytes;
  }

  public static byte[] ints(int... values) {
    ByteBuffer buffer = ByteBuffer.allocate(4 * values.length);
    buffer.asIntBuffer().put(values);
    return buffer.array();
  }

  public static byte[] concat(byte[]... parts) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Arrays.stream(parts).forEach(out::writeBytes);
    return out.toByteArray();
  }
}
