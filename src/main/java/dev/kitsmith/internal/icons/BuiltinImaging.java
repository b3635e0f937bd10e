package dev.kitsmith.internal.icons;

import dev.kitsmith.internal.concurrent.Parallel;
import dev.kitsmith.internal.icons.png.Bitmap;
import dev.kitsmith.internal.icons.png.PngEncoder;
import dev.kitsmith.internal.icons.png.PngFile;
import dev.kitsmith.internal.query.Identity;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.query.Query;
import dev.kitsmith.internal.query.ResultStore;
import dev.kitsmith.internal.query.StoreWriter;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.report.Fault;
import java.io.IOException;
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
      PngFile png = inputs.get(new ReadPng(path)).png();
      Size size = new Size(png.width(), png.height());
      return Optional.of(new ImageFile(path, size, () -> inputs.get(new DecodePng(png))));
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
  public Sprite compose(List<Drawing> drawings, SpriteOptions options) {
    ResultStore.Key content =
        key -> {
          key.text(options.key().toString());
          key.list(drawings, drawing -> describe(drawing, key));
        };
    return inputs
        .store()
        .remember(
            content,
            new SpriteCodec(),
            diagnostics,
            own -> Composer.compose(drawings, options, this, own));
  }

  private void describe(Drawing drawing, StoreWriter key) throws IOException {
    key.text(drawing.files().icon());
    key.flag(drawing.files().inverted());
    key.number(drawing.size().width());
    key.number(drawing.size().height());
    key.list(
        drawing.sources(), source -> key.bytes(inputs.get(new ReadPng(source.path())).bytes()));
  }

  @Override
  public List<byte[]> encode(List<Canvas> sheets, SpriteOptions.Format format) {
    List<byte[]> files = new ArrayList<>();
    for (Canvas sheet : sheets) {
      files.add(PngEncoder.encode(sheet));
    }
    return files;
  }

  @SuppressWarnings("ArrayRecordComponent") // Nothing changes the bytes.
  private record Source(byte[] bytes, PngFile png) {}

  private record ReadPng(Path file) implements Query<Source> {
    @Override
    public List<?> key() {
      return List.of(file);
    }

    @Override
    public Source compute(Inputs inputs, Diagnostics diagnostics) {
      byte[] bytes = inputs.bytes(file);
      return new Source(bytes, PngFile.read(bytes));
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
