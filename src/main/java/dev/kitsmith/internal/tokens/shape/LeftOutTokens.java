package dev.kitsmith.internal.tokens.shape;

import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.tokens.Definition;
import dev.kitsmith.internal.tokens.Token;
import dev.kitsmith.internal.tokens.Tokens;
import dev.kitsmith.internal.tokens.value.Composites;
import dev.kitsmith.internal.tokens.value.Expr;
import java.util.LinkedHashMap;
import java.util.Map;

/** For a format that keeps references and so also writes hidden tokens, as DTCG does. */
public final class LeftOutTokens {
  private LeftOutTokens() {}

  /** The tokens without those that a filter has left out. A reference to one becomes its value. */
  public static Tokens remove(Tokens shaped) {
    Map<String, Token> kept = new LinkedHashMap<>();
    for (Token token : shaped.all()) {
      Expr value = token.definition().value();
      if (value != null && !isLeftOut(token.name(), shaped)) {
        Definition inlined = token.definition().withValue(inline(value, shaped, token.span()));
        kept.put(token.name(), new Token(inlined, token.value(), token.type(), token.structural()));
      }
    }
    return shaped.with(kept);
  }

  private static boolean isLeftOut(String name, Tokens shaped) {
    Token token = shaped.find(name);
    Token original = shaped.unshaped().find(name);
    return token != null
        && token.metadata().hidden()
        && (original == null || !original.metadata().hidden());
  }

  private static Expr inline(Expr expr, Tokens shaped, Span span) {
    if (expr.references().stream().noneMatch(reference -> isLeftOut(reference.name(), shaped))) {
      return expr;
    }
    if (expr instanceof Expr.Composite composite) {
      Map<String, Expr> members = new LinkedHashMap<>(composite.members());
      members.replaceAll((key, member) -> inline(member, shaped, span));
      return Composites.of(composite.type(), members);
    }
    if (expr instanceof Expr.Series list) {
      return new Expr.Series(
          list.separator(),
          list.parts().stream().map(part -> inline(part, shaped, span)).toList(),
          list.gaps());
    }
    return new Expr.Literal(shaped.evaluate(expr, target -> null, span));
  }
}
