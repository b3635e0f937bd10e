package dev.kitsmith.internal.css;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HexFormat;
import java.util.Locale;

/** Spells users' text and numbers as CSS, following the serialising rules of CSSOM. */
public final class Css {
  public static final char BYTE_ORDER_MARK = 0xFEFF;

  private static final char REPLACEMENT = 0xFFFD;
  private static final int DECIMALS = 6;
  private static final String URL_SAFE = "-._~/@!$&+,;=";

  /** By ASCII code. The tokenizer asks about nearly every character, so this is a table. */
  private static final boolean[] NAME_CHARACTERS = new boolean[0x80];

  static {
    for (char c = 0; c < NAME_CHARACTERS.length; c++) {
      NAME_CHARACTERS[c] = Character.isLetterOrDigit(c) || c == '-' || c == '_';
    }
  }

  private Css() {}

  /** {@code name} as an identifier, escaped where it has to be. */
  public static String identifier(String name) {
    StringBuilder out = new StringBuilder(name.length());
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      boolean leads = i == 0 || (i == 1 && name.charAt(0) == '-');
      if (isControl(c) || c == '<' || (leads && isDigit(c))) {
        escapeAsHex(c, out);
      } else if (isNameCharacter(c) && !name.equals("-")) {
        out.append(c);
      } else {
        out.append('\\').append(c);
      }
    }
    return out.toString();
  }

  /** {@code text} in double quotes. It can end neither the string nor a {@code <style>}. */
  public static String string(String text) {
    StringBuilder out = new StringBuilder(text.length() + 2).append('"');
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (isControl(c) || text.startsWith("</", i)) {
        escapeAsHex(c, out);
      } else {
        out.append(c == '"' || c == '\\' ? "\\" : "").append(c);
      }
    }
    return out.append('"').toString();
  }

  /** A {@code url()} for a file's path relative to the stylesheet. */
  public static String url(String path) {
    return "url(" + string(encodePath(path)) + ")";
  }

  /** A relative file path, percent-encoded for use in a URL. */
  public static String encodePath(String path) {
    StringBuilder out = new StringBuilder();
    for (byte b : path.getBytes(UTF_8)) {
      if (b > 0 && (Character.isLetterOrDigit(b) || URL_SAFE.indexOf(b) >= 0)) {
        out.append((char) b);
      } else {
        out.append('%').append(HexFormat.of().withUpperCase().toHexDigits(b));
      }
    }
    return out.toString();
  }

  /** A computed number, to six decimals, with no exponent and no trailing zeros. */
  public static String number(double value) {
    if (value == Math.rint(value) && Math.abs(value) < 1e15) {
      return Long.toString((long) value);
    }
    return BigDecimal.valueOf(value)
        .setScale(DECIMALS, RoundingMode.HALF_UP)
        .stripTrailingZeros()
        .toPlainString();
  }

  /** A number that was given, not computed: every digit is kept. */
  public static String exactNumber(double value) {
    return value == Math.rint(value)
        ? number(value)
        : BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  /** A computed number without the noise of binary fractions. */
  public static double round(double value) {
    return Double.parseDouble(number(value));
  }

  /** The text that the inside of a string or an identifier stands for. */
  public static String unescape(String css) {
    if (css.indexOf('\\') < 0) {
      return css.replace('\0', REPLACEMENT);
    }
    StringBuilder out = new StringBuilder(css.length());
    for (int at = 0; at < css.length(); ) {
      int end = css.charAt(at) == '\\' ? CssTokenizer.endOfEscape(css, at) : at + 1;
      if (end == at + 1) {
        out.append(css.charAt(at) == '\\' ? REPLACEMENT : css.charAt(at));
      } else if (HexFormat.isHexDigit(css.charAt(at + 1))) {
        int code = Integer.parseInt(css.substring(at + 1, end).strip(), 16);
        boolean surrogate = code >= Character.MIN_SURROGATE && code <= Character.MAX_SURROGATE;
        out.appendCodePoint(surrogate || code > Character.MAX_CODE_POINT ? REPLACEMENT : code);
      } else if (!CssTokenizer.isNewline(css.charAt(at + 1))) {
        out.append(css.charAt(at + 1));
      }
      at = end;
    }
    return out.toString().replace('\0', REPLACEMENT);
  }

  /** The name of a property, function or at-rule in lower case, without a prefix like -webkit-. */
  public static String withoutVendor(String name) {
    String plain = unescape(name).toLowerCase(Locale.ROOT);
    boolean prefixed = plain.startsWith("-") && !plain.startsWith("--");
    return prefixed ? plain.substring(plain.indexOf('-', 1) + 1) : plain;
  }

  /** A length in pixels; zero has no unit. */
  public static String pixels(double value) {
    return value == 0 ? "0" : number(value) + "px";
  }

  /** Whether {@code text} is an identifier as it stands, with no escapes. */
  public static boolean isIdentifier(String text) {
    return !text.isEmpty() && identifier(text).equals(text);
  }

  public static boolean isNameCharacter(char c) {
    return c >= NAME_CHARACTERS.length || NAME_CHARACTERS[c];
  }

  public static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  public static boolean isSpace(char c) {
    return c == ' ' || c == '\n' || c == '\t' || c == '\r' || c == '\f';
  }

  private static boolean isControl(char c) {
    return c < 0x20 || c == 0x7F;
  }

  private static void escapeAsHex(char c, StringBuilder out) {
    out.append('\\').append(Integer.toHexString(c)).append(' ');
  }
}
