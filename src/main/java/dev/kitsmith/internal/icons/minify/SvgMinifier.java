package dev.kitsmith.internal.icons.minify;

import dev.kitsmith.internal.icons.svg.SvgDocument;
import dev.kitsmith.internal.icons.svg.SvgElement;
import dev.kitsmith.internal.icons.svg.SvgNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gives a drawing that looks the same and is shorter to write. */
public final class SvgMinifier {
  private final Survey survey;
  private final @Nullable Precision precision;

  private SvgMinifier(SvgDocument document) {
    this.survey = new Survey(document.root());
    this.precision = Precision.of(document, survey);
  }

  public static SvgDocument minify(SvgDocument document) {
    SvgElement root = new SvgMinifier(document).element(document.root(), Stroke.INITIAL, true);
    return new SvgDocument(root, document.viewBox());
  }

  private SvgElement element(SvgElement element, Stroke inherited, boolean isRoot) {
    Stroke stroke = survey.hasIndirectStrokes() ? Stroke.UNKNOWN : inherited.of(element);
    Map<String, String> attributes = new LinkedHashMap<>(element.attributes());
    String data = element.is("path") ? shorter(element.attribute("d"), stroke) : null;
    if (data != null) {
      attributes.put("d", data);
    }
    SvgElement changed = element.with(attributes, child -> element(child, stroke, false));
    return survey.needsNames() ? changed : restructured(changed, attributes, stroke, isRoot);
  }

  /** The changes that a selector or an animation could notice. They edit {@code attributes}. */
  private SvgElement restructured(
      SvgElement element, Map<String, String> attributes, Stroke stroke, boolean isRoot) {
    // Sets label each file, and editors each layer. Classes inside stay, for a page to style.
    if (isRoot) {
      attributes.remove("class");
    } else if (!survey.mentions(attributes.getOrDefault("id", ""))) {
      attributes.remove("id");
    }
    attributes.computeIfPresent("fill", (key, paint) -> shortHex(paint));
    attributes.computeIfPresent("stroke", (key, paint) -> shortHex(paint));
    if (stroke.join().equals("round") && element.content().isEmpty()) {
      attributes.remove("stroke-miterlimit");
    }
    String data = shorter(ShapePaths.data(element), stroke);
    if (data != null) {
      ShapePaths.geometry(element).forEach(attributes::remove);
      attributes.put("d", data);
    }
    List<SvgNode> content =
        isRoot || element.is("g") ? Groups.regroup(element.children()) : element.content();
    return new SvgElement(
        element.namespace(),
        data == null ? element.name() : "path",
        attributes,
        content,
        element.span());
  }

  private @Nullable String shorter(@Nullable String data, Stroke stroke) {
    if (data == null || precision == null) {
      return null;
    }
    String shortened = PathShortener.shorten(data, precision, stroke);
    return shortened != null && shortened.length() <= data.length() ? shortened : null;
  }

  private static String shortHex(String paint) {
    if (paint.length() != 7 || paint.charAt(0) != '#') {
      return paint;
    }
    char[] c = paint.toCharArray();
    return c[1] == c[2] && c[3] == c[4] && c[5] == c[6] ? "#" + c[1] + c[3] + c[5] : paint;
  }
}
