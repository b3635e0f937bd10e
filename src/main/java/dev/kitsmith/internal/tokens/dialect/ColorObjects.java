package dev.kitsmith.internal.tokens.dialect;

import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.internal.css.Css;
import dev.kitsmith.internal.data.Node;
import dev.kitsmith.internal.report.Fault;
import dev.kitsmith.internal.report.Spelling;
import dev.kitsmith.internal.tokens.value.Color;
import dev.kitsmith.internal.tokens.value.ColorFunction;
import dev.kitsmith.internal.tokens.value.ColorParser;
import dev.kitsmith.internal.tokens.value.ColorSpace;
import dev.kitsmith.internal.tokens.value.Expr;
import dev.kitsmith.internal.tokens.value.Quantity;
import dev.kitsmith.internal.tokens.value.ValueParser;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Reads the objects of the DTCG 2025.10 Color Module. A colour stays in its own space. */
final class ColorObjects {
  private ColorObjects() {}

  static Expr read(Node.Mapping color, String subject) {
    Node alpha = color.get("alpha");
    boolean aliased = alpha != null && TypedValues.isAlias(alpha);
    Expr base = color(color, alpha == null || aliased ? 1 : alpha(alpha, subject), subject);
    return aliased && alpha instanceof Node.Scalar reference
        ? new Expr.Call(
            ColorFunction.FADE, List.of(base, ValueParser.parse(reference)), alpha.span())
        : base;
  }

  private static Expr color(Node.Mapping color, double alpha, String subject) {
    // Earlier drafts of the Color Module called the components "channels".
    Node components = color.has("components") ? color.get("components") : color.get("channels");
    if (components != null) {
      ColorSpace space = space(color, subject);
      for (Node component : components.asList()) {
        if (TypedValues.isAlias(component)) {
          return template(space, components, alpha, subject);
        }
      }
      return new Expr.Literal(Color.of(space, components(components, space, subject), alpha));
    }
    Color hex =
        color.get("hex") instanceof Node.Scalar text ? ColorParser.parse(text.text()) : null;
    if (hex == null) {
      throw TypedValues.expected(subject, "a colour with colorSpace and components", color);
    }
    return new Expr.Literal(alpha == 1 ? hex : hex.withAlpha(alpha));
  }

  /** A colour with a component that is another token. */
  private static Expr template(ColorSpace space, Node components, double alpha, String subject) {
    List<Expr> parts = new ArrayList<>();
    for (Node component : three(components, subject)) {
      if (!(component instanceof Node.Scalar css)) {
        throw TypedValues.expected(subject, "a number", component);
      }
      parts.add(Expr.text(parts.isEmpty() ? space.opening() : " "));
      parts.add(ValueParser.parse(css));
    }
    parts.add(Expr.text(alpha == 1 ? ")" : " / " + Css.exactNumber(alpha) + ")"));
    return new Expr.Template(Expr.Template.Shape.FUNCTION, parts, components.span());
  }

  private static List<Node> three(Node list, String subject) {
    if (list.asList().size() != 3) {
      throw TypedValues.expected(subject, "three components", list);
    }
    return list.asList();
  }

  private static ColorSpace space(Node.Mapping color, String subject) {
    Node name = color.get("colorSpace");
    if (!(name instanceof Node.Scalar word)) {
      throw TypedValues.expected(subject, "a colorSpace for these components", color);
    }
    ColorSpace space = ColorSpace.named(word.text());
    if (space == null) {
      List<String> known = Arrays.stream(ColorSpace.values()).map(ColorSpace::cssName).toList();
      Diagnostic error = TypedValues.expected(subject, "a colour space", word).diagnostic();
      throw new Fault(Spelling.suggest(error, word.text(), known));
    }
    return space;
  }

  private static double[] components(Node list, ColorSpace space, String subject) {
    List<Node> items = three(list, subject);
    double[] components = new double[3];
    for (int i = 0; i < 3; i++) {
      Node item = items.get(i);
      boolean none = item instanceof Node.Scalar word && word.text().equals("none");
      components[i] = none ? Double.NaN : number(item, "a number or \"none\"", subject);
      // A value slightly out of gamut is valid, but one such as 255 was meant as a byte.
      if (space == ColorSpace.SRGB && Math.abs(components[i]) >= 2) {
        throw TypedValues.expected(subject, "an sRGB component from 0 to 1", item);
      }
    }
    return components;
  }

  private static double alpha(Node alpha, String subject) {
    String expectation = "an alpha from 0 to 1";
    double share = number(alpha, expectation, subject);
    if (share < 0 || share > 1) {
      throw TypedValues.expected(subject, expectation, alpha);
    }
    return share;
  }

  private static double number(Node node, String expectation, String subject) {
    Quantity number = node instanceof Node.Scalar digits ? Quantity.parse(digits.text()) : null;
    if (number == null || !number.isUnitless()) {
      throw TypedValues.expected(subject, expectation, node);
    }
    return number.number();
  }
}
