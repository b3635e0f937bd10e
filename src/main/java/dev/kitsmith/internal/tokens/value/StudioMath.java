package dev.kitsmith.internal.tokens.value;

import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Fault;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * Tokens Studio's arithmetic. To that tool {@code 8} and {@code 8px} are the same, so a bare number
 * can be added to a length, and pixels can be multiplied by pixels.
 */
enum StudioMath implements Operation {
  ADD("+", 2, 2),
  SUBTRACT("-", 2, 2),
  MULTIPLY("*", 2, 2),
  DIVIDE("/", 2, 2),
  POWER("pow", 2, 2),
  ROUND_TO("roundTo", 1, 2),
  ROUND("round", 1, 1),
  FLOOR("floor", 1, 1),
  CEIL("ceil", 1, 1),
  ABS("abs", 1, 1),
  SQRT("sqrt", 1, 1),
  MIN("min", 1, Integer.MAX_VALUE),
  MAX("max", 1, Integer.MAX_VALUE);

  private final String word;
  private final int fewest;
  private final int most;

  StudioMath(String word, int fewest, int most) {
    this.word = word;
    this.fewest = fewest;
    this.most = most;
  }

  static @Nullable StudioMath named(String word) {
    for (StudioMath operation : values()) {
      if (operation.word.equals(word)) {
        return operation;
      }
    }
    return null;
  }

  boolean takes(int arguments) {
    return arguments >= fewest && arguments <= most;
  }

  @Override
  public Value apply(List<Value> arguments, Span span) {
    return StudioUnits.inheritImplied(arguments, compute(arguments, span));
  }

  private Value compute(List<Value> arguments, Span span) {
    return switch (this) {
      case ADD, SUBTRACT, MULTIPLY, DIVIDE ->
          Arithmetic.evaluate(aligned(arguments.get(0), arguments.get(1)), word, span);
      case MIN, MAX -> extreme(arguments);
      default -> function(arguments, span);
    };
  }

  private List<Value> aligned(Value left, Value right) {
    if (!(left instanceof Quantity a && right instanceof Quantity b)) {
      return List.of(left, right);
    }
    if (this == ADD || this == SUBTRACT) {
      String unit = a.isUnitless() ? b.unit() : a.unit();
      boolean bare = a.isUnitless() || b.isUnitless();
      return bare
          ? List.of(Quantity.of(a.number(), unit), Quantity.of(b.number(), unit))
          : List.of(a, b);
    }
    if (this == MULTIPLY && a.implied() && !b.isUnitless() && !b.implied()) {
      return List.of(Quantity.of(a.number(), ""), b);
    }
    boolean factor = b.unit().equals("px") && a.isUnitless() == (this == DIVIDE);
    return List.of(a, factor ? Quantity.of(b.number(), "") : b);
  }

  /** Computes {@code min()} or {@code max()}. If the units differ, it is left to the browser. */
  private Value extreme(List<Value> arguments) {
    List<Quantity> numbers = new ArrayList<>();
    Set<String> units = new HashSet<>();
    StringJoiner css = new StringJoiner(", ", word + "(", ")");
    for (Value argument : arguments) {
      if (argument instanceof Quantity number) {
        numbers.add(number);
        units.add(number.isUnitless() ? "px" : number.unit());
        css.add(number.isUnitless() ? number.css() + "px" : number.css());
      } else {
        css.add(argument.css());
      }
    }
    if (units.size() > 1 || numbers.size() < arguments.size()) {
      return new Value.Text(css.toString(), Value.Text.Kind.MATH);
    }
    numbers.sort(Comparator.comparingDouble(Quantity::number));
    return numbers.get(this == MIN ? 0 : numbers.size() - 1);
  }

  private Value function(List<Value> arguments, Span span) {
    Quantity first = number(arguments.get(0), span);
    double x = first.number();
    double y = arguments.size() > 1 ? number(arguments.get(1), span).number() : 0;
    double result =
        switch (this) {
          case POWER -> StrictMath.pow(x, y);
          case FLOOR -> Math.floor(x);
          case CEIL -> Math.ceil(x);
          case ABS -> Math.abs(x);
          case SQRT -> Math.sqrt(x);
          default -> Math.floor(x * StrictMath.pow(10, y) + 0.5 + 1e-9) / StrictMath.pow(10, y);
        };
    if (!Double.isFinite(result)) {
      throw new Fault(Code.BAD_ARITHMETIC, word + "() has no result for " + first.css(), span);
    }
    return Quantity.of(result, first.unit());
  }

  private Quantity number(Value value, Span span) {
    if (value instanceof Quantity quantity) {
      return quantity;
    }
    throw new Fault(
        Code.BAD_ARITHMETIC, word + "() needs a number, found '" + value.css() + "'", span);
  }
}
