package dev.kitsmith.internal.icons.svg;

import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.report.Diagnostics;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;

/** Writes one drawing as a {@code <symbol>}, in markup that XML and HTML parsers read alike. */
final class SymbolWriter {
  private static final String XHTML = "http://www.w3.org/1999/xhtml";

  private final StringBuilder out = new StringBuilder();
  private final Losses losses;
  private final ScopedStyles styles;
  private final ScopedAttributes attributes;

  private SymbolWriter(String icon, SvgElement root, Losses losses) {
    SymbolScope scope = new SymbolScope(icon, root);
    ScopedValues values = new ScopedValues(scope, losses);
    this.losses = losses;
    this.styles = new ScopedStyles(root, scope, values, losses);
    this.attributes = new ScopedAttributes(root, scope, values, styles, losses);
  }

  static String write(String icon, SvgDocument document, Diagnostics diagnostics) {
    return new SymbolWriter(icon, document.root(), new Losses(diagnostics)).symbol(icon, document);
  }

  private String symbol(String icon, SvgDocument document) {
    SvgElement root = document.root();
    reportLinkedSheet(root.span());
    Map<String, String> all = new LinkedHashMap<>();
    all.put("id", icon);
    all.put("viewBox", document.viewBox().text());
    all.putAll(Objects.requireNonNullElse(attributes.of(root), Map.of()));
    if (styles.transformRoot()) {
      // As an attribute it gives way to any origin that the drawing's CSS sets.
      all.putIfAbsent("transform-origin", "center");
    }
    String transform = all.containsKey("transform-origin") ? null : all.remove("transform");
    if (transform == null) {
      element("symbol", all, root, false);
    } else {
      startTag("symbol", all);
      element(
          "g",
          Map.of("transform", RootTransform.aboutCentre(transform, document.viewBox())),
          root,
          false);
      out.append("</symbol>");
    }
    return out.toString();
  }

  private void reportLinkedSheet(Span root) {
    String instruction = "<?xml-stylesheet";
    int at = root.source().text().lastIndexOf(instruction, root.start());
    if (at >= 0) {
      losses.add("an external style sheet", new Span(root.source(), at, at + instruction.length()));
    }
  }

  private void startTag(String name, Map<String, String> all) {
    out.append('<').append(name);
    for (Map.Entry<String, String> attribute : all.entrySet()) {
      out.append(' ').append(attribute.getKey()).append("=\"");
      escape(attribute.getValue(), true);
      out.append('"');
    }
    out.append('>');
  }

  private void element(String name, Map<String, String> all, SvgElement element, boolean inText) {
    startTag(name, all);
    int empty = out.length();
    switch (name) {
      case "style" -> escape(styles.sheet(element), false);
      // In a page, elements inside these two would be HTML.
      case "title", "desc" -> escape(element.text(), false);
      default -> content(element, inText || name.equals("text"));
    }
    if (out.length() == empty) {
      out.insert(empty - 1, '/');
    } else {
      out.append("</").append(name).append('>');
    }
  }

  private void content(SvgElement parent, boolean inText) {
    for (SvgNode node : parent.content()) {
      if (node instanceof SvgElement child) {
        Map<String, String> kept = admits(child) ? attributes.of(child) : null;
        if (kept != null) {
          element(child.name(), kept, child, inText);
        }
      } else if (inText && node instanceof SvgNode.Text text) {
        escape(text.text(), false);
      }
    }
  }

  private boolean admits(SvgElement element) {
    if (Vocabulary.hasElement(element)) {
      return !(element.is("desc") && element.text().startsWith("Created with "));
    }
    // Illustrator keeps its own data in a foreignObject that requires Illustrator.
    boolean shown =
        element.is("foreignObject")
            && element.attributes().getOrDefault("requiredExtensions", XHTML).equals(XHTML);
    if (shown || element.is("script") || element.namespace().equals(XHTML)) {
      losses.add("this <" + element.name() + ">", element.span());
    }
    return false;
  }

  private void escape(String text, boolean inAttribute) {
    int pending = 0;
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c == '&' || c == '<' || c == '>' || (c == '"' && inAttribute) || c < ' ' || c >= 0xFFFE) {
        out.append(text, pending, at).append(reference(c));
        pending = at + 1;
      }
    }
    out.append(text, pending, text.length());
  }

  /** A CSS escape can spell a character that XML has no way to hold. */
  private static String reference(char c) {
    return switch (c) {
      case '&' -> "&amp;";
      case '<' -> "&lt;";
      case '>' -> "&gt;";
      case '"' -> "&quot;";
      default -> "&#" + (Entities.isAllowed(c) ? (int) c : 0xFFFD) + ";";
    };
  }
}
