package dev.kitsmith.internal.tokens.value;

import dev.kitsmith.diagnostic.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the slash of a {@code font} shorthand, as in {@code 700 {size}/{leading} {family}}, where
 * Tokens Studio's arithmetic would divide. Only the value after it shows which is meant.
 */
public enum SizeAndLeading implements Operation {
  /** Takes the two sides of a slash and the item that follows them. */
  UNLESS_DIVISION;

  /** The value, with each division that may be a size and a line height left to this operation. */
  public static Expr keepIn(Expr value) {
    if (!(value instanceof Expr.Series series) || series.separator() == Value.Separator.SLASH) {
      return value;
    }
    List<Expr> items = new ArrayList<>(series.parts());
    if (series.separator() == Value.Separator.COMMA) {
      items.set(0, keepIn(items.get(0)));
    } else {
      for (int i = 0; i + 1 < items.size(); i++) {
        Span slash = divisionIn(items.get(i));
        Expr next = items.get(i + 1);
        if (slash != null && !(next instanceof Expr.Formula || next instanceof Expr.Call)) {
          List<Expr> sides = items.get(i).parts();
          items.set(
              i, new Expr.Call(UNLESS_DIVISION, List.of(sides.get(0), sides.get(1), next), slash));
        }
      }
    }
    return new Expr.Series(series.separator(), items, series.gaps());
  }

  private static @Nullable Span divisionIn(Expr item) {
    if (item instanceof Expr.Formula formula && formula.operators().equals("/")) {
      return formula.span();
    }
    return item instanceof Expr.Call call && call.function() == StudioMath.DIVIDE
        ? call.span()
        : null;
  }

  @Override
  public Value apply(List<Value> arguments, Span span) {
    List<Value> sides = arguments.subList(0, 2);
    return isFamily(arguments.get(2))
        ? new Value.Series(
            Value.Separator.SLASH,
            List.copyOf(sides),
            sides.get(0).css() + "/" + sides.get(1).css())
        : StudioMath.DIVIDE.apply(sides, span);
  }

  private static boolean isFamily(Value value) {
    Value name = value instanceof Value.Series names ? names.items().get(0) : value;
    return Stream.of(TokenType.BORDER, TokenType.DIMENSION, TokenType.COLOR, TokenType.CUBIC_BEZIER)
        .allMatch(type -> Keywords.excludes(type, name));
  }
}
