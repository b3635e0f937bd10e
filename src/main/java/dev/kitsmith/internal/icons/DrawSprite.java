package dev.kitsmith.internal.icons;

import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.query.Query;
import dev.kitsmith.internal.report.Diagnostics;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;

/** Draws the sheets of some icons. A faulty icon is reported and left out. */
public record DrawSprite(IconSet icons, SpriteOptions options) implements Query<Sprite> {
  @Override
  public List<?> key() {
    return List.of(icons.key(), options.key());
  }

  @Override
  public Sprite compute(Inputs inputs, Diagnostics diagnostics) {
    return icons.isEmpty()
        ? Sprite.EMPTY
        : diagnostics.attempt(() -> draw(inputs, diagnostics)).orElse(Sprite.EMPTY);
  }

  private Sprite draw(Inputs inputs, Diagnostics diagnostics) {
    Imaging imaging =
        options.engine() == SpriteOptions.Engine.BUILTIN
            ? new BuiltinImaging(inputs, diagnostics)
            : new GmImaging(inputs, diagnostics);
    List<Drawing> drawings = pair(imaging, diagnostics);
    SpriteLimits.check(drawings, Runtime.getRuntime().maxMemory());
    imaging.prepare(drawings);
    return Composer.compose(drawings, options, imaging);
  }

  private List<Drawing> pair(Imaging imaging, Diagnostics diagnostics) {
    List<IconFiles> variants = icons.variants();
    List<Path> paths = new ArrayList<>();
    for (IconFiles variant : variants) {
      paths.addAll(variant.paths());
    }
    Iterator<Optional<ImageFile>> images = imaging.open(paths).iterator();
    Pairing pairing = new Pairing(icons.hasRetina(), options.unpaired(), diagnostics);
    List<Drawing> drawings = new ArrayList<>();
    for (IconFiles variant : variants) {
      Optional<Drawing> drawing = pair(variant, images, pairing);
      if (drawing.isPresent()) {
        drawings.add(drawing.get());
      }
    }
    return drawings;
  }

  /** Takes the variant's own files from {@code images}. */
  private static Optional<Drawing> pair(
      IconFiles variant, Iterator<Optional<ImageFile>> images, Pairing pairing) {
    int count = variant.paths().size();
    List<ImageFile> opened = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      Optional<ImageFile> image = images.next();
      if (image.isPresent()) {
        opened.add(image.get());
      }
    }
    return opened.size() == count ? pairing.pair(variant, opened) : Optional.empty();
  }
}
