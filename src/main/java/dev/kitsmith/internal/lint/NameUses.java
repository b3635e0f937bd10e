package dev.kitsmith.internal.lint;

import dev.kitsmith.diagnostic.SourceText;
import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.css.CssToken;
import dev.kitsmith.internal.css.TokenKind;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The tokens and custom properties that a file names.
 *
 * @param uses each {@code var()}, {@code token()} and {@code token-var()} whose name is written out
 * @param defined the custom properties that it sets, or in a script or a template may set. One that
 *     ends in a hyphen stands for all that start that way
 */
record NameUses(List<Use> uses, Set<String> defined) {
  private static final Set<String> MEMBERS = Set.of("token", "token-var", "token_var");
  private static final Pattern PROPERTY_IN_TEXT =
      Pattern.compile(
          "((?i:var)\\(\\s*)?(?<![\\w-])(--[\\p{L}\\p{N}_][\\p{L}\\p{N}_-]*+)\\s*+([,)]?)");

  /**
   * A use of a custom property, or of a token by its path.
   *
   * @param span the name, with its quotes if it has any
   */
  record Use(String name, Span span, boolean hasFallback) {
    boolean isProperty() {
      return name.startsWith("--");
    }
  }

  static NameUses inStatements(List<Statement> statements) {
    NameUses names = new NameUses(new ArrayList<>(), new HashSet<>());
    statements.forEach(names::add);
    return names;
  }

  /** Outside {@code var()}, a script that names a property may well be setting it. */
  static NameUses inText(SourceText source, List<Statement> embedded) {
    NameUses names = new NameUses(new ArrayList<>(), new HashSet<>());
    inStatements(embedded).uses.stream().filter(use -> !use.isProperty()).forEach(names.uses::add);
    for (Matcher match = PROPERTY_IN_TEXT.matcher(source.text()); match.find(); ) {
      if (match.group(1) == null) {
        names.defined.add(match.group(2));
      } else if (!match.group(3).isEmpty()) {
        names.uses.add(
            new Use(
                match.group(2),
                new Span(source, match.start(2), match.end(2)),
                match.group(3).equals(",")));
      }
    }
    return names;
  }

  private void add(Statement statement) {
    List<CssToken> tokens = statement.tokens();
    String property = statement.property();
    if (property != null && property.startsWith("--")) {
      defined.add(property);
    } else if (tokens.get(0).is(TokenKind.AT_KEYWORD, "property") && tokens.size() > 1) {
      defined.add(tokens.get(1).value());
    }
    for (int at = 0; at < tokens.size(); at++) {
      if (statement.kindAt(at) != TokenKind.FUNCTION) {
        continue;
      }
      int name =
          statement.kindAt(at + 1) == TokenKind.VARIABLE
                  && statement.kindAt(at + 2) == TokenKind.COLON
              ? at + 3
              : at + 1;
      boolean isWhole =
          statement.kindAt(name + 1) == TokenKind.CLOSE_PAREN
              || statement.kindAt(name + 1) == TokenKind.COMMA;
      boolean isVar =
          tokens.get(at).is(TokenKind.FUNCTION, "var") && statement.kindAt(name) == TokenKind.IDENT;
      boolean isMember =
          MEMBERS.contains(tokens.get(at).value())
              && (statement.kindAt(name) == TokenKind.STRING
                  || statement.kindAt(name) == TokenKind.IDENT);
      if (isWhole && (isVar || isMember)) {
        boolean hasFallback = statement.kindAt(name + 1) == TokenKind.COMMA;
        uses.add(new Use(tokens.get(name).value(), statement.span(name, name), hasFallback));
      }
    }
  }
}
