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
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.query.Query;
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
  /** What one file gives. A part that is not asked for is null. */
  private record Drawing(ViewBox viewBox, @Nullable Outline outline, @Nullable String symbol) {}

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
    List<DrawGlyph> icons = new ArrayList<>();
    files.forEach((name, file) -> icons.add(new DrawGlyph(name, file, options)));
    Iterator<Optional<Drawing>> drawn =
        Parallel.map(icons, icon -> diagnostics.attempt(() -> inputs.get(icon, diagnostics)))
            .iterator();
    SortedMap<String, Drawing> drawings = new TreeMap<>();
    for (String name : files.keySet()) {
      drawn.next().ifPresent(drawing -> drawings.put(name, drawing));
    }
    return assemble(drawings);
  }

  private Glyphs assemble(SortedMap<String, Drawing> drawings) {
    SortedMap<Integer, Outline> outlines = new TreeMap<>();
    SortedMap<String, ViewBox> viewBoxes = new TreeMap<>();
    List<String> symbols = new ArrayList<>();
    drawings.forEach(
        (name, drawing) -> {
          if (drawing.outline() != null) {
            outlines.put(codePoints.get(name), drawing.outline());
          }
          if (drawing.symbol() != null) {
            symbols.add(drawing.symbol());
            viewBoxes.put(name, drawing.viewBox());
          }
        });
    SortedMap<String, byte[]> made = new TreeMap<>();
    String family = "";
    if (options.font()) {
      byte[] font = outlines.isEmpty() ? new byte[0] : IconFont.woff2(outlines);
      CRC32 hash = new CRC32();
      hash.update(font);
      family = "glyphs-" + Long.toHexString(hash.getValue());
      made.put(Glyphs.FONT, font);
    }
    if (options.symbols()) {
      made.put(Glyphs.SYMBOLS, Symbols.sprite(symbols).getBytes(UTF_8));
    }
    return new Glyphs(List.copyOf(files.keySet()), family, codePoints, viewBoxes, made);
  }

  private record DrawGlyph(String name, Path file, GlyphOptions options) implements Query<Drawing> {
    @Override
    public List<?> key() {
      return List.of(name, file, options.font(), options.symbols(), options.color());
    }

    @Override
    public Drawing compute(Inputs inputs, Diagnostics diagnostics) {
      SvgDocument document = SvgDocument.read(file, inputs, diagnostics);
      return new Drawing(
          document.viewBox(),
          options.font() ? outline(document, diagnostics) : null,
          options.symbols() ? symbol(document, diagnostics) : null);
    }

    private Outline outline(SvgDocument document, Diagnostics diagnostics) {
      Outline outline = Outlines.of(document, diagnostics);
      try {
        IconFont.checkLimits(outline);
      } catch (Fault fault) {
        throw new Fault(fault.diagnostic().in(file));
      }
      return outline;
    }

    private String symbol(SvgDocument document, Diagnostics diagnostics) {
      boolean current = options.color() == GlyphOptions.SymbolColor.CURRENT;
      SvgDocument colored = current ? CurrentColor.apply(document) : document;
      return Symbols.symbol(name, SvgMinifier.minify(colored), diagnostics);
    }
  }
}
