package dev.kitsmith.internal.sass;

import dev.kitsmith.internal.css.Css;
import dev.kitsmith.internal.sass.engine.SassValue;
import dev.kitsmith.internal.tokens.value.Color;
import dev.kitsmith.internal.tokens.value.ColorSpace;
import dev.kitsmith.internal.tokens.value.Quantity;
import dev.kitsmith.internal.tokens.value.Value;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/** Token values as Sass values, and those as Sass source. */
final class SassValues {
  private static final double GAMUT_SLACK = 0.5 / 255;

  private SassValues() {}

  static SassValue of(Value value) {
    if (value instanceof Color color) {
      return color(color);
    }
    if (value instanceof Quantity quantity) {
      return new SassValue.Numeric(quantity.number(), quantity.unit());
    }
    if (value instanceof Value.Series series && series.separator() != Value.Separator.SLASH) {
      List<SassValue> items = new ArrayList<>();
      series.items().forEach(item -> items.add(of(item)));
      return new SassValue.Items(items, series.separator() == Value.Separator.COMMA);
    }
    if (value.css().equals("true") || value.css().equals("false")) {
      return new SassValue.Bool(value.css().equals("true"));
    }
    boolean quoted = value instanceof Value.Text text && text.kind() == Value.Text.Kind.STRING;
    return new SassValue.Text(value.unquoted(), quoted);
  }

  /** Most colour functions of Sass take only sRGB, so a colour is given in that if it fits. */
  private static SassValue color(Color color) {
    double[] rgb = color.in(ColorSpace.SRGB);
    for (double channel : rgb) {
      if (!(channel >= -GAMUT_SLACK && channel <= 1 + GAMUT_SLACK)) {
        List<Double> components = List.of(color.first(), color.second(), color.third());
        return new SassValue.WideColor(
            color.space().cssName(), components, color.alpha(), color.css());
      }
    }
    return new SassValue.Rgba(
        Color.toByte(rgb[0]), Color.toByte(rgb[1]), Color.toByte(rgb[2]), color.alpha());
  }

  /** Source that both engines read as exactly this value; empty where that is in any doubt. */
  static String literal(SassValue value) {
    if (value instanceof SassValue.Numeric number) {
      return Css.exactNumber(number.value()) + number.unit();
    }
    if (value instanceof SassValue.Rgba color) {
      byte[] channels = {(byte) color.red(), (byte) color.green(), (byte) color.blue()};
      String hex = "#" + HexFormat.of().formatHex(channels);
      return color.alpha() == 1 ? hex : "rgba(" + hex + "," + Css.exactNumber(color.alpha()) + ")";
    }
    if (value instanceof SassValue.Text text && isPlain(text.text())) {
      return text.quoted() ? "'" + text.text() + "'" : "#{'" + text.text() + "'}";
    }
    if (value instanceof SassValue.Items list && list.items().size() > 1) {
      List<String> items = new ArrayList<>();
      list.items().forEach(item -> items.add(literal(item)));
      // Without brackets around each, 0 -1px could be read as a subtraction.
      return items.contains("")
          ? ""
          : "((" + String.join(list.commas() ? "),(" : ") (", items) + "))";
    }
    return value instanceof SassValue.Bool bool ? String.valueOf(bool.value()) : "";
  }

  /** Sass prints a hex as it was typed, and rounds a number only at the tenth decimal. */
  static boolean printsAsLiteral(SassValue value) {
    if (value instanceof SassValue.Numeric number) {
      return Math.abs(number.value()) < 1e6 && Css.round(number.value()) == number.value();
    }
    return value instanceof SassValue.Rgba color && color.alpha() == 1;
  }

  /** Whether {@code text} means itself between single quotes. */
  static boolean isPlain(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' || c > '~' || "'\"\\#{}".indexOf(c) >= 0) {
        return false;
      }
    }
    return !text.isEmpty();
  }
}
