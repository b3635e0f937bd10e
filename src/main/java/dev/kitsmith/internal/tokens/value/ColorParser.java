package dev.kitsmith.internal.tokens.value;

import dev.kitsmith.internal.css.Css;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** Reads colours in CSS notation. Each method gives null for text that is not such a colour. */
public final class ColorParser {
  private ColorParser() {}

  /** A colour in any notation whose channels are known without a browser. */
  public static @Nullable Color parse(String css) {
    if (css.startsWith("#")) {
      return hex(css);
    }
    return css.endsWith(")") ? function(css) : NamedColors.find(css);
  }

  static boolean isColorFunction(String name) {
    return switch (name) {
      case "rgb", "rgba", "hsl", "hsla", "hwb", "lab", "lch", "oklab", "oklch", "color" -> true;
      default -> false;
    };
  }

  static @Nullable Color hex(String css) {
    int digits = css.length() - 1;
    if (digits != 3 && digits != 4 && digits != 6 && digits != 8) {
      return null;
    }
    int width = digits > 4 ? 2 : 1;
    double[] channels = {0, 0, 0, 1};
    for (int i = 0; i < digits / width; i++) {
      char high = css.charAt(1 + i * width);
      char low = css.charAt(width + i * width);
      if (!HexFormat.isHexDigit(high) || !HexFormat.isHexDigit(low)) {
        return null;
      }
      channels[i] = (HexFormat.fromHexDigit(high) * 16 + HexFormat.fromHexDigit(low)) / 255.0;
    }
    return new Color(ColorSpace.SRGB, channels[0], channels[1], channels[2], channels[3], css);
  }

  private static @Nullable Color function(String css) {
    int open = css.indexOf('(');
    String name = css.substring(0, Math.max(open, 0)).toLowerCase(Locale.ROOT);
    if (!isColorFunction(name)) {
      return null;
    }
    String inside = css.substring(open + 1, css.length() - 1);
    boolean bytes = name.startsWith("rgb");
    Color faded = bytes ? withAlpha(inside) : null;
    if (faded != null) {
      return faded;
    }
    List<String> words = words(inside);
    ColorSpace space =
        spaceOf(name, name.equals("color") && !words.isEmpty() ? words.remove(0) : "");
    boolean hasAlpha = inside.indexOf('/') >= 0 || inside.indexOf(',') >= 0;
    if (space == null || words.size() < 3 || words.size() > (hasAlpha ? 4 : 3)) {
      return null;
    }
    double[] c = {0, 0, 0, 1};
    for (int i = 0; i < words.size(); i++) {
      OptionalDouble component = component(words.get(i), space, i, bytes);
      if (component.isEmpty() || Double.isInfinite(component.getAsDouble())) {
        return null;
      }
      c[i] = component.getAsDouble();
    }
    return new Color(space, c[0], c[1], c[2], Double.isNaN(c[3]) ? 0 : Color.clip(c[3]), css);
  }

  /** {@code rgba(#000, 0.5)}, which Sass and design tools accept and browsers do not. */
  private static @Nullable Color withAlpha(String inside) {
    int comma = inside.lastIndexOf(',');
    if (comma < 0 || inside.indexOf('(') != inside.lastIndexOf('(')) {
      return null;
    }
    Color color = parse(inside.substring(0, comma).strip());
    Quantity alpha = Quantity.parse(inside.substring(comma + 1).strip());
    if (color == null || alpha == null) {
      return null;
    }
    return color.withAlpha(
        Color.clip(alpha.isUnitless() ? alpha.number() : Css.round(alpha.number() / 100)));
  }

  private static List<String> words(String inside) {
    List<String> words = new ArrayList<>();
    int start = 0;
    for (int at = 0; at <= inside.length(); at++) {
      char c = at < inside.length() ? inside.charAt(at) : ' ';
      if (Css.isSpace(c) || c == ',' || c == '/') {
        if (at > start) {
          words.add(inside.substring(start, at));
        }
        start = at + 1;
      }
    }
    return words;
  }

  private static OptionalDouble component(String word, ColorSpace space, int index, boolean bytes) {
    if (word.equalsIgnoreCase("none")) {
      return OptionalDouble.of(Double.NaN);
    }
    Quantity quantity = Quantity.parse(word);
    if (quantity == null) {
      return OptionalDouble.empty();
    }
    if (index == space.hueIndex()) {
      return quantity.isUnitless() ? quantity.in("") : quantity.in("deg");
    }
    double number;
    if (quantity.unit().equals("%")) {
      number = quantity.number() / 100 * fullScale(space, index);
    } else if (quantity.isUnitless()) {
      number = bytes && index < 3 ? quantity.number() / 255 : quantity.number();
    } else {
      return OptionalDouble.empty();
    }
    return OptionalDouble.of(bytes ? Color.clip(number) : number);
  }

  /** The space of a colour function; for {@code color()}, the one that its first word names. */
  static @Nullable ColorSpace spaceOf(String function, String firstWord) {
    return switch (function) {
      case "rgb", "rgba" -> ColorSpace.SRGB;
      case "hsla" -> ColorSpace.HSL;
      case "color" -> ColorSpace.named(firstWord);
      default -> ColorSpace.named(function);
    };
  }

  /** What 100% means for a component. */
  private static double fullScale(ColorSpace space, int index) {
    if (index == 3) {
      return 1;
    }
    return switch (space) {
      case HSL, HWB -> 100;
      case LAB -> index == 0 ? 100 : 125;
      case LCH -> index == 0 ? 100 : 150;
      case OKLAB, OKLCH -> index == 0 ? 1 : 0.4;
      default -> 1;
    };
  }
}
