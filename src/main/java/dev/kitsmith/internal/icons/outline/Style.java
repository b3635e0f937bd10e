package dev.kitsmith.internal.icons.outline;

import dev.kitsmith.internal.css.ComponentValue.Block;
import dev.kitsmith.internal.css.CssValue;
import dev.kitsmith.internal.css.TokenKind;
import dev.kitsmith.internal.icons.svg.SvgElement;
import dev.kitsmith.internal.icons.svg.ViewBox;
import dev.kitsmith.internal.report.Limits;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An element where it is drawn, with the properties that it declares and those that it inherits.
 *
 * @param declared its attributes, overridden by style sheets and its {@code style}
 * @param parent what it inherits from, which inside a {@code <use>} is not its parent in the file
 */
record Style(SvgElement element, Map<String, String> declared, @Nullable Style parent) {
  private static final double FONT_SIZE = 16;

  /** A property that is not inherited unless it says so. */
  @Nullable String own(String property) {
    String value = declared.get(property);
    if (value == null) {
      return null;
    }
    value = substituted(value.strip());
    return switch (value) {
      case "inherit" -> parent == null ? null : parent.own(property);
      case "", "unset" -> null;
      default -> value;
    };
  }

  String own(String property, String fallback) {
    String value = own(property);
    return value == null ? fallback : value;
  }

  /** An inherited property, or empty if nothing sets it. */
  String inherited(String property) {
    for (Style style = this; style != null; style = style.parent) {
      String value = style.own(property);
      if (value != null) {
        return value;
      }
    }
    return "";
  }

  String keyword(String property) {
    return inherited(property).toLowerCase(Locale.ROOT);
  }

  /** An inherited length. As in a browser, one that is negative or no length is passed over. */
  double inheritedLength(String property, double whole, double initial) {
    for (Style style = this; style != null; style = style.parent) {
      double length = Viewport.length(style, property, whole, -1);
      if (length >= 0) {
        return length;
      }
    }
    return initial;
  }

  double fontSize() {
    double outer = parent == null ? FONT_SIZE : parent.fontSize();
    Numbers in = new Numbers(own("font-size", ""));
    double number = in.bare();
    String unit = in.word();
    double size =
        number
            * (unit.equals("em")
                ? outer
                : unit.equals("%") ? outer / 100 : ViewBox.pixelsPer(unit));
    return size >= 0 ? size : outer;
  }

  boolean isDisplayed() {
    return !"none".equalsIgnoreCase(own("display"));
  }

  boolean isVisible() {
    String visibility = keyword("visibility");
    return !visibility.equals("hidden") && !visibility.equals("collapse");
  }

  /** Resolves a value that is one {@code var()}, the way that icons leave a colour open. */
  private String substituted(String text) {
    String value = text;
    for (int i = 0; i < Limits.NESTING && value.regionMatches(true, 0, "var(", 0, 4); i++) {
      CssValue parsed = CssValue.parse(value);
      if (parsed.size() > 1 || !(parsed.get(0) instanceof Block call) || call.content().isEmpty()) {
        break;
      }
      String found = custom(call.content().get(0).text());
      value = found != null ? found.strip() : call.content().after(TokenKind.COMMA).text();
    }
    return value;
  }

  private @Nullable String custom(String name) {
    String value = declared.get(name);
    return value != null || parent == null ? value : parent.custom(name);
  }
}
