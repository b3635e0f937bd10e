package dev.kitsmith.internal.css;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.kitsmith.internal.css.ComponentValue.Block;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Finds and replaces the addresses in a CSS value. */
public final class Urls {
  private Urls() {}

  /** Whether an address names a file beside its stylesheet, and not a site, a root or itself. */
  public static boolean isRelative(String url) {
    if (url.isEmpty() || "#/?".indexOf(url.charAt(0)) >= 0 || url.startsWith("%23")) {
      return false;
    }
    int end = 0;
    while (end < url.length() && "/?#:".indexOf(url.charAt(end)) < 0) {
      end++;
    }
    return !url.startsWith(":", end);
  }

  /** False if {@link #replace} would find no address in any value of this stylesheet. */
  public static boolean mayOccurIn(String css) {
    String plain = css.indexOf('(') < 0 ? "" : Css.unescape(css);
    for (int at = plain.indexOf('('); at >= 0; at = plain.indexOf('(', at + 1)) {
      if (follows(plain, at, "url") || follows(plain, at, "image-set")) {
        return true;
      }
    }
    return false;
  }

  /** Where the query or the fragment starts; the length if there is neither. */
  public static int endOfPath(String url) {
    int end = 0;
    while (end < url.length() && url.charAt(end) != '?' && url.charAt(end) != '#') {
      end++;
    }
    return end;
  }

  /** The file path that an address spells, without its query and fragment. */
  public static String path(String url) {
    byte[] encoded = url.substring(0, endOfPath(url)).getBytes(UTF_8);
    ByteArrayOutputStream decoded = new ByteArrayOutputStream();
    for (int at = 0; at < encoded.length; at++) {
      if (encoded[at] == '%'
          && at + 2 < encoded.length
          && HexFormat.isHexDigit(encoded[at + 1])
          && HexFormat.isHexDigit(encoded[at + 2])) {
        decoded.write(
            HexFormat.fromHexDigit(encoded[++at]) * 16 + HexFormat.fromHexDigit(encoded[++at]));
      } else {
        decoded.write(encoded[at]);
      }
    }
    return decoded.toString(UTF_8);
  }

  /**
   * The value with the address in each {@code url()} and {@code image-set()} replaced. One that
   * {@code replacer} returns as it is stays as typed.
   */
  public static String replace(String value, UnaryOperator<String> replacer) {
    if (!mayOccurIn(value)) {
      return value;
    }
    TextEdits edits = new TextEdits(value);
    for (ComponentValue part : CssValue.parse(value).descendants()) {
      for (ComponentValue address : addressesIn(part)) {
        String replaced = replacer.apply(address.value().strip());
        if (!replaced.equals(address.value().strip())) {
          boolean quoted = address.kind() == TokenKind.STRING;
          int start = quoted ? address.start() : value.indexOf('(', address.start());
          String string = Css.string(replaced);
          edits.replace(start, address.end(), quoted ? string : "(" + string + ")");
        }
      }
    }
    return edits.apply();
  }

  /** The address of a {@code url()}, with or without quotes; null for any other part. */
  public static @Nullable String address(ComponentValue part) {
    List<ComponentValue> addresses = addressesIn(part);
    boolean url = part.kind() != TokenKind.FUNCTION || part.is(TokenKind.FUNCTION, "url");
    return url && !addresses.isEmpty() ? addresses.get(0).value().strip() : null;
  }

  /** An invalid address such as {@code url(a b.png)} counts too: its replacement gets quotes. */
  private static List<ComponentValue> addressesIn(ComponentValue part) {
    if (part.kind() == TokenKind.URL || part.kind() == TokenKind.BAD_URL) {
      return List.of(part);
    }
    if (part instanceof Block call
        && (call.is(TokenKind.FUNCTION, "url")
            || Css.withoutVendor(call.value()).equals("image-set"))) {
      List<ComponentValue> strings = new ArrayList<>(call.content().parts());
      strings.removeIf(argument -> argument.kind() != TokenKind.STRING);
      return strings;
    }
    return List.of();
  }

  private static boolean follows(String value, int at, String name) {
    return value.regionMatches(true, at - name.length(), name, 0, name.length());
  }
}
