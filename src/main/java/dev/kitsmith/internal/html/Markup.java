package dev.kitsmith.internal.html;

import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Fault;
import java.util.Locale;
import java.util.Set;

/**
 * Validates the parts of a tag that escaping cannot make safe: tag names, attribute names and URLs.
 */
public final class Markup {
  private static final String SCRIPT_SCHEME = "javascript:";

  private static final Set<String> ADDRESSES =
      Set.of("href", "xlink:href", "src", "action", "formaction", "data", "poster");

  private Markup() {}

  /** Refuses a name that would end the tag or start another. */
  public static void checkTagName(String name, Span span) {
    if (!isName(name, "", "-._:")) {
      throw new Fault(Code.BAD_NAME, "'" + name + "' cannot be the name of a tag", span);
    }
  }

  /** Refuses a name that would end the attribute or the tag. */
  public static void checkAttributeName(String name, Span span) {
    if (!isName(name, "_:@", "-._:")) {
      throw new Fault(Code.BAD_NAME, "'" + name + "' cannot be the name of an attribute", span);
    }
  }

  private static boolean isName(String name, String first, String others) {
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      boolean letter = (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
      boolean digit = c >= '0' && c <= '9';
      if (!letter && (i == 0 ? first.indexOf(c) < 0 : !digit && others.indexOf(c) < 0)) {
        return false;
      }
    }
    return !name.isEmpty();
  }

  public static boolean holdsAddress(String attribute) {
    return ADDRESSES.contains(attribute.toLowerCase(Locale.ROOT));
  }

  /**
   * Rejects a {@code javascript:} URL. White space and control characters are skipped, since
   * browsers ignore some of them in a scheme.
   */
  public static void checkAddress(String attribute, String value, Span span) {
    if (!holdsAddress(attribute)) {
      return;
    }
    StringBuilder start = new StringBuilder();
    for (int i = 0; i < value.length() && start.length() < SCRIPT_SCHEME.length(); i++) {
      if (value.charAt(i) > ' ') {
        start.append(value.charAt(i));
      }
    }
    if (start.toString().equalsIgnoreCase(SCRIPT_SCHEME)) {
      throw new Fault(
          Code.SCRIPT_LINK
              .error("a javascript: link is not allowed")
              .at(span)
              .withNote("use a button, and handle its click in the block's script"));
    }
  }
}
