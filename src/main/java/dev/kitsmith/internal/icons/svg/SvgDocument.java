package dev.kitsmith.internal.icons.svg;

import dev.kitsmith.diagnostic.SourceText;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.report.Fault;
import java.nio.file.Path;

/** An SVG file, read whole. Nothing that it refers to outside itself is ever opened. */
public record SvgDocument(SvgElement root, ViewBox viewBox) {
  /** A text that is broken, no SVG or without a size is a {@link Fault}. */
  public static SvgDocument parse(SourceText source, Diagnostics diagnostics) {
    SvgElement root = XmlParser.parse(source);
    if (!root.is("svg")) {
      String found = "<" + root.name() + ">" + (root.isSvg() ? "" : " of " + root.namespace());
      throw new Fault(
          Code.NOT_SVG, "this is not an SVG drawing: its root element is " + found, root.span());
    }
    return new SvgDocument(root, ViewBox.of(root, diagnostics));
  }

  public Path file() {
    return root.span().file();
  }
}
