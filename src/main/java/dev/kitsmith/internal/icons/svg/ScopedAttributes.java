package dev.kitsmith.internal.icons.svg;

import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.css.CssNode.Declaration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.StringTokenizer;
import org.jspecify.annotations.Nullable;

/** Decides what each attribute of one icon becomes in the sprite. */
final class ScopedAttributes {
  /** What places the file in a window or describes the file, and would misplace a symbol. */
  private static final Set<String> OF_THE_FILE =
      Set.of("id", "x", "y", "width", "height", "viewBox", "version", "enable-background");

  private final SvgElement root;
  private final SymbolScope scope;
  private final ScopedValues values;
  private final ScopedStyles styles;
  private final Losses losses;

  ScopedAttributes(
      SvgElement root, SymbolScope scope, ScopedValues values, ScopedStyles styles, Losses losses) {
    this.root = root;
    this.scope = scope;
    this.values = values;
    this.styles = styles;
    this.losses = losses;
  }

  /** An element's new attributes; null for an animation that would set something forbidden. */
  @Nullable Map<String, String> of(SvgElement element) {
    Map<String, String> kept = new LinkedHashMap<>();
    String animated = element.attribute("attributeName");
    for (Map.Entry<String, String> attribute : element.attributes().entrySet()) {
      boolean linked = attribute.getKey().equals("xlink:href") && element.attribute("href") == null;
      String key = linked ? "href" : attribute.getKey();
      if (!Vocabulary.hasAttribute(key) || (isRoot(element) && OF_THE_FILE.contains(key))) {
        continue;
      }
      String value = attribute.getValue();
      if (animated != null && isKeyframe(key)) {
        value = keyframes(element, animatedKey(animated), value);
        if (value == null) {
          return null;
        }
      } else {
        value = key.equals("style") ? style(element) : value(element, key, value);
      }
      if (value != null) {
        kept.put(key, value);
      }
    }
    if (styles.needMarks()) {
      kept.put(SymbolScope.MARK, scope.icon());
    }
    return kept;
  }

  private boolean isRoot(SvgElement element) {
    return element.span().equals(root.span());
  }

  private static boolean isKeyframe(String key) {
    return key.equals("values") || key.equals("from") || key.equals("to") || key.equals("by");
  }

  /** The sprite has no prefixes, so {@code xlink:href} is animated as {@code href}. */
  private static String animatedKey(String name) {
    return Namespaces.local(name).strip();
  }

  private @Nullable String keyframes(SvgElement animation, String key, String list) {
    StringJoiner scoped = new StringJoiner(";");
    for (StringTokenizer items = new StringTokenizer(list, ";"); items.hasMoreTokens(); ) {
      String item = items.nextToken().strip();
      String value = item.isEmpty() ? item : value(animation, key, item);
      if (value == null) {
        return null;
      }
      scoped.add(value);
    }
    return scoped.toString();
  }

  private @Nullable String value(SvgElement element, String key, String value) {
    Span place = element.span();
    if (key.startsWith("on")) {
      losses.add("the event attribute " + key, place);
      return null;
    }
    return switch (key) {
      case "d", "points" -> value;
      case "id" -> scope.name(value);
      case "class" -> scope.names(value);
      case "href" -> values.address(value, element.is("image") || element.is("feImage"), place);

      case "begin", "end" -> scope.times(value);
      case "attributeName" -> animatedKey(value);
      case "aria-labelledby",
          "aria-describedby",
          "aria-details",
          "aria-controls",
          "aria-owns",
          "aria-flowto",
          "aria-activedescendant",
          "aria-errormessage" ->
          scope.targets(value);
      case "ping", SymbolScope.MARK -> null;
      default -> {
        if (key.startsWith("data-")) {
          // An editor's note, unless a selector may look for it.
          yield styles.hasSheets() ? value : null;
        }
        yield key.startsWith("aria-") ? value : styles.value(key, value, place);
      }
    };
  }

  private @Nullable String style(SvgElement element) {
    StringJoiner style = new StringJoiner(";");
    for (Declaration declaration : Styles.inline(element, losses.diagnostics())) {
      String property = declaration.property();
      if (property.startsWith("-inkscape-")
          || (isRoot(element) && OF_THE_FILE.contains(property))) {
        continue;
      }
      if (isRoot(element) && isBackground(declaration)) {
        losses.add("the background of the <svg> element, which a symbol cannot have", root.span());
        continue;
      }
      String value = styles.value(property, declaration.value(), element.span());
      if (value != null) {
        style.add(property + ":" + value);
      }
    }
    return style.length() == 0 ? null : style.toString();
  }

  private static boolean isBackground(Declaration declaration) {
    return Set.of("background", "background-color", "background-image")
            .contains(declaration.property())
        && !Set.of("none", "transparent").contains(declaration.value());
  }
}
