package dev.kitsmith.internal.icons.glyphs;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.kitsmith.internal.concurrent.Parallel;
import dev.kitsmith.internal.icons.font.IconFont;
import dev.kitsmith.internal.icons.outline.Outline;
import dev.kitsmith.internal.icons.outline.Outlines;
import dev.kitsmith.internal.icons.svg.SvgDocument;
import dev.kitsmith.internal.icons.svg.Symbols;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.query.Memory;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.report.Fault;
import java.nio.file.Path;
import java.util.ArrayList;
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

  public GlyphCompiler(Inputs inputs, Diagnostics diagnostics) {
    this.inputs = inputs;
    this.diagnostics = diagnostics;
  }

  /** A faulty icon is reported and keeps its name, so that what uses it is no second fault. */
  public Glyphs compile(GlyphFiles files, GlyphLock lock) {
    if (files.byName().isEmpty()) {
      return Glyphs.NONE;
    }
    Iterator<Optional<Drawing>> drawn =
        Parallel.map(List.copyOf(files.byName().values()), this::drawing).iterator();
    SortedMap<String, Integer> codePoints = new TreeMap<>();
    SortedMap<String, Drawing> drawings = new TreeMap<>();
    for (String name : files.byName().keySet()) {
      codePoints.put(name, lock.codePoint(name));
      drawn.next().ifPresent(drawing -> drawings.put(name, drawing));
    }
    List<Object> key = new ArrayList<>(List.of(codePoints, drawings.keySet()));
    drawings.values().forEach(drawing -> key.add(new Memory.Same(drawing)));
    return inputs
        .memory()
        .get(Glyphs.class, key, diagnostics, own -> assemble(codePoints, drawings, own));
  }

  private static Glyphs assemble(
      SortedMap<String, Integer> codePoints,
      SortedMap<String, Drawing> drawings,
      Diagnostics diagnostics) {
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

  private Optional<Drawing> drawing(Path file) {
    List<Object> key = inputs.keyOf(List.of(file));
    return diagnostics.attempt(
        () -> inputs.memory().get(Drawing.class, key, diagnostics, own -> draw(file, own)));
  }

  private Drawing draw(Path file, Diagnostics own) {
    SvgDocument document = SvgDocument.read(file, inputs, own);
    Outline outline = Outlines.of(document, own);
    try {
      IconFont.requireFit(outline);
    } catch (Fault fault) {
      throw new Fault(fault.diagnostic().in(file));
    }
    return new Drawing(document, outline);
  }
}
