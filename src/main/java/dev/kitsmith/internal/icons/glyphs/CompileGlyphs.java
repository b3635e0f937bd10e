package dev.kitsmith.internal.icons.glyphs;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.kitsmith.internal.concurrent.Parallel;
import dev.kitsmith.internal.icons.font.IconFont;
import dev.kitsmith.internal.icons.outline.Outline;
import dev.kitsmith.internal.icons.outline.Outlines;
import dev.kitsmith.internal.icons.svg.SvgDocument;
import dev.kitsmith.internal.icons.svg.Symbols;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.query.Query;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.report.Fault;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.zip.CRC32;

/**
 * Makes the font and the symbol sprite of some SVG icons. A faulty icon is reported and keeps its
 * name, so that what uses it is no second fault.
 */
public record CompileGlyphs(SortedMap<String, Path> files, SortedMap<String, Integer> codePoints)
    implements Query<Glyphs> {
  private record Drawing(SvgDocument document, Outline outline) {}

  public static CompileGlyphs of(GlyphFiles files, GlyphLock lock) {
    SortedMap<String, Integer> codePoints = new TreeMap<>();
    files.byName().keySet().forEach(name -> codePoints.put(name, lock.codePoint(name)));
    return new CompileGlyphs(files.byName(), codePoints);
  }

  @Override
  public List<?> key() {
    return List.of(files, codePoints);
  }

  @Override
  public Glyphs compute(Inputs inputs, Diagnostics diagnostics) {
    if (files.isEmpty()) {
      return Glyphs.NONE;
    }
    Iterator<Optional<Drawing>> drawn =
        Parallel.map(
                List.copyOf(files.values()),
                file -> diagnostics.attempt(() -> inputs.get(new OutlineSvg(file), diagnostics)))
            .iterator();
    SortedMap<String, Drawing> drawings = new TreeMap<>();
    for (String name : files.keySet()) {
      drawn.next().ifPresent(drawing -> drawings.put(name, drawing));
    }
    return assemble(drawings, diagnostics);
  }

  private Glyphs assemble(SortedMap<String, Drawing> drawings, Diagnostics diagnostics) {
    SortedMap<String, SvgDocument> documents = new TreeMap<>();
    SortedMap<Integer, Outline> outlines = new TreeMap<>();
    drawings.forEach(
        (name, drawing) -> {
          documents.put(name, drawing.document());
          outlines.put(codePoints.get(name), drawing.outline());
        });
    Supplier<String> symbols = Parallel.start(() -> Symbols.write(documents, diagnostics));
    byte[] font = outlines.isEmpty() ? new byte[0] : IconFont.woff2(outlines);
    CRC32 hash = new CRC32();
    hash.update(font);
    return new Glyphs(
        "glyphs-" + Long.toHexString(hash.getValue()),
        codePoints,
        new TreeMap<>(Map.of(Glyphs.FONT, font, Glyphs.SYMBOLS, symbols.get().getBytes(UTF_8))));
  }

  private record OutlineSvg(Path file) implements Query<Drawing> {
    @Override
    public List<?> key() {
      return List.of(file);
    }

    @Override
    public Drawing compute(Inputs inputs, Diagnostics diagnostics) {
      SvgDocument document = SvgDocument.read(file, inputs, diagnostics);
      Outline outline = Outlines.of(document, diagnostics);
      try {
        IconFont.checkLimits(outline);
      } catch (Fault fault) {
        throw new Fault(fault.diagnostic().in(file));
      }
      return new Drawing(document, outline);
    }
  }
}
