package dev.kitsmith.internal.migrate;

import dev.kitsmith.diagnostic.SourceText;
import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.css.ComponentValue;
import dev.kitsmith.internal.css.CssValue;
import dev.kitsmith.internal.css.TokenKind;
import dev.kitsmith.internal.data.Node;
import dev.kitsmith.internal.report.Fault;
import dev.kitsmith.internal.report.Limits;
import dev.kitsmith.internal.tokens.value.Color;
import dev.kitsmith.internal.tokens.value.ColorParser;
import dev.kitsmith.internal.tokens.value.ColorScheme;
import dev.kitsmith.internal.tokens.value.ColorSpace;
import dev.kitsmith.internal.tokens.value.ComputedColors;
import dev.kitsmith.internal.tokens.value.Evaluator;
import dev.kitsmith.internal.tokens.value.Expr;
import dev.kitsmith.internal.tokens.value.Quantity;
import dev.kitsmith.internal.tokens.value.Value;
import dev.kitsmith.internal.tokens.value.ValueParser;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A CSS value without its spelling: {@code #fff} equals {@code white}, {@code .50rem} equals {@code
 * 0.5rem}, and {@code calc(2 * 4px)} equals {@code 8px}.
 *
 * @param parts colours, quantities and, as strings, everything else
 */
record ComparableValue(List<Object> parts) {
  /** Less than one step of a channel, and more than what rounding to a tenth of a percent loses. */
  private static final double COLOR_TOLERANCE = 0.75 / 255;

  /** Tools round to three decimals at the fewest, and an alpha to two. */
  private static final double NUMBER_TOLERANCE = 0.00051;

  private static final double ALPHA_TOLERANCE = 0.0051;

  private static final Pattern OF_FONTS =
      Pattern.compile("(?i)font|family|face|typo|text|heading|body");
  private static final Map<String, String> WEIGHTS = Map.of("normal", "400", "bold", "700");

  /** What a property's name tells of its value, such as that quotes mean nothing around a font. */
  record Hints(boolean font, boolean weight) {
    static Hints of(String name) {
      return new Hints(
          OF_FONTS.matcher(name).find(), name.toLowerCase(Locale.ROOT).contains("weight"));
    }
  }

  static ComparableValue of(String name, String css) {
    return of(Hints.of(name), css);
  }

  static ComparableValue of(Hints hints, String css) {
    String spelled = hints.weight() ? WEIGHTS.getOrDefault(css, css) : css;
    List<Object> parts = new ArrayList<>();
    for (CssValue item : CssValue.parse(spelled).splitAtCommas()) {
      List<Object> own = new ArrayList<>();
      add(item, hints.font(), own, 0);
      dropUsualShadowLengths(own);
      parts.addAll(own);
      parts.add(",");
    }
    return new ComparableValue(parts);
  }

  private static void add(CssValue value, boolean font, List<Object> parts, int depth) {
    for (ComponentValue part : value.parts()) {
      Object known = known(part);
      if (known != null) {
        parts.add(known);
      } else if (part.kind() == TokenKind.URL) {
        parts.addAll(List.of("url(", "'" + part.value(), ")"));
      } else if (part instanceof ComponentValue.Block block && depth < Limits.NESTING) {
        parts.add(block.opener().text().toLowerCase(Locale.ROOT));
        add(block.content(), false, parts, depth + 1);
        parts.add(")");
      } else if (part.kind() == TokenKind.STRING) {
        if (font) {
          add(CssValue.parse(part.value()), false, parts, depth + 1);
        } else {
          parts.add("'" + part.value());
        }
      } else {
        parts.add(part.text().toLowerCase(Locale.ROOT));
      }
    }
  }

  /** The colour or the quantity that a part stands for, or null. */
  private static @Nullable Object known(ComponentValue part) {
    return switch (part.kind()) {
      case NUMBER, DIMENSION, PERCENTAGE -> Quantity.parse(part.text());
      case HASH, IDENT -> ColorParser.parse(part.text());
      case FUNCTION ->
          part.value().equalsIgnoreCase("calc") ? calculate(part.text()) : color(part.text());
      default -> null;
    };
  }

  private static @Nullable Color color(String css) {
    Color plain = ColorParser.parse(css);
    return plain != null || css.contains("light-dark")
        ? plain
        : ComputedColors.of(new Value.Text(css, Value.Text.Kind.OTHER), ColorScheme.LIGHT);
  }

  private static @Nullable Quantity calculate(String css) {
    String formula = css.replaceAll("(?i)calc\\(", "(");
    Span span = new Span(new SourceText(Path.of(""), formula), 0, formula.length());
    try {
      Expr expr = ValueParser.parse(new Node.Scalar(formula, Node.Scalar.Kind.STRING, span), true);
      return Evaluator.evaluate(expr, name -> null, span) instanceof Quantity result
          ? result
          : null;
    } catch (Fault onlyForABrowser) {
      return null;
    }
  }

  /** A shadow's blur and spread are zero where they are left out. */
  private static void dropUsualShadowLengths(List<Object> parts) {
    int end = parts.size() - 1;
    while (end >= 3
        && parts.get(end) instanceof Color
        && parts.subList(end - 3, end).stream().allMatch(Quantity.class::isInstance)
        && ((Quantity) parts.get(end - 1)).number() == 0) {
      parts.remove(--end);
    }
  }

  boolean isSame(ComparableValue other) {
    return matches(other, false);
  }

  /** Whether the two could be the same under some rule for units. */
  boolean isSameButForUnits(ComparableValue other) {
    return matches(other, true);
  }

  private boolean matches(ComparableValue other, boolean anyUnit) {
    boolean same = parts.size() == other.parts.size();
    for (int i = 0; same && i < parts.size(); i++) {
      Object mine = parts.get(i);
      Object theirs = other.parts.get(i);
      if (mine instanceof Color a && theirs instanceof Color b) {
        same = isSameColor(a, b) || roundsTo(a, b) || roundsTo(b, a);
      } else if (mine instanceof Quantity a && theirs instanceof Quantity b) {
        same = isSameQuantity(a, b) || (anyUnit && isScaled(a, b));
      } else {
        same = mine instanceof String && mine.equals(theirs);
      }
    }
    return same;
  }

  private static boolean isSameColor(Color a, Color b) {
    double[] first = a.in(ColorSpace.SRGB);
    double[] second = b.in(ColorSpace.SRGB);
    return Math.abs(a.alpha() - b.alpha()) < ALPHA_TOLERANCE
        && IntStream.range(0, 3).allMatch(i -> Math.abs(first[i] - second[i]) < COLOR_TOLERANCE);
  }

  /** Tools round the parts of {@code hsl()}, which can move a channel by a step or two. */
  private static boolean roundsTo(Color exact, Color rounded) {
    if (rounded.space() != ColorSpace.HSL) {
      return false;
    }
    double[] given = rounded.components();
    double[] wanted = exact.in(ColorSpace.HSL);
    return Math.abs(exact.alpha() - rounded.alpha()) < ALPHA_TOLERANCE
        && IntStream.range(0, 3)
            .allMatch(
                i ->
                    Math.abs(given[i] - wanted[i])
                        <= (given[i] == Math.rint(given[i]) ? 0.5 : 0.05));
  }

  private static boolean isSameQuantity(Quantity a, Quantity b) {
    if (a.number() == 0 && b.number() == 0 && a.isLength() && b.isLength()) {
      return true;
    }
    OptionalDouble converted = a.in(b.unit());
    return converted.isPresent() && isNear(converted.getAsDouble(), b.number());
  }

  private static boolean isScaled(Quantity a, Quantity b) {
    return !a.unit().equals(b.unit())
        && DoubleStream.of(1, 16, 10, 100)
            .anyMatch(
                root ->
                    isNear(a.number() / root, b.number()) || isNear(a.number(), b.number() / root));
  }

  private static boolean isNear(double a, double b) {
    return Math.abs(a - b) < NUMBER_TOLERANCE;
  }
}
