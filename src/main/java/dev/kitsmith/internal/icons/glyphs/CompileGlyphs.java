package dev.kitsmith.internal.icons.glyphs;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.kitsmith.internal.concurrent.Parallel;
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
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * Makes the font and the symbol sprite of some SVG icons, or the one that is asked for. A faulty
 * icon is reported and keeps its name, so that what uses it is no second fault.
 */
public record CompileGlyphs(
    SortedMap<String, Path> files, SortedMap<String, Integer> codePoints, GlyphOptions options)
    implements Query<Glyphs> {
  /** A file, and its outline if there is to be a font. */
  private record Drawing(SvgDocument document, @Nullable Outline outline) {}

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
    Iterator<Optional<Drawing>> read =
        Parallel.map(
                List.copyOf(files.values()),
                file ->
                    diagnostics.attempt(
                        () -> inputs.get(new ReadDrawing(file, options.font()), diagnostics)))
            .iterator();
    SortedMap<Integer, Outline> outlines = new TreeMap<>();
    SortedMap<String, ViewBox> viewBoxes = new TreeMap<>();
    List<WriteSymbol> symbols = new ArrayList<>();
    for (String name : files.keySet()) {
      Drawing drawing = read.next().orElse(null);
      if (drawing != null && drawing.outline() != null) {
        outlines.put(codePoints.get(name), drawing.outline());
      }
      if (drawing != null && options.symbols()) {
        symbols.add(new WriteSymbol(name, drawing.document(), options.color()));
        viewBoxes.put(name, drawing.document().viewBox());
      }
    }
    // The symbols are written while the font is compressed, which keeps only one processor busy.
    Supplier<byte[]> sprite =
        options.symbols() ? Parallel.start(() -> sprite(symbols, inputs, diagnostics)) : null;
    SortedMap<String, byte[]> made = new TreeMap<>();
    String family = "";
    if (options.font()) {
      byte[] font = outlines.isEmpty() ? new byte[0] : IconFont.woff2(outlines);
      if (font.length > 0 && !IconFont.isCompressed()) {
        inputs.relyOnProgram();
        diagnostics.add(
            Code.UNCOMPRESSED_FONT
                .warning(
                    Glyphs.FONT
                        + " is not compressed, because Brotli's native library did not load")
                .withNote("the font works, but it is larger than on other machines")
                .withNote(
                    "the library needs a supported system, and a cache or temporary folder that lets programs run"));
      }
      CRC32 hash = new CRC32();
      hash.update(font);
      family = "glyphs-" + Long.toHexString(hash.getValue());
      made.put(Glyphs.FONT, font);
    }
    if (sprite != null) {
      made.put(Glyphs.SYMBOLS, sprite.get());
    }
    return new Glyphs(List.copyOf(files.keySet()), family, codePoints, viewBoxes, made);
  }

  private static byte[] sprite(List<WriteSymbol> symbols, Inputs inputs, Diagnostics diagnostics) {
    List<String> written = new ArrayList<>();
    for (Optional<String> symbol :
        Parallel.map(symbols, each -> diagnostics.attempt(() -> inputs.get(each, diagnostics)))) {
      symbol.ifPresent(written::add);
    }
    return Symbols.sprite(written).getBytes(UTF_8);
  }

  private record ReadDrawing(Path file, boolean outlined) implements Query<Drawing> {
    @Override
    public List<?> key() {
      return List.of(file, outlined);
    }

    @Override
    public Drawing compute(Inputs inputs, Diagnostics diagnostics) {
      SvgDocument document = SvgDocument.read(file, inputs, diagnostics);
      if (!outlined) {
        return new Drawing(document, null);
      }
      Outline outline = Outlines.of(document, diagnostics);
      try {
        IconFont.checkLimits(outline);
      } catch (Fault fault) {
        throw new Fault(fault.diagnostic().in(file));
      }
      return new Drawing(document, outline);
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
