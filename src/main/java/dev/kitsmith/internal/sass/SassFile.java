package dev.kitsmith.internal.sass;

import dev.kitsmith.diagnostic.SourceText;
import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.css.SassTokenizer;
import dev.kitsmith.internal.css.TokenKind;
import dev.kitsmith.internal.io.FileNames;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.query.Query;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.sass.engine.Stylesheet.Syntax;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A Sass file, with what its tokens say before it is compiled.
 *
 * @param loadsModules whether it has a {@code @use} or {@code @forward} rule
 * @param calls the calls of members whose arguments are written out, each at its first place
 */
record SassFile(SourceText source, boolean loadsModules, Map<String, Span> calls) {
  static SassFile of(SourceText source) {
    SassTokenizer tokens = new SassTokenizer(source.text(), syntax(source) == Syntax.INDENTED);
    boolean loadsModules = false;
    Map<String, Span> calls = new LinkedHashMap<>();
    while (tokens.nextSignificant() != TokenKind.EOF) {
      if (tokens.kind() == TokenKind.AT_KEYWORD) {
        String rule = tokens.token().value();
        loadsModules |= rule.equals("use") || rule.equals("forward");
      } else if (tokens.kind() == TokenKind.FUNCTION) {
        Member member = Member.named(tokens.token().value());
        if (member != null) {
          addCall(member, new Span(source, tokens.start(), tokens.end()), calls);
        }
      }
    }
    return new SassFile(source, loadsModules, calls);
  }

  /** Takes the arguments up to the first that is more than a word, a number or a string. */
  private static void addCall(Member member, Span name, Map<String, Span> calls) {
    SassTokenizer tokens = new SassTokenizer(name.source().text(), false);
    tokens.seek(name.end());
    List<String> arguments = new ArrayList<>();
    do {
      TokenKind kind = tokens.nextSignificant();
      if (kind != TokenKind.STRING && kind != TokenKind.IDENT && kind != TokenKind.NUMBER) {
        break;
      }
      String argument = tokens.token().value();
      if (tokens.nextSignificant() == TokenKind.COMMA || tokens.kind() == TokenKind.CLOSE_PAREN) {
        arguments.add(argument);
      }
    } while (tokens.kind() == TokenKind.COMMA);
    if (!arguments.isEmpty()) {
      calls.putIfAbsent(
          member.call(arguments), new Span(name.source(), name.start(), tokens.end()));
    }
  }

  Syntax syntax() {
    return syntax(source);
  }

  private static Syntax syntax(SourceText source) {
    String name = FileNames.of(source.file());
    return name.endsWith(".css")
        ? Syntax.CSS
        : name.endsWith(".sass") ? Syntax.INDENTED : Syntax.SCSS;
  }

  static SassFile read(Path file, Inputs inputs) {
    return inputs.get(new ReadSassFile(file));
  }

  private record ReadSassFile(Path file) implements Query<SassFile> {
    @Override
    public List<?> key() {
      return List.of(file);
    }

    @Override
    public SassFile compute(Inputs inputs, Diagnostics diagnostics) {
      return of(inputs.text(file));
    }
  }
}
