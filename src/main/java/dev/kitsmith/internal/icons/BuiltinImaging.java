package dev.kitsmith.internal.icons;

import dev.kitsmith.internal.concurrent.Parallel;
import dev.kitsmith.internal.icons.png.Bitmap;
import dev.kitsmith.internal.icons.png.PngEncoder;
import dev.kitsmith.internal.icons.png.PngFile;
import dev.kitsmith.internal.query.Identity;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.query.Query;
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

  BuiltinImaging(Inputs inputs, Diagnostics diagnostics) {
    this.inputs = inputs;
    this.diagnostics = diagnostics;
  }

  @Override
  public List<Optional<ImageFile>> open(List<Path> paths) {
    return Parallel.map(paths, this::open);
  }

  private Optional<ImageFile> open(Path path) {
    try {
      PngFile png = inputs.get(new ReadPng(path));
      Size size = new Size(png.width(), png.height());
      return Optional.of(
          new ImageFile(path, size, () -> inputs.get(new DecodePng(png)), diagnostics));
    } catch (Fault fault) {
      diagnostics.add(fault.diagnostic().in(path));
      return Optional.empty();
    }
  }

  /** Whether one image has more pixels than another; nothing unless both are sound PNG files. */
  static Optional<Boolean> isLarger(Path file, Path other, Inputs inputs) {
    // A damaged file is reported when the sprite is drawn.
    BuiltinImaging quiet = new BuiltinImaging(inputs, new Diagnostics());
    return quiet
        .open(file)
        .flatMap(a -> quiet.open(other).map(b -> a.size().area() > b.size().area()));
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

  private record ReadPng(Path file) implements Query<PngFile> {
    @Override
    public List<?> key() {
      return List.of(file);
    }

    @Override
    public PngFile compute(Inputs inputs, Diagnostics diagnostics) {
      return PngFile.read(inputs.bytes(file));
    }
  }

  private record DecodePng(PngFile png) implements Query<Bitmap> {
    @Override
    public List<?> key() {
      return List.of(new Identity(png));
    }

    @Override
    public Bitmap compute(Inputs inputs, Diagnostics diagnostics) {
      return png.decode();
    }
  }
}
