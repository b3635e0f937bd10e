package dev.kitsmith.internal.icons.outline;

import dev.kitsmith.internal.icons.svg.SvgDocument;
import dev.kitsmith.internal.icons.svg.SvgElement;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.tokens.value.Color;
import dev.kitsmith.internal.tokens.value.ColorParser;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes a drawing of one colour take the colour of the text around it. */
public final class CurrentColor {
  private static final List<String> PROPERTIES = List.of("fill", "stroke", "color");

  private static final Set<String> CONTAINERS = Set.of("svg", "g", "a", "switch");
  private static final Set<String> TEXT = Set.of("text", "tspan", "textPath");

  /** These bring colours that no fill or stroke of a shape tells of. */
  private static final Set<String> COLORFUL = Set.of("image", "marker", "filter");

  private static final int TEXT_COLOR = -1;

  private final Scene scene;

  /** As 0xRRGGBB, or {@link #TEXT_COLOR}. */
  private final Set<Integer> colors = new HashSet<>();

  private final Set<SvgElement> shown = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Set<SvgElement> masking = Collections.newSetFromMap(new IdentityHashMap<>());
  private boolean convertible = true;

  private CurrentColor(SvgElement root) {
    // The warnings of a scene are about the font.
    this.scene = new Scene(root, new Diagnostics());
  }

  /** The drawing in {@code currentColor} if all that it shows has one colour; else as it is. */
  public static SvgDocument apply(SvgDocument document) {
    SvgElement root = document.root();
    CurrentColor survey = new CurrentColor(root);
    survey.visit(root, null, survey.shown);
    survey.inspect(root);
    if (!survey.convertible
        || !survey.scene.appliesAllRules()
        || survey.colors.size() != 1
        || survey.colors.contains(TEXT_COLOR)) {
      return document;
    }
    return new SvgDocument(survey.recolored(root, null), document.viewBox());
  }

  /** Follows what is drawn, and adds each element to {@code reached}. */
  private void visit(SvgElement element, @Nullable Style parent, Set<SvgElement> reached) {
    Style style = scene.style(element, parent);
    if (!style.isDisplayed()) {
      return;
    }
    scene.enter(element);
    reached.add(element);
    if ((Shapes.isShape(element.name()) || TEXT.contains(element.name()))
        && !masking.contains(element)) {
      if (!element.is("line")) {
        note(paint("fill", style), style);
      }
      note(paint("stroke", style), style);
    }
    String href = element.is("use") ? element.href() : null;
    SvgElement used = href == null ? null : scene.find(href.strip(), element);
    if (used != null) {
      visit(used, style, reached);
    }
    for (SvgElement child : element.children()) {
      String name = child.name();
      if (child.isSvg()
          && (CONTAINERS.contains(name)
              || TEXT.contains(name)
              || Shapes.isShape(name)
              || name.equals("use"))) {
        visit(child, style, reached);
      }
    }
    scene.leave(element);
  }

  /** Looks through the whole file for masks, and for what rules a change out. */
  private void inspect(SvgElement element) {
    String animated = element.attributes().getOrDefault("attributeName", "");
    convertible &= !COLORFUL.contains(element.name()) && !PROPERTIES.contains(animated);
    Style style = scene.style(element, null);
    for (String property : PROPERTIES) {
      // The author has left this colour to the page already.
      convertible &= !style.declared().getOrDefault(property, "").contains("var(");
    }
    if (element.is("mask")) {
      visit(element, null, masking);
      for (SvgElement part : masking) {
        // A mask needs its colours, so an element cannot lend one to both.
        convertible &= !shown.contains(part) || fixed(scene.style(part, null)).isEmpty();
      }
    }
    element.children().forEach(this::inspect);
  }

  private static String paint(String property, Style style) {
    String value = style.keyword(property);
    if (value.isEmpty() || value.equals("initial")) {
      return property.equals("fill")
          ? "black"
          : property.equals("stroke") ? "none" : "currentcolor";
    }
    return value;
  }

  private void note(String paint, Style style) {
    String value = paint.equals("currentcolor") ? paint("color", style) : paint;
    if (value.equals("currentcolor")) {
      colors.add(TEXT_COLOR);
    } else if (!isBlank(value)) {
      Color color = ColorParser.parse(value);
      if (color == null || color.alpha() < 1) {
        convertible = false;
        return;
      }
      int rgb = 0;
      for (double channel : color.inSrgbGamut()) {
        rgb = rgb << 8 | Color.toByte(channel);
      }
      colors.add(rgb);
    }
  }

  private static boolean isBlank(String paint) {
    Color color = ColorParser.parse(paint);
    return paint.equals("none") || (color != null && color.alpha() == 0);
  }

  /** The properties to which an element itself gives a colour. */
  private static List<String> fixed(Style style) {
    List<String> fixed = new ArrayList<>();
    for (String property : PROPERTIES) {
      String value = style.own(property) == null ? "none" : paint(property, style);
      if (!value.equals("currentcolor") && !isBlank(value)) {
        fixed.add(property);
      }
    }
    return fixed;
  }

  private SvgElement recolored(SvgElement element, @Nullable Style parent) {
    Style style = scene.style(element, parent);
    Map<String, String> attributes = new LinkedHashMap<>(element.attributes());
    if (shown.contains(element)) {
      for (String property : fixed(style)) {
        if (scene.isStyled(element, property)) {
          attributes.merge(
              "style", property + ":currentColor!important", (old, added) -> old + ";" + added);
        } else {
          attributes.put(property, "currentColor");
        }
      }
    }
    if (parent == null && style.own("fill") == null) {
      attributes.put("fill", "currentColor");
    }
    if (element.is("mask")) {
      // It keeps the colours that it inherited.
      for (String property : PROPERTIES) {
        attributes.putIfAbsent(property, paint(property, style));
      }
    }
    return element.with(attributes, child -> recolored(child, style));
  }
}
