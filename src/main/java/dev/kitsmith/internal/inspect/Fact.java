package dev.kitsmith.internal.inspect;

import dev.kitsmith.internal.tokens.Token;
import dev.kitsmith.internal.tokens.Tokens;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One thing that a project offers, in a form that can be compared.
 *
 * @param summary what is shown when the whole of it comes or goes
 * @param aspects its parts by name; a token has one, whose name is empty
 */
record Fact(Kind kind, String name, @Nullable String summary, Map<String, Aspect> aspects) {
  /** In the order of a report. */
  enum Kind {
    PROJECT,
    SETTING,
    THEME,
    VARIANT,
    EXPORT,
    STYLESHEET,
    PAGE,
    WIDGET,
    TOKEN,
    FONT,
    FACE,
    GRID,
    BREAKPOINT,
    ICON,
    GLYPH,
    ENTITY,
    CLASS;

    String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * One comparable part.
   *
   * @param shown false for a digest
   * @param offers what users may rely on, so that the loss of any is a breaking change
   * @param written the source of a token's value
   * @param references the values of the tokens that it refers to
   */
  record Aspect(
      String value, boolean shown, Set<?> offers, String written, Map<String, String> references) {
    static Aspect of(String value) {
      return offering(value, Set.of());
    }

    /** A value that users rely on as it is. */
    static Aspect fixed(String value) {
      return offering(value, Set.of(value));
    }

    static Aspect offering(String value, Collection<?> offers) {
      return new Aspect(value, true, Set.copyOf(offers), "", Map.of());
    }

    static Aspect digest(String digest) {
      return new Aspect(digest, false, Set.of(), "", Map.of());
    }

    static Aspect of(Token token, Tokens scope) {
      Map<String, String> references = new LinkedHashMap<>();
      DefinitionText.references(token, scope)
          .forEach(it -> references.put(it.name(), it.value().css()));
      return new Aspect(
          token.value().css(), true, Set.of(), DefinitionText.text(token.definition()), references);
    }

    /** The tokens that account for the change from {@code old}; none if this was itself edited. */
    List<String> via(Aspect old) {
      return written.equals(old.written)
          ? references.keySet().stream()
              .filter(name -> !Objects.equals(references.get(name), old.references.get(name)))
              .toList()
          : List.of();
    }
  }

  /** A fact that is there or not, and has no more to it. */
  static Fact of(Kind kind, String name) {
    return new Fact(kind, name, null, Map.of());
  }

  static Fact of(Kind kind, String name, Aspect only) {
    return new Fact(kind, name, only.value(), Map.of("", only));
  }
}
