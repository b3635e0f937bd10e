package dev.kitsmith.internal.icons.svg;

import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.diagnostic.SourceText;
import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.css.CssNode;
import dev.kitsmith.internal.css.CssNode.Declaration;
import dev.kitsmith.internal.css.CssParser;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Parses a drawing's CSS. As in a browser, only a broken part is lost; it gets a warning. */
public final class Styles {
  private Styles() {}

  /** The rules of a {@code <style>} element; none if it is in another language. */
  public static List<CssNode> sheet(SvgElement style, Diagnostics diagnostics) {
    String type = style.attributes().getOrDefault("type", "");
    if (!type.isEmpty() && !type.equalsIgnoreCase("text/css")) {
      return List.of();
    }
    Span place = style.span();
    SourceText css = new SourceText(place.file(), style.text());
    return CssParser.recover(css, span -> place, warnings(place, diagnostics));
  }

  /** The declarations in an element's {@code style} attribute. */
  public static List<Declaration> inline(SvgElement element, Diagnostics diagnostics) {
    String style = element.attribute("style");
    if (style == null) {
      return List.of();
    }
    Span place = element.span();
    SourceText css = new SourceText(place.file(), style);
    List<Declaration> declarations = new ArrayList<>();
    for (CssNode node :
        CssParser.recoverDeclarations(css, span -> place, warnings(place, diagnostics))) {
      if (node instanceof Declaration declaration) {
        declarations.add(declaration);
      }
    }
    return declarations;
  }

  private static Consumer<Diagnostic> warnings(Span place, Diagnostics diagnostics) {
    return error ->
        diagnostics.add(
            Code.SVG_STYLE
                .warning(error.message())
                .at(place)
                .withNote(
                    "as in a browser, a broken part is left out, and an open one ends with the text"));
  }
}
