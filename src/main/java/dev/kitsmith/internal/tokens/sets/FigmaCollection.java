package dev.kitsmith.internal.tokens.sets;

import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.data.Node;
import dev.kitsmith.internal.tokens.dialect.TokenTrees;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One collection of Figma's variables.
 *
 * @param name empty if the export does not tell
 * @param modes the tree of each mode, in the shape of Figma's own export
 * @param stated the default mode; null if the export does not tell
 */
record FigmaCollection(
    String name, Map<String, Node.Mapping> modes, @Nullable String stated, Span span) {
  /** The names of its tokens. */
  Set<String> paths() {
    Set<String> paths = new HashSet<>();
    modes.values().forEach(tree -> TokenTrees.forEach(tree, (path, token) -> paths.add(path)));
    return paths;
  }

  FigmaCollection rewrite(UnaryOperator<Node.Mapping> change) {
    Map<String, Node.Mapping> changed = new LinkedHashMap<>();
    modes.forEach((mode, tree) -> changed.put(mode, change.apply(tree)));
    return new FigmaCollection(name, changed, stated, span);
  }
}
