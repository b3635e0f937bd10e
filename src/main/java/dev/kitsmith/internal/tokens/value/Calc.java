package dev.kitsmith.internal.tokens.value;

import dev.kitsmith.diagnostic.SourceText;
import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.css.ComponentValue;
import dev.kitsmith.internal.css.ComponentValue.Block;
import dev.kitsmith.internal.css.CssValue;
import dev.kitsmith.internal.report.Fault;
import dev.kitsmith.internal.report.Limits;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Computes a number inside a CSS colour, with {@code calc()}, {@code min()}, {@code max()} and
 * {@code clamp()}.
 */
final class Calc {
  /** Arithmetic needs a place for its faults, which are not reported from here. */
  private static final Span NOWHERE = new Span(new SourceText(Path.of(""), ""), 0, 0);

  private Calc() {}

  /** Null if the part is no number, or one that cannot be computed here. */
  static @Nullable Quantity evaluate(ComponentValue part, Map<String, Double> keywords) {
    return evaluate(part, keywords, 0);
  }

  private static @Nullable Quantity evaluate(
      ComponentValue part, Map<String, Double> keywords, int depth) {
    if (!(part instanceof Block block)) {
      Double known = keywords.get(part.text().toLowerCase(Locale.ROOT));
      return known != null && Double.isFinite(known)
          ? Quantity.of(known, "")
          : Quantity.parse(part.text());
    }
    List<Quantity> numbers = new ArrayList<>();
    for (CssValue argument : block.content().splitAtCommas()) {
      Quantity number = depth < Limits.NESTING ? sum(argument, keywords, depth + 1) : null;
      if (number == null || (!numbers.isEmpty() && !numbers.get(0).unit().equals(number.unit()))) {
        return null;
      }
      numbers.add(number);
    }
    Comparator<Quantity> bySize = Comparator.comparingDouble(Quantity::number);
    BinaryOperator<Quantity> min = BinaryOperator.minBy(bySize);
    BinaryOperator<Quantity> max = BinaryOperator.maxBy(bySize);
    return switch (block.opener().text().toLowerCase(Locale.ROOT)) {
      case "(", "calc(" -> numbers.size() == 1 ? numbers.get(0) : null;
      case "min(" -> Collections.min(numbers, bySize);
      case "max(" -> Collections.max(numbers, bySize);
      case "clamp(" ->
          numbers.size() == 3
              ? max.apply(numbers.get(0), min.apply(numbers.get(1), numbers.get(2)))
              : null;
      default -> null;
    };
  }

  private static @Nullable Quantity sum(CssValue terms, Map<String, Double> keywords, int depth) {
    List<Value> operands = new ArrayList<>();
    StringBuilder operators = new StringBuilder();
    for (int i = 0; i < terms.size(); i += 2) {
      Quantity operand = evaluate(terms.get(i), keywords, depth);
      if (operand == null) {
        return null;
      }
      operands.add(operand);
      operators.append(i == 0 ? "" : terms.get(i - 1).text());
    }
    if (terms.size() % 2 == 0
        || operators.length() != operands.size() - 1
        || !operators.chars().allMatch(sign -> "+-*/".indexOf(sign) >= 0)) {
      return null;
    }
    try {
      return Arithmetic.evaluate(operands, operators.toString(), NOWHERE) instanceof Quantity result
          ? result
          : null;
    } catch (Fault notComputable) {
      return null;
    }
  }
}
