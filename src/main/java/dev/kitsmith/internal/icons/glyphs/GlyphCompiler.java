package dev.kitsmith.internal.icons.glyphs;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.kitsmith.internal.icons.font.IconFont;
import dev.kitsmith.internal.icons.outline.Outline;
import dev.kitsmith.internal.icons.outline.Outlines;
import dev.kitsmith.internal.icons.svg.SvgDocument;
import dev.kitsmith.internal.icons.svg.Symbols;
import dev.kitsmith.internal.source.Diagnostics;
import dev.kitsmith.internal.source.Fault;
import dev.kitsmith.internal.source.Inputs;
import dev.kitsmith.internal.source.Memo;
import dev.kitsmith.internal.source.Parallel;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.zip.CRC32;

/** Compiles the SVG icons of one build, on any thread. No file is read or outlined twice. */
public final class GlyphCompiler {
  private record Drawing(SvgDocument document, Outline outline) {}

  private final Inputs inputs;
  private final Diagnostics diagnostics;
  private final Memo<Path, Optional<Drawing>> drawings = new Memo<>();
  private final Memo<Map<String, Path>, Glyphs> sets = new Memo<>();

  public GlyphCompiler(Inputs inputs, Diagnostics diagnostics) {
    this.inputs = inputs;
    this.diagnostics = diagnostics;
  }

  /** A faulty icon is reported and keeps its name, so that what uses it is no second fault. */
  public Glyphs compile(GlyphFiles files, GlyphLock lock) {
    return files.byName().isEmpty()
        ? Glyphs.NONE
        : sets.get(files.byName(), () -> compileAnew(files.byName(), lock));
  }

  private Glyphs compileAnew(SortedMap<String, Path> files, GlyphLock lock) {
    Iterator<Optional<Drawing>> drawn =
        Parallel.map(List.copyOf(files.values()), this::drawing).iterator();
    SortedMap<String, Integer> codePoints = new TreeMap<>();
    SortedMap<String, SvgDocument> documents = new TreeMap<>();
    SortedMap<Integer, Outline> outlines = new TreeMap<>();
    for (String name : files.keySet()) {
      codePoints.put(name, lock.codePoint(name));
      drawn
          .next()
          .ifPresent(
              drawing -> {
                documents.put(name, drawing.document());
                outlines.put(lock.codePoint(name), drawing.outline());
              });
    }
    Supplier<String> symbols = Parallel.start(() -> Symbols.write(documents, diagnostics));
    byte[] font = outlines.isEmpty() ? new byte[0] : IconFont.woff2(outlines);
    CRC32 hash = new CRC32();
    hash.update(font);
    return new Glyphs(
        "glyphs-" + Long.toHexString(hash.getValue()),
        codePoints,
        new TreeMap<>(Map.of(Glyphs.FONT, font, Glyphs.SYMBOLS, symbols.get().getBytes(UTF_8))));
  }

  private Optional<Drawing> drawing(Path file) {
    return drawings.get(file, () -> diagnostics.attempt(() -> draw(file)));
  }

  private Drawing draw(Path file) {
    SvgDocument document = SvgDocument.read(file, inputs, diagnostics);
    Outline outline = Outlines.of(document, diagnostics);
    try {
      IconFont.requireFit(outline);
    } catch (Fault fault) {
      throw new Fault(fault.diagnostic().in(file));
    }
    return new Drawing(document, outline);
  }
}
