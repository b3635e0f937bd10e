package dev.kitsmith.internal.inspect.visual;

import dev.kitsmith.internal.css.AttributeSelector;
import dev.kitsmith.internal.css.Css;
import dev.kitsmith.internal.css.Selector;
import dev.kitsmith.internal.css.Selector.Simple;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jsoup.nodes.Element;

/**
 * The names that may occur in a document. A selector that needs any other matches nothing there.
 * Structure and state are not looked at, so {@code .a > .b:hover} may match wherever both classes
 * occur.
 */
final class DocumentNames {
  /** Pseudo-classes that match only if one of their arguments does. */
  private static final Set<String> ALTERNATIVES = Set.of("is", "where", "has");

  /** Arguments that are nested deeper are taken to match. */
  private static final int DEEPEST = 16;

  private final Set<String> classes = new HashSet<>();
  private final Set<String> ids = new HashSet<>();
  private final Set<String> tags = new HashSet<>(Set.of("html", "head", "body"));

  /** A browser sets {@code open} by itself. */
  private final Set<String> attributes = new HashSet<>(Set.of("class", "lang", "open"));

  private final Set<String> watched = new HashSet<>();
  private boolean anyElement;

  void addClasses(Collection<String> names) {
    classes.addAll(names);
  }

  void addElement(Element element) {
    tags.add(element.normalName());
    classes.addAll(element.classNames());
    ids.add(element.id());
    element.attributes().forEach(each -> attributes.add(each.getKey().toLowerCase(Locale.ROOT)));
  }

  /** Adds all that a selector asks for. */
  void addSelector(Selector selector) {
    for (Simple part : required(selector)) {
      AttributeSelector attribute = part.attribute();
      switch (part.kind()) {
        case CLASS -> classes.add(part.name());
        case ID -> ids.add(part.name());
        case TYPE -> tags.add(part.name().toLowerCase(Locale.ROOT));
        default ->
            attributes.add(attribute == null ? "" : attribute.name().toLowerCase(Locale.ROOT));
      }
    }
  }

  /** Allows every tag, id and attribute, as where a script or an unknown site writes markup. */
  void allowAnyElement() {
    anyElement = true;
  }

  /** Lets every selector with one of these classes match, whatever else it asks for. */
  void watch(Collection<String> names) {
    watched.addAll(names);
    classes.addAll(names);
  }

  Set<String> classes() {
    return classes;
  }

  boolean watchesAny(Set<String> names) {
    return names.stream().anyMatch(watched::contains);
  }

  boolean mayMatch(Selector selector) {
    return mayMatch(selector, 0);
  }

  private boolean mayMatch(Selector selector, int depth) {
    for (Selector.Compound compound : selector.compounds()) {
      for (Simple part : compound.parts()) {
        if (!mayMatch(part, depth)) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean mayMatch(Simple part, int depth) {
    return switch (part.kind()) {
      case CLASS -> classes.contains(part.name());
      case ID -> anyElement || ids.contains(part.name());
      case TYPE ->
          anyElement
              || !Css.isIdentifier(part.name())
              || tags.contains(part.name().toLowerCase(Locale.ROOT));
      case ATTRIBUTE -> {
        AttributeSelector test = part.attribute();
        yield anyElement
            || test == null
            || attributes.contains(test.name().toLowerCase(Locale.ROOT));
      }
      case PSEUDO_CLASS ->
          !ALTERNATIVES.contains(part.name())
              || depth == DEEPEST
              || part.selectors().stream().anyMatch(each -> mayMatch(each, depth + 1));
      default -> true;
    };
  }

  /** The classes whose presence can make a selector match. */
  static Set<String> classesIn(Selector selector) {
    Set<String> names = new HashSet<>();
    for (Simple part : required(selector)) {
      if (part.kind() == Selector.Kind.CLASS) {
        names.add(part.name());
      }
    }
    return names;
  }

  /** The simple selectors, with those in {@code :is()} and its like in place of it. */
  static List<Simple> required(Selector selector) {
    List<Simple> parts = new ArrayList<>();
    Deque<Selector> pending = new ArrayDeque<>(List.of(selector));
    while (!pending.isEmpty()) {
      for (Selector.Compound compound : pending.remove().compounds()) {
        for (Simple part : compound.parts()) {
          if (part.kind() == Selector.Kind.PSEUDO_CLASS && ALTERNATIVES.contains(part.name())) {
            pending.addAll(part.selectors());
          } else {
            parts.add(part);
          }
        }
      }
    }
    return parts;
  }
}
