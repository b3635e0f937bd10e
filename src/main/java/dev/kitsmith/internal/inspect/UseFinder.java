package dev.kitsmith.internal.inspect;

import dev.kitsmith.bem.Entity;
import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.fonts.FontStyle;
import dev.kitsmith.internal.fonts.Fonts;
import dev.kitsmith.internal.inspect.TokenFinding.Use;
import dev.kitsmith.internal.tokens.ContrastCheck;
import dev.kitsmith.internal.tokens.FixedPaths;
import dev.kitsmith.internal.tokens.Theme;
import dev.kitsmith.internal.tokens.Token;
import dev.kitsmith.internal.tokens.Tokens;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds all that one token's value reaches. */
final class UseFinder {
  private final Site site;
  private final String subject;
  private final Mentions mentions;
  private final Function<Path, String> paths;

  /** By kind, name and place, so that a theme adds only what is its own. */
  private final Map<List<Object>, Use> uses = new LinkedHashMap<>();

  private @Nullable String theme;

  UseFinder(Site site, String subject, Mentions mentions, Function<Path, String> paths) {
    this.site = site;
    this.subject = subject;
    this.mentions = mentions;
    this.paths = paths;
  }

  List<Use> find(Tokens tokens, List<Theme> themes) {
    search(tokens);
    for (Theme next : themes) {
      theme = next.name();
      search(next.tokens());
    }
    return List.copyOf(uses.values());
  }

  private void search(Tokens tokens) {
    Map<String, String> reached = dependants(tokens);
    Map<String, String> tokenByMention = new HashMap<>();
    reached.forEach(
        (name, through) -> {
          Token token = tokens.find(name);
          if (token != null) {
            tokenByMention.put(name, name);
            tokenByMention.put(Objects.requireNonNullElse(site.property(token), name), name);
            if (!name.equals(subject) && !(token.structural() && FixedPaths.isFont(name))) {
              add(token.structural() ? "grid" : "token", name, token.span(), through);
            }
          }
        });
    Fonts fonts = site.design().fonts();
    searchFonts(fonts.styles(), reached);
    fonts.variants().values().forEach(styles -> searchFonts(styles, reached));
    searchContrast(reached.keySet());
    searchFiles(tokenByMention);
  }

  /** The subject and its dependants, nearest first, each with the token that it refers to. */
  private Map<String, String> dependants(Tokens tokens) {
    Map<String, List<String>> users = new HashMap<>();
    for (Token token : tokens.all()) {
      for (Token target : DefinitionText.references(token, tokens)) {
        users.computeIfAbsent(target.name(), unused -> new ArrayList<>()).add(token.name());
      }
    }
    Map<String, String> reached = new LinkedHashMap<>(Map.of(subject, subject));
    Deque<String> pending = new ArrayDeque<>(List.of(subject));
    while (!pending.isEmpty()) {
      String name = pending.remove();
      for (String user : users.getOrDefault(name, List.of())) {
        if (reached.putIfAbsent(user, name) == null) {
          pending.add(user);
        }
      }
    }
    return reached;
  }

  private void searchFonts(List<FontStyle> styles, Map<String, String> reached) {
    for (FontStyle style : styles) {
      List<Token> members = new ArrayList<>(style.properties().values());
      style.adaptive().values().forEach(changes -> members.addAll(changes.values()));
      for (Token member : members) {
        String through = reached.get(member.name());
        if (through != null) {
          add(
              "font",
              site.design().settings().names().name(style.entity()),
              member.span(),
              through);
        }
      }
    }
  }

  private void searchContrast(Set<String> reached) {
    for (ContrastCheck check : site.design().settings().contrast()) {
      String text = check.text().name();
      String background = check.background().name();
      Stream.of(subject, text, background)
          .filter(name -> reached.contains(name) && (name.equals(text) || name.equals(background)))
          .findFirst()
          .ifPresent(name -> add("contrast", text + " on " + background, check.span(), name));
    }
  }

  private void searchFiles(Map<String, String> tokenByMention) {
    site.stylesheets()
        .forEach((name, file) -> searchFile("stylesheet", name, file, tokenByMention));
    for (Entity entity : site.entities()) {
      site.files(entity)
          .forEach(file -> searchFile("block", site.spell(entity), file.path(), tokenByMention));
    }
    for (SideBundle side : site.sides()) {
      side.sources()
          .forEach(file -> searchFile(side.kind().word(), side.name(), file, tokenByMention));
    }
  }

  private void searchFile(String kind, String name, Path file, Map<String, String> tokenByMention) {
    for (Mentions.Mention mention : mentions.in(file)) {
      String token = tokenByMention.get(mention.name());
      if (token != null) {
        add(kind, name, mention.span(), token);
      }
    }
  }

  private void add(String kind, String name, Span span, String through) {
    Use use =
        new Use(kind, name, Place.of(span, paths), through.equals(subject) ? null : through, theme);
    uses.merge(
        List.of(kind, name, use.place()),
        use,
        (first, later) ->
            first.through() != null && later.through() == null && theme == null ? later : first);
  }
}
