package dev.kitsmith.internal.icons;

import dev.kitsmith.internal.concurrent.Parallel;
import dev.kitsmith.internal.icons.png.PngEncoder;
import dev.kitsmith.internal.icons.png.PngFile;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.query.Memo;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.report.Fault;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads and writes PNG files in this process. */
final class BuiltinImaging implements Imaging {
  private final Inputs inputs;
  private final Diagnostics diagnostics;
  private final Memo<Path, Optional<ImageFile>> images = new Memo<>();

  BuiltinImaging(Inputs inputs, Diagnostics diagnostics) {
    this.inputs = inputs;
    this.diagnostics = diagnostics;
  }

  @Override
  public List<Optional<ImageFile>> open(List<Path> paths) {
    return Parallel.map(paths, path -> images.get(path, () -> open(path)));
  }

  private Optional<ImageFile> open(Path path) {
    try {
      PngFile png = PngFile.read(inputs.bytes(path));
      Size size = new Size(png.width(), png.height());
      return Optional.of(new ImageFile(path, size, png::decode, diagnostics));
    } catch (Fault fault) {
      diagnostics.add(fault.diagnostic().in(path));
      return Optional.empty();
    }
  }

  @Override
  public void prepare(List<Drawing> drawings) {
    // Each file is decoded by the thread that first needs it.
  }

  @Override
  public List<byte[]> encode(List<Canvas> sheets, SpriteOptions.Format format) {
    List<byte[]> files = new ArrayList<>();
    for (Canvas sheet : sheets) {
      files.add(PngEncoder.encode(sheet));
    }
    return files;
  }
}
