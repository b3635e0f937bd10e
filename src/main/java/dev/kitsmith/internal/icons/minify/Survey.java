package dev.kitsmith.internal.icons.minify;

import dev.kitsmith.internal.css.Css;
import dev.kitsmith.internal.css.CssNode;
import dev.kitsmith.internal.css.CssTrees;
import dev.kitsmith.internal.css.Urls;
import dev.kitsmith.internal.icons.svg.Styles;
import dev.kitsmith.internal.icons.svg.SvgElement;
import dev.kitsmith.internal.report.Diagnostics;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringTokenizer;
import org.jspecify.annotations.Nullable;

/**
 * What a drawing uses anywhere in its attributes and its CSS. It does not ask which rule applies to
 * which element, so it errs on the side of finding too much.
 */
final class Survey {
  /** These measure a path, follow it, change it over time, or give it a scale of their own. */
  private static final Set<String> EXACT_ELEMENTS =
      Set.of(
          "animate", "animateMotion", "animateTransform", "set", "marker", "pattern", "textPath");

  /** In CSS, these may enlarge a path or animate its data. */
  private static final Set<String> EXACT_PROPERTIES =
      Set.of("d", "transform", "scale", "zoom", "offset", "offset-path");

  private final SvgElement root;
  private final Map<String, SvgElement> ids = new HashMap<>();
  private final Set<String> mentioned = new HashSet<>();
  private final List<SvgElement> clipsAndMasks = new ArrayList<>();

  /** Broken CSS is reported when the symbol is written. */
  private final Diagnostics ignored = new Diagnostics();

  private boolean exact;
  private boolean strokes;
  private boolean uses;
  private boolean transforms;
  private boolean sheets;
  private boolean animations;

  Survey(SvgElement root) {
    this.root = root;
    visit(root, true);
  }

  SvgElement root() {
    return root;
  }

  boolean needsExactPaths() {
    return exact;
  }

  /** Whether an element's stroke may come from a rule or a {@code <use>}, and not its ancestors. */
  boolean hasIndirectStrokes() {
    return strokes && (sheets || uses);
  }

  boolean hasTransforms() {
    return transforms;
  }

  /** Whether a selector or an animation may depend on ids, classes or the names of elements. */
  boolean needsNames() {
    return sheets || animations;
  }

  /** Whether anything may refer to this id. */
  boolean mentions(String id) {
    return mentioned.contains(id);
  }

  List<SvgElement> clipsAndMasks() {
    return clipsAndMasks;
  }

  @Nullable SvgElement target(SvgElement use) {
    String href = use.href();
    return href == null ? null : ids.get(fragment(href));
  }

  private void visit(SvgElement element, boolean isRoot) {
    String name = element.name();
    exact |=
        EXACT_ELEMENTS.contains(name)
            || (!isRoot && element.attribute("viewBox") != null && element.isSvg());
    uses |= name.equals("use");
    animations |= name.startsWith("animate") || name.equals("set");
    if (name.equals("clipPath") || name.equals("mask")) {
      clipsAndMasks.add(element);
    } else if (name.equals("style")) {
      sheets = true;
      CssTrees.forEach(Styles.sheet(element, ignored), this::declaration);
    }
    for (Map.Entry<String, String> attribute : element.attributes().entrySet()) {
      attribute(element, attribute.getKey(), attribute.getValue());
    }
    for (SvgElement child : element.children()) {
      visit(child, false);
    }
  }

  private void attribute(SvgElement element, String key, String value) {
    switch (key) {
      case "d", "points" -> {}
      case "id" -> ids.putIfAbsent(value, element);
      case "href", "xlink:href" -> mentioned.add(fragment(value));
      case "style" -> Styles.inline(element, ignored).forEach(this::declaration);
      case "transform" -> transforms = true;
      case "pathLength" -> exact = true;
      case "clipPathUnits", "maskContentUnits" -> exact |= value.equals("objectBoundingBox");
      default -> {
        if (key.startsWith("aria-")) {
          for (StringTokenizer words = new StringTokenizer(value); words.hasMoreTokens(); ) {
            mentioned.add(words.nextToken());
          }
        }
        property(key, value);
      }
    }
  }

  private void declaration(CssNode node) {
    if (node instanceof CssNode.Declaration declaration) {
      String name =
          Css.withoutVendor(Css.unescape(declaration.property()).toLowerCase(Locale.ROOT));
      exact |= EXACT_PROPERTIES.contains(name) && !declaration.value().equals("none");
      property(name, declaration.value());
    }
  }

  private void property(String name, String value) {
    if (value.indexOf('(') >= 0) {
      Urls.replace(
          value,
          address -> {
            mentioned.add(fragment(address));
            return address;
          });
    }
    if (!value.equals("none")) {
      strokes |= name.equals("stroke");
      exact |= name.equals("stroke-dasharray");
    }
  }

  private static String fragment(String address) {
    return address.substring(address.indexOf('#') + 1).strip();
  }
}
