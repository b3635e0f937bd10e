package dev.kitsmith.internal.sass;

import dev.kitsmith.internal.css.CssToken;
import dev.kitsmith.internal.css.SassTokenizer;
import dev.kitsmith.internal.css.TokenKind;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.query.Query;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.sass.engine.Stylesheet;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * Finds the calls of {@code token()} whose result Sass can only print: those that are a whole item
 * of a declaration's value, as in {@code border: 1px solid token('color.line')}. No Sass code can
 * read a declaration back, so a {@link TokenMarkers marker} may stand in for such a result.
 *
 * <p>This says nothing of whether a call runs, or of whose function it names. Sass itself tells
 * from which place it calls ours. The result has the offset of each call.
 */
record FindPrintedCalls(Path file) implements Query<Set<Integer>> {
  private static final Set<String> OPERATORS = Set.of("and", "or", "not");

  @Override
  public List<?> key() {
    return List.of(file);
  }

  @Override
  public Set<Integer> compute(Inputs inputs, Diagnostics diagnostics) {
    SassFile sass = SassFile.read(file, inputs);
    // In the indented syntax, no bracket or semicolon shows where a statement starts.
    return sass.syntax() == Stylesheet.Syntax.SCSS ? in(sass.source().text()) : Set.of();
  }

  static Set<Integer> in(String scss) {
    Set<Integer> calls = new HashSet<>();
    List<CssToken> statement = new ArrayList<>();
    SassTokenizer tokens = new SassTokenizer(scss, false);
    for (TokenKind kind = tokens.next(); kind != TokenKind.EOF; kind = tokens.next()) {
      if (kind == TokenKind.SEMICOLON
          || kind == TokenKind.OPEN_CURLY
          || kind == TokenKind.CLOSE_CURLY) {
        addCalls(statement, calls);
        statement.clear();
      } else if (!kind.isTrivia() || !statement.isEmpty()) {
        statement.add(tokens.token());
        skipInside(tokens);
      }
    }
    return calls;
  }

  /** Moves from an opening bracket to its closing one, so that the first stands for all of it. */
  private static void skipInside(SassTokenizer tokens) {
    int depth = tokens.kind().opens() ? 1 : 0;
    while (depth > 0 && tokens.next() != TokenKind.EOF) {
      depth += tokens.kind().opens() ? 1 : tokens.kind().closes() ? -1 : 0;
    }
  }

  private static void addCalls(List<CssToken> statement, Set<Integer> calls) {
    if (statement.size() < 3
        || statement.get(0).kind() != TokenKind.IDENT
        || statement.get(1).kind() != TokenKind.COLON) {
      return;
    }
    List<CssToken> value = statement.subList(2, statement.size());
    for (int i = 0; i < value.size(); i++) {
      CssToken token = value.get(i);
      if (token.kind() == TokenKind.FUNCTION
          && token.value().equals(Member.TOKEN.sassName())
          && endsItem(value, i, -1)
          && endsItem(value, i, 1)) {
        calls.add(token.start());
      }
    }
  }

  /** Whether no operator joins the token at {@code index} to what lies in that direction. */
  private static boolean endsItem(List<CssToken> value, int index, int direction) {
    for (int i = index + direction; i >= 0 && i < value.size(); i += direction) {
      CssToken token = value.get(i);
      if (!token.kind().isTrivia()) {
        return token.kind() == TokenKind.COMMA
            || token.source().startsWith("!important", token.start())
            || (i != index + direction && isOperand(token));
      }
    }
    return true;
  }

  /** A sign may be an operator too. So may the end of a hash: Sass reads #000or as two words. */
  private static boolean isOperand(CssToken token) {
    return switch (token.kind()) {
      case IDENT, FUNCTION, NUMBER, DIMENSION, PERCENTAGE, STRING, VARIABLE ->
          "+-".indexOf(token.source().charAt(token.start())) < 0
              && !OPERATORS.contains(token.value().toLowerCase(Locale.ROOT));
      default -> false;
    };
  }
}
