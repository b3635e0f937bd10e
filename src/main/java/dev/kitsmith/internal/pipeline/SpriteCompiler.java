package dev.kitsmith.internal.pipeline;

import dev.kitsmith.internal.css.ClassNames;
import dev.kitsmith.internal.css.CssNode;
import dev.kitsmith.internal.css.Emitter;
import dev.kitsmith.internal.icons.DrawSprite;
import dev.kitsmith.internal.icons.ExclusionNotes;
import dev.kitsmith.internal.icons.IconSet;
import dev.kitsmith.internal.icons.Sprite;
import dev.kitsmith.internal.icons.SpriteOptions;
import dev.kitsmith.internal.icons.SpriteRules;
import dev.kitsmith.internal.icons.glyphs.CompileGlyphs;
import dev.kitsmith.internal.icons.glyphs.GlyphFiles;
import dev.kitsmith.internal.icons.glyphs.GlyphLock;
import dev.kitsmith.internal.icons.glyphs.GlyphOptions;
import dev.kitsmith.internal.icons.glyphs.GlyphRules;
import dev.kitsmith.internal.icons.glyphs.Glyphs;
import dev.kitsmith.internal.io.ListedPath;
import dev.kitsmith.internal.io.PathPattern;
import dev.kitsmith.internal.kit.Glob;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.query.ResultStore;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.report.Fault;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** An icon folder alone, to {@code icons.css} with its sheets, font and symbols. */
public final class SpriteCompiler {
  static final String LEDGER = ".kitsmith-sprite";

  private final Inputs inputs;
  private final Diagnostics diagnostics = new Diagnostics();
  private final List<OutputFile> files = new ArrayList<>();
  private final List<CssNode> rules = new ArrayList<>();
  private final Map<Path, byte[]> locks = new HashMap<>();

  private SpriteCompiler(ResultStore store) {
    inputs = new Inputs(store);
  }

  public static Compilation compile(
      ListedPath icons,
      Path out,
      SpriteOptions options,
      GlyphOptions glyphs,
      boolean minify,
      ResultStore store) {
    SpriteCompiler compiler = new SpriteCompiler(store);
    compiler.diagnostics.guard(() -> compiler.compile(icons, out, options, glyphs));
    return compiler.finish(icons.path(), out, minify);
  }

  private void compile(ListedPath icons, Path out, SpriteOptions options, GlyphOptions glyphs) {
    Path folder = icons.path();
    if (!inputs.isFolder(folder)) {
      throw new Fault(Code.MISSING_PATH.error("there is no such folder").in(folder));
    }
    OutputGuard.keepOutside(out, folder, "the icon folder", inputs);
    checkExclusions(icons);
    List<ListedPath> places = List.of(icons);
    IconSet bitmaps = IconSet.scan(places, options.engine(), inputs, diagnostics);
    GlyphFiles drawings = GlyphFiles.scan(places, inputs, diagnostics);
    if (bitmaps.isEmpty() && drawings.byName().isEmpty() && !diagnostics.hasErrors()) {
      throw new Fault(Code.NO_ICONS.error("there are no icons in this folder").in(folder));
    }
    addSheets(inputs.get(new DrawSprite(bitmaps, options), diagnostics));
    if (!drawings.byName().isEmpty()) {
      addGlyphs(drawings, glyphs, out);
    }
  }

  private void checkExclusions(ListedPath icons) {
    for (PathPattern exclusion : icons.exclusions()) {
      if (!Glob.coversAny(exclusion, List.of(icons.path()), inputs)) {
        diagnostics.add(
            Code.NO_MATCH
                .warning("--exclude " + exclusion + " leaves nothing out")
                .withNote(
                    "a pattern is relative to the icon folder; one that starts with **/ fits at any depth"));
      }
    }
  }

  private void addSheets(Sprite sprite) {
    sprite.sheets().forEach(sheet -> files.add(new OutputFile(sheet.name(), sheet.bytes())));
    rules.addAll(SpriteRules.of(sprite, ClassNames.ORIGIN, name -> name));
  }

  private void addGlyphs(GlyphFiles drawings, GlyphOptions options, Path out) {
    Glyphs glyphs =
        inputs.get(CompileGlyphs.of(drawings, options, () -> lock(drawings, out)), diagnostics);
    glyphs.files().forEach((name, bytes) -> files.add(new OutputFile(name, bytes)));
    rules.addAll(GlyphRules.of(glyphs, ClassNames.ORIGIN, name -> name));
  }

  private GlyphLock lock(GlyphFiles drawings, Path out) {
    SortedSet<String> names = new TreeSet<>(drawings.byName().keySet());
    GlyphLock lock = GlyphLock.covering(names, out, List.of(), inputs, diagnostics);
    locks.putAll(lock.changes());
    return lock;
  }

  private Compilation finish(Path folder, Path out, boolean minify) {
    files.add(OutputFile.text("icons.css", Emitter.emit(rules, minify)));
    Diagnostics noted = new Diagnostics();
    ExclusionNotes.copy(diagnostics, file -> cure(folder, file), noted);
    return Compilation.of(
        new Compilation.Target(out, LEDGER, List.of()), files, locks, inputs, noted);
  }

  private static @Nullable String cure(Path folder, Path file) {
    return file.startsWith(folder) && !file.equals(folder)
        ? "add --exclude '" + ExclusionNotes.pattern(folder, file) + "'"
        : null;
  }
}
