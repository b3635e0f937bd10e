package dev.kitsmith.internal.icons.glyphs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.diagnostic.SourceText;
import dev.kitsmith.internal.concurrent.Parallel;
import dev.kitsmith.internal.icons.font.Glyph;
import dev.kitsmith.internal.icons.font.IconFont;
import dev.kitsmith.internal.icons.minify.SvgMinifier;
import dev.kitsmith.internal.icons.outline.CurrentColor;
import dev.kitsmith.internal.icons.outline.Outline;
import dev.kitsmith.internal.icons.outline.Outlines;
import dev.kitsmith.internal.icons.svg.SvgDocument;
import dev.kitsmith.internal.icons.svg.Symbols;
import dev.kitsmith.internal.icons.svg.ViewBox;
import dev.kitsmith.internal.query.Identity;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.query.Query;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.report.Fault;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.Supplier;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/** The work of {@link CompileGlyphs} once the files are read. It serves one call. */
final class GlyphCompiler {
  /** A file, and its glyph if there is to be a font. */
  private record Drawing(SvgDocument document, @Nullable Glyph glyph) {}

  private final CompileGlyphs job;
  private final SortedMap<String, SourceText> sources;
  private final Inputs inputs;
  private final Diagnostics iconDiagnostics;
  private final Set<String> reporting = new ConcurrentSkipListSet<>();

  /** What is found in a single icon goes to {@code iconDiagnostics}. */
  GlyphCompiler(
      CompileGlyphs job,
      SortedMap<String, SourceText> sources,
      Inputs inputs,
      Diagnostics iconDiagnostics) {
    this.job = job;
    this.sources = sources;
    this.inputs = inputs;
    this.iconDiagnostics = iconDiagnostics;
  }

  /** What concerns the font as a whole goes to {@code diagnostics}. */
  StoredGlyphs compile(Diagnostics diagnostics) {
    GlyphOptions options = job.options();
    Iterator<Optional<Drawing>> read =
        Parallel.map(List.copyOf(sources.keySet()), this::drawing).iterator();
    SortedMap<Integer, Glyph> shapes = new TreeMap<>();
    SortedMap<String, ViewBox> viewBoxes = new TreeMap<>();
    List<WriteSymbol> symbols = new ArrayList<>();
    for (String name : sources.keySet()) {
      Drawing drawing = read.next().orElse(null);
      if (drawing != null && drawing.glyph() != null) {
        shapes.put(job.codePoints().get(name), drawing.glyph());
      }
      if (drawing != null && options.symbols()) {
        symbols.add(new WriteSymbol(name, drawing.document(), options.color()));
        viewBoxes.put(name, drawing.document().viewBox());
      }
    }
    // The symbols are written while the font is compressed, which keeps only one processor busy.
    Supplier<byte[]> sprite = options.symbols() ? Parallel.start(() -> sprite(symbols)) : null;
    SortedMap<String, byte[]> made = new TreeMap<>();
    String family = "";
    if (options.font()) {
      byte[] font = font(shapes, diagnostics);
      CRC32 hash = new CRC32();
      hash.update(font);
      family = "glyphs-" + Long.toHexString(hash.getValue());
      made.put(Glyphs.FONT, font);
    }
    if (sprite != null) {
      made.put(Glyphs.SYMBOLS, sprite.get());
    }
    Glyphs glyphs =
        new Glyphs(List.copyOf(job.files().keySet()), family, job.codePoints(), viewBoxes, made);
    return new StoredGlyphs(glyphs, List.copyOf(reporting));
  }

  /** Reports what is found in one icon. After {@link #compile}, the engine has that at hand. */
  void report(String name) {
    Drawing drawing = drawing(name).orElse(null);
    if (drawing != null && job.options().symbols()) {
      var unused = run(name, new WriteSymbol(name, drawing.document(), job.options().color()));
    }
  }

  private Optional<Drawing> drawing(String name) {
    return run(name, new ReadDrawing(requireNonNull(sources.get(name)), job.options().font()));
  }

  private <V> Optional<V> run(String name, Query<V> step) {
    Diagnostics found = new Diagnostics();
    Optional<V> result = found.attempt(() -> inputs.get(step, found));
    for (Diagnostic diagnostic : found.sorted()) {
      iconDiagnostics.add(diagnostic);
      reporting.add(name);
    }
    return result;
  }

  private byte[] font(SortedMap<Integer, Glyph> shapes, Diagnostics diagnostics) {
    if (shapes.isEmpty()) {
      return new byte[0];
    }
    byte[] font = IconFont.woff2(shapes);
    if (!IconFont.isCompressed()) {
      inputs.relyOnProgram();
      diagnostics.add(
          Code.UNCOMPRESSED_FONT
              .warning(
                  Glyphs.FONT + " is not compressed, because Brotli's native library did not load")
              .withNote("the font works, but it is larger than on other machines")
              .withNote(
                  "the library needs a supported system, and a cache or temporary folder that lets programs run"));
    }
    return font;
  }

  private byte[] sprite(List<WriteSymbol> symbols) {
    List<String> written = new ArrayList<>();
    for (Optional<String> symbol : Parallel.map(symbols, each -> run(each.name(), each))) {
      symbol.ifPresent(written::add);
    }
    return Symbols.sprite(written).getBytes(UTF_8);
  }

  private record ReadDrawing(SourceText source, boolean outlined) implements Query<Drawing> {
    @Override
    public List<?> key() {
      return List.of(new Identity(source), outlined);
    }

    @Override
    public Drawing compute(Inputs inputs, Diagnostics diagnostics) {
      SvgDocument document = SvgDocument.parse(source, diagnostics);
      if (!outlined) {
        return new Drawing(document, null);
      }
      Outline outline = Outlines.of(document, diagnostics);
      try {
        return new Drawing(document, Glyph.of(outline));
      } catch (Fault fault) {
        throw new Fault(fault.diagnostic().in(document.file()));
      }
    }
  }

  private record WriteSymbol(String name, SvgDocument document, GlyphOptions.SymbolColor color)
      implements Query<String> {
    @Override
    public List<?> key() {
      return List.of(name, new Identity(document), color);
    }

    @Override
    public String compute(Inputs inputs, Diagnostics diagnostics) {
      boolean current = color == GlyphOptions.SymbolColor.CURRENT;
      SvgDocument colored = current ? CurrentColor.apply(document) : document;
      return Symbols.symbol(name, SvgMinifier.minify(colored), diagnostics);
    }
  }
}
