package dev.kitsmith.internal.lint;

import dev.kitsmith.diagnostic.SourceText;
import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.css.CssToken;
import dev.kitsmith.internal.css.CssTokenizer;
import dev.kitsmith.internal.css.SassTokenizer;
import dev.kitsmith.internal.css.TokenKind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * One statement of CSS or Sass as it is written: a declaration, a variable, a selector or an
 * at-rule.
 *
 * @param tokens without white space and comments; there is at least one
 * @param offset where in {@code source} the text of the tokens starts
 * @param opensBlock whether a block follows it
 * @param atRule the name of the innermost at-rule around it; empty without one
 */
record Statement(
    SourceText source, int offset, List<CssToken> tokens, boolean opensBlock, String atRule) {
  /** The statements of some text, whose {@code syntax} is css, scss or sass. */
  static List<Statement> in(Span place, String syntax) {
    String text = place.text();
    boolean indented = syntax.equals("sass");
    CssTokenizer scanner =
        syntax.equals("css") ? new CssTokenizer(text) : new SassTokenizer(text, indented);
    List<Statement> statements = new ArrayList<>();
    Deque<String> atRules = new ArrayDeque<>(List.of(""));
    List<CssToken> tokens = new ArrayList<>();
    int depth = 0;
    TokenKind kind;
    do {
      kind = scanner.next();
      boolean endsLine =
          indented && kind == TokenKind.WHITESPACE && scanner.token().text().contains("\n");
      boolean ends =
          endsLine
              || kind == TokenKind.SEMICOLON
              || kind == TokenKind.OPEN_CURLY
              || kind == TokenKind.CLOSE_CURLY;
      if (kind == TokenKind.EOF || (depth == 0 && ends)) {
        Statement statement =
            new Statement(
                place.source(),
                place.start(),
                tokens,
                kind == TokenKind.OPEN_CURLY,
                atRules.element());
        if (!tokens.isEmpty()) {
          statements.add(statement);
        }
        if (kind == TokenKind.OPEN_CURLY) {
          atRules.push(
              !tokens.isEmpty() && statement.isAtRule()
                  ? tokens.get(0).value().toLowerCase(Locale.ROOT)
                  : atRules.element());
        } else if (kind == TokenKind.CLOSE_CURLY && atRules.size() > 1) {
          atRules.pop();
        }
        tokens = new ArrayList<>();
      } else if (!kind.isTrivia()) {
        depth = Math.max(0, depth + (kind.opens() ? 1 : kind.closes() ? -1 : 0));
        tokens.add(scanner.token());
      }
    } while (kind != TokenKind.EOF);
    return statements;
  }

  boolean isAtRule() {
    return tokens.get(0).kind() == TokenKind.AT_KEYWORD;
  }

  boolean setsVariable() {
    return tokens.size() > 1
        && tokens.get(0).kind() == TokenKind.VARIABLE
        && tokens.get(1).kind() == TokenKind.COLON;
  }

  /** The property that it declares, if its name is written out; else null. */
  @Nullable String property() {
    boolean declares =
        !opensBlock
            && tokens.size() > 1
            && tokens.get(0).kind() == TokenKind.IDENT
            && tokens.get(1).kind() == TokenKind.COLON;
    return declares ? tokens.get(0).value() : null;
  }

  /** From the token at {@code first} to the one at {@code last}. */
  Span span(int first, int last) {
    return new Span(source, offset + tokens.get(first).start(), offset + tokens.get(last).end());
  }

  /** The kind of the token at an index; {@link TokenKind#EOF} past either end. */
  TokenKind kindAt(int index) {
    return index >= 0 && index < tokens.size() ? tokens.get(index).kind() : TokenKind.EOF;
  }

  /** The index of the bracket that closes the one at {@code open}; the last index if none does. */
  int closing(int open) {
    int depth = 0;
    for (int at = open; at < tokens.size(); at++) {
      depth += kindAt(at).opens() ? 1 : kindAt(at).closes() ? -1 : 0;
      if (depth == 0) {
        return at;
      }
    }
    return tokens.size() - 1;
  }
}
