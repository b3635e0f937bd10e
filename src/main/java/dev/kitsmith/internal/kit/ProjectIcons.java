package dev.kitsmith.internal.kit;

import dev.kitsmith.internal.icons.ExclusionNotes;
import dev.kitsmith.internal.icons.IconSet;
import dev.kitsmith.internal.icons.SpriteOptions;
import dev.kitsmith.internal.icons.glyphs.GlyphFiles;
import dev.kitsmith.internal.io.ListedPath;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.query.Query;
import dev.kitsmith.internal.report.Diagnostics;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the icon files of a project. A later layer replaces an icon by its name. */
public final class ProjectIcons {
  private ProjectIcons() {}

  /** The images for the sprite. */
  public static IconSet bitmaps(Project project, Inputs inputs, Diagnostics diagnostics) {
    SpriteOptions.Engine engine = project.settings().sprite().engine();
    IconSet icons = IconSet.EMPTY;
    for (Layer layer : project.layers()) {
      icons =
          icons.overriddenBy(
              get(new ScanBitmaps(layer.icons(), engine), List.of(layer), inputs, diagnostics));
    }
    return icons;
  }

  /** The SVG files for the font and the symbols. */
  public static GlyphFiles glyphFiles(Project project, Inputs inputs, Diagnostics diagnostics) {
    GlyphFiles files = GlyphFiles.EMPTY;
    for (Layer layer : project.layers()) {
      files =
          files.overriddenBy(
              get(new ScanGlyphs(layer.icons()), List.of(layer), inputs, diagnostics));
    }
    return files;
  }

  /** Runs a query on the icons of some layers. Its errors say how to leave their file out. */
  static <V> V get(Query<V> query, List<Layer> layers, Inputs inputs, Diagnostics diagnostics) {
    Diagnostics found = new Diagnostics();
    try {
      return inputs.get(query, found);
    } finally {
      ExclusionNotes.copy(found, file -> cure(file, layers), diagnostics);
    }
  }

  private static @Nullable String cure(Path file, List<Layer> layers) {
    for (Layer layer : layers) {
      for (ListedPath place : layer.icons()) {
        if (file.startsWith(place.path()) && !place.excludes(file)) {
          String pattern = ExclusionNotes.pattern(layer.folder(), file);
          return "add '!" + pattern + "' to the icons list of its layer's " + Settings.FILE;
        }
      }
    }
    return null;
  }

  private record ScanBitmaps(List<ListedPath> places, SpriteOptions.Engine engine)
      implements Query<IconSet> {
    @Override
    public List<?> key() {
      return List.of(places, engine);
    }

    @Override
    public IconSet compute(Inputs inputs, Diagnostics diagnostics) {
      return IconSet.scan(places, engine, inputs, diagnostics);
    }
  }

  private record ScanGlyphs(List<ListedPath> places) implements Query<GlyphFiles> {
    @Override
    public List<?> key() {
      return places;
    }

    @Override
    public GlyphFiles compute(Inputs inputs, Diagnostics diagnostics) {
      return GlyphFiles.scan(places, inputs, diagnostics);
    }
  }
}
