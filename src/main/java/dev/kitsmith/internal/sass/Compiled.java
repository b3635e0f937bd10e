package dev.kitsmith.internal.sass;

import dev.kitsmith.diagnostic.SourceText;
import dev.kitsmith.internal.css.CssNode;
import java.util.List;

/**
 * The rules of one Sass file, which may hold {@link Markers}. Projects in which the file reads the
 * same values share one instance.
 *
 * @param sources the file itself, then what it loaded
 * @param hasAddresses false if no value can point to a file
 */
public record Compiled(
    List<? extends CssNode> nodes, List<SourceText> sources, boolean hasAddresses) {}
