package dev.kitsmith.internal.blocks.bundle;

import dev.kitsmith.diagnostic.SourceText;
import dev.kitsmith.internal.css.CssParser;
import dev.kitsmith.internal.css.Urls;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.query.Query;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.sass.CompiledStylesheet;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads a plain CSS file. It never meets Sass, so any modern CSS in it survives. */
public record ParseCss(Path file) implements Query<CompiledStylesheet> {
  @Override
  public List<?> key() {
    return List.of(file);
  }

  @Override
  public CompiledStylesheet compute(Inputs inputs, Diagnostics diagnostics) {
    SourceText source = inputs.text(file);
    CompiledStylesheet.Section whole =
        new CompiledStylesheet.Section(file, CssParser.parse(source));
    return new CompiledStylesheet(
        List.of(whole), List.of(source), Urls.mayOccurIn(source.text()), Map.of(), Set.of());
  }
}
