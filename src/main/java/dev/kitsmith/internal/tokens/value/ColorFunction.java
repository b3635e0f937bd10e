package dev.kitsmith.internal.tokens.value;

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
  READABLE_ON("readable-on", "readable-on(background, colour, colour...)");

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
    if (this == READABLE_ON ? arguments.size() < 2 : arguments.size() != 2) {
      throw misuse("has the wrong number of arguments", span);
    }
    Color color = color(arguments.get(0), span);
    return switch (this) {
      case TINT -> color.mix(Color.WHITE, share(arguments.get(1), span));
      case SHADE -> color.mix(Color.BLACK, share(arguments.get(1), span));
      case FADE -> color.withAlpha(share(arguments.get(1), span));
      case READABLE_ON -> mostReadable(color, arguments.subList(1, arguments.size()), span);
    };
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

  private double share(Value value, Span span) {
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
