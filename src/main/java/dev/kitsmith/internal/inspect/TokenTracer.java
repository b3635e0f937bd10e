package dev.kitsmith.internal.inspect;

import dev.kitsmith.internal.inspect.TokenFinding.Reference;
import dev.kitsmith.internal.inspect.TokenFinding.Themed;
import dev.kitsmith.internal.tokens.Definition;
import dev.kitsmith.internal.tokens.Theme;
import dev.kitsmith.internal.tokens.Token;
import dev.kitsmith.internal.tokens.Tokens;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Follows a token down through its layers and references. */
final class TokenTracer {
  private record Visit(Token token, int depth) {}

  private final Site site;
  private final Tokens tokens;
  private final List<Theme> themes;
  private final Function<Path, String> paths;

  /** Traces among {@code tokens}, and tells what {@code themes} make of the result. */
  TokenTracer(Site site, Tokens tokens, List<Theme> themes, Function<Path, String> paths) {
    this.site = site;
    this.tokens = tokens;
    this.themes = themes;
    this.paths = paths;
  }

  /** The token with this path, or else with this custom property. */
  Optional<Token> find(String name) {
    return Optional.ofNullable(tokens.find(name))
        .filter(token -> token.definition().role().hasValue())
        .or(() -> tokens.all().stream().filter(it -> name.equals(site.property(it))).findFirst());
  }

  TokenFinding trace(Token token, Mentions mentions) {
    String description = token.metadata().description();
    return new TokenFinding(
        token.name(),
        token.value().css(),
        site.property(token),
        new TokenFinding.About(
            description.isBlank() ? null : description.strip(), token.metadata().deprecated()),
        layers(token),
        references(token),
        themed(token),
        new UseFinder(site, token.name(), mentions, paths).find(tokens, themes));
  }

  private List<TokenFinding.Layer> layers(Token token) {
    Deque<TokenFinding.Layer> layers = new ArrayDeque<>();
    for (Definition it = token.definition(); it != null; it = it.replaced()) {
      layers.push(new TokenFinding.Layer(DefinitionText.text(it), Place.of(it.span(), paths)));
    }
    return List.copyOf(layers);
  }

  /** The walk keeps its own stack, since a chain of references may be any length. */
  private List<Reference> references(Token start) {
    List<Reference> found = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    Deque<Visit> pending = new ArrayDeque<>(List.of(new Visit(start, 0)));
    while (!pending.isEmpty()) {
      Visit visit = pending.pop();
      Token token = visit.token();
      if (seen.add(token.name())) {
        found.add(
            new Reference(
                visit.depth(),
                token.name(),
                token.value().css(),
                DefinitionText.text(token.definition()),
                Place.of(token.span(), paths)));
        List<Token> targets = DefinitionText.references(token, tokens);
        for (int i = targets.size() - 1; i >= 0; i--) {
          pending.push(new Visit(targets.get(i), visit.depth() + 1));
        }
      }
    }
    return found.subList(1, found.size());
  }

  private List<Themed> themed(Token token) {
    List<Themed> found = new ArrayList<>();
    for (Theme theme : themes) {
      Token it = theme.tokens().find(token.name());
      if (it != null && !it.value().css().equals(token.value().css())) {
        found.add(
            new Themed(
                theme.name(),
                it.value().css(),
                DefinitionText.text(it.definition()),
                Place.of(it.span(), paths)));
      }
    }
    return found;
  }
}
