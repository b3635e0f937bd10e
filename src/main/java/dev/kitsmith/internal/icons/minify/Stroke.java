package dev.kitsmith.internal.icons.minify;

import dev.kitsmith.internal.css.CssNode.Declaration;
import dev.kitsmith.internal.icons.svg.Styles;
import dev.kitsmith.internal.icons.svg.SvgElement;
import dev.kitsmith.internal.report.Diagnostics;
import java.util.List;

/** What an element declares or inherits of the properties that shape a stroke's ends. */
record Stroke(String paint, String cap, String join) {
  static final Stroke INITIAL = new Stroke("none", "butt", "miter");

  /** For where the cascade is not followed: a stroke that may be of any kind. */
  static final Stroke UNKNOWN = new Stroke("var()", "var()", "var()");

  /** The stroke of a child, in a drawing without style sheets. */
  Stroke of(SvgElement child) {
    // Broken CSS is reported when the symbol is written.
    List<Declaration> inline =
        child.attribute("style") == null ? List.of() : Styles.inline(child, new Diagnostics());
    return new Stroke(
        value("stroke", child, inline, paint),
        value("stroke-linecap", child, inline, cap),
        value("stroke-linejoin", child, inline, join));
  }

  /** Whether caps or joins show the direction in which a segment ends. */
  boolean hasCorners() {
    return !paint.equals("none") && !(cap.equals("round") && join.equals("round"));
  }

  boolean mayBeGradient() {
    return paint.contains("(") || paint.equals("inherit");
  }

  private static String value(
      String property, SvgElement element, List<Declaration> inline, String inherited) {
    String value = element.attributes().getOrDefault(property, inherited);
    for (Declaration declaration : inline) {
      if (declaration.property().equalsIgnoreCase(property) && !value.contains("!")) {
        value = declaration.value();
      }
    }
    return value;
  }
}
