package dev.kitsmith.internal.icons.gm;

import dev.kitsmith.internal.icons.png.Bitmap;
import dev.kitsmith.internal.icons.png.ImageFaults;
import dev.kitsmith.internal.icons.png.Orientation;
import dev.kitsmith.internal.icons.png.PngFile;
import dev.kitsmith.internal.report.Fault;
import dev.kitsmith.internal.report.Limits;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import org.im4java.core.GMOperation;
import org.im4java.core.Operation;
import org.jspecify.annotations.Nullable;

/**
 * An image file that gm first measures and later decodes. Any error in it is a {@link Fault}, to
 * which the caller adds the file's path.
 */
public final class Picture {
  /**
   * The {@code identify} format for each frame: its size, the size of its page, and its offset on
   * the page.
   */
  private static final String GEOMETRY = "%w %h %W %H %X %Y;";

  private static final String MOST_PIXELS = String.valueOf(Limits.ICON_PIXELS * Limits.ICON_PIXELS);

  private final Path path;
  private final byte[] bytes;
  private final Coder coder;
  private final Orientation orientation;
  private final @Nullable PngFile png;

  private Frame frame = new Frame(0, 0, 0);
  private @Nullable Bitmap pixels;
  private @Nullable Fault fault;

  /** The frame that is used, at the size in which it is stored. */
  private record Frame(int index, int width, int height) {}

  public Picture(Path path, byte[] bytes) {
    this.path = path;
    this.bytes = bytes;
    coder = Coder.of(bytes);
    png = coder == Coder.PNG ? PngFile.read(bytes) : null;
    orientation =
        switch (coder) {
          case JPEG -> Jpeg.inspect(bytes);
          case TIFF -> Orientation.fromExif(bytes);
          default -> png == null ? Orientation.TOP_LEFT : png.orientation();
        };
    if (png != null) {
      boolean turned = orientation.swapsSides();
      frame =
          new Frame(0, turned ? png.height() : png.width(), turned ? png.width() : png.height());
    }
  }

  public Path path() {
    return path;
  }

  /** Known after {@link GraphicsMagick#measure}. */
  public int width() {
    requireIntact();
    return orientation.swapsSides() ? frame.height() : frame.width();
  }

  public int height() {
    requireIntact();
    return orientation.swapsSides() ? frame.width() : frame.height();
  }

  /** Known after {@link GraphicsMagick#decode}. */
  public Bitmap pixels() {
    requireIntact();
    return Objects.requireNonNull(pixels);
  }

  private void requireIntact() {
    if (fault != null) {
      throw fault;
    }
  }

  boolean needsMeasuring() {
    return fault == null && frame.width() == 0;
  }

  boolean needsDecoding() {
    return fault == null && pixels == null;
  }

  Program.Job measureJob(Workspace workspace) throws IOException {
    Path copy = workspace.write(bytes);
    Operation identify = limited("identify").ping().addRawArgs("-format", GEOMETRY);
    identify.addImage(coder.argument(copy) + (coder == Coder.ICO ? "" : "[0]"));
    return new Program.Job(identify, copy, path);
  }

  /**
   * Records the result of {@code identify}. Of the several sizes in an ICO file the largest is
   * used, as in browsers.
   */
  void measured(Program.Result result) {
    String[] frames = result.passed() ? result.text().split(";", -1) : new String[0];
    for (int i = 0; i < frames.length - 1; i++) {
      Frame next = frame(i, frames[i]);
      if ((long) next.width() * next.height() >= (long) frame.width() * frame.height()) {
        frame = next;
      }
    }
    if (result.text().contains("pixel limit exceeded")) {
      fault = ImageFaults.oversized("this image");
    } else if (frame.width() == 0 || frame.height() == 0) {
      fault = ImageFaults.because(result.passed() ? "it holds no picture" : result.text());
    } else if (Math.max(frame.width(), frame.height()) > Limits.ICON_PIXELS) {
      fault = ImageFaults.oversized(frame.width(), frame.height());
    }
  }

  /** The first frame of a GIF may cover only a part of the picture. */
  private Frame frame(int index, String geometry) {
    int[] n = Arrays.stream(geometry.strip().split(" ", -1)).mapToInt(Integer::parseInt).toArray();
    return coder == Coder.GIF
        ? new Frame(index, Math.max(n[2], n[4] + n[0]), Math.max(n[3], n[5] + n[1]))
        : new Frame(index, n[0], n[1]);
  }

  /**
   * The job that writes the raw pixels to {@code target}. A PNG file's colours are converted
   * afterwards, since gm does not apply gamma as browsers do.
   */
  Program.Job decodeJob(Workspace workspace, Path srgbProfile, Path target) throws IOException {
    Path copy = workspace.write(bytes);
    GMOperation convert = limited("convert");
    convert.addImage(coder.argument(copy) + "[" + frame.index() + "]");
    if (coder == Coder.GIF) {
      convert.addRawArgs("-matte", "-background", "transparent", "-compose", "Copy", "-mosaic");
    } else if (png == null) {
      convert.addRawArgs("-profile", "ICC:" + srgbProfile, "-colorspace", "RGB");
    } else {
      // GraphicsMagick 1.3.40 overlooks this one kind of transparency.
      png.colorKey().ifPresent(color -> convert.addRawArgs("-transparent", color));
    }
    convert.addRawArgs("-matte", "-depth", "16", "-endian", "MSB").addImage("RGBA:" + target);
    return new Program.Job(convert, copy, path);
  }

  void decoded(Program.Result result, Path target) throws IOException {
    if (!result.passed()) {
      fault = ImageFaults.because(result.text());
      return;
    }
    try {
      byte[] rgba = RawFile.open(target, frame.width(), frame.height()).rows(0, frame.height());
      pixels =
          png != null
              ? png.asShown(rgba)
              : orientation.upright(new Bitmap(frame.width(), frame.height(), rgba));
    } catch (Fault unusable) {
      fault = unusable;
    }
  }

  /**
   * A command with resource limits. Its pixel cache may not use the disk, so a gm that is killed
   * leaves no files behind.
   */
  private static GMOperation limited(String command) {
    GMOperation operation = new GMOperation();
    operation.addRawArgs(command, "-limit", "disk", "0", "-limit", "pixels", MOST_PIXELS);
    return operation;
  }
}
