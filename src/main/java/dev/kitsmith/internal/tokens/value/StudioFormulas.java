package dev.kitsmith.internal.tokens.value;

import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.css.CssTokenizer;
import dev.kitsmith.internal.data.Node;
import dev.kitsmith.internal.report.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Parses Tokens Studio's numeric values, such as {@code roundTo({base} * {ratio}^2) 8}.
 *
 * <pre>
 * value   = sum (space sum)*
 * sum     = product (("+" | "-") product)*
 * product = power (("*" | "/") power)*
 * power   = "-" power | atom ("^" power)?
 * atom    = number | reference | "(" sum ")" | name "(" sum ("," sum)* ")"
 * </pre>
 */
public final class StudioFormulas {
  private final Cursor in;

  /** Set as soon as the text turns out not to be a formula. Every loop of the parser then ends. */
  private boolean failed;

  private StudioFormulas(Cursor in) {
    this.in = in;
  }

  /**
   * Parses a value. Text that is not a formula, such as {@code auto} or {@code {size}px}, is parsed
   * as CSS.
   */
  public static Expr parse(Node.Scalar scalar) {
    StudioFormulas parser = new StudioFormulas(new Cursor(scalar));
    Expr value = parser.value();
    return parser.failed ? ValueParser.parse(scalar, true) : value;
  }

  private Expr value() {
    List<Expr> items = new ArrayList<>();
    in.skipSpace();
    while (!failed && !in.atEnd()) {
      items.add(chain("+-"));
      failed |= !in.skipSpace() && !in.atEnd();
    }
    return Expr.series(Value.Separator.SPACE, items);
  }

  /** Parses a sum if {@code operators} is {@code "+-"}, and otherwise a product. */
  private Expr chain(String operators) {
    int start = in.at;
    boolean sum = operators.contains("+");
    Expr left = sum ? chain("*/") : power();
    for (int length = 1; takeOperator(operators); length++) {
      String operator = String.valueOf(in.peek(-1));
      Limits.checkNesting(length, in.from(start));
      Expr right = sum ? chain("*/") : power();
      left = combine(left, operator, right, in.from(start));
    }
    return left;
  }

  /**
   * Consumes one of the operators. A sign with a space before it and none after, as in {@code 0
   * -1}, starts the next item instead.
   */
  private boolean takeOperator(String operators) {
    int end = in.at;
    boolean sign = in.skipSpace() && operators.contains("+") && !Cursor.isSpace(in.peek(1));
    boolean found = !failed && !sign && operators.indexOf(in.peek()) >= 0;
    in.at = found ? in.at + 1 : end;
    return found;
  }

  /**
   * A binary operation. Scaling by a literal number means the same in CSS, so it is an {@link
   * Expr.Formula}, which can be written as a {@code calc()} with a {@code var()}.
   */
  private static Expr combine(Expr left, String operator, Expr right, Span span) {
    boolean scales =
        "*/".contains(operator)
            && right instanceof Expr.Literal literal
            && literal.value() instanceof Quantity factor
            && factor.isUnitless();
    return scales
        ? new Expr.Formula(List.of(left, right), operator, span)
        : new Expr.Call(
            Objects.requireNonNull(StudioMath.named(operator)), List.of(left, right), span);
  }

  private Expr power() {
    in.skipSpace();
    int start = in.at;
    Expr base = atom();
    if (!takeOperator("^")) {
      return base;
    }
    Expr exponent = nestedPower();
    return new Expr.Call(StudioMath.POWER, List.of(base, exponent), in.from(start));
  }

  private Expr nestedPower() {
    in.enter();
    Expr power = power();
    in.leave();
    return power;
  }

  private Expr atom() {
    int start = in.at;
    Expr.Reference reference = in.takeReference(false);
    if (reference != null) {
      return reference;
    }
    int digits = CssTokenizer.endOfNumber(in.text, start);
    if (digits > start) {
      in.at = Quantity.endOfUnit(in.text, digits);
      Quantity quantity = Quantity.parse(in.since(start));
      return quantity == null ? giveUp() : new Expr.Literal(quantity);
    }
    if (in.take('-')) {
      Expr operand = nestedPower();
      return combine(operand, "*", new Expr.Literal(Quantity.of(-1, "")), in.from(start));
    }
    return call();
  }

  /** Parses a function call, or an expression in brackets. */
  private Expr call() {
    int start = in.at;
    while (Character.isLetter(in.peek())) {
      in.at++;
    }
    String name = in.since(start);
    if (!in.take('(')) {
      return giveUp();
    }
    in.enter();
    List<Expr> arguments = new ArrayList<>();
    do {
      arguments.add(chain("+-"));
      in.skipSpace();
    } while (!failed && in.take(','));
    in.leave();
    StudioMath function = StudioMath.named(name);
    if (!in.take(')')) {
      return giveUp();
    }
    if (function != null && function.takes(arguments.size())) {
      return new Expr.Call(function, arguments, in.from(start));
    }
    return name.isEmpty() && arguments.size() == 1 ? arguments.get(0) : giveUp();
  }

  private Expr giveUp() {
    failed = true;
    return new Expr.Literal(Value.Text.EMPTY);
  }
}
