package dev.kitsmith.internal.tokens;

import dev.kitsmith.internal.report.Limits;
import dev.kitsmith.internal.tokens.value.Expr;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;

/**
 * Computes a lower bound on the number of tokens that {@code $extends} will give, without copying
 * any. Input that grows exponentially, such as sixty groups that each extend the previous one
 * twice, is thus rejected before it uses up memory.
 */
final class InheritedSize {
  private final NavigableMap<String, Definition> tokens;
  private final NavigableMap<String, Expr.Reference> targets;
  private final Map<String, Long> sizes = new HashMap<>();

  private InheritedSize(
      NavigableMap<String, Definition> tokens, NavigableMap<String, Expr.Reference> targets) {
    this.tokens = tokens;
    this.targets = targets;
  }

  /**
   * Throws if there would be too many tokens. {@code targets} maps each group's name to the group
   * that it extends.
   */
  static void check(
      NavigableMap<String, Definition> tokens, NavigableMap<String, Expr.Reference> targets) {
    new InheritedSize(tokens, targets).totalSize(targets, 0);
  }

  /**
   * The total size of the groups. Only the outermost are added up, so that no token counts twice.
   */
  private long totalSize(NavigableMap<String, Expr.Reference> groups, int depth) {
    long sum = 0;
    for (Map.Entry<String, Expr.Reference> group : groups.entrySet()) {
      if (isOutermost(group.getKey(), groups)) {
        sum += size(group.getKey(), depth + 1);
        Limits.checkNodes(sum, group.getValue().span());
      }
    }
    return sum;
  }

  private static boolean isOutermost(String group, Map<String, Expr.Reference> groups) {
    for (int dot = group.indexOf('.'); dot >= 0; dot = group.indexOf('.', dot + 1)) {
      if (groups.containsKey(group.substring(0, dot))) {
        return false;
      }
    }
    return true;
  }

  /**
   * The least size of one group. A cycle or too long a chain counts as zero here, and {@link
   * Inheritance} reports it.
   */
  private long size(String group, int depth) {
    Long known = depth > Limits.NESTING ? Long.valueOf(0) : sizes.putIfAbsent(group, 0L);
    if (known != null) {
      return known;
    }
    Expr.Reference target = targets.get(group);
    long own = tokens.containsKey(group) ? 1 : Inheritance.under(tokens, group).size();
    long inner = totalSize(Inheritance.under(targets, group), depth);
    long inherited = target == null ? 0 : size(target.name(), depth + 1);
    long size = Math.max(own, Math.max(inner, inherited));
    sizes.put(group, size);
    return size;
  }
}
