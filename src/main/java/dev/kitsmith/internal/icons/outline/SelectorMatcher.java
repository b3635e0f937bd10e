package dev.kitsmith.internal.icons.outline;

import dev.kitsmith.internal.css.AttributeSelector;
import dev.kitsmith.internal.css.Selector;
import dev.kitsmith.internal.css.Selector.Combinator;
import dev.kitsmith.internal.css.Selector.Compound;
import dev.kitsmith.internal.css.Selector.Simple;
import dev.kitsmith.internal.icons.svg.SvgElement;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Matches the elements of a drawing by name, class, id, attribute and position. */
final class SelectorMatcher {
  /** Each step leads from the elements found so far to the next, from right to left. */
  private final Deque<Function<SvgElement, List<SvgElement>>> steps = new ArrayDeque<>();

  private final IdentityHashMap<SvgElement, SvgElement> parents;
  private int specificity;

  private SelectorMatcher(IdentityHashMap<SvgElement, SvgElement> parents) {
    this.parents = parents;
  }

  /** Null for a selector with parts that are not supported here. */
  static @Nullable SelectorMatcher of(
      Selector selector, IdentityHashMap<SvgElement, SvgElement> parents) {
    SelectorMatcher matcher = new SelectorMatcher(parents);
    for (Compound compound : selector.compounds()) {
      if (compound.parts().isEmpty()) {
        return null;
      }
      if (compound.combinator() != Combinator.NONE) {
        matcher.steps.push(element -> matcher.related(element, compound.combinator()));
      }
      for (Simple simple : compound.parts()) {
        Predicate<SvgElement> test = matcher.test(simple);
        if (test == null) {
          return null;
        }
        matcher.steps.push(element -> test.test(element) ? List.of(element) : List.of());
        matcher.specificity += specificity(simple);
      }
    }
    return matcher;
  }

  int specificity() {
    return specificity;
  }

  private static int specificity(Simple simple) {
    return switch (simple.kind()) {
      case ID -> 1 << 20;
      case TYPE -> simple.name().equals("*") ? 0 : 1;
      default -> 1 << 10;
    };
  }

  boolean matches(SvgElement element) {
    Collection<SvgElement> found = List.of(element);
    for (var step : steps) {
      Set<SvgElement> next = Collections.newSetFromMap(new IdentityHashMap<>(2));
      for (SvgElement each : found) {
        next.addAll(step.apply(each));
      }
      if (next.isEmpty()) {
        return false;
      }
      found = next;
    }
    return true;
  }

  private @Nullable Predicate<SvgElement> test(Simple simple) {
    String name = simple.name();
    AttributeSelector attribute = simple.attribute();
    return switch (simple.kind()) {
      case TYPE ->
          name.contains("|") ? null : element -> name.equals("*") || name.equals(element.name());
      case ID -> element -> name.equals(element.attribute("id"));
      case CLASS ->
          element ->
              AttributeSelector.hasWord(element.attributes().getOrDefault("class", ""), name);
      case ATTRIBUTE ->
          attribute == null
              ? null
              : element -> attribute.matches(element.attribute(attribute.name()));
      case PSEUDO_CLASS -> simple.arguments() == null ? pseudoClass(name) : null;
      default -> null;
    };
  }

  private @Nullable Predicate<SvgElement> pseudoClass(String name) {
    return switch (name) {
      case "root" -> element -> !parents.containsKey(element);
      case "first-child" -> element -> before(element).isEmpty();
      case "last-child" -> element -> before(element).size() == siblings(element).size() - 1;
      case "hover", "focus", "active", "target" -> element -> false;
      default -> null;
    };
  }

  private List<SvgElement> related(SvgElement element, Combinator combinator) {
    List<SvgElement> all = combinator.isSibling() ? before(element) : ancestors(element);
    boolean nearest = combinator == Combinator.NEXT_SIBLING || combinator == Combinator.CHILD;
    return nearest && !all.isEmpty() ? List.of(all.get(all.size() - 1)) : all;
  }

  /** The root first. */
  private List<SvgElement> ancestors(SvgElement element) {
    List<SvgElement> ancestors = new ArrayList<>();
    for (SvgElement up = parents.get(element); up != null; up = parents.get(up)) {
      ancestors.add(0, up);
    }
    return ancestors;
  }

  private List<SvgElement> siblings(SvgElement element) {
    SvgElement parent = parents.get(element);
    return parent == null ? List.of(element) : parent.children();
  }

  private List<SvgElement> before(SvgElement element) {
    List<SvgElement> siblings = siblings(element);
    int count = 0;
    while (siblings.get(count).span().start() < element.span().start()) {
      count++;
    }
    return siblings.subList(0, count);
  }
}
