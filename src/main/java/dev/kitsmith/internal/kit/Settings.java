package dev.kitsmith.internal.kit;

import dev.kitsmith.bem.Convention;
import dev.kitsmith.internal.blocks.content.Usage;
import dev.kitsmith.internal.css.ClassNames;
import dev.kitsmith.internal.export.Export;
import dev.kitsmith.internal.export.Format;
import dev.kitsmith.internal.icons.SpriteOptions;
import dev.kitsmith.internal.icons.glyphs.GlyphOptions;
import dev.kitsmith.internal.io.ListedPath;
import dev.kitsmith.internal.sass.SassOptions;
import dev.kitsmith.internal.tokens.ContrastCheck;
import dev.kitsmith.internal.tokens.CustomProperties;
import dev.kitsmith.internal.tokens.Theme;
import dev.kitsmith.internal.tokens.sets.SetOptions;
import dev.kitsmith.internal.tokens.shape.Shape;
import dev.kitsmith.internal.tokens.value.FluidRange;
import dev.kitsmith.internal.widgets.Widget;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the {@code kitsmith.yaml} files of a project's layers say together.
 *
 * @param names the naming convention, and the new names of generated blocks
 * @param content the templates that say what is built; null if everything is
 * @param include what is built whatever the templates say
 * @param assets folders in which to look for what a {@code url()} names
 * @param sets which of Tokens Studio's sets are written
 * @param themes what switches each theme on, by its name
 * @param defaultThemes those that give the usual values, and so have no stylesheet
 */
public record Settings(
    ClassNames names,
    String prefix,
    @Nullable List<ListedPath> content,
    Usage include,
    Stylesheets css,
    SassOptions sass,
    List<ListedPath> assets,
    SpriteOptions sprite,
    GlyphOptions glyphs,
    Map<String, Theme.Trigger> themes,
    Set<String> defaultThemes,
    SetOptions.Written sets,
    List<ContrastCheck> contrast,
    FluidRange fluid,
    Shape shape,
    List<ShapedExport> exports,
    List<Widget> widgets,
    GuideOptions guide,
    LintLevels lint) {
  public static final String FILE = "kitsmith.yaml";

  static final List<String> KEYS =
      List.of(
          "extends",
          "naming",
          "names",
          "prefix",
          "tokens",
          "sets",
          "icons",
          "fonts",
          "levels",
          "pages",
          "styles",
          "assets",
          "content",
          "include",
          "out",
          "css",
          "sass",
          "sprite",
          "glyphs",
          "themes",
          "contrast",
          "fluid",
          "shape",
          "exports",
          "widgets",
          "guide",
          "lint");

  /** Which tokens become custom properties. */
  public enum Properties {
    ALL,
    USED,
    NONE
  }

  /** Whether the themes that have a switch are only in their own files, or in each bundle too. */
  public enum Themes {
    SEPARATE,
    INLINE
  }

  /** The {@code css} setting. */
  public record Stylesheets(
      Properties properties,
      Themes themes,
      boolean references,
      boolean minify,
      boolean sourceMap,
      boolean hash) {
    public boolean inlinesThemes() {
      return themes == Themes.INLINE;
    }
  }

  /** An export, with the shape that holds for it. */
  public record ShapedExport(Export export, Shape shape) {
    public Format format() {
      return export.format();
    }
  }

  public Convention naming() {
    return names.convention();
  }

  public CustomProperties.Options properties() {
    return new CustomProperties.Options(prefix, css.references(), shape.selector());
  }
}
