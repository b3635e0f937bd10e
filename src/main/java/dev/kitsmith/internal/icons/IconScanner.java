package dev.kitsmith.internal.icons;

import dev.kitsmith.internal.io.FileNames;
import dev.kitsmith.internal.io.ListedPath;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Finds the image files of one layer and pairs them by name. */
final class IconScanner {
  private static final Set<String> OTHER_IMAGES =
      Set.of("jpg", "jpeg", "gif", "webp", "avif", "bmp", "ico", "tif", "tiff");

  private final SpriteOptions.Engine engine;
  private final Inputs inputs;
  private final Diagnostics diagnostics;

  /** Up to four files for each icon, at the places that {@link #slot} gives. */
  private final SortedMap<String, @Nullable Path[]> files = new TreeMap<>();

  private boolean retina;

  IconScanner(SpriteOptions.Engine engine, Inputs inputs, Diagnostics diagnostics) {
    this.engine = engine;
    this.inputs = inputs;
    this.diagnostics = diagnostics;
  }

  void scan(ListedPath listed) {
    Path place = listed.path();
    if (!inputs.isFolder(place)) {
      add(place, "");
      return;
    }
    int depth = place.resolve("child").getNameCount() - 1;
    for (Path file : inputs.filesUnder(listed)) {
      int end = file.getNameCount() - 1;
      add(file, end > depth ? file.subpath(depth, end) + "/" : "");
    }
  }

  private void add(Path file, String folders) {
    String extension = FileNames.extension(file);
    boolean other = OTHER_IMAGES.contains(extension);
    if (extension.equals("png") || (other && engine != SpriteOptions.Engine.BUILTIN)) {
      add(file, IconName.parse(folders + FileNames.stem(file)));
    } else if (other) {
      diagnostics.add(
          Code.ICON_FORMAT
              .warning("this image is left out of the sprite: it is not a PNG")
              .in(file)
              .withNote("set sprite.engine to graphicsmagick to have it read"));
    }
  }

  private void add(Path file, IconName name) {
    if (name.icon().isEmpty()) {
      diagnostics.add(Code.ICON_NAME.error("an icon's name needs a letter or a digit").in(file));
      return;
    }
    @Nullable Path[] slots = files.computeIfAbsent(name.icon(), unused -> new Path[4]);
    int slot = slot(name.inverted(), name.retina());
    Path earlier = slots[slot];
    if (earlier == null) {
      slots[slot] = file;
      retina |= name.retina();
    } else if (!earlier.normalize().equals(file.normalize())) {
      String other = FileNames.relative(FileNames.folder(file), earlier);
      diagnostics.add(
          Code.DUPLICATE_ICON
              .error("two files give the icon '" + name.icon() + "'")
              .in(file)
              .withNote("the other is " + other));
    }
  }

  private static int slot(boolean inverted, boolean retina) {
    return (inverted ? 2 : 0) + (retina ? 1 : 0);
  }

  IconSet result() {
    SortedMap<String, List<IconFiles>> icons = new TreeMap<>();
    for (Map.Entry<String, @Nullable Path[]> icon : files.entrySet()) {
      icons.put(icon.getKey(), variants(icon.getKey(), icon.getValue()));
    }
    return new IconSet(icons, retina);
  }

  private List<IconFiles> variants(String icon, @Nullable Path[] slots) {
    List<IconFiles> variants = new ArrayList<>(2);
    for (boolean inverted : new boolean[] {false, true}) {
      Path standard = slots[slot(inverted, false)];
      Path doubled = slots[slot(inverted, true)];
      if (standard != null || doubled != null) {
        variants.add(new IconFiles(icon, inverted, standard, doubled));
      }
    }
    IconFiles first = variants.get(0);
    if (first.inverted()) {
      diagnostics.add(
          Code.INVERTED_ONLY
              .warning("the icon '" + icon + "' has only an inverted file")
              .in(first.first())
              .withNote(
                  "a layer replaces all of an icon's files, so the plain one belongs here too"));
    }
    return variants;
  }
}
