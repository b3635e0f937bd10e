package dev.kitsmith.internal.webfonts;

import dev.kitsmith.internal.css.Css;
import dev.kitsmith.internal.css.CssNode;
import dev.kitsmith.internal.css.CssNode.Declaration;
import dev.kitsmith.internal.css.CssTrees;
import dev.kitsmith.internal.css.GlobalNames;
import dev.kitsmith.internal.css.NameGrammar.Name;
import dev.kitsmith.internal.css.TextEdits;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Puts fallback families into font stacks. */
final class FontStacks {
  private FontStacks() {}

  /**
   * The rules with each fallback after its family, in {@code font-family}, {@code font} and custom
   * properties. A property that is also read as something else, such as text, stays as it is.
   *
   * @param fallbacks the name of the fallback, by the family's name in lower case
   */
  static List<? extends CssNode> complete(
      List<? extends CssNode> rules, GlobalNames names, Map<String, String> fallbacks) {
    Set<Declaration> candidates = Collections.newSetFromMap(new IdentityHashMap<>());
    FontUse.blocks(rules).forEach(candidates::addAll);
    return CssTrees.mapDeclarations(
        rules,
        old -> {
          if (!candidates.contains(old) || names.isAmbiguous(old.property())) {
            return old;
          }
          String value =
              complete(old.value(), names.references(old.property(), old.value()), fallbacks);
          return value.equals(old.value())
              ? old
              : new Declaration(old.property(), value, old.origin());
        });
  }

  /** Web fonts in a row stay together, or one's fallback would take what the next should draw. */
  private static String complete(String value, List<Name> found, Map<String, String> fallbacks) {
    List<Name> families = new ArrayList<>(found);
    families.removeIf(name -> !name.isFamily());
    families.sort(Comparator.comparingInt(Name::start));
    TextEdits edits = new TextEdits(value);
    StringBuilder pending = new StringBuilder();
    for (int i = 0; i < families.size(); i++) {
      Name family = families.get(i);
      String fallback = fallbacks.get(family.key());
      if (fallback != null && !value.contains(fallback)) {
        pending.append(", ").append(Css.string(fallback));
      }
      if (i + 1 == families.size() || !areNeighbours(value, family, families.get(i + 1))) {
        edits.insert(family.end(), pending.toString());
        pending.setLength(0);
      }
    }
    return edits.apply();
  }

  private static boolean areNeighbours(String value, Name left, Name right) {
    return left.end() < right.start()
        && value.substring(left.end(), right.start()).strip().equals(",");
  }
}
