package dev.kitsmith.internal.icons.glyphs;

import dev.kitsmith.diagnostic.SourceText;
import dev.kitsmith.internal.concurrent.Parallel;
import dev.kitsmith.internal.icons.svg.XmlEncoding;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.query.Query;
import dev.kitsmith.internal.query.StoreWriter;
import dev.kitsmith.internal.report.Diagnostics;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;

/**
 * Makes the font and the symbol sprite of some SVG icons, or the one that is asked for. A faulty
 * icon is reported and keeps its name, so that what uses it is no second fault.
 */
public record CompileGlyphs(
    SortedMap<String, Path> files, SortedMap<String, Integer> codePoints, GlyphOptions options)
    implements Query<Glyphs> {
  /**
   * Compiles the files of a project or a folder.
   *
   * @param lock asked only for a font that has icons
   */
  public static CompileGlyphs of(GlyphFiles files, GlyphOptions options, Supplier<GlyphLock> lock) {
    SortedMap<String, Integer> codePoints = new TreeMap<>();
    if (options.font() && !files.byName().isEmpty()) {
      GlyphLock locked = lock.get();
      files.byName().keySet().forEach(name -> codePoints.put(name, locked.codePoint(name)));
    }
    return new CompileGlyphs(files.byName(), codePoints, options);
  }

  @Override
  public List<?> key() {
    return List.of(files, codePoints, options.font(), options.symbols(), options.color());
  }

  @Override
  public Glyphs compute(Inputs inputs, Diagnostics diagnostics) {
    if (files.isEmpty()) {
      return Glyphs.NONE;
    }
    SortedMap<String, SourceText> sources = read(inputs, diagnostics);
    GlyphCompiler compiler = new GlyphCompiler(this, sources, inputs, diagnostics);
    StoredGlyphs stored =
        inputs
            .store()
            .remember(
                key -> describe(sources, key),
                new StoredGlyphs.Format(),
                diagnostics,
                compiler::compile);
    Parallel.forEach(stored.reporting(), compiler::report);
    return stored.glyphs();
  }

  /** The text of each icon whose file can be read. */
  private SortedMap<String, SourceText> read(Inputs inputs, Diagnostics diagnostics) {
    Iterator<Optional<SourceText>> texts =
        Parallel.map(
                List.copyOf(files.values()),
                file -> diagnostics.attempt(() -> inputs.get(new ReadSvg(file))))
            .iterator();
    SortedMap<String, SourceText> sources = new TreeMap<>();
    for (String name : files.keySet()) {
      texts.next().ifPresent(text -> sources.put(name, text));
    }
    return sources;
  }

  private void describe(SortedMap<String, SourceText> sources, StoreWriter key) throws IOException {
    key.text(options.font() + " " + options.symbols() + " " + options.color());
    key.list(files.keySet(), key::text);
    key.list(codePoints.values(), point -> key.number(point));
    key.list(sources.keySet(), key::text);
    key.list(sources.values(), source -> key.text(source.text()));
  }

  private record ReadSvg(Path file) implements Query<SourceText> {
    @Override
    public List<?> key() {
      return List.of(file);
    }

    @Override
    public SourceText compute(Inputs inputs, Diagnostics diagnostics) {
      return XmlEncoding.read(file, inputs);
    }
  }
}
