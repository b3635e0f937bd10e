package dev.kitsmith.internal.tokens.value;

import dev.kitsmith.internal.css.Css;
import java.util.List;

/** A resolved value. Each keeps its CSS, which is the text as typed unless it was computed. */
public sealed interface Value permits Color, Quantity, Value.Text, Value.Series {

  String css();

  /** The parts between commas; a value without any is its own only part. */
  default List<Value> commaSeparated() {
    if (this instanceof Series series && series.separator() == Separator.COMMA) {
      return series.items();
    }
    return css().isEmpty() ? List.of() : List.of(this);
  }

  /** The text without its quotes, if it is a string; else the CSS. */
  default String unquoted() {
    boolean quoted = this instanceof Text text && text.kind() == Text.Kind.STRING;
    return quoted ? Css.unescape(css().substring(1, css().length() - 1)) : css();
  }

  /** What stands between the items of a series. */
  enum Separator {
    COMMA,
    SPACE,
    SLASH
  }

  /** CSS that Kitsmith passes through without looking inside. */
  record Text(String css, Kind kind) implements Value {
    public static final Text EMPTY = new Text("", Kind.OTHER);

    /** The distinctions between texts that the rest of the compiler needs. */
    public enum Kind {
      /** A quoted string. */
      STRING,
      /** A function that can give a number in the browser, such as {@code calc()}. */
      MATH,
      OTHER
    }
  }

  /** Several values, such as {@code 4px 20px} or {@code Roboto, sans-serif}. */
  record Series(Separator separator, List<Value> items, String css) implements Value {}
}
