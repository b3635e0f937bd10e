package dev.kitsmith.internal.icons.outline;

import dev.kitsmith.internal.icons.svg.SvgElement;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.report.Fault;
import dev.kitsmith.internal.report.Limits;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One drawing while it is outlined: its ids and styles, its warnings and the work it may cost. */
final class Scene {
  /** Coordinates past this are lost in a browser's floats too. */
  static final double RANGE = 1e9;

  /** No glyph can have more points than about this. */
  private static final int SEGMENTS = 65_000;

  /** In em. Cutting a scribble longer than this would take minutes; a dense QR code is shorter. */
  private static final int LENGTH = 500;

  private final Map<String, SvgElement> ids = new HashMap<>();
  private final IdentityHashMap<SvgElement, SvgElement> parents = new IdentityHashMap<>(4);
  private final IdentityHashMap<SvgElement, Map<String, String>> declared =
      new IdentityHashMap<>(4);
  private final Set<SvgElement> open = Collections.newSetFromMap(new IdentityHashMap<>(4));
  private final Diagnostics diagnostics;
  private final Cascade cascade;
  private long visits;
  private double segments;

  Scene(SvgElement root, Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
    List<SvgElement> sheets = new ArrayList<>();
    index(root, sheets);
    this.cascade = new Cascade(sheets, parents, diagnostics);
  }

  private void index(SvgElement element, List<SvgElement> sheets) {
    String id = element.attribute("id");
    if (id != null) {
      ids.putIfAbsent(id, element);
    }
    if (element.is("style")) {
      sheets.add(element);
    }
    for (SvgElement child : element.children()) {
      parents.put(child, element);
      index(child, sheets);
    }
  }

  Style style(SvgElement element, @Nullable Style parent) {
    Limits.checkNodes(++visits, element.span());
    Map<String, String> own = declared.get(element);
    if (own == null) {
      own = cascade.declared(element);
      declared.put(element, own);
    }
    return new Style(element, own, parent);
  }

  /** Whether CSS gives the element a property, so that an attribute cannot. */
  boolean isStyled(SvgElement element, String property) {
    return cascade.styled(element, Map.of()).containsKey(property);
  }

  /** False if a rule was passed over because its selector is not supported. */
  boolean appliesAllRules() {
    return cascade.isComplete();
  }

  /** The style of an element where it stands in the file, as clip paths and masks have it. */
  Style styleInPlace(SvgElement element) {
    SvgElement parent = parents.get(element);
    return style(element, parent == null ? null : styleInPlace(parent));
  }

  /** The element at an address such as {@code #a}; if there is none, {@code user} is warned. */
  @Nullable SvgElement find(String address, SvgElement user) {
    SvgElement found = address.startsWith("#") ? ids.get(address.substring(1)) : null;
    if (found == null) {
      warn(Code.SVG_REFERENCE, "\"" + address + "\" names nothing in this file", user);
    }
    return found;
  }

  /** Marks an element as being drawn until {@link #leave}, and refuses one that already is. */
  void enter(SvgElement element) {
    if (!open.add(element)) {
      throw new Fault(
          Code.SVG_CYCLE,
          "this <" + element.name() + "> refers to itself, so it has no end",
          element.span());
    }
    Limits.checkNesting(open.size(), element.span());
  }

  void leave(SvgElement element) {
    open.remove(element);
  }

  /** Counts segments that are about to be drawn. */
  void spend(double count, SvgElement element) {
    segments += count;
    if (segments > SEGMENTS) {
      throw new Fault(Limits.exceeded("the drawing", "65,000 lines and curves").at(element.span()));
    }
  }

  /** Refuses contours, in em units, that are too large or too tangled to be cut. */
  void checkShape(List<Contour> contours, SvgElement element) {
    double length = 0;
    for (Contour contour : contours) {
      checkRange(contour, element);
      for (Segment segment : contour.segments()) {
        length += Math.min(segment.extent(), 1);
      }
    }
    if (length > LENGTH) {
      throw new Fault(
          Limits.exceeded("the length of this shape's edge", LENGTH + " times the drawing's height")
              .at(element.span()));
    }
  }

  void checkRange(Contour contour, SvgElement element) {
    for (Segment segment : contour.segments()) {
      if (!(Math.abs(segment.startX()) + Math.abs(segment.startY()) + segment.extent() < RANGE)) {
        throw new Fault(
            Code.SVG_RANGE,
            "this <" + element.name() + "> has coordinates too large to draw",
            element.span());
      }
    }
  }

  /** Warns of something such as "text", and says what the glyph has in its place. */
  void cannotShow(String what, String outcome, SvgElement element) {
    diagnostics.add(
        Code.GLYPH_UNSUPPORTED
            .warning("the font cannot show " + what + ": " + outcome)
            .at(element.span())
            .withNote("the symbol sprite keeps it"));
  }

  void warn(Code code, String message, SvgElement element) {
    diagnostics.add(code.warning(message).at(element.span()));
  }
}
