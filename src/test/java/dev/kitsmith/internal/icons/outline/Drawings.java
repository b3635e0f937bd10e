package dev.kitsmith.internal.icons.outline;

import dev.kitsmith.diagnostic.SourceText;
import dev.kitsmith.internal.icons.svg.SvgDocument;
import dev.kitsmith.internal.report.Diagnostics;
import java.nio.file.Path;

/** Outlines drawings that tests give as text. */
final class Drawings {
  private Drawings() {}

  /**
   * Puts elements in a 24 by 24 drawing, from its second line on. A whole drawing stays as it is.
   */
  static String svg(String text) {
    String open =
        "<svg xmlns='http://www.w3.org/2000/svg' xmlns:xlink='http://www.w3.org/1999/xlink' ";
    return text.startsWith("<svg ")
        ? open + text.substring("<svg ".length())
        : open + "viewBox='0 0 24 24'>\n" + text + "</svg>";
  }

  static Outline outline(String text, Diagnostics diagnostics) {
    SourceText source = new SourceText(Path.of("icon.svg"), svg(text));
    return Outlines.of(SvgDocument.parse(source, diagnostics), diagnostics);
  }
}
