package dev.kitsmith.internal.icons;

import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.query.Memo;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.report.Fault;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;

/** Compiles the sprites of one build, on any thread. No file is decoded twice. */
public final class Sprites {
  private final Inputs inputs;
  private final Diagnostics diagnostics;
  private final SpriteLimits limits = new SpriteLimits(Runtime.getRuntime().maxMemory());
  private final Memo<SpriteOptions.Engine, Imaging> engines = new Memo<>();

  public Sprites(Inputs inputs, Diagnostics diagnostics) {
    this.inputs = inputs;
    this.diagnostics = diagnostics;
  }

  /**
   * The sprite of the icons that are in order; faults are reported, not thrown. Equal icons and
   * options give the very same object.
   */
  public Sprite compile(IconSet icons, SpriteOptions options) {
    if (icons.isEmpty()) {
      return Sprite.EMPTY;
    }
    List<Path> files = new ArrayList<>();
    icons.looks().forEach(look -> files.addAll(look.paths()));
    List<Object> key = List.of(icons.key(), options.key(), inputs.keyOf(files));
    Sprite sprite =
        inputs
            .memory()
            .get(Sprite.class, key, diagnostics, own -> compileAnew(icons, options, own));
    // The engines serve all sprites, so which one a damaged image spoiled is not known.
    if (diagnostics.hasErrors()) {
      inputs.memory().forget(Sprite.class, key);
    }
    return sprite;
  }

  private Sprite compileAnew(IconSet icons, SpriteOptions options, Diagnostics own) {
    try {
      Imaging imaging = engines.get(options.engine(), () -> imaging(options.engine()));
      List<Drawing> drawings = pair(icons, options, imaging, own);
      limits.admit(drawings);
      imaging.prepare(drawings);
      return Composer.compose(drawings, options, imaging);
    } catch (Fault fault) {
      diagnostics.add(fault.diagnostic());
      return Sprite.EMPTY;
    }
  }

  private Imaging imaging(SpriteOptions.Engine engine) {
    if (engine == SpriteOptions.Engine.BUILTIN) {
      return new BuiltinImaging(inputs, diagnostics);
    }
    return new GmImaging(inputs, diagnostics);
  }

  private static List<Drawing> pair(
      IconSet icons, SpriteOptions options, Imaging imaging, Diagnostics diagnostics) {
    List<IconFiles> looks = icons.looks();
    List<Path> paths = new ArrayList<>();
    for (IconFiles look : looks) {
      paths.addAll(look.paths());
    }
    Iterator<Optional<ImageFile>> images = imaging.open(paths).iterator();
    Pairing pairing = new Pairing(icons.hasRetina(), options.unpaired(), diagnostics);
    List<Drawing> drawings = new ArrayList<>();
    for (IconFiles look : looks) {
      Optional<Drawing> drawing = pair(look, images, pairing);
      if (drawing.isPresent()) {
        drawings.add(drawing.get());
      }
    }
    return drawings;
  }

  /** Takes the look's own files from {@code images}. */
  private static Optional<Drawing> pair(
      IconFiles look, Iterator<Optional<ImageFile>> images, Pairing pairing) {
    int count = look.paths().size();
    List<ImageFile> opened = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      Optional<ImageFile> image = images.next();
      if (image.isPresent()) {
        opened.add(image.get());
      }
    }
    return opened.size() == count ? pairing.pair(look, opened) : Optional.empty();
  }
}
