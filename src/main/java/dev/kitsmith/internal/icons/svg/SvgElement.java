package dev.kitsmith.internal.icons.svg;

import dev.kitsmith.diagnostic.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * An element of an SVG file.
 *
 * @param namespace {@link #SVG} also where the file declares none
 * @param name the name without its prefix
 * @param attributes in the file's order, without namespace declarations. Whatever the file's own
 *     prefixes, XLink's are keyed as {@code xlink:href}, XML's as {@code xml:space}, and those of
 *     any other namespace as <code>{address}:name</code>
 * @param content the child elements and the text between them
 * @param span the start tag, up to the end of its name
 */
public record SvgElement(
    String namespace, String name, Map<String, String> attributes, List<SvgNode> content, Span span)
    implements SvgNode {
  public static final String SVG = "http://www.w3.org/2000/svg";

  /** False for what an editor keeps in a namespace of its own. */
  public boolean isSvg() {
    return namespace.equals(SVG);
  }

  /** Whether this is the SVG element of that name. */
  public boolean is(String svgName) {
    return name.equals(svgName) && isSvg();
  }

  public @Nullable String attribute(String key) {
    return attributes.get(key);
  }

  /** The address in {@code href}, or else in the older {@code xlink:href}. */
  public @Nullable String href() {
    String href = attributes.get("href");
    return href != null ? href : attributes.get("xlink:href");
  }

  /** The child elements, of any namespace. */
  public List<SvgElement> children() {
    List<SvgElement> children = new ArrayList<>(content.size());
    for (SvgNode node : content) {
      if (node instanceof SvgElement child) {
        children.add(child);
      }
    }
    return children;
  }

  /** A copy with other attributes, and each child element as {@code change} gives it. */
  public SvgElement with(Map<String, String> newAttributes, UnaryOperator<SvgElement> change) {
    List<SvgNode> changed = new ArrayList<>(content.size());
    for (SvgNode node : content) {
      changed.add(node instanceof SvgElement child ? change.apply(child) : node);
    }
    return new SvgElement(namespace, name, newAttributes, changed, span);
  }

  /** The text directly inside, such as the style sheet of a {@code <style>}. */
  public String text() {
    StringBuilder text = new StringBuilder();
    for (SvgNode node : content) {
      if (node instanceof Text piece) {
        text.append(piece.text());
      }
    }
    return text.toString();
  }
}
