package dev.kitsmith.internal.icons;

import dev.kitsmith.diagnostic.Diagnostic;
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
  private @Nullable Bitmap pixels;
  private @Nullable Diagnostic damage;

  ImageFile(Path path, Size size, Supplier<Bitmap> decoder) {
    this.path = path;
    this.size = size;
    this.decoder = decoder;
  }

  Path path() {
    return path;
  }

  Size size() {
    return size;
  }

  /** Null if the pixels turn out to be damaged, which is reported. */
  synchronized @Nullable Bitmap pixels(Diagnostics diagnostics) {
    if (pixels == null && damage == null) {
      try {
        pixels = decoder.get();
      } catch (Fault fault) {
        damage = fault.diagnostic().in(path);
      }
    }
    if (damage != null) {
      diagnostics.add(damage);
    }
    return pixels;
  }
}
