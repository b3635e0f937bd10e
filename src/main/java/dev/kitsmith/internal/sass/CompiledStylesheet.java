package dev.kitsmith.internal.sass;

import dev.kitsmith.diagnostic.SourceText;
import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.css.CssNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The rules of one style file. Those from Sass may hold {@link Markers}, and until {@link
 * CompileSassVariants} has filled those in, {@link TokenMarkers} too.
 *
 * @param sections in order: those of the Sass modules that it loads, and then its own
 * @param sources the file itself, then what it loaded
 * @param hasAddresses false if no value can point to a file
 * @param valueOrigins where the value of a declaration was written, by the very object that is its
 *     origin. That is another place if the value is a variable
 * @param tokens the paths of those that it gave to {@code token()} and {@code token-var()}
 */
public record CompiledStylesheet(
    List<Section> sections,
    List<SourceText> sources,
    boolean hasAddresses,
    Map<Span, Span> valueOrigins,
    Set<String> tokens) {
  /** The CSS that one module writes. */
  public record Section(Path module, List<? extends CssNode> nodes) {}

  public Path file() {
    return sources.get(0).file();
  }

  public List<CssNode> nodes() {
    List<CssNode> all = new ArrayList<>();
    sections.forEach(section -> all.addAll(section.nodes()));
    return all;
  }
}
