package dev.kitsmith.internal.tokens.shape;

import dev.kitsmith.internal.css.ComponentValue;
import dev.kitsmith.internal.css.CssValue;
import dev.kitsmith.internal.css.TextEdits;
import dev.kitsmith.internal.css.TokenKind;
import dev.kitsmith.internal.data.Node;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.report.Fault;
import dev.kitsmith.internal.report.Spelling;
import dev.kitsmith.internal.tokens.value.Color;
import dev.kitsmith.internal.tokens.value.Quantity;
import dev.kitsmith.internal.tokens.value.TokenType;
import dev.kitsmith.internal.tokens.value.Value;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One item of {@code units}.
 *
 * @param bare the unit that a bare number gets; empty to leave it bare
 * @param to {@code rem} or {@code px}, to which lengths in the other are converted; {@code %} for
 *     bare numbers as percentages; or empty
 * @param root the pixels in one {@code rem}
 */
public record UnitRule(TokenFilter tokens, String bare, String to, double root) {
  public static final double USUAL_ROOT = 16;

  static UnitRule read(Node node, Diagnostics diagnostics) {
    Node.Mapping rule =
        node.asMapping().allowOnly(List.of("bare", "to", "root", "only", "except"), diagnostics);
    if (!rule.has("bare") && !rule.has("to")) {
      throw new Fault(Code.MISSING_KEY, "a rule for units needs 'bare' or 'to'", node.span());
    }
    return new UnitRule(
        TokenFilter.ALL.with(rule, diagnostics),
        rule.read("bare", UnitRule::readUnit, ""),
        rule.read("to", UnitRule::readTarget, ""),
        rule.read("root", UnitRule::readRoot, USUAL_ROOT));
  }

  private static String readUnit(Node node) {
    Quantity one = Quantity.parse("1" + node.asText());
    if (one == null || !one.hasCssUnit() || !one.unit().equals(node.asText())) {
      throw node.expected("a unit such as px");
    }
    return one.unit();
  }

  private static String readTarget(Node node) {
    List<String> units = List.of("rem", "px", "%");
    if (!units.contains(node.asText())) {
      throw new Fault(
          Spelling.unknown(Code.UNKNOWN_CHOICE, "unit", node.asText(), units).at(node.span()));
    }
    return node.asText();
  }

  private static double readRoot(Node node) {
    Quantity size = Quantity.parse(node.asText());
    if (size == null || size.number() < 1 || !(size.isUnitless() || size.unit().equals("px"))) {
      throw node.expected("a font size such as 16px");
    }
    return size.number();
  }

  /**
   * A token's value, or a part of it, under this rule; the same object if nothing changes.
   *
   * @param type that of the token
   */
  public Value apply(Value part, Value whole, @Nullable TokenType type) {
    boolean neverSized = type == TokenType.FONT_WEIGHT || type == TokenType.CUBIC_BEZIER;
    return convert(part, !neverSized && isNumbers(whole));
  }

  /** Only there is a bare number surely a size, and not a weight or a share of a colour. */
  private static boolean isNumbers(Value value) {
    return value instanceof Quantity
        || (value instanceof Value.Series list
            && list.separator() == Value.Separator.SPACE
            && list.items().stream().allMatch(Quantity.class::isInstance));
  }

  private Value convert(Value value, boolean withBare) {
    if (value instanceof Quantity number) {
      return convert(number, withBare);
    }
    String css = value instanceof Color ? value.css() : convertText(value.css(), withBare);
    if (css.equals(value.css())) {
      return value;
    }
    return value instanceof Value.Series list
        ? new Value.Series(
            list.separator(),
            list.items().stream().map(item -> convert(item, withBare)).toList(),
            css)
        : new Value.Text(css, ((Value.Text) value).kind());
  }

  private String convertText(String css, boolean withBare) {
    TextEdits edits = new TextEdits(css);
    for (ComponentValue part : CssValue.parse(css).descendants()) {
      boolean numeric = part.kind() == TokenKind.DIMENSION || part.kind() == TokenKind.NUMBER;
      Quantity number = numeric ? Quantity.parse(part.text()) : null;
      if (number != null) {
        edits.replace(part, convert(number, withBare).css());
      }
    }
    return edits.apply();
  }

  private Quantity convert(Quantity number, boolean withBare) {
    Quantity sized =
        withBare && number.isUnitless() && !bare.isEmpty()
            ? Quantity.of(number.number(), bare)
            : number;
    if (to.equals("%") && withBare && sized.isUnitless()) {
      return Quantity.of(sized.number() * 100, "%");
    }
    if (to.equals("rem") && sized.unit().equals("px")) {
      return Quantity.of(sized.number() / root, "rem");
    }
    return to.equals("px") && sized.unit().equals("rem")
        ? Quantity.of(sized.number() * root, "px")
        : sized;
  }
}
