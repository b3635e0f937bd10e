package dev.kitsmith.internal.tokens.value;

import static java.util.stream.Collectors.joining;

import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.css.Css;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Fault;
import java.util.List;

/** Those of the {@link BuiltInFunctions} that give a colour. */
public enum ColorFunction implements Operation {
  TINT("tint", "tint(colour, 20%)"),
  SHADE("shade", "shade(colour, 20%)"),
  FADE("fade", "fade(colour, 50%)"),
  READABLE_ON("readable-on", "readable-on(background, colour, colour...)"),
  READABLE("readable", "readable(colour, 4.5, background...)"),
  /** Gives its colour back. The steps are {@link PaletteStep}s. */
  PALETTE("palette", "palette(colour), or palette(colour, 6%) for that share of the chroma");

  private final String word;
  private final String usage;

  ColorFunction(String word, String usage) {
    this.word = word;
    this.usage = usage;
  }

  /** The name that it is called by. */
  public String word() {
    return word;
  }

  @Override
  public Color apply(List<Value> arguments, Span span) {
    if (!takes(arguments.size())) {
      throw misuse("has the wrong number of arguments", span);
    }
    Color color = color(arguments.get(0), span);
    return switch (this) {
      case TINT -> color.mix(Color.WHITE, share(arguments.get(1), span));
      case SHADE -> color.mix(Color.BLACK, share(arguments.get(1), span));
      case FADE -> color.withAlpha(share(arguments.get(1), span));
      case READABLE_ON -> mostReadable(color, arguments.subList(1, arguments.size()), span);
      case READABLE ->
          readable(color, arguments.get(1), arguments.subList(2, arguments.size()), span);
      case PALETTE -> {
        arguments.subList(1, arguments.size()).forEach(amount -> share(amount, span));
        yield color;
      }
    };
  }

  private boolean takes(int arguments) {
    return switch (this) {
      case TINT, SHADE, FADE -> arguments == 2;
      case READABLE_ON -> arguments >= 2;
      case READABLE -> arguments >= 3;
      case PALETTE -> arguments <= 2;
    };
  }

  private Color readable(Color color, Value ratio, List<Value> backgrounds, Span span) {
    if (!(ratio instanceof Quantity least
        && least.isUnitless()
        && least.number() >= 1
        && least.number() <= 21)) {
      throw misuse("needs a ratio from 1 to 21, not '" + ratio.css() + "'", span);
    }
    ReadableColor search =
        new ReadableColor(
            color, least.number(), backgrounds.stream().map(each -> color(each, span)).toList());
    Color nearest = search.nearest();
    if (nearest == null) {
      String all = backgrounds.stream().map(Value::css).collect(joining(" and "));
      throw new Fault(
          Code.CONTRAST,
          "no colour reaches "
              + least.css()
              + ":1 on "
              + all
              + "; the best possible is "
              + Color.formatContrast(search.bestRatio())
              + ":1",
          span);
    }
    return nearest;
  }

  private Color mostReadable(Color background, List<Value> candidates, Span span) {
    Color best = color(candidates.get(0), span);
    for (Value candidate : candidates) {
      Color color = color(candidate, span);
      if (color.contrastOn(background) > best.contrastOn(background)) {
        best = color;
      }
    }
    return best;
  }

  private Color color(Value value, Span span) {
    if (value instanceof Color color) {
      return color;
    }
    throw misuse("needs a colour that is known when building, not '" + value.css() + "'", span);
  }

  double share(Value value, Span span) {
    if (value instanceof Quantity amount && (amount.isUnitless() || amount.unit().equals("%"))) {
      double share = amount.isUnitless() ? amount.number() : Css.round(amount.number() / 100);
      if (share >= 0 && share <= 1) {
        return share;
      }
    }
    throw misuse("needs an amount from 0% to 100%, or 0 to 1, not '" + value.css() + "'", span);
  }

  private Fault misuse(String problem, Span span) {
    return new Fault(
        Code.BAD_ARGUMENT.error(word + "() " + problem).at(span).withNote("write it as " + usage));
  }
}
