package dev.kitsmith.internal.tokens.dialect;

import dev.kitsmith.internal.css.Css;
import dev.kitsmith.internal.css.CssText;
import dev.kitsmith.internal.data.Node;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.tokens.value.Coercion;
import dev.kitsmith.internal.tokens.value.Evaluator;
import dev.kitsmith.internal.tokens.value.Expr;
import dev.kitsmith.internal.tokens.value.FontFamilies;
import dev.kitsmith.internal.tokens.value.Quantity;
import dev.kitsmith.internal.tokens.value.TokenType;
import dev.kitsmith.internal.tokens.value.Value;
import dev.kitsmith.internal.tokens.value.ValueParser;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Reads the numbers and strings of Figma's variables. Figma has no units and no font types, so a
 * variable's scopes, the properties that a designer may use it for, say what it is.
 */
final class FigmaValues {
  private static final String SCOPES = "com.figma.scopes";

  /** A variable's value, and the type that its scopes give it. */
  record Typed(Expr value, @Nullable TokenType type) {}

  private final Diagnostics diagnostics;

  FigmaValues(Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
  }

  /** Null unless the token is a variable of Figma's that DTCG's own rules would misread. */
  @Nullable Typed read(Node.Mapping token, Node value, String subject) {
    List<String> scopes = scopes(token);
    if (scopes == null
        || !(value instanceof Node.Scalar scalar)
        || value.isNull()
        || !(token.get("$type") instanceof Node.Scalar type)) {
      return null;
    }
    return switch (type.text()) {
      case "number" -> number(meaning(scopes, FigmaValues::ofNumber), scalar, subject);
      case "string" -> string(meaning(scopes, FigmaValues::ofString), scalar, subject);
      default -> null;
    };
  }

  /**
   * The extensions for an export. Scopes are left out where they would change the value when that
   * is read back: an opacity would be divided again, and a number would gain a unit.
   *
   * @param measured whether the token's value has been given its unit
   */
  static @Nullable Node extensionsToKeep(Node.Mapping token, boolean measured) {
    List<String> scopes = scopes(token);
    Coercion meaning = scopes == null ? null : meaning(scopes, FigmaValues::ofNumber);
    boolean changes =
        meaning == Coercion.PERCENTAGE
            || (meaning != null && meaning != Coercion.NUMBER && !measured);
    return changes && token.get("$extensions") instanceof Node.Mapping all
        ? all.without(List.of(SCOPES, "com.figma"))
        : token.get("$extensions");
  }

  /** Null if the token is not Figma's. Its sample GitHub action nests the keys under one. */
  private static @Nullable List<String> scopes(Node.Mapping token) {
    if (!(token.get("$extensions") instanceof Node.Mapping all)) {
      return null;
    }
    Node listed =
        all.get("com.figma") instanceof Node.Mapping own ? own.get("scopes") : all.get(SCOPES);
    if (listed == null) {
      return all.has("com.figma.variableId") || all.has("com.figma.type") ? List.of() : null;
    }
    return listed.asList().stream().map(scope -> TokenTrees.textAt(scope)).toList();
  }

  /** What the scopes that mean anything agree on; null if they do not. */
  private static @Nullable Coercion meaning(
      List<String> scopes, Function<String, @Nullable Coercion> ofScope) {
    Set<Coercion> all = new HashSet<>();
    scopes.stream().map(ofScope).filter(Objects::nonNull).forEach(all::add);
    if (all.contains(Coercion.PIXELS)) {
      all.remove(Coercion.LINE_HEIGHT);
    }
    return all.size() == 1 ? all.iterator().next() : null;
  }

  private static @Nullable Coercion ofNumber(String scope) {
    return switch (scope) {
      case "CORNER_RADIUS",
          "WIDTH_HEIGHT",
          "GAP",
          "STROKE_FLOAT",
          "EFFECT_FLOAT",
          "FONT_SIZE",
          "LETTER_SPACING",
          "PARAGRAPH_SPACING",
          "PARAGRAPH_INDENT" ->
          Coercion.PIXELS;
      case "LINE_HEIGHT" -> Coercion.LINE_HEIGHT;
      case "OPACITY" -> Coercion.PERCENTAGE;
      case "FONT_WEIGHT", "FONT_STYLE" -> Coercion.NUMBER;
      default -> null;
    };
  }

  private static @Nullable Coercion ofString(String scope) {
    return switch (scope) {
      case "FONT_FAMILY" -> Coercion.FONT_FAMILY;
      case "FONT_STYLE", "FONT_WEIGHT" -> Coercion.NAMED_WEIGHT;
      case "TEXT_CONTENT" -> Coercion.STRING;
      default -> null;
    };
  }

  private static Typed number(@Nullable Coercion meaning, Node.Scalar value, String subject) {
    Expr number = ValueParser.parse(withoutNoise(value));
    if (meaning == Coercion.PERCENTAGE && value.text().equals("1")) {
      // The coercion must leave 1 alone, since an alias may give it a fraction.
      number = new Expr.Literal(Quantity.of(0.01, ""));
    }
    Coercion coercion = meaning == null ? Coercion.NUMBER : meaning;
    TokenType type =
        switch (coercion) {
          case PIXELS -> TokenType.DIMENSION;
          case LINE_HEIGHT -> null;
          default -> TokenType.NUMBER;
        };
    return new Typed(new Expr.Coerced(coercion, number, subject, value.span()), type);
  }

  /** Figma keeps numbers in single precision, so 1.33 is exported as 1.3300000429153442. */
  private static Node.Scalar withoutNoise(Node.Scalar value) {
    if (value.kind() != Node.Scalar.Kind.NUMBER || value.text().length() < 12) {
      return value;
    }
    return new Node.Scalar(
        Css.number(Double.parseDouble(Float.toString((float) value.asNumber()))),
        value.kind(),
        value.span());
  }

  private Typed string(@Nullable Coercion meaning, Node.Scalar value, String subject) {
    boolean alias = TypedValues.isAlias(value);
    if (meaning == Coercion.FONT_FAMILY) {
      return new Typed(
          new Expr.Coerced(meaning, FontFamilies.parse(value, true), subject, value.span()),
          TokenType.FONT_FAMILY);
    }
    boolean isWeight =
        meaning == Coercion.NAMED_WEIGHT
            || (meaning == null && !alias && subject.toLowerCase(Locale.ROOT).contains("weight"));
    if (isWeight && (alias || Coercion.NAMED_WEIGHT.apply(quoted(value)) != null)) {
      return new Typed(new StudioValues(diagnostics).weight(value, subject), TokenType.FONT_WEIGHT);
    }
    if (meaning == Coercion.STRING) {
      Expr text = alias ? ValueParser.parse(value) : new Expr.Literal(quoted(value));
      return new Typed(new Expr.Coerced(meaning, text, subject, value.span()), null);
    }
    return new Typed(alias ? ValueParser.parse(value) : cssOrText(value, subject), null);
  }

  /** A string that may be used for anything is CSS if it reads as such, and otherwise a text. */
  private static Expr cssOrText(Node.Scalar value, String subject) {
    return new Diagnostics()
        .attempt(
            () -> {
              CssText.requireContained(value.text(), value.span());
              return PlainDialect.value(subject, value);
            })
        .filter(css -> css.references().isEmpty() && !value.text().contains("!"))
        .filter(
            css ->
                new Diagnostics()
                    .attempt(() -> Evaluator.evaluate(css, name -> null, value.span()))
                    .isPresent())
        .orElseGet(() -> new Expr.Literal(quoted(value)));
  }

  private static Value quoted(Node.Scalar text) {
    return new Value.Text(Css.string(text.text()), Value.Text.Kind.STRING);
  }
}
