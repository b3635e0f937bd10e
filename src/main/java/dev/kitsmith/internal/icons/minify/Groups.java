package dev.kitsmith.internal.icons.minify;

import dev.kitsmith.internal.icons.svg.SvgElement;
import dev.kitsmith.internal.icons.svg.SvgNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Regroups the children of an element, in a drawing where no selector can tell. */
final class Groups {
  private static final Set<String> INHERITED =
      Set.of(
          "fill",
          "fill-rule",
          "clip-rule",
          "fill-opacity",
          "stroke",
          "stroke-width",
          "stroke-linecap",
          "stroke-linejoin",
          "stroke-miterlimit",
          "stroke-opacity");

  private static final Set<String> SHAPES = Set.of("path", "rect", "circle", "ellipse", "line");

  /** With these, a shape may be drawn without its group, or read a value in another way. */
  private static final Set<String> SELF_CONTAINED = Set.of("id", "style", "color", "font-size");

  /** About what a group's own tags cost, counted in attributes that it must save. */
  private static final int LEAST_SAVED = 3;

  private Groups() {}

  /** Opens the groups that do nothing, and groups neighbours that are painted alike. */
  static List<SvgNode> regroup(List<SvgElement> children) {
    if (children.size() == 1 && !children.get(0).is("g")) {
      return List.of(children.get(0));
    }
    List<SvgElement> flat = new ArrayList<>();
    for (SvgElement child : children) {
      flat.addAll(doesNothing(child) ? child.children() : List.of(child));
    }
    List<SvgNode> grouped = new ArrayList<>();
    for (int from = 0, to; from < flat.size(); from = to) {
      Map<String, String> paint = paint(flat.get(from));
      to = from + 1;
      while (to < flat.size() && !paint.isEmpty() && paint.equals(paint(flat.get(to)))) {
        to++;
      }
      List<SvgElement> run = flat.subList(from, to);
      if ((run.size() - 1) * paint.size() < LEAST_SAVED) {
        grouped.addAll(run);
      } else {
        grouped.add(group(run, paint));
      }
    }
    return grouped;
  }

  private static boolean doesNothing(SvgElement element) {
    if (!element.is("g") || !element.attributes().isEmpty()) {
      return false;
    }
    for (SvgElement child : element.children()) {
      if (child.is("title") || child.is("desc")) {
        return false;
      }
    }
    return true;
  }

  /** What a shape could inherit instead. */
  private static Map<String, String> paint(SvgElement element) {
    Map<String, String> paint = new TreeMap<>();
    if (SHAPES.contains(element.name())
        && Collections.disjoint(element.attributes().keySet(), SELF_CONTAINED)) {
      paint.putAll(element.attributes());
      paint.keySet().retainAll(INHERITED);
    }
    return paint;
  }

  private static SvgElement group(List<SvgElement> shapes, Map<String, String> paint) {
    List<SvgNode> content = new ArrayList<>();
    for (SvgElement shape : shapes) {
      Map<String, String> own = new LinkedHashMap<>(shape.attributes());
      own.keySet().removeAll(paint.keySet());
      content.add(shape.with(own, child -> child));
    }
    return new SvgElement(SvgElement.SVG, "g", paint, content, shapes.get(0).span());
  }
}
