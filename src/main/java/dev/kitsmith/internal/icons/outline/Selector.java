package dev.kitsmith.internal.icons.outline;

import dev.kitsmith.internal.icons.svg.SvgElement;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A selector of a drawing's style sheet: names, classes, ids, attributes and combinators. */
final class Selector {
  private static final Pattern PART =
      Pattern.compile(
          "\\s*+([>+~])\\s*+|(\\s++)|([.#:]?)((?:[-\\w\\P{ASCII}]|\\\\[^0-9a-fA-F])++|\\*)"
              + "|\\[\\s*+([-\\w]++)\\s*+(?:([~^$*]?=)\\s*+[\"']?([^\"'\\]]*+)[\"']?\\s*+)?]");

  /** Each step leads from the elements found so far to the next, from right to left. */
  private final Deque<Function<SvgElement, List<SvgElement>>> steps = new ArrayDeque<>();

  private final IdentityHashMap<SvgElement, SvgElement> parents;
  private int specificity;

  private Selector(IdentityHashMap<SvgElement, SvgElement> parents) {
    this.parents = parents;
  }

  /** Null for a selector with parts that are not known here. */
  static @Nullable Selector parse(String text, IdentityHashMap<SvgElement, SvgElement> parents) {
    Selector selector = new Selector(parents);
    Matcher part = PART.matcher(text);
    for (int at = 0; at < text.length(); at = part.end()) {
      if (!part.region(at, text.length()).lookingAt() || !selector.add(part)) {
        return null;
      }
    }
    return selector;
  }

  int specificity() {
    return specificity;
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

  private boolean add(Matcher part) {
    if (part.group(1) != null || part.group(2) != null) {
      String combinator = part.group().strip();
      steps.push(element -> related(element, combinator));
      return true;
    }
    Predicate<SvgElement> test;
    if (part.group(5) != null) {
      specificity += 1 << 10;
      test =
          attribute(
              part.group(5),
              Objects.toString(part.group(6), ""),
              Objects.toString(part.group(7), ""));
    } else {
      String sign = part.group(3);
      String name = part.group(4).replace("\\", "");
      specificity +=
          sign.equals("#") ? 1 << 20 : !sign.isEmpty() ? 1 << 10 : name.equals("*") ? 0 : 1;
      test = simple(sign, name);
    }
    if (test != null) {
      steps.push(element -> test.test(element) ? List.of(element) : List.of());
    }
    return test != null;
  }

  private @Nullable Predicate<SvgElement> simple(String sign, String name) {
    return switch (sign) {
      case "#" -> attribute("id", "=", name);
      case "." -> attribute("class", "~=", name);
      case ":" ->
          switch (name) {
            case "root" -> element -> !parents.containsKey(element);
            case "first-child" -> element -> related(element, "+").isEmpty();
            case "last-child" -> element -> before(element).size() == siblings(element).size() - 1;
            case "hover", "focus", "active", "target" -> element -> false;
            default -> null;
          };
      default -> element -> name.equals("*") || name.equals(element.name());
    };
  }

  private static Predicate<SvgElement> attribute(String name, String operator, String wanted) {
    return element -> {
      String value = element.attribute(name);
      return value != null
          && switch (operator) {
            case "=" -> value.equals(wanted);
            case "~=" -> (" " + value + " ").contains(" " + wanted + " ");
            case "^=" -> value.startsWith(wanted);
            case "$=" -> value.endsWith(wanted);
            default -> value.contains(wanted);
          };
    };
  }

  private List<SvgElement> related(SvgElement element, String combinator) {
    boolean sideways = combinator.equals("+") || combinator.equals("~");
    List<SvgElement> all = sideways ? before(element) : ancestors(element);
    boolean nearest = combinator.equals("+") || combinator.equals(">");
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
