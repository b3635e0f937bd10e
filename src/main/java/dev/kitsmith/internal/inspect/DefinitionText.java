package dev.kitsmith.internal.inspect;

import dev.kitsmith.internal.tokens.Definition;
import dev.kitsmith.internal.tokens.Token;
import dev.kitsmith.internal.tokens.Tokens;
import dev.kitsmith.internal.tokens.value.Expr;
import java.util.List;
import java.util.Objects;

/** Definitions as their authors typed them. */
final class DefinitionText {
  private DefinitionText() {}

  /** The value's source on one line, without the quotes that YAML or JSON put around it. */
  static String text(Definition definition) {
    String text = definition.span().text().strip().replaceAll("\\s+", " ");
    boolean quoted =
        (text.startsWith("'") || text.startsWith("\""))
            && text.length() > 1
            && text.charAt(0) == text.charAt(text.length() - 1);
    return quoted ? text.substring(1, text.length() - 1) : text;
  }

  /** The tokens that a token refers to, each once. */
  static List<Token> references(Token token, Tokens scope) {
    Expr value = token.definition().value();
    if (value == null) {
      return List.of();
    }
    return value.references().stream()
        .map(Expr.Reference::name)
        .distinct()
        .map(scope::find)
        .filter(Objects::nonNull)
        .toList();
  }
}
