package dev.kitsmith.internal.lint;

import static java.util.Objects.requireNonNull;

import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.css.Css;
import dev.kitsmith.internal.css.CssSpecs;
import dev.kitsmith.internal.css.CssToken;
import dev.kitsmith.internal.css.TokenKind;
import dev.kitsmith.internal.report.Limits;
import dev.kitsmith.internal.tokens.value.Color;
import dev.kitsmith.internal.tokens.value.ColorParser;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A colour that is written out in a statement.
 *
 * @param functions the names of the calls around it, outermost first; an interpolation is {@code #}
 */
record ColorLiteral(Color color, Span span, List<String> functions) {
  /** Stands among the functions for a colour that is only text in a {@code data:} address. */
  static final String IN_ADDRESS = "url";

  private static final Pattern ENCODED_HEX =
      Pattern.compile("%23(\\p{XDigit}{6}|\\p{XDigit}{3})\\b");

  /** Those of a declaration, a variable or an at-rule. A selector such as {@code #add} has none. */
  static List<ColorLiteral> in(Statement statement) {
    List<CssToken> tokens = statement.tokens();
    boolean includes =
        tokens.get(0).isDelim('+')
            || tokens.get(0).is(TokenKind.AT_KEYWORD, "include")
            || tokens.get(0).is(TokenKind.AT_KEYWORD, "return")
            || tokens.get(0).is(TokenKind.AT_KEYWORD, "use");
    int colon = 0;
    while (colon < tokens.size() && statement.kindAt(colon) != TokenKind.COLON) {
      colon++;
    }
    if (!includes && (statement.opensBlock() || statement.isAtRule() || colon == tokens.size())) {
      return List.of();
    }
    List<ColorLiteral> found = new ArrayList<>();
    List<String> functions = new ArrayList<>();
    for (int at = includes ? 1 : colon + 1; at < tokens.size(); at++) {
      CssToken token = tokens.get(at);
      int last = token.kind() == TokenKind.FUNCTION ? statement.closing(at) : at;
      Color color =
          mayBeColor(statement, at, functions)
              ? ColorParser.parse(statement.span(at, last).text())
              : null;
      // In rgba(#000, 0.5) the colour that was chosen is the inner one.
      if (color != null && (last == at || ColorParser.parse(tokens.get(at + 1).text()) == null)) {
        found.add(new ColorLiteral(color, statement.span(at, last), List.copyOf(functions)));
        at = last;
      } else if (token.kind().opens() && functions.size() < Limits.NESTING) {
        functions.add(
            token.kind() == TokenKind.INTERPOLATION ? "#" : token.value().toLowerCase(Locale.ROOT));
      } else if (token.kind().opens()) {
        break;
      } else if (token.kind().closes() && !functions.isEmpty()) {
        functions.remove(functions.size() - 1);
      } else if ((token.kind() == TokenKind.STRING || token.kind() == TokenKind.URL)
          && token.value().startsWith("data:")) {
        found.addAll(inAddress(statement.span(at, at)));
      }
    }
    return found;
  }

  /** A word such as {@code tan} is a colour only where no name could be meant. */
  private static boolean mayBeColor(Statement statement, int at, List<String> functions) {
    if (statement.kindAt(at) != TokenKind.IDENT) {
      return statement.kindAt(at) == TokenKind.HASH || statement.kindAt(at) == TokenKind.FUNCTION;
    }
    if (statement.kindAt(at + 1) == TokenKind.COLON
        || statement.tokens().get(at - 1).isDelim('.')
        || statement.kindAt(at + 1) == TokenKind.INTERPOLATION) {
      return false;
    }
    String innermost = functions.isEmpty() ? "" : functions.get(functions.size() - 1);
    if (!innermost.isEmpty()) {
      return RawColorRule.takesColors(innermost)
          || Set.of("rgba", "mix", "lighten", "darken").contains(innermost);
    }
    String property = statement.property();
    if (property == null || property.startsWith("--")) {
      boolean isAlone =
          statement.kindAt(at - 1) == TokenKind.COLON
              && (statement.kindAt(at + 1) == TokenKind.EOF
                  || statement.tokens().get(at + 1).isDelim('!'));
      return isAlone && (property != null || statement.setsVariable());
    }
    return CssSpecs.acceptedBy(Css.withoutVendor(property)).contains(CssSpecs.ValueKind.COLOR);
  }

  private static List<ColorLiteral> inAddress(Span address) {
    List<ColorLiteral> found = new ArrayList<>();
    for (Matcher hex = ENCODED_HEX.matcher(address.text()); hex.find(); ) {
      Span span =
          new Span(address.source(), address.start() + hex.start(), address.start() + hex.end());
      found.add(
          new ColorLiteral(
              requireNonNull(ColorParser.parse("#" + hex.group(1))), span, List.of(IN_ADDRESS)));
    }
    return found;
  }
}
