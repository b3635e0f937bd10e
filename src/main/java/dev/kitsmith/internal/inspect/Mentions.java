package dev.kitsmith.internal.inspect;

import dev.kitsmith.diagnostic.SourceText;
import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.css.CssToken;
import dev.kitsmith.internal.css.CssTokenizer;
import dev.kitsmith.internal.css.SassTokenizer;
import dev.kitsmith.internal.css.TokenKind;
import dev.kitsmith.internal.io.FileNames;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.query.Query;
import dev.kitsmith.internal.report.Diagnostics;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Where stylesheets name tokens or custom properties. Each file is searched once. */
final class Mentions {

  private static final Set<String> TOKEN_FUNCTIONS = Set.of("token", "token-var", "token_var");

  /** Comments are matched so that what stands in them is not. */
  private static final Pattern VAR_IN_TEXT =
      Pattern.compile(
          "(?s)/\\*.*?\\*/|(?<![^\\s;{}])//[^\\n]*|(?<![\\w-])(?i:var)\\(\\s*(--[^\\s,)]+)");

  /** A token's path, or a custom property. */
  record Mention(String name, Span span) {}

  private final Inputs inputs;
  private final Diagnostics diagnostics;

  Mentions(Inputs inputs, Diagnostics diagnostics) {
    this.inputs = inputs;
    this.diagnostics = diagnostics;
  }

  List<Mention> in(Path file) {
    return diagnostics.attempt(() -> inputs.get(new FindMentions(file))).orElse(List.of());
  }

  private record FindMentions(Path file) implements Query<List<Mention>> {
    @Override
    public List<?> key() {
      return List.of(file);
    }

    @Override
    public List<Mention> compute(Inputs inputs, Diagnostics diagnostics) {
      SourceText source = inputs.text(file);
      List<Mention> found = new ArrayList<>();
      switch (FileNames.extension(file)) {
        case "css" -> search(new CssTokenizer(source.text()), source, found);
        case "scss" -> search(new SassTokenizer(source.text(), false), source, found);
        case "sass" -> search(new SassTokenizer(source.text(), true), source, found);
        default -> searchOtherText(source, found);
      }
      return found;
    }
  }

  private static void search(CssTokenizer tokens, SourceText source, List<Mention> found) {
    while (tokens.nextSignificant() != TokenKind.EOF) {
      CssToken call = tokens.token();
      if (call.is(TokenKind.FUNCTION, "var")) {
        if (tokens.nextSignificant() == TokenKind.IDENT) {
          found.add(
              new Mention(tokens.token().value(), new Span(source, call.start(), tokens.end())));
        }
      } else if (call.kind() == TokenKind.FUNCTION && TOKEN_FUNCTIONS.contains(call.value())) {
        if (tokens.nextSignificant() == TokenKind.VARIABLE
            && tokens.nextSignificant() == TokenKind.COLON) {
          tokens.nextSignificant();
        }
        if (tokens.kind() == TokenKind.STRING || tokens.kind() == TokenKind.IDENT) {
          found.add(
              new Mention(tokens.token().value(), new Span(source, call.start(), tokens.end())));
        }
      }
    }
  }

  /** In a script or a page, CSS may stand in any string or attribute. */
  private static void searchOtherText(SourceText source, List<Mention> found) {
    for (Matcher match = VAR_IN_TEXT.matcher(source.text()); match.find(); ) {
      if (match.group(1) != null) {
        found.add(new Mention(match.group(1), new Span(source, match.start(), match.end())));
      }
    }
  }
}
