package dev.kitsmith.internal.tokens.value;

import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.css.Css;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Fault;
import java.util.List;

/**
 * One of Tokens Studio's colour modifiers. Its arguments are a colour, an amount and, for {@code
 * MIX}, a second colour.
 */
public record ColorModifier(Kind kind, Space space) implements Operation {
  /** What is done to the colour. */
  public enum Kind {
    LIGHTEN,
    DARKEN,
    MIX,
    ALPHA
  }

  /** The colour space in which it is done. */
  public enum Space {
    SRGB(ColorSpace.SRGB),
    P3(ColorSpace.DISPLAY_P3),
    HSL(ColorSpace.HSL),
    LCH(ColorSpace.LCH);

    private final ColorSpace css;

    /** The index of the hue component, or -1 if there is none. */
    private final int hue;

    Space(ColorSpace css) {
      this.css = css;
      this.hue = css.hueIndex();
    }
  }

  /** Below this chroma or saturation a colour is grey, and its hue is only noise. */
  private static final double GREY = 0.02;

  @Override
  public Color apply(List<Value> arguments, Span span) {
    Color color = color(arguments.get(0), span);
    if (!(StudioUnits.opacity(arguments.get(1)) instanceof Quantity share && share.isUnitless())) {
      throw misuse("an amount from 0 to 1", arguments.get(1), span);
    }
    double amount = Color.clip(share.number());
    return switch (kind) {
      case LIGHTEN -> result(toward(1, color.in(space.css), amount), color.alpha());
      case DARKEN -> result(toward(0, color.in(space.css), amount), color.alpha());
      case MIX -> mix(color, color(arguments.get(2), span), amount);
      case ALPHA -> color.withAlpha(amount);
    };
  }

  /** Moves a share of the way to white (1) or black (0). */
  private double[] toward(int end, double[] from, double amount) {
    double[] to =
        switch (space) {
          case SRGB, P3 -> new double[] {end, end, end};
          case HSL -> new double[] {from[0], from[1], end * 100.0};
          case LCH -> new double[] {end * 100.0, 0, from[2]};
        };
    return between(from, to, amount);
  }

  private Color mix(Color color, Color other, double amount) {
    double[] from = color.in(space.css);
    double[] to = other.in(space.css);
    int hue = space.hue;
    if (hue >= 0) {
      from[hue] = from[1] < GREY ? to[hue] : from[hue];
      to[hue] = from[hue] + (to[1] < GREY ? 0 : Math.IEEEremainder(to[hue] - from[hue], 360));
    }
    double alpha = color.alpha() + (other.alpha() - color.alpha()) * amount;
    return result(between(from, to, amount), Css.round(alpha));
  }

  private static double[] between(double[] from, double[] to, double amount) {
    double[] components = new double[3];
    for (int i = 0; i < 3; i++) {
      components[i] = from[i] + (to[i] - from[i]) * amount;
    }
    return components;
  }

  private Color result(double[] components, double alpha) {
    if (space.hue >= 0) {
      components[space.hue] = (components[space.hue] + 360) % 360;
    }
    return space == Space.P3 || space == Space.LCH
        ? Color.of(space.css, components, alpha)
        : Color.srgb(space.css.convert(components, ColorSpace.SRGB), alpha);
  }

  private static Color color(Value value, Span span) {
    if (value instanceof Color color) {
      return color;
    }
    throw misuse("a colour that is known when building", value, span);
  }

  private static Fault misuse(String wanted, Value found, Span span) {
    return new Fault(
        Code.BAD_ARGUMENT,
        "a colour modifier needs " + wanted + ", not '" + found.css() + "'",
        span);
  }
}
