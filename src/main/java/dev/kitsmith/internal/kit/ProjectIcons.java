package dev.kitsmith.internal.kit;

import dev.kitsmith.internal.icons.IconSet;
import dev.kitsmith.internal.icons.SpriteOptions;
import dev.kitsmith.internal.icons.glyphs.GlyphFiles;
import dev.kitsmith.internal.io.ListedPath;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.query.Query;
import dev.kitsmith.internal.report.Diagnostics;
import java.util.List;

/** Finds the icon files of a project. A later layer replaces an icon by its name. */
public final class ProjectIcons {
  private ProjectIcons() {}

  /** The images for the sprite. */
  public static IconSet bitmaps(Project project, Inputs inputs, Diagnostics diagnostics) {
    SpriteOptions.Engine engine = project.settings().sprite().engine();
    IconSet icons = IconSet.EMPTY;
    for (Layer layer : project.layers()) {
      icons = icons.overriddenBy(inputs.get(new ScanBitmaps(layer.icons(), engine), diagnostics));
    }
    return icons;
  }

  /** The SVG files for the font and the symbols. */
  public static GlyphFiles glyphFiles(Project project, Inputs inputs, Diagnostics diagnostics) {
    GlyphFiles files = GlyphFiles.EMPTY;
    for (Layer layer : project.layers()) {
      files = files.overriddenBy(inputs.get(new ScanGlyphs(layer.icons()), diagnostics));
    }
    return files;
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
