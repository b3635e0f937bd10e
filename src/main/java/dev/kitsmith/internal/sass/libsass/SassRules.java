package dev.kitsmith.internal.sass.libsass;

import dev.kitsmith.internal.css.CssToken;
import dev.kitsmith.internal.css.CssTokenizer;
import dev.kitsmith.internal.css.SassTokenizer;
import dev.kitsmith.internal.css.TokenKind;
import dev.kitsmith.internal.sass.engine.Stylesheet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the few rules that libsass gets wrong in silence, from a file's tokens. */
final class SassRules {
  private static final Set<TokenKind> STARTS_OF_A_QUERY =
      Set.of(TokenKind.IDENT, TokenKind.FUNCTION, TokenKind.OPEN_PAREN, TokenKind.INTERPOLATION);

  private SassRules() {}

  /** The at-keyword of the first {@code @use} or {@code @forward}; null if there is none. */
  static @Nullable CssToken firstModuleRule(Stylesheet sheet) {
    for (CssTokenizer tokens = tokens(sheet); tokens.next() != TokenKind.EOF; ) {
      if (isRule(tokens, "use") || isRule(tokens, "forward")) {
        return tokens.token();
      }
    }
    return null;
  }

  /**
   * Whether an import stays in the CSS. libsass asks the importer even about these, and drops the
   * media query of {@code @import 'print' print} if it gets a file.
   */
  static boolean importsPlainCss(Stylesheet sheet, String url) {
    if (url.endsWith(".css")
        || url.startsWith("//")
        || url.startsWith("http://")
        || url.startsWith("https://")) {
      return true;
    }
    boolean inImport = false;
    boolean afterUrl = false;
    for (CssTokenizer tokens = tokens(sheet); tokens.next() != TokenKind.EOF; ) {
      TokenKind kind = tokens.kind();
      boolean ends = kind == TokenKind.SEMICOLON || endsIndentedLine(tokens, sheet);
      if (afterUrl && (ends || !kind.isTrivia())) {
        return STARTS_OF_A_QUERY.contains(kind);
      }
      afterUrl |= inImport && kind == TokenKind.STRING && tokens.token().value().equals(url);
      inImport = kind == TokenKind.AT_KEYWORD ? isRule(tokens, "import") : inImport && !ends;
    }
    return false;
  }

  private static boolean endsIndentedLine(CssTokenizer tokens, Stylesheet sheet) {
    return sheet.syntax() == Stylesheet.Syntax.INDENTED
        && tokens.kind() == TokenKind.WHITESPACE
        && tokens.token().text().contains("\n");
  }

  private static boolean isRule(CssTokenizer tokens, String name) {
    return tokens.kind() == TokenKind.AT_KEYWORD && tokens.token().value().equals(name);
  }

  private static CssTokenizer tokens(Stylesheet sheet) {
    return new SassTokenizer(sheet.text(), sheet.syntax() == Stylesheet.Syntax.INDENTED);
  }
}
