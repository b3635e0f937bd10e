package dev.kitsmith.internal.export.dtcg;

import dev.kitsmith.internal.css.Css;
import dev.kitsmith.internal.data.Json;
import dev.kitsmith.internal.report.Fault;
import dev.kitsmith.internal.tokens.value.Coercion;
import dev.kitsmith.internal.tokens.value.Color;
import dev.kitsmith.internal.tokens.value.Evaluator;
import dev.kitsmith.internal.tokens.value.Quantity;
import dev.kitsmith.internal.tokens.value.TokenType;
import dev.kitsmith.internal.tokens.value.Value;
import dev.kitsmith.internal.tokens.value.ValueParser;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Converts a value to the closest DTCG value of a non-composite type, or to null if there is none.
 */
final class SimpleValues {
  private static final Set<String> LINE_STYLES =
      Set.of("solid", "dashed", "dotted", "double", "groove", "ridge", "outset", "inset");

  /** The keywords of CSS Easing Functions. */
  private static final Map<String, String> EASINGS =
      Map.of(
          "linear", "cubic-bezier(0, 0, 1, 1)",
          "ease", "cubic-bezier(0.25, 0.1, 0.25, 1)",
          "ease-in", "cubic-bezier(0.42, 0, 1, 1)",
          "ease-out", "cubic-bezier(0, 0, 0.58, 1)",
          "ease-in-out", "cubic-bezier(0.42, 0, 0.58, 1)");

  private static final Pattern FONT_RELATIVE = Pattern.compile("(\\d*\\.?\\d+)r?em\\b");

  private SimpleValues() {}

  static @Nullable Object of(TokenType type, Value value) {
    return switch (type) {
      case COLOR -> value instanceof Color color ? StandardColors.of(color) : null;
      case FONT_FAMILY -> family(value);
      case FONT_WEIGHT ->
          Coercion.FONT_WEIGHT.apply(value) instanceof Quantity weight ? weight.number() : null;
      case CUBIC_BEZIER -> bezier(EASINGS.getOrDefault(value.css(), value.css()));
      case STROKE_STYLE -> LINE_STYLES.contains(value.css()) ? value.css() : null;
      default -> computed(value) instanceof Quantity quantity ? quantity(type, quantity) : null;
    };
  }

  private static @Nullable Object quantity(TokenType type, Quantity quantity) {
    double number = quantity.number();
    String unit = quantity.unit();
    return switch (type) {
      case DIMENSION -> {
        if (unit.equals("rem") || unit.equals("em")) {
          yield measure(number, "rem");
        }
        OptionalDouble pixels = quantity.in(quantity.isUnitless() ? "" : "px");
        yield pixels.isPresent() ? measure(pixels.getAsDouble(), "px") : null;
      }
      case DURATION -> quantity.isDuration() ? measure(number, unit) : null;
      case NUMBER -> {
        if (unit.equals("%")) {
          yield Css.round(number / 100);
        }
        yield unit.isEmpty() || unit.equals("em") ? Double.valueOf(number) : null;
      }
      default -> null;
    };
  }

  private static Object measure(double number, String unit) {
    return Json.object("value", number, "unit", unit);
  }

  /**
   * Evaluates a {@code calc()} at a browser's default font size. If it depends on anything else, it
   * is returned as it is.
   */
  static Value computed(Value value) {
    if (!value.css().startsWith("calc(")) {
      return value;
    }
    String sum = FONT_RELATIVE.matcher(value.css().replace("calc(", "(")).replaceAll("($1 * 16px)");
    try {
      return Evaluator.evaluate(
          ValueParser.parse(NodeBuilder.text(sum)), name -> null, NodeBuilder.NOWHERE);
    } catch (Fault notComputable) {
      return value;
    }
  }

  private static @Nullable Object family(Value value) {
    List<String> names = new ArrayList<>();
    for (Value name : value.commaSeparated()) {
      if (name.css().endsWith(")") || name.unquoted().isBlank() || name.css().contains("{")) {
        return null;
      }
      names.add(name.unquoted());
    }
    return names.isEmpty() ? null : names.size() == 1 ? names.get(0) : names;
  }

  private static @Nullable Object bezier(String css) {
    String start = "cubic-bezier(";
    if (!css.startsWith(start) || !css.endsWith(")")) {
      return null;
    }
    List<Double> points = new ArrayList<>();
    for (String word : css.substring(start.length(), css.length() - 1).split(",", -1)) {
      Quantity point = Quantity.parse(word.strip());
      if (point == null || (points.size() % 2 == 0 && (point.number() < 0 || point.number() > 1))) {
        return null;
      }
      points.add(point.number());
    }
    return points.size() == 4 ? points : null;
  }
}
