package dev.kitsmith.internal.tokens;

import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.css.Css;
import dev.kitsmith.internal.data.Node;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.report.Fault;
import dev.kitsmith.internal.tokens.value.Color;
import dev.kitsmith.internal.tokens.value.ColorParser;
import dev.kitsmith.internal.tokens.value.Value;
import java.util.List;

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

    public Color color(Tokens tokens) {
      Token token = tokens.find(name);
      Value value = token == null ? ColorParser.parse(name) : token.value();
      if (value == null) {
        throw new Fault(tokens.unknown(name).at(span));
      }
      if (value instanceof Color color) {
        return color;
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

  /** A ratio to two decimals. WCAG does not round up: 4.499 is short of 4.5. */
  public static String format(double ratio) {
    return Css.number(Math.floor(ratio * 100 + 1e-9) / 100);
  }

  public void verify(Tokens tokens, Diagnostics diagnostics) {
    diagnostics.guard(() -> verify(tokens));
  }

  /** Checks the pair in a theme, unless it is the same there as among the {@code usual} tokens. */
  public void verifyIfChanged(Tokens themed, Tokens usual, Diagnostics diagnostics) {
    if (changes(text, usual, themed) || changes(background, usual, themed)) {
      verify(themed, diagnostics);
    }
  }

  private static boolean changes(Side side, Tokens usual, Tokens themed) {
    Token before = usual.find(side.name());
    Token after = themed.find(side.name());
    return before != null && after != null && !before.value().css().equals(after.value().css());
  }

  private void verify(Tokens tokens) {
    if (tokens.hasErrorsAt(text.name()) || tokens.hasErrorsAt(background.name())) {
      return;
    }
    Color textColor = text.color(tokens);
    Color backgroundColor = background.color(tokens);
    double ratio = textColor.contrastOn(backgroundColor);
    if (ratio + 1e-9 >= min) {
      return;
    }
    String pair = text.name() + " (" + textColor.css() + ") on " + background.name();
    String result = " has a contrast of " + format(ratio) + ":1";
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
    throw new Fault(error);
  }
}
