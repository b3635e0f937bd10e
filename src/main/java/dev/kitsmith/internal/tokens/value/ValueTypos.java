package dev.kitsmith.internal.tokens.value;

import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.css.Css;
import dev.kitsmith.internal.css.CssProblem;
import dev.kitsmith.internal.css.CssValue;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Fault;
import dev.kitsmith.internal.report.Typography;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/**
 * Catches typos that a browser would silently ignore, or read as something else. Those that the
 * parser meets are errors. Those that {@link #problemsIn} finds in a resolved value are warnings.
 */
public final class ValueTypos {
  /** The names of the tokens that a value could have referred to. */
  public interface TokenNames {
    Optional<String> nearest(String name);
  }

  private static final String CURLY_QUOTES = "‘’‚“”„«»";
  private static final String LONG_DASHES = "−–—";

  private static final String INVISIBLE = "\u00AD\u200B\u200E\u200F\u2060\uFEFF";

  /** Not {@code in}, {@code s} or {@code %}, which also follow a number in prose. */
  private static final Set<String> UNITS = Set.of("px", "rem", "em", "pt", "vw", "vh", "ms");

  private ValueTypos() {}

  /**
   * Why a browser would drop a declaration that has this value.
   *
   * @param span where the value is written
   * @param isCss whether its type or its place says that the value is CSS, and not text or a name
   */
  public static List<CssProblem> problemsIn(
      Value value, Span span, boolean isCss, TokenNames tokens) {
    boolean sound =
        value instanceof Color
            || (value instanceof Quantity number && (number.isUnitless() || number.hasCssUnit()));
    return sound
        ? List.of()
        : new ValueCheck(span, tokens).problemsIn(CssValue.parse(value.css()), isCss);
  }

  /** Checks and returns {@code term}, which was read from {@code start} up to the cursor. */
  static Expr check(Expr term, Cursor in, int start) {
    if (CURLY_QUOTES.indexOf(in.text.charAt(start)) >= 0) {
      throw in.fault("curly quotes are not quotes to CSS; use straight ones", start);
    }
    if (INVISIBLE.indexOf(in.text.charAt(start)) >= 0 || INVISIBLE.indexOf(in.peek(-1)) >= 0) {
      throw in.fault("there is an invisible character at one end of this; type it anew", start);
    }
    if (term instanceof Expr.Literal literal && literal.value() instanceof Value.Text word) {
      char first = word.css().charAt(0);
      if (first == '#') {
        throw badColor(word.css(), in.from(start));
      }
      if (LONG_DASHES.indexOf(first) >= 0 && Quantity.parse(word.css().substring(1)) != null) {
        throw in.fault("this dash is not a minus to CSS; use a plain hyphen", start);
      }
    }
    return term;
  }

  static Fault badColor(String text, Span span) {
    String advice =
        text.startsWith("#")
            ? "a hex colour has 3, 4, 6 or 8 digits from 0-9 and a-f"
            : "a colour function takes three components and an optional alpha";
    return new Fault(Code.BAD_COLOR.error(text + " is not a colour").at(span).withNote(advice));
  }

  /**
   * Rejects {@code 1,5rem}, which would be a list of {@code 1} and {@code 5rem}. A list such as
   * {@code 0,0,0} passes.
   */
  static void refuseDecimalComma(Expr.Series series, Span span) {
    List<Expr> parts = series.parts();
    for (int i = 0; i < series.gaps().size(); i++) {
      if (series.gaps().get(i).equals(",")
          && edge(parts.get(i), false) instanceof Quantity whole
          && edge(parts.get(i + 1), true) instanceof Quantity fraction
          && whole.isUnitless()
          && !whole.css().contains(".")
          && Css.isDigit(fraction.css().charAt(0))
          && (!fraction.isUnitless() || parts.size() == 2)) {
        String advice =
            Typography.commaAdvice(whole.css() + "," + fraction.css(), whole.css().length());
        throw new Fault(
            Code.BAD_VALUE
                .error("CSS does not read a decimal comma")
                .at(span)
                .withNote(advice + ", or for a list add a space"));
      }
    }
  }

  /** Rejects {@code 1.5 rem}, which would be a number and a word. */
  static void refuseSpaceBeforeUnit(Expr before, Expr word, Cursor in, int start) {
    if (before instanceof Expr.Literal left
        && left.value() instanceof Quantity number
        && number.isUnitless()
        && word instanceof Expr.Literal right
        && right.value() instanceof Value.Text unit
        && UNITS.contains(unit.css().toLowerCase(Locale.ROOT))) {
      throw in.fault(
          "CSS allows no space before a unit; write " + number.css() + unit.css(), start);
    }
  }

  /**
   * Rejects a decimal comma in {@code calc()}. In other functions, as in {@code translate(0,5px)},
   * it may separate arguments.
   */
  static void refuseCommaInCalc(Cursor in, int function) {
    if (in.text.regionMatches(true, function, "calc(", 0, "calc(".length())
        && Css.isDigit(in.peek(-2))
        && Css.isDigit(in.peek())) {
      String advice = Typography.commaAdvice(in.text, in.at - 1);
      throw in.fault("CSS does not read a decimal comma; " + advice, in.at - 1);
    }
  }

  private static Value edge(Expr expr, boolean first) {
    if (expr instanceof Expr.Series || expr instanceof Expr.Formula) {
      return edge(expr.parts().get(first ? 0 : expr.parts().size() - 1), first);
    }
    return expr instanceof Expr.Literal literal ? literal.value() : Value.Text.EMPTY;
  }
}
