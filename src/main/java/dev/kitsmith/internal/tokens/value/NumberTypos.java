package dev.kitsmith.internal.tokens.value;

import dev.kitsmith.internal.css.ComponentValue;
import dev.kitsmith.internal.css.Css;
import dev.kitsmith.internal.css.CssProblem;
import dev.kitsmith.internal.css.CssSpecs;
import dev.kitsmith.internal.css.CssToken;
import dev.kitsmith.internal.css.CssValue;
import dev.kitsmith.internal.css.TokenKind;
import dev.kitsmith.internal.report.Spelling;
import dev.kitsmith.internal.report.Typography;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The part of {@link ValueTypos} that finds misspelt numbers and units. */
final class NumberTypos {
  /** The units that people mistype, likeliest first. Any two letters are near some rarer one. */
  private static final List<String> USUAL_UNITS =
      List.of("px", "rem", "em", "ms", "deg", "vh", "vw", "fr", "turn", "vmin", "vmax", "dvh");

  /** Compiled only when a value already looks wrong. */
  private static final class Patterns {
    /** Names that start with a digit: 2xs, 3rd, 4k, 9pm, 5mb, 1080p, or a hash such as 4fa. */
    static final Pattern NAME =
        Pattern.compile(
            "[\\d.]+(x+[sl]|[nr]d|th|[a-oq-z]|[ap]m|[kmgt]b|k[gmw]|m[gl]|ft|min|hrs?|yrs?)"
                + "|\\d{2,3}0p|\\p{XDigit}+",
            Pattern.CASE_INSENSITIVE);

    static final Pattern GROUPED =
        Pattern.compile("[-+]?[1-9]\\d{0,2}([ ,_]\\d{3}){1,6}(\\.\\d+)?(%|[a-zA-Z]*)");
  }

  private NumberTypos() {}

  /** {@code isCss} says that the value is known to be CSS, and cannot be a name like "2xl". */
  static @Nullable CssProblem unit(CssToken dimension, boolean isCss) {
    String unit = dimension.unit();
    String lower = unit.toLowerCase(Locale.ROOT);
    if (Quantity.isCssUnit(unit) || !CssSpecs.measuredIn(unit).isEmpty()) {
      return null;
    }
    String text = dimension.text();
    String message = "CSS has no unit '" + unit + "'";
    if (unit.startsWith("_") && Patterns.GROUPED.matcher(text).matches()) {
      return ungrouped(text);
    }
    String latin = Typography.asLatin(lower);
    if (!CssSpecs.measuredIn(latin).isEmpty()) {
      return new CssProblem(text, message, "this only looks like " + latin + "; type it anew");
    }
    if (!isCss && Patterns.NAME.matcher(text).matches()) {
      return null;
    }
    String advice = advice(lower);
    return isCss || !advice.isEmpty() ? new CssProblem(text, message, advice) : null;
  }

  private static String advice(String unit) {
    String meant =
        switch (unit) {
          case "dp", "sp", "dip", "pixel", "pixels", "пкс" -> "px";
          case "sec", "secs", "second", "seconds", "с" -> "s";
          case "sm", "msec", "millis", "мс" -> "ms";
          case "degree", "degrees", "°", "º" -> "deg";
          case "pct", "percent", "％" -> "%";
          default -> Spelling.nearest(unit, USUAL_UNITS).orElse("");
        };
    if (!meant.isEmpty()) {
      return "did you mean " + meant + "?";
    }
    for (String known : USUAL_UNITS) {
      if (unit.equals(known + known)) {
        return "the unit is there twice";
      }
      if (unit.startsWith(known) && Quantity.parse(unit.substring(known.length())) != null) {
        return "a space is missing after " + known;
      }
    }
    return "";
  }

  /**
   * Finds {@code 1 000} and {@code 1,000,000}. Only a group that starts with a zero gives it away:
   * {@code 100 900} is a range of weights.
   */
  static @Nullable CssProblem groupedDigits(CssValue value) {
    for (int i = 1; i < value.size(); i++) {
      String part = isNumeric(value.get(i)) ? value.get(i).text() : "";
      if (part.length() >= 3 && part.charAt(0) == '0' && Css.isDigit(part.charAt(1))) {
        boolean hasUnit = value.get(i).kind() != TokenKind.NUMBER;
        String text = hasUnit ? value.slice(i - 1, i + 1).text() : value.text();
        if (Patterns.GROUPED.matcher(text).matches()) {
          return ungrouped(text);
        }
        if (!hasUnit) {
          return null;
        }
      }
    }
    return null;
  }

  private static CssProblem ungrouped(String text) {
    return new CssProblem(
        text, "CSS does not read digits in groups", "write " + text.replaceAll("[ ,_]", ""));
  }

  /** Finds {@code 1.rem}, {@code 1..5rem}, {@code 1.2.5rem} and {@code 50 %} at an index. */
  static @Nullable CssProblem punctuation(CssValue value, int index) {
    if (value.get(index).kind() != TokenKind.NUMBER || index + 1 == value.size()) {
      return null;
    }
    ComponentValue next = value.get(index + 1);
    if (next.isDelim('%')) {
      return new CssProblem(
          value.slice(index, index + 2).text(),
          "CSS allows no space before %",
          "write " + value.get(index).text() + "%");
    }
    if (value.source().charAt(value.get(index).end()) != '.') {
      return null;
    }
    int end = Math.min(value.size(), index + (next.isDelim('.') ? 3 : 2));
    ComponentValue last = value.get(end - 1);
    String unit = last instanceof CssToken it && isNumeric(it) ? it.unit() : last.text();
    String text = value.slice(index, end).text();
    // Without a unit it may be a version, or a range such as 1..4.
    return unit.equals("%") || USUAL_UNITS.contains(unit)
        ? new CssProblem(
            text, "CSS does not read " + text + " as one number", "a point is out of place")
        : null;
  }

  /**
   * Finds the decimal comma in {@code 12,5, 25, 50}: it stands between digits, where the list's own
   * commas have a space after them.
   */
  static @Nullable CssProblem decimalComma(CssValue list) {
    int suspect = -1;
    boolean spaced = false;
    for (int i = 1; i + 1 < list.size(); i++) {
      if (list.get(i).kind() != TokenKind.COMMA) {
        continue;
      }
      if (list.get(i).end() < list.get(i + 1).start()) {
        spaced = true;
      } else if (!splitsNumber(list, i) || (i > 2 && splitsNumber(list, i - 2))) {
        return null;
      } else if (suspect < 0) {
        suspect = i;
      }
    }
    if (suspect < 0 || !(spaced || list.get(suspect + 1).kind() == TokenKind.DIMENSION)) {
      return null;
    }
    String text = list.slice(suspect - 1, suspect + 2).text();
    return new CssProblem(
        text,
        "the comma in " + text + " separates two values",
        Typography.commaAdvice(text, text.indexOf(',')) + ", or for two values add a space");
  }

  private static boolean splitsNumber(CssValue list, int comma) {
    ComponentValue whole = list.get(comma - 1);
    ComponentValue fraction = list.get(comma + 1);
    return whole.kind() == TokenKind.NUMBER
        && isNumeric(fraction)
        && whole.end() + 1 == fraction.start()
        && Css.isDigit(fraction.text().charAt(0))
        && !(whole.text() + fraction.text()).contains(".");
  }

  static boolean isNumeric(ComponentValue part) {
    TokenKind kind = part.kind();
    return kind == TokenKind.NUMBER || kind == TokenKind.DIMENSION || kind == TokenKind.PERCENTAGE;
  }
}
