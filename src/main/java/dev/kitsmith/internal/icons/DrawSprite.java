package dev.kitsmith.internal.icons;

import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.query.Query;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.report.Fault;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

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
    List<IconImages> admitted = open(imaging, diagnostics);
    List<Supplier<String>> obstacles = new ArrayList<>();
    boolean allDense = true;
    for (IconImages icon : admitted) {
      if (!icon.suits(IconFiles.MOST_SHEETS)) {
        obstacles.add(() -> icon.flawAt(IconFiles.MOST_SHEETS));
        allDense &= icon.files().first().density() > 1;
      }
    }
    if (obstacles.isEmpty()) {
      try {
        return compose(admitted, IconFiles.MOST_SHEETS, obstacles, imaging, diagnostics);
      } catch (Fault fault) {
        if (!Code.LIMIT.matches(fault.diagnostic())) {
          throw fault;
        }
        obstacles.add(fault.diagnostic()::message);
      }
    }
    return compose(
        admitted, icons.hasRetina() || allDense ? 2 : 1, obstacles, imaging, diagnostics);
  }

  private Sprite compose(
      List<IconImages> admitted,
      int sheets,
      List<Supplier<String>> obstacles,
      Imaging imaging,
      Diagnostics diagnostics) {
    List<Drawing> drawings = new ArrayList<>(admitted.size());
    for (IconImages icon : admitted) {
      drawings.add(icon.drawing(sheets));
    }
    SpriteLimits.check(drawings, Runtime.getRuntime().maxMemory());
    Sprite sprite = imaging.compose(drawings, options);
    UnusedDensities.report(drawings, obstacles, diagnostics);
    return sprite;
  }

  /** The variants whose files can be read, and which {@link Pairing} admits. */
  private List<IconImages> open(Imaging imaging, Diagnostics diagnostics) {
    List<IconFiles> variants = icons.variants();
    List<Path> paths = new ArrayList<>();
    for (IconFiles variant : variants) {
      paths.addAll(variant.paths());
    }
    Iterator<Optional<ImageFile>> images = imaging.open(paths).iterator();
    Pairing pairing = new Pairing(icons, options.unpaired(), diagnostics);
    List<IconImages> admitted = new ArrayList<>();
    for (IconFiles variant : variants) {
      int count = variant.usable().size();
      IconImages icon = new IconImages(variant, take(count, images));
      if (icon.images().size() == count && pairing.admits(icon)) {
        admitted.add(icon);
      }
    }
    return admitted;
  }

  /** Those of the next {@code count} images that could be read. */
  private static List<ImageFile> take(int count, Iterator<Optional<ImageFile>> images) {
    List<ImageFile> opened = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      Optional<ImageFile> image = images.next();
      if (image.isPresent()) {
        opened.add(image.get());
      }
    }
    return opened;
  }
}
