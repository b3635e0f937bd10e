package dev.kitsmith.internal.sass;

import dev.kitsmith.diagnostic.SourceText;
import dev.kitsmith.internal.css.CssNode;
import java.nio.file.Path;
import java.util.List;

/**
 * The rules of one style file. Those from Sass may hold {@link Markers}.
 *
 * @param sources the file itself, then what it loaded
 * @param hasAddresses false if no value can point to a file
 */
public record CompiledStylesheet(
    List<? extends CssNode> nodes, List<SourceText> sources, boolean hasAddresses) {
  public Path file() {
    return sources.get(0).file();
  }
}
