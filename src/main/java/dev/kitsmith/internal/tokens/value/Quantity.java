package dev.kitsmith.internal.tokens.value;

import dev.kitsmith.internal.css.Css;
import dev.kitsmith.internal.css.CssTokenizer;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A number with a unit, or with none.
 *
 * @param unit in lower case; empty for a plain number
 * @param implied whether it was written as a bare number, which Tokens Studio takes for pixels
 */
public record Quantity(double number, String unit, String css, boolean implied) implements Value {
  private static final double ROOT_FONT_PIXELS = 16;

  /** A unit's size in the base unit of its kind, from CSS Values and Units. */
  private record Scale(String base, double size) {}

  private static final Map<String, Scale> SCALES =
      Map.ofEntries(
          Map.entry("in", new Scale("px", 96)),
          Map.entry("cm", new Scale("px", 96 / 2.54)),
          Map.entry("mm", new Scale("px", 96 / 25.4)),
          Map.entry("q", new Scale("px", 96 / 101.6)),
          Map.entry("pt", new Scale("px", 96.0 / 72)),
          Map.entry("pc", new Scale("px", 16)),
          Map.entry("s", new Scale("ms", 1000)),
          Map.entry("grad", new Scale("deg", 0.9)),
          Map.entry("rad", new Scale("deg", 180 / Math.PI)),
          Map.entry("turn", new Scale("deg", 360)));

  private static final Set<String> LENGTHS =
      Set.of(
          """
          px in cm mm q pt pc % em rem ex rex ch rch cap rcap ic ric lh rlh \
          vw vh vi vb vmin vmax svw svh svi svb svmin svmax lvw lvh lvi lvb lvmin lvmax \
          dvw dvh dvi dvb dvmin dvmax cqw cqh cqi cqb cqmin cqmax"""
              .split(" "));

  private static final Set<String> OTHER_UNITS =
      Set.of("s ms deg grad rad turn fr dppx dpi dpcm x hz khz".split(" "));

  public Quantity(double number, String unit, String css) {
    this(number, unit, css, false);
  }

  public static Quantity of(double number, String unit) {
    return new Quantity(number, unit, Css.number(number) + unit);
  }

  /** The quantity that is the whole of {@code text}, such as {@code -1.5rem}, or null. */
  public static @Nullable Quantity parse(String text) {
    int digits = CssTokenizer.endOfNumber(text, 0);
    if (digits == 0 || endOfUnit(text, digits) < text.length()) {
      return null;
    }
    double number = CssTokenizer.valueOfNumber(text, 0, digits);
    String unit = digits == text.length() ? "" : text.substring(digits).toLowerCase(Locale.ROOT);
    return Double.isFinite(number) ? new Quantity(number, unit, text) : null;
  }

  static int endOfUnit(String text, int start) {
    if (text.startsWith("%", start)) {
      return start + 1;
    }
    int end = start;
    while (end < text.length() && text.charAt(end) < 0x80 && Character.isLetter(text.charAt(end))) {
      end++;
    }
    return end;
  }

  public boolean isUnitless() {
    return unit.isEmpty();
  }

  /** Whether CSS takes this for a length or a percentage, as it does a bare zero. */
  public boolean isLength() {
    return isUnitless() ? number == 0 : LENGTHS.contains(unit);
  }

  /** Whether the unit is one that CSS has. */
  public boolean hasCssUnit() {
    return isCssUnit(unit);
  }

  /** The same for a unit in any letter case. Unlike {@code CssSpecs}, it reads no table. */
  static boolean isCssUnit(String unit) {
    String lower = unit.toLowerCase(Locale.ROOT);
    return LENGTHS.contains(lower) || OTHER_UNITS.contains(lower);
  }

  public boolean isDuration() {
    return in("ms").isPresent();
  }

  public boolean isAngle() {
    return in("deg").isPresent();
  }

  /** The number in another unit, if the two have a fixed ratio. */
  public OptionalDouble in(String other) {
    if (unit.equals(other)) {
      return OptionalDouble.of(number);
    }
    Scale from = scale(unit);
    Scale to = scale(other);
    return from.base().equals(to.base())
        ? OptionalDouble.of(number * from.size() / to.size())
        : OptionalDouble.empty();
  }

  /** The length in pixels, taking {@code em} and {@code rem} at a browser's default of 16. */
  public OptionalDouble pixels() {
    boolean relative = unit.equals("em") || unit.equals("rem") || (isUnitless() && number == 0);
    return relative ? OptionalDouble.of(number * ROOT_FONT_PIXELS) : in("px");
  }

  public Quantity times(double factor) {
    return of(number * factor, unit);
  }

  private static Scale scale(String unit) {
    Scale scale = SCALES.get(unit);
    return scale == null ? new Scale(unit, 1) : scale;
  }
}
