package dev.kitsmith.internal.tokens.value;

import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Fault;
import dev.kitsmith.internal.report.Limits;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Computes where units allow, and leaves the rest to the browser's {@code calc()}. */
public final class Arithmetic {
  private static final Set<String> MATH_FUNCTIONS =
      Set.of(
          "calc min max clamp var env attr round mod rem abs sign pow sqrt hypot log exp sin cos tan"
              .split(" "));

  private Arithmetic() {}

  static boolean isMathFunction(String name) {
    return MATH_FUNCTIONS.contains(name);
  }

  /** Whether the value is a number here, or may be one in the browser. */
  public static boolean isNumeric(Value value) {
    return value instanceof Quantity
        || (value instanceof Value.Text text && text.kind() == Value.Text.Kind.MATH);
  }

  /**
   * Evaluates operands with one operator between each two. Multiplication and division bind first.
   */
  static Value evaluate(List<Value> operands, String operators, Span span) {
    for (Value operand : operands) {
      if (!isNumeric(operand)) {
        String found = operand.css().isEmpty() ? "nothing" : "'" + operand.css() + "'";
        throw new Fault(Code.BAD_ARITHMETIC, "arithmetic needs a number, found " + found, span);
      }
    }
    Limits.checkNesting(operators.length(), span);
    Value sum = null;
    char sign = '+';
    Value product = operands.get(0);
    for (int i = 0; i < operators.length(); i++) {
      char operator = operators.charAt(i);
      if (operator == '*' || operator == '/') {
        product = apply(product, operator, operands.get(i + 1), span);
      } else {
        sum = sum == null ? product : apply(sum, sign, product, span);
        sign = operator;
        product = operands.get(i + 1);
      }
    }
    return sum == null ? product : apply(sum, sign, product, span);
  }

  private static Value apply(Value left, char operator, Value right, Span span) {
    if (operator == '/' && right instanceof Quantity divisor && divisor.number() == 0) {
      throw impossible(left, operator, right, "it divides by zero", span);
    }
    if (left instanceof Quantity a && right instanceof Quantity b) {
      Quantity result =
          operator == '*' || operator == '/'
              ? scale(a, operator, b, span)
              : add(a, operator, b, span);
      if (result != null) {
        return result;
      }
    }
    boolean adds = operator == '+' || operator == '-';
    // Inside calc() a unitless zero is not a length, so it is simplified away here.
    if (adds && isBareZero(right)) {
      return left;
    }
    if (adds && isBareZero(left)) {
      return operator == '+' ? right : apply(Quantity.of(-1, ""), '*', right, span);
    }
    String css = operand(left, operator != '+' && operator != '-') + " " + operator + " ";
    return new Value.Text(
        "calc(" + css + operand(right, operator != '+') + ")", Value.Text.Kind.MATH);
  }

  private static @Nullable Quantity add(Quantity a, char operator, Quantity b, Span span) {
    int sign = operator == '+' ? 1 : -1;
    OptionalDouble converted = b.in(a.unit());
    if (converted.isPresent()) {
      return finite(a.number() + sign * converted.getAsDouble(), a.unit(), span);
    }
    if (isBareZero(a) || isBareZero(b) || (a.isLength() && b.isLength())) {
      return null;
    }
    String reason = a.isUnitless() || b.isUnitless() ? "one has no unit" : "the units do not mix";
    throw impossible(a, operator, b, reason, span);
  }

  private static @Nullable Quantity scale(Quantity a, char operator, Quantity b, Span span) {
    if (b.isUnitless() || (b.unit().equals("%") && !a.isUnitless() && operator == '*')) {
      double factor = b.isUnitless() ? b.number() : b.number() / 100;
      return finite(operator == '*' ? a.number() * factor : a.number() / factor, a.unit(), span);
    }
    if (operator == '*' && a.isUnitless()) {
      return finite(a.number() * b.number(), b.unit(), span);
    }
    OptionalDouble converted = b.in(a.unit());
    if (operator == '/' && converted.isPresent()) {
      return finite(a.number() / converted.getAsDouble(), "", span);
    }
    if (operator == '/' && !a.isUnitless() && a.isLength() && b.isLength()) {
      return null;
    }
    throw impossible(a, operator, b, "CSS has no unit for the result", span);
  }

  private static Quantity finite(double number, String unit, Span span) {
    if (!Double.isFinite(number)) {
      throw new Fault(Code.BAD_ARITHMETIC, "the result is too large", span);
    }
    return Quantity.of(number, unit);
  }

  private static boolean isBareZero(Value value) {
    return value instanceof Quantity quantity && quantity.isUnitless() && quantity.number() == 0;
  }

  /**
   * The value as an operand inside {@code calc()}. A nested {@code calc()} loses its name, and also
   * its brackets unless {@code bracketed}.
   */
  private static String operand(Value value, boolean bracketed) {
    String css = value.css();
    if (!css.startsWith("calc(")) {
      return css;
    }
    return bracketed ? css.substring(4) : css.substring(5, css.length() - 1);
  }

  private static Fault impossible(Value a, char operator, Value b, String reason, Span span) {
    String formula = a.css() + " " + operator + " " + b.css();
    return new Fault(Code.BAD_ARITHMETIC, "cannot compute " + formula + ": " + reason, span);
  }
}
