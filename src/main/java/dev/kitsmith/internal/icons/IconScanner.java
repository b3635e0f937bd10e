package dev.kitsmith.internal.icons;

import dev.kitsmith.internal.io.FileNames;
import dev.kitsmith.internal.io.ListedPath;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.report.PassedOver;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** Finds the image files of one layer and groups them by icon. */
final class IconScanner {
  private static final Set<String> OTHER_IMAGES =
      Set.of("jpg", "jpeg", "gif", "webp", "avif", "bmp", "ico", "tif", "tiff");

  /** Formats of images that no engine reads. */
  private static final Set<String> UNREAD_IMAGES =
      Set.of("svgz", "apng", "heic", "heif", "jxl", "icns", "eps", "pdf", "ai", "psd");

  private final List<Path> unread = new ArrayList<>();
  private final Set<String> stems = new HashSet<>();
  private final SpriteOptions.Engine engine;
  private final Inputs inputs;
  private final Diagnostics diagnostics;
  private final IconNamer namer;

  IconScanner(SpriteOptions.Engine engine, Inputs inputs, Diagnostics diagnostics) {
    this.engine = engine;
    this.inputs = inputs;
    this.diagnostics = diagnostics;
    this.namer = new IconNamer(inputs);
  }

  void scan(ListedPath listed) {
    Path place = listed.path();
    if (!inputs.isFolder(place)) {
      add(place, FileNames.folder(place));
      return;
    }
    for (Path file : inputs.filesUnder(listed)) {
      add(file, place);
    }
  }

  private void add(Path file, Path root) {
    String extension = FileNames.extension(file);
    boolean other = OTHER_IMAGES.contains(extension);
    if (other || extension.equals("png") || extension.equals("svg")) {
      stems.add(FileNames.stem(file));
    } else if (UNREAD_IMAGES.contains(extension)
        && !PassedOver.isExpected(FileNames.relative(root, file))) {
      unread.add(file);
    }
    if (extension.equals("png") || (other && engine != SpriteOptions.Engine.BUILTIN)) {
      namer.add(file, root);
    } else if (other) {
      diagnostics.add(
          Code.ICON_FORMAT
              .warning("this image is left out of the sprite: it is not a PNG")
              .in(file)
              .withNote("set sprite.engine to graphicsmagick to have it read"));
    }
  }

  /** An image that has the name of an icon's file is taken for what that was exported from. */
  private void reportUnread() {
    unread.removeIf(file -> stems.contains(FileNames.stem(file)));
    if (!unread.isEmpty()) {
      diagnostics.add(
          PassedOver.warning(Code.ICON_FORMAT, "an icon is a PNG or an SVG file", unread));
    }
  }

  IconSet result() {
    reportUnread();
    SortedMap<String, List<IconFile>> byIcon = new TreeMap<>();
    Set<String> retina = new HashSet<>();
    boolean denseOnly = true;
    for (IconFile file : namer.files()) {
      if (file.name().icon().isEmpty()) {
        diagnostics.add(IconName.nameless(file.path()));
        continue;
      }
      byIcon.computeIfAbsent(file.name().icon(), unused -> new ArrayList<>()).add(file);
      denseOnly &= file.density() != 1;
      if (file.density() == 2) {
        retina.add(file.spelling());
      }
    }
    SortedMap<String, List<IconFiles>> icons = new TreeMap<>();
    for (Map.Entry<String, List<IconFile>> icon : byIcon.entrySet()) {
      icons.put(icon.getKey(), variants(icon.getKey(), icon.getValue(), denseOnly));
    }
    return new IconSet(icons, !retina.isEmpty(), retina.contains(IconName.RETINA));
  }

  private List<IconFiles> variants(String icon, List<IconFile> files, boolean denseOnly) {
    List<IconFiles> variants = new ArrayList<>(2);
    for (boolean inverted : new boolean[] {false, true}) {
      SortedMap<Double, IconFile> byDensity = new TreeMap<>();
      for (IconFile file : files) {
        if (file.name().inverted() == inverted) {
          IconFile earlier = byDensity.get(file.density());
          byDensity.put(file.density(), earlier == null ? file : choose(earlier, file));
        }
      }
      if (!byDensity.isEmpty()) {
        variants.add(IconFiles.of(icon, inverted, List.copyOf(byDensity.values()), denseOnly));
      }
    }
    IconFiles first = variants.get(0);
    if (first.inverted()) {
      diagnostics.add(
          Code.INVERTED_ONLY
              .warning("the icon '" + icon + "' has only an inverted file")
              .in(first.first().path())
              .withNote(
                  "a layer replaces all of an icon's files, so the plain one belongs here too"));
    }
    return variants;
  }

  /**
   * Chooses between two files for one density. Two spellings of it, as in {@code mail.png} and
   * {@code mail@1x.png}, are likely two exports of one picture, so that is only a warning.
   */
  private IconFile choose(IconFile earlier, IconFile later) {
    if (earlier.path().normalize().equals(later.path().normalize())) {
      return earlier;
    }
    if (earlier.spelling().equals(later.spelling())) {
      diagnostics.add(IconName.duplicate(later.name().icon(), later.path(), earlier.path()));
      return earlier;
    }
    boolean replace = later.isPlain() ? !isMaster(later, earlier) : isMaster(earlier, later);
    IconFile kept = replace ? later : earlier;
    Path unused = (replace ? earlier : later).path();
    String other = FileNames.relative(FileNames.folder(unused), kept.path());
    diagnostics.add(
        Code.UNUSED_DENSITY
            .warning("this file is not used: " + other + " has the same density")
            .in(unused));
    return kept;
  }

  /** Whether a {@code mail.png} is the large original from which {@code mail@1x.png} was made. */
  private boolean isMaster(IconFile file, IconFile export) {
    return file.spelling().isEmpty()
        && export.folder() == null
        && BuiltinImaging.isLarger(file.path(), export.path(), inputs).orElse(false);
  }
}
