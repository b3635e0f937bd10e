package dev.kitsmith.internal.icons;

import dev.kitsmith.internal.icons.gm.GraphicsMagick;
import dev.kitsmith.internal.icons.gm.Mosaic;
import dev.kitsmith.internal.icons.gm.Picture;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.report.Fault;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;

/** Hands a sprite's images to GraphicsMagick, all at once. */
final class GmImaging implements Imaging {
  private final Inputs inputs;
  private final Diagnostics diagnostics;
  private final GraphicsMagick gm = new GraphicsMagick();
  private final Map<Path, Picture> pictures = new LinkedHashMap<>();

  GmImaging(Inputs inputs, Diagnostics diagnostics) {
    this.inputs = inputs;
    this.diagnostics = diagnostics;
    inputs.relyOnProgram();
  }

  @Override
  public List<Optional<ImageFile>> open(List<Path> paths) {
    for (Path path : paths) {
      attempt(path, () -> new Picture(path, inputs.bytes(path)))
          .ifPresent(picture -> pictures.put(path, picture));
    }
    gm.measure(List.copyOf(pictures.values()));
    return paths.stream()
        .map(
            path ->
                Optional.ofNullable(pictures.get(path))
                    .flatMap(picture -> attempt(path, () -> image(picture))))
        .toList();
  }

  private ImageFile image(Picture picture) {
    Size size = new Size(picture.width(), picture.height());
    return new ImageFile(picture.path(), size, picture::pixels);
  }

  private <T> Optional<T> attempt(Path path, Supplier<T> work) {
    try {
      return Optional.of(work.get());
    } catch (Fault fault) {
      diagnostics.add(fault.diagnostic().in(path));
      return Optional.empty();
    }
  }

  @Override
  public Sprite compose(List<Drawing> drawings, SpriteOptions options) {
    gm.decode(
        drawings.stream()
            .flatMap(drawing -> drawing.sources().stream())
            .map(source -> Objects.requireNonNull(pictures.get(source.path())))
            .toList());
    return Composer.compose(drawings, options, this, diagnostics);
  }

  @Override
  public List<byte[]> encode(List<Canvas> sheets, SpriteOptions.Format format) {
    List<Mosaic> mosaics = sheets.stream().map(GmImaging::mosaic).toList();
    return switch (format) {
      case PNG -> gm.png(mosaics);
      case WEBP -> gm.webp(mosaics);
    };
  }

  private static Mosaic mosaic(Canvas sheet) {
    List<Mosaic.Tile> tiles = new ArrayList<>();
    for (int i = 0; i < sheet.images().size(); i++) {
      Cell cell = sheet.arrangement().cells().get(i);
      int scale = sheet.scale();
      tiles.add(new Mosaic.Tile(sheet.images().get(i), cell.x() * scale, cell.y() * scale));
    }
    return new Mosaic(sheet.width(), sheet.height(), tiles);
  }
}
