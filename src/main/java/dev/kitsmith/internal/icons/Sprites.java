package dev.kitsmith.internal.icons;

import dev.kitsmith.internal.source.Diagnostics;
import dev.kitsmith.internal.source.Fault;
import dev.kitsmith.internal.source.Inputs;
import dev.kitsmith.internal.source.Memo;
import dev.kitsmith.internal.source.Parallel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Compiles the sprites of one build, on any thread. No file is decoded twice. */
public final class Sprites {
  private final Inputs inputs;
  private final Diagnostics diagnostics;
  private final SpriteLimits limits = new SpriteLimits(Runtime.getRuntime().maxMemory());
  private final Memo<Path, Optional<ImageFile>> images = new Memo<>();
  private final Memo<List<Object>, Sprite> sprites = new Memo<>();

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
    return sprites.get(List.of(icons.key(), options.key()), () -> compileAnew(icons, options));
  }

  private Sprite compileAnew(IconSet icons, SpriteOptions options) {
    try {
      List<Drawing> drawings = pair(icons, options);
      limits.admit(drawings);
      return Composer.compose(drawings, options);
    } catch (Fault fault) {
      diagnostics.add(fault.diagnostic());
      return Sprite.EMPTY;
    }
  }

  private List<Drawing> pair(IconSet icons, SpriteOptions options) {
    Pairing pairing = new Pairing(icons.hasRetina(), options.unpaired(), diagnostics);
    List<Drawing> drawings = new ArrayList<>();
    for (Optional<Drawing> drawing : Parallel.map(icons.looks(), look -> pair(look, pairing))) {
      if (drawing.isPresent()) {
        drawings.add(drawing.get());
      }
    }
    return drawings;
  }

  private Optional<Drawing> pair(IconFiles look, Pairing pairing) {
    List<Path> paths = look.paths();
    List<ImageFile> opened = new ArrayList<>(paths.size());
    for (Path path : paths) {
      Optional<ImageFile> image = images.get(path, () -> ImageFile.open(path, inputs, diagnostics));
      if (image.isPresent()) {
        opened.add(image.get());
      }
    }
    return opened.size() == paths.size() ? pairing.pair(look, opened) : Optional.empty();
  }
}
