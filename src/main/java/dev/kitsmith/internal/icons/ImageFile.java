package dev.kitsmith.internal.icons;

import dev.kitsmith.internal.icons.png.Bitmap;
import dev.kitsmith.internal.icons.png.PngFile;
import dev.kitsmith.internal.source.Diagnostics;
import dev.kitsmith.internal.source.Fault;
import dev.kitsmith.internal.source.Inputs;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An image whose size is known. Its pixels are decoded when first asked for, and only once. */
final class ImageFile {
  private final Path path;
  private final PngFile png;
  private final Diagnostics diagnostics;
  private @Nullable Bitmap pixels;
  private boolean decoded;

  private ImageFile(Path path, PngFile png, Diagnostics diagnostics) {
    this.path = path;
    this.png = png;
    this.diagnostics = diagnostics;
  }

  /** Nothing if the file cannot be read, which is reported. */
  static Optional<ImageFile> open(Path path, Inputs inputs, Diagnostics diagnostics) {
    try {
      return Optional.of(new ImageFile(path, PngFile.read(inputs.bytes(path)), diagnostics));
    } catch (Fault fault) {
      diagnostics.add(fault.diagnostic().in(path));
      return Optional.empty();
    }
  }

  Path path() {
    return path;
  }

  Size size() {
    return new Size(png.width(), png.height());
  }

  /** Null if the pixels turn out to be damaged, which is reported. */
  synchronized @Nullable Bitmap pixels() {
    if (!decoded) {
      decoded = true;
      try {
        pixels = png.decode();
      } catch (Fault fault) {
        diagnostics.add(fault.diagnostic().in(path));
      }
    }
    return pixels;
  }
}
