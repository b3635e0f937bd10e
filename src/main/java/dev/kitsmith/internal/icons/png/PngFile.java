package dev.kitsmith.internal.icons.png;

import dev.kitsmith.internal.report.Fault;
import dev.kitsmith.internal.report.Limits;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.zip.DataFormatException;

/**
 * A PNG file whose header has been read and whose pixels are still compressed. Any error in it is a
 * {@link Fault}, to which the caller adds the file's path.
 */
public final class PngFile {
  /** The pixels of every {@code stepX}th column and {@code stepY}th row, from a first one on. */
  private record Pass(int x, int y, int stepX, int stepY) {}

  /** Zlib is slow to fill a buffer as small as one row of an icon. */
  private static final int STEP_BYTES = 16 << 10;

  private static final List<Pass> WHOLE = List.of(new Pass(0, 0, 1, 1));
  private static final List<Pass> ADAM7 =
      List.of(
          new Pass(0, 0, 8, 8),
          new Pass(4, 0, 8, 8),
          new Pass(0, 4, 4, 8),
          new Pass(2, 0, 4, 4),
          new Pass(0, 2, 2, 4),
          new Pass(1, 0, 2, 2),
          new Pass(0, 1, 1, 2));

  private final Chunks chunks;
  private final Header header;
  private final Orientation orientation;

  private PngFile(Chunks chunks, Header header) {
    this.chunks = chunks;
    this.header = header;
    this.orientation = Orientation.fromExif(chunks.get("eXIf"));
  }

  public static PngFile read(byte[] file) {
    Chunks chunks = Chunks.read(file);
    Header header = Header.read(chunks.require("IHDR"));
    if (Math.max(header.width(), header.height()) > Limits.ICON_PIXELS) {
      throw ImageFaults.oversized(header.width(), header.height());
    }
    return new PngFile(chunks, header);
  }

  public int width() {
    return orientation.swapsSides() ? header.height() : header.width();
  }

  public int height() {
    return orientation.swapsSides() ? header.width() : header.height();
  }

  public Orientation orientation() {
    return orientation;
  }

  /** The colour that tRNS makes transparent in an RGB file of 8 bits, such as {@code #ff00ff}. */
  public Optional<String> colorKey() {
    byte[] key = chunks.get("tRNS");
    return header.type() == ColorType.RGB && header.depth() == 8 && key.length >= 6
        ? Optional.of("#" + HexFormat.of().formatHex(new byte[] {key[1], key[3], key[5]}))
        : Optional.empty();
  }

  /** The picture as a browser shows it: upright and in sRGB. Of an animation, its still image. */
  public Bitmap decode() {
    PixelReader pixels = new PixelReader(header, chunks);
    byte[] rgba = new byte[header.width() * header.height() * Raster.CHANNELS];
    try (ZlibReader data = new ZlibReader(chunks.pixelData())) {
      for (Pass pass : header.interlaced() ? ADAM7 : WHOLE) {
        decode(pass, data, pixels, rgba);
      }
    } catch (DataFormatException e) {
      throw ImageFaults.because("its pixel data cannot be unpacked");
    }
    return asShown(rgba);
  }

  /** Takes ownership of the pixels as they are stored, and makes them upright and sRGB. */
  public Bitmap asShown(byte[] rgba) {
    Optional<PngColorSpace> space = ColorChunks.declared(chunks, header.type().isGrey());
    if (space.isPresent()) {
      space.get().toSrgb(rgba);
    }
    return orientation.upright(new Bitmap(header.width(), header.height(), rgba));
  }

  private void decode(Pass pass, ZlibReader data, PixelReader pixels, byte[] rgba)
      throws DataFormatException {
    int count = (header.width() - pass.x() + pass.stepX() - 1) / pass.stepX();
    byte[] row = new byte[1 + header.bytesFor(count)];
    byte[] above = new byte[row.length];
    ByteBuffer unpacked = ByteBuffer.allocate(0);
    for (int y = pass.y(); count > 0 && y < header.height(); y += pass.stepY()) {
      if (!unpacked.hasRemaining()) {
        int rowsLeft = (header.height() - y + pass.stepY() - 1) / pass.stepY();
        byte[] rows = new byte[row.length * Math.min(rowsLeft, 1 + STEP_BYTES / row.length)];
        unpacked = ByteBuffer.wrap(rows, 0, data.read(rows));
      }
      if (unpacked.remaining() < row.length) {
        throw ImageFaults.because("its pixel data ends before the last row");
      }
      unpacked.get(row);
      Filter.undo(row, above, header.bytesFor(1));
      pixels.read(row, count, rgba, y * header.width() + pass.x(), pass.stepX());
      byte[] spare = above;
      above = row;
      row = spare;
    }
  }
}
