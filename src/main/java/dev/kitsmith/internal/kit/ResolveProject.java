package dev.kitsmith.internal.kit;

import dev.kitsmith.internal.blocks.Library;
import dev.kitsmith.internal.blocks.StackLevels;
import dev.kitsmith.internal.concurrent.Parallel;
import dev.kitsmith.internal.fonts.FontStyle;
import dev.kitsmith.internal.icons.DrawSprite;
import dev.kitsmith.internal.icons.IconSet;
import dev.kitsmith.internal.icons.Sprite;
import dev.kitsmith.internal.icons.glyphs.CompileGlyphs;
import dev.kitsmith.internal.icons.glyphs.GlyphFiles;
import dev.kitsmith.internal.icons.glyphs.GlyphLock;
import dev.kitsmith.internal.icons.glyphs.Glyphs;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.query.Query;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.tokens.Theme;
import dev.kitsmith.internal.webfonts.FaceCheck;
import dev.kitsmith.internal.webfonts.WebFonts;
import java.util.List;
import java.util.function.Supplier;

/** Works out a project's design: its tokens, its icons and its library of blocks. */
public record ResolveProject(FindProject id) implements Query<Design> {
  @Override
  public List<?> key() {
    return id.key();
  }

  @Override
  public Design compute(Inputs inputs, Diagnostics diagnostics) {
    Project project = inputs.get(id);
    Supplier<Sprite> sprite = Parallel.start(() -> sprite(project, inputs, diagnostics));
    Supplier<Glyphs> glyphs = Parallel.start(() -> glyphs(project, inputs, diagnostics));
    ProjectTokens resolved;
    try {
      resolved = inputs.get(new ResolveTokens(id), diagnostics);
    } finally {
      // Even after a fault the icons are waited for: theirs count too, and no work may outlive its
      // build.
      var unused = List.of(diagnostics.attempt(sprite), diagnostics.attempt(glyphs));
    }
    Library library =
        inputs.get(new StackLevels(project.levels(), project.settings().naming()), diagnostics);
    Design design =
        new Design(
            project,
            resolved.tokens(),
            resolved.themes(),
            resolved.properties(),
            resolved.grid(),
            resolved.fonts(),
            WebFonts.read(project.fonts(), inputs, diagnostics),
            sprite.get(),
            glyphs.get(),
            library);
    // After an error, the face that seems to be missing may be in a damaged file.
    if (!design.webFonts().isEmpty() && !diagnostics.hasErrors()) {
      checkFaces(design, diagnostics);
    }
    return design;
  }

  private static void checkFaces(Design design, Diagnostics diagnostics) {
    for (List<FontStyle> styles : design.fontVariants().values()) {
      FaceCheck.check(design.webFonts(), styles, design.tokens(), diagnostics);
      for (Theme theme : design.themes()) {
        FaceCheck.check(design.webFonts(), styles, theme.tokens(), diagnostics);
      }
    }
  }

  private static Sprite sprite(Project project, Inputs inputs, Diagnostics diagnostics) {
    IconSet icons = ProjectIcons.bitmaps(project, inputs, diagnostics);
    return ProjectIcons.get(
        new DrawSprite(icons, project.settings().sprite()), project.layers(), inputs, diagnostics);
  }

  private Glyphs glyphs(Project project, Inputs inputs, Diagnostics diagnostics) {
    GlyphFiles files = ProjectIcons.glyphFiles(project, inputs, diagnostics);
    Supplier<GlyphLock> lock =
        () -> inputs.get(new LockGlyphs(id.kit()), diagnostics).orElseThrow();
    return ProjectIcons.get(
        CompileGlyphs.of(files, project.settings().glyphs(), lock),
        project.layers(),
        inputs,
        diagnostics);
  }
}
