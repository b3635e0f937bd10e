package dev.kitsmith.internal.tokens.value;

import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Fault;
import java.util.List;
import java.util.OptionalDouble;

/**
 * {@code fluid(16px, 20px)}, with the two widths of the window as further arguments or left out.
 */
enum FluidFunction implements Operation {
  FLUID;

  @Override
  public Value apply(List<Value> arguments, Span span) {
    return apply(arguments, FluidRange.DEFAULT, span);
  }

  Value apply(List<Value> arguments, FluidRange usual, Span span) {
    if (arguments.size() != 2 && arguments.size() != 4) {
      throw misuse("has the wrong number of arguments", span);
    }
    double narrow = size(arguments.get(0), span);
    double wide = size(arguments.get(1), span);
    double from = arguments.size() == 4 ? pixels(arguments.get(2), span) : usual.from();
    double to = arguments.size() == 4 ? pixels(arguments.get(3), span) : usual.to();
    if (from < 0 || from >= to) {
      throw misuse("needs the narrower width before the wider", span);
    }
    double slope = (wide - narrow) / (to - from);
    double base = narrow - slope * from;
    if (!Double.isFinite(base * slope * 100)) {
      throw misuse("has sizes that are too large", span);
    }
    return new FluidSize(Math.min(narrow, wide), base, slope, Math.max(narrow, wide)).value();
  }

  /** An {@code em} is a fixed 16px in a width, as in a media query, but not in a size. */
  private static double size(Value value, Span span) {
    if (value instanceof Quantity length && length.unit().equals("em")) {
      throw misuse("needs a size in px or rem, not '" + value.css() + "'", span);
    }
    return pixels(value, span);
  }

  private static double pixels(Value value, Span span) {
    OptionalDouble pixels =
        value instanceof Quantity length ? length.pixels() : OptionalDouble.empty();
    return pixels.orElseThrow(
        () -> misuse("needs a length in px or rem, not '" + value.css() + "'", span));
  }

  private static Fault misuse(String problem, Span span) {
    return new Fault(
        Code.BAD_ARGUMENT
            .error("fluid() " + problem)
            .at(span)
            .withNote("write it as fluid(16px, 20px), or fluid(16px, 20px, 320px, 1280px)"));
  }
}
