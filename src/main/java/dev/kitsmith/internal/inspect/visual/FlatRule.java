package dev.kitsmith.internal.inspect.visual;

import dev.kitsmith.internal.css.CssNode.Declaration;
import dev.kitsmith.internal.css.Selector;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * A run of declarations, taken out of the rules that it is nested in.
 *
 * @param levels those rules, from the outermost
 * @param plain the declarations that are not of custom properties, in order
 * @param custom the others, by property
 * @param classes those that its selectors ask for
 * @param defines the name by which values refer to it, if it is a font face, keyframes or the like
 */
record FlatRule(
    List<Level> levels,
    List<Declaration> plain,
    SortedMap<String, List<Declaration>> custom,
    Set<String> classes,
    @Nullable String defines) {

  /**
   * One rule around the declarations.
   *
   * @param preludes a style rule's selectors as typed, or the head of an at-rule
   * @param selectors the same selectors parsed; none if the rule does not depend on markup
   */
  record Level(List<String> preludes, List<Selector> selectors) {
    static Level of(String prelude) {
      return new Level(List.of(prelude), List.of());
    }
  }

  /** The preludes around the declarations. */
  List<String> context() {
    return levels.stream().map(level -> String.join(", ", level.preludes())).toList();
  }

  /**
   * The same without the selectors that do not matter, or null if the rule cannot apply in such a
   * document.
   */
  @Nullable List<String> contextIn(DocumentNames document) {
    boolean watched = document.watchesAny(classes);
    List<String> context = new ArrayList<>();
    for (Level level : levels) {
      boolean applies = watched || level.selectors().isEmpty();
      StringJoiner kept = new StringJoiner(", ");
      for (int i = 0; i < level.preludes().size(); i++) {
        String prelude = level.preludes().get(i);
        boolean matches =
            watched || level.selectors().isEmpty() || document.mayMatch(level.selectors().get(i));
        applies |= matches;
        // One pseudo-class that a browser does not know makes it drop the whole list.
        if (matches || prelude.contains(":")) {
          kept.add(prelude);
        }
      }
      if (!applies) {
        return null;
      }
      context.add(kept.toString());
    }
    return context;
  }
}
