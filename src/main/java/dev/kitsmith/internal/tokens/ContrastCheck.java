package dev.kitsmith.internal.tokens;

import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.css.Css;
import dev.kitsmith.internal.data.Node;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.report.Fault;
import dev.kitsmith.internal.tokens.value.Color;
import dev.kitsmith.internal.tokens.value.ColorScheme;
import dev.kitsmith.internal.tokens.value.ComputedColors;
import dev.kitsmith.internal.tokens.value.ReadableColor;
import dev.kitsmith.internal.tokens.value.Value;
import java.util.List;
import java.util.Set;

/** A pair of colours that must stay readable: one item of the {@code contrast} setting. */
public record ContrastCheck(Side text, Side background, double min, Span span) {
  /** What WCAG 2 asks of ordinary text at level AA. */
  private static final double DEFAULT_MIN = 4.5;

  /** One colour of the pair: the name of a token, with or without braces, or a literal colour. */
  public record Side(String name, Span span) {
    private static Side read(Node node) {
      String text = node.asText().strip();
      boolean braced = text.startsWith("{") && text.endsWith("}");
      return new Side(braced ? text.substring(1, text.length() - 1) : text, node.span());
    }

    public Color color(Tokens tokens, ColorScheme scheme) {
      Token token = tokens.find(name);
      Value value = token == null ? new Value.Text(name, Value.Text.Kind.OTHER) : token.value();
      Color color = ComputedColors.of(value, scheme);
      if (color != null) {
        return color;
      }
      if (token == null) {
        throw new Fault(tokens.unknown(name).at(span));
      }
      throw new Fault(
          Code.WRONG_TYPE, name + " is '" + value.css() + "', not a known colour", span);
    }
  }

  public static ContrastCheck read(Node node, Diagnostics diagnostics) {
    Node.Mapping pair =
        node.asMapping().allowOnly(List.of("text", "background", "min"), diagnostics);
    double min = pair.read("min", Node::asNumber, DEFAULT_MIN);
    if (min < 1 || min > 21) {
      throw pair.require("min").expected("a ratio from 1 to 21");
    }
    return new ContrastCheck(
        Side.read(pair.require("text")), Side.read(pair.require("background")), min, node.span());
  }

  /** Checks the pair under each of the schemes that the tokens may be shown in. */
  public void verify(Tokens tokens, Set<ColorScheme> schemes, Diagnostics diagnostics) {
    diagnostics.guard(() -> schemes.forEach(scheme -> verify(tokens, scheme)));
  }

  /** Whether a theme gives either side another value than it has among the {@code usual} tokens. */
  public boolean isChangedIn(Tokens themed, Tokens usual) {
    return changes(text, usual, themed) || changes(background, usual, themed);
  }

  private static boolean changes(Side side, Tokens usual, Tokens themed) {
    Token before = usual.find(side.name());
    Token after = themed.find(side.name());
    return before != null && after != null && !before.value().css().equals(after.value().css());
  }

  private void verify(Tokens tokens, ColorScheme scheme) {
    if (tokens.hasErrorsAt(text.name()) || tokens.hasErrorsAt(background.name())) {
      return;
    }
    Color textColor = text.color(tokens, scheme);
    Color backgroundColor = background.color(tokens, scheme);
    double ratio = textColor.contrastOn(backgroundColor);
    if (ratio + 1e-9 >= min) {
      return;
    }
    String pair = text.name() + " (" + textColor.css() + ") on " + background.name();
    String result = " has a contrast of " + Color.formatContrast(ratio) + ":1";
    Diagnostic error =
        Code.CONTRAST
            .error(
                pair
                    + " ("
                    + backgroundColor.css()
                    + ")"
                    + result
                    + ", below "
                    + Css.number(min)
                    + ":1")
            .at(span);
    for (Side side : List.of(text, background)) {
      Token token = tokens.find(side.name());
      error = token == null ? error : error.withNote(side.name() + " is set here", token.span());
    }
    throw new Fault(error.withNote(advice(textColor, min, backgroundColor)));
  }

  /** Names the nearest text colour that would pass. */
  public static String advice(Color text, double min, Color background) {
    ReadableColor search = new ReadableColor(text, min, List.of(background));
    Color nearest = search.nearest();
    return nearest == null
        ? "no text colour reaches more than "
            + Color.formatContrast(search.bestRatio())
            + ":1 on this background"
        : "the nearest text colour that passes is " + nearest.css();
  }
}
