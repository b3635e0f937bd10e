package dev.kitsmith.internal.icons;

import dev.kitsmith.internal.icons.png.Bitmap;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.report.Fault;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** An image whose size is known. Its pixels are decoded when first asked for, and only once. */
final class ImageFile {
  private final Path path;
  private final Size size;
  private final Supplier<Bitmap> decoder;
  private final Diagnostics diagnostics;
  private @Nullable Bitmap pixels;
  private boolean decoded;

  ImageFile(Path path, Size size, Supplier<Bitmap> decoder, Diagnostics diagnostics) {
    this.path = path;
    this.size = size;
    this.decoder = decoder;
    this.diagnostics = diagnostics;
  }

  Path path() {
    return path;
  }

  Size size() {
    return size;
  }

  /** Null if the pixels turn out to be damaged, which is reported. */
  synchronized @Nullable Bitmap pixels() {
    if (!decoded) {
      decoded = true;
      try {
        pixels = decoder.get();
      } catch (Fault fault) {
        diagnostics.add(fault.diagnostic().in(path));
      }
    }
    return pixels;
  }
}
