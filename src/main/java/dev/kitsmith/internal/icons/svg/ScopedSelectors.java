package dev.kitsmith.internal.icons.svg;

import dev.kitsmith.internal.css.Css;
import dev.kitsmith.internal.css.CssText;

/** Rewrites selectors to match in one symbol what they matched in its file, at the same weight. */
final class ScopedSelectors {
  private final SymbolScope scope;
  private boolean needMarks;

  ScopedSelectors(SymbolScope scope) {
    this.scope = scope;
  }

  /** Whether a selector so far relies on {@link SymbolScope#MARK}. */
  boolean needMarks() {
    return needMarks;
  }

  String rewrite(String selector) {
    StringBuilder out = new StringBuilder();
    boolean confined = true;
    boolean inCompound = false;
    int depth = 0;
    for (int at = 0; at < selector.length(); ) {
      char c = selector.charAt(at);
      int end = endOfPart(selector, at);
      String part = selector.substring(at, end);
      boolean combinator = Css.isSpace(c) || ">+~".indexOf(c) >= 0;
      if (depth == 0 && (combinator || part.startsWith("::"))) {
        out.append(confined ? "" : mark());
        confined = true;
        inCompound = !combinator;
      } else if (depth == 0) {
        confined = (inCompound && confined) || c == '.' || c == '#';
        inCompound = true;
      }
      depth += part.equals("(") ? 1 : part.equals(")") ? -1 : 0;
      out.append(rewritePart(part));
      at = end;
    }
    return out.append(confined ? "" : mark()).toString();
  }

  private String mark() {
    needMarks = true;
    return ":where([" + SymbolScope.MARK + "=" + Css.string(scope.icon()) + "])";
  }

  private String rewritePart(String part) {
    if (part.equals("svg")) {
      return ":is(svg,symbol:where(#" + Css.identifier(scope.icon()) + "))";
    }
    if (part.equalsIgnoreCase(":root")) {
      return "[id=" + Css.string(scope.icon()) + "]";
    }
    return switch (part.charAt(0)) {
      case '.' -> "." + Css.identifier(scope.name(Css.unescape(part.substring(1))));
      case '#' -> "#" + Css.identifier(scope.target(Css.unescape(part.substring(1))));
      case '[' -> attributeTest(part);
      default -> part;
    };
  }

  /** {@code [id^=dot]} must look for the new name; {@code [id$=dot]} finds it as it is. */
  private String attributeTest(String test) {
    int equals = test.indexOf('=');
    if (equals < 2 || !test.endsWith("]") || "$*".indexOf(test.charAt(equals - 1)) >= 0) {
      return test;
    }
    int nameEnd = "~^|".indexOf(test.charAt(equals - 1)) >= 0 ? equals - 1 : equals;
    String value = ScopedStyles.unquoted(test.substring(equals + 1, test.length() - 1).strip());
    String scoped =
        switch (test.substring(1, nameEnd).strip()) {
          case "id" -> scope.target(value);
          case "class" -> scope.names(value);
          case "href" -> value.startsWith("#") ? "#" + scope.target(value.substring(1)) : value;
          default -> value;
        };
    return scoped.equals(value) ? test : test.substring(0, equals + 1) + Css.string(scoped) + "]";
  }

  /** The end of a name with its sign, of a test in square brackets, or else of one atom. */
  private static int endOfPart(String selector, int start) {
    char c = selector.charAt(start);
    if (c == '[') {
      int at = start;
      while (at < selector.length() && selector.charAt(at) != ']') {
        at = CssText.endOfAtom(selector, at);
      }
      return Math.min(at + 1, selector.length());
    }
    int sign = selector.startsWith("::", start) ? 2 : ".#:".indexOf(c) >= 0 ? 1 : 0;
    return sign > 0
        ? ScopedStyles.endOfName(selector, start + sign)
        : ScopedStyles.endOfWord(selector, start);
  }
}
