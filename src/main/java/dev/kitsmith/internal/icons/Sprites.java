package dev.kitsmith.internal.icons;

import dev.kitsmith.internal.icons.png.Bitmap;
import dev.kitsmith.internal.icons.png.PngEncoder;
import dev.kitsmith.internal.source.Diagnostics;
import dev.kitsmith.internal.source.Fault;
import dev.kitsmith.internal.source.Inputs;
import dev.kitsmith.internal.source.Limits;
import dev.kitsmith.internal.source.Memo;
import dev.kitsmith.internal.source.Parallel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
      return compose(drawings, Parallel.map(drawings, Drawing::render), options);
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

  /** Gives each distinct rendering a cell. A rendering is a drawing's pixels for every sheet. */
  private static Sprite compose(
      List<Drawing> drawings, List<List<Bitmap>> renderings, SpriteOptions options) {
    Map<List<Bitmap>, Integer> cellOf = new LinkedHashMap<>();
    List<Size> sizes = new ArrayList<>();
    for (int i = 0; i < drawings.size(); i++) {
      List<Bitmap> rendering = renderings.get(i);
      if (!rendering.isEmpty() && cellOf.putIfAbsent(rendering, sizes.size()) == null) {
        sizes.add(drawings.get(i).size());
      }
    }
    if (sizes.isEmpty()) {
      return Sprite.EMPTY;
    }
    Arrangement arrangement = arrange(sizes, drawings, options);
    List<Sprite.Icon> icons = new ArrayList<>();
    for (int i = 0; i < drawings.size(); i++) {
      IconFiles look = drawings.get(i).files();
      Integer cell = cellOf.get(renderings.get(i));
      if (cell != null) {
        icons.add(new Sprite.Icon(look.icon(), look.inverted(), arrangement.cells().get(cell)));
      }
    }
    List<Sprite.Sheet> sheets = encode(arrangement, List.copyOf(cellOf.keySet()), options);
    Size size = arrangement.size();
    return new Sprite(size.width(), size.height(), List.copyOf(icons), sheets, options.retina());
  }

  private static Arrangement arrange(
      List<Size> sizes, List<Drawing> drawings, SpriteOptions options) {
    int largestScale = drawings.get(0).sources().size();
    int longestSide = Limits.SHEET_PIXELS / largestScale;
    Arrangement arrangement =
        Arrangement.of(sizes, options.layout(), options.padding(), longestSide);
    if (!arrangement.fits(longestSide)) {
      Size sheet = arrangement.size().times(largestScale);
      throw SpriteLimits.oversized(sheet, options.layout(), drawings);
    }
    return arrangement;
  }

  private static List<Sprite.Sheet> encode(
      Arrangement arrangement, List<List<Bitmap>> renderings, SpriteOptions options) {
    List<Sprite.Sheet> sheets = new ArrayList<>();
    for (int scale = 1; scale <= renderings.get(0).size(); scale++) {
      List<Bitmap> bitmaps = new ArrayList<>(renderings.size());
      for (List<Bitmap> rendering : renderings) {
        bitmaps.add(rendering.get(scale - 1));
      }
      String name = (scale == 1 ? "icons." : "icons@2x.") + options.format().extension();
      sheets.add(
          new Sprite.Sheet(name, PngEncoder.encode(new Canvas(arrangement, bitmaps, scale))));
    }
    return List.copyOf(sheets);
  }
}
