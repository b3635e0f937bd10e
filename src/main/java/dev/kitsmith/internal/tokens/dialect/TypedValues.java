package dev.kitsmith.internal.tokens.dialect;

import dev.kitsmith.internal.concurrent.Lazy;
import dev.kitsmith.internal.data.Node;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.report.Fault;
import dev.kitsmith.internal.tokens.value.Coercion;
import dev.kitsmith.internal.tokens.value.ColorFunction;
import dev.kitsmith.internal.tokens.value.Expr;
import dev.kitsmith.internal.tokens.value.FontFamilies;
import dev.kitsmith.internal.tokens.value.Keywords;
import dev.kitsmith.internal.tokens.value.Quantity;
import dev.kitsmith.internal.tokens.value.TokenType;
import dev.kitsmith.internal.tokens.value.ValueParser;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the value of a typed token, whether it is written as an object or as CSS. */
final class TypedValues {
  private static final Lazy<Pattern> SHADOW = Lazy.pattern("(inset )?-?\\d\\S* \\S+ \\S+.*");

  private final CompositeValues composites;
  private final Diagnostics diagnostics;

  TypedValues(Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
    this.composites = new CompositeValues(this, diagnostics);
  }

  /** Whether the value is one reference and nothing else. */
  static boolean isAlias(Node value) {
    return value instanceof Node.Scalar scalar
        && scalar.text().lastIndexOf('{') == 0
        && scalar.text().indexOf('}') == scalar.text().length() - 1;
  }

  /**
   * The value without a semicolon at its end. Style Dictionary writes a second one after it, which
   * browsers ignore, so such values work for its users.
   */
  static Node withoutSemicolon(Node value) {
    if (value instanceof Node.Scalar css
        && css.text().stripTrailing().endsWith(";")
        && !css.text().contains("\\;")) {
      String text = css.text().stripTrailing();
      return new Node.Scalar(
          text.substring(0, text.length() - 1).stripTrailing(), css.kind(), css.span());
    }
    return value;
  }

  /** Whether an object is several CSS values under names that DTCG does not have. */
  static boolean isMapOfStrings(@Nullable TokenType type, Node.Mapping value) {
    boolean simple = type == null || type == TokenType.COLOR || type == TokenType.DIMENSION;
    if (!simple
        || value.entries().size() < (type == null ? 1 : 2)
        || value.has("value")
        || guessType(value) != null) {
      return false;
    }
    return value.entries().stream()
        .allMatch(
            part ->
                part.value() instanceof Node.Scalar text && text.kind() == Node.Scalar.Kind.STRING);
  }

  /** The type that an object's member names imply; null for a scalar or an unknown shape. */
  static @Nullable TokenType guessType(Node value) {
    if (value instanceof Node.Mapping map) {
      if (map.has("colorSpace") || map.has("hex")) {
        return TokenType.COLOR;
      }
      if (map.get("unit") instanceof Node.Scalar unit) {
        return Quantity.of(1, unit.text()).isDuration() ? TokenType.DURATION : TokenType.DIMENSION;
      }
      return CompositeValues.guessType(map);
    }
    for (Node item : value instanceof Node.Sequence list ? list.items() : List.<Node>of()) {
      if (item instanceof Node.Mapping map) {
        return CompositeValues.guessType(map);
      }
    }
    return null;
  }

  /**
   * A value of a type. Without one, a scalar or a list of them is read as in the plain dialect.
   *
   * @param subject the token or member, for messages
   */
  Expr read(@Nullable TokenType type, Node value, String subject) {
    if (value.isNull()) {
      throw new Fault(Code.MISSING_VALUE, subject + " has no value", value.span());
    }
    if (type == null) {
      TokenType guess = guessType(value);
      return guess == null ? untyped(value, subject) : read(guess, value, subject);
    }
    return switch (type) {
      case COLOR -> color(value, subject);
      case DIMENSION -> dimension(value, subject);
      case DURATION -> coerced(Coercion.DURATION, value, subject);
      case NUMBER -> coerced(Coercion.NUMBER, value, subject);
      case FONT_WEIGHT -> coerced(Coercion.FONT_WEIGHT, value, subject);
      case FONT_FAMILY -> family(value, subject);
      case CUBIC_BEZIER ->
          value instanceof Node.Scalar css ? shorthand(type, css, subject) : bezier(value, subject);
      default ->
          value instanceof Node.Scalar css
              ? shorthand(type, css, subject)
              : composites.read(type, value, subject);
    };
  }

  /**
   * Reads a scalar, or an object with {@code value} and {@code unit}, and applies the coercion to
   * it.
   */
  Expr coerced(Coercion coercion, Node value, String subject) {
    Expr expr;
    if (value instanceof Node.Scalar css && !css.isNull()) {
      expr = scalar(css);
    } else if (value instanceof Node.Mapping map && map.has("value")) {
      expr = measure(map, subject);
    } else {
      throw expected(subject, coercion.expectation(), value);
    }
    return Expr.coerced(coercion, expr, subject, value.span());
  }

  /**
   * Applies an {@code alpha} key that stands beside a colour. Some tools write that so that the
   * colour itself can be an alias.
   */
  Expr withAlpha(Expr color, Node.Mapping parent) {
    if (parent.get("alpha") instanceof Node.Scalar alpha
        && !alpha.isNull()
        && !(color instanceof Expr.Composite)) {
      return new Expr.Call(ColorFunction.FADE, List.of(color, scalar(alpha)), alpha.span());
    }
    return color;
  }

  /** Besides DTCG's forms, teams write {@code {color, alpha}}, and a light and a dark alias. */
  private Expr color(Node value, String subject) {
    if (value instanceof Node.Mapping map) {
      return map.get("color") instanceof Node.Scalar base && map.has("alpha")
          ? withAlpha(color(base, subject), map)
          : ColorObjects.read(map, subject);
    }
    if (value.asList().size() == 2
        && value.asList().get(0) instanceof Node.Scalar light
        && light.text().endsWith("light}")
        && value.asList().get(1) instanceof Node.Scalar dark
        && dark.text().endsWith("dark}")) {
      List<Expr> parts =
          List.of(
              Expr.text("light-dark("),
              scalar(light),
              Expr.text(", "),
              scalar(dark),
              Expr.text(")"));
      return new Expr.Template(Expr.Template.Shape.FUNCTION, parts, value.span());
    }
    if (value instanceof Node.Scalar css
        && css.text().indexOf(' ') > 0
        && SHADOW.get().matcher(css.text()).matches()) {
      diagnostics.add(
          Code.WRONG_TYPE
              .warning(subject + ": this colour looks like a shadow, and is written as it is")
              .at(css.span()));
      return scalar(css);
    }
    return coerced(Coercion.COLOR, value, subject);
  }

  Expr scalar(Node.Scalar css) {
    return ValueParser.parse(css);
  }

  /**
   * Reads a composite value that is written as a CSS shorthand. A bare number or an unknown single
   * word is an error.
   */
  private Expr shorthand(TokenType type, Node.Scalar css, String subject) {
    Expr expr = scalar(css);
    if (expr instanceof Expr.Literal only
        && (Keywords.excludes(type, only.value()) || isBareNumber(expr))) {
      throw expected(subject, type.expectation(), css);
    }
    return expr;
  }

  /**
   * Reads a dimension. A bare number gets a warning and does not become pixels, since line heights
   * are often declared as dimensions.
   */
  private Expr dimension(Node value, String subject) {
    Expr expr = coerced(Coercion.DIMENSION, value, subject);
    if (isBareNumber(expr)) {
      diagnostics.add(
          Code.NO_UNIT
              .warning(subject + ": this dimension has no unit, and is written without one")
              .at(value.span()));
    }
    return expr;
  }

  private static boolean isBareNumber(Expr expr) {
    return expr instanceof Expr.Literal only
        && only.value() instanceof Quantity number
        && number.isUnitless()
        && number.number() != 0;
  }

  private Expr untyped(Node value, String subject) {
    if (value instanceof Node.Mapping) {
      throw expected(subject, "a CSS value, or an object of a DTCG type", value);
    }
    return PlainDialect.value(subject, value);
  }

  private Expr measure(Node.Mapping map, String subject) {
    String unit = map.get("unit") instanceof Node.Scalar word && !word.isNull() ? word.text() : "";
    Node number = map.require("value");
    if (isAlias(number)) {
      return new Expr.Template(
          Expr.Template.Shape.WORD,
          List.of(scalar((Node.Scalar) number), Expr.text(unit)),
          map.span());
    }
    Quantity bare = number instanceof Node.Scalar digits ? Quantity.parse(digits.text()) : null;
    if (bare == null || (!bare.isUnitless() && !unit.isEmpty())) {
      throw expected(subject, "a number", number);
    }
    Quantity quantity = Quantity.parse(bare.css() + unit);
    if (quantity != null && (unit.equals("dp") || unit.equals("sp"))) {
      diagnostics.add(
          Code.FOREIGN_UNIT
              .warning(subject + ": " + unit + " is Android's unit, which browsers ignore")
              .at(map.require("unit").span()));
    } else if (quantity == null || !(unit.isEmpty() || quantity.hasCssUnit())) {
      throw expected(subject, "a CSS unit such as px or ms", map.require("unit"));
    }
    return new Expr.Literal(quantity);
  }

  private Expr family(Node value, String subject) {
    if (value instanceof Node.Mapping) {
      throw expected(subject, TokenType.FONT_FAMILY.expectation(), value);
    }
    Expr names = FontFamilies.parse(value, true);
    return names.alias() == null
        ? names
        : Expr.coerced(Coercion.FONT_FAMILY, names, subject, value.span());
  }

  private Expr bezier(Node value, String subject) {
    List<Node> points = value.asList();
    if (points.size() != 4) {
      throw expected(subject, TokenType.CUBIC_BEZIER.expectation(), value);
    }
    List<Expr> parts = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      Expr point = coerced(Coercion.NUMBER, points.get(i), subject);
      if (point instanceof Expr.Literal literal
          && !(literal.value() instanceof Quantity number
              && number.isUnitless()
              && (i % 2 == 1 || (number.number() >= 0 && number.number() <= 1)))) {
        throw expected(subject, TokenType.CUBIC_BEZIER.expectation(), points.get(i));
      }
      parts.add(Expr.text(i == 0 ? "cubic-bezier(" : ", "));
      parts.add(point);
    }
    parts.add(Expr.text(")"));
    return new Expr.Template(Expr.Template.Shape.FUNCTION, parts, value.span());
  }

  static Fault expected(String subject, String what, Node found) {
    return new Fault(
        Code.WRONG_TYPE,
        subject + ": expected " + what + ", found " + found.describe(),
        found.span());
  }
}
