package dev.kitsmith.internal.css;

import dev.kitsmith.internal.css.ComponentValue.Block;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Finds what keeps a list of media queries from ever matching, by Media Queries Level 4. */
public final class MediaQueryCheck {
  private static final List<String> TYPES = List.of("all", "screen", "print");

  /** What each pair of brackets holds, in place of recursion. */
  private final Deque<CssValue> bracketed = new ArrayDeque<>();

  private MediaQueryCheck() {}

  /** The first problem, or null if there is none. */
  public static @Nullable CssProblem problemIn(String css) {
    MediaQueryCheck check = new MediaQueryCheck();
    for (CssValue query : CssValue.parse(css).splitAtCommas()) {
      CssProblem problem = check.query(query);
      while (problem == null && !check.bracketed.isEmpty()) {
        CssValue inside = check.bracketed.remove();
        problem = startsCondition(inside) ? check.condition(inside, true) : feature(inside);
      }
      if (problem != null) {
        return problem;
      }
    }
    return null;
  }

  private @Nullable CssProblem query(CssValue query) {
    if (startsCondition(query)) {
      return condition(query, true);
    }
    int type = isWord(query, 0, "not") || isWord(query, 0, "only") ? 1 : 0;
    boolean goesOn = query.size() > type + 1;
    if (!isKind(query, type, TokenKind.IDENT) || (goesOn && !isWord(query, type + 1, "and"))) {
      return malformed(query);
    }
    String name = query.get(type).value();
    if (!TYPES.contains(name.toLowerCase(Locale.ROOT))) {
      CssProblem problem = CssProblem.unknown("media type", name, TYPES);
      return problem.advice().isEmpty()
          ? problem.withAdvice("a feature goes in brackets, as in (prefers-color-scheme: dark)")
          : problem;
    }
    return goesOn ? condition(query.slice(type + 2, query.size()), false) : null;
  }

  private static boolean startsCondition(CssValue value) {
    return isKind(value, isWord(value, 0, "not") ? 1 : 0, TokenKind.OPEN_PAREN);
  }

  /** {@code not (a)}, or brackets that are all joined by the same word. */
  private @Nullable CssProblem condition(CssValue value, boolean allowsOr) {
    int first = isWord(value, 0, "not") && value.size() == 2 ? 1 : 0;
    String joiner = allowsOr && isWord(value, 1, "or") ? "or" : "and";
    for (int i = first; isKind(value, i, TokenKind.OPEN_PAREN); i += 2) {
      bracketed.add(((Block) value.get(i)).content());
      if (i + 1 == value.size()) {
        return null;
      }
      if (!isWord(value, i + 1, joiner)) {
        break;
      }
    }
    return malformed(value);
  }

  /** {@code name}, {@code name: value}, or a range such as {@code 20em < name}. */
  private static @Nullable CssProblem feature(CssValue test) {
    ComponentValue named =
        test.parts().stream().filter(it -> it.kind() == TokenKind.IDENT).findFirst().orElse(null);
    if (named == null) {
      return malformed(test);
    }
    String name = named.value().toLowerCase(Locale.ROOT);
    String base = name.startsWith("min-") || name.startsWith("max-") ? name.substring(4) : name;
    if (base.startsWith("-")) {
      return null;
    }
    ValueGrammar grammar = CssSpecs.mediaFeature(base);
    if (grammar == null) {
      return CssProblem.unknown("media feature", base, CssSpecs.mediaFeatures());
    }
    boolean hasValue = isKind(test, 1, TokenKind.COLON) && test.size() > 2;
    boolean isRange =
        !grammar.kinds().isEmpty()
            && test.parts().stream()
                .anyMatch(it -> it.isDelim('<') || it.isDelim('>') || it.isDelim('='));
    if (!hasValue && !(base.equals(name) && (isRange || test.size() == 1))) {
      return new CssProblem(
          test.text(),
          "'" + test.text() + "' is not a test of a media feature",
          "write it as (" + name + ": value)");
    }
    for (ComponentValue part : test.parts()) {
      if (part.start() != named.start() && !grammar.allows(part)) {
        return grammar.refusal(name, part);
      }
    }
    return null;
  }

  private static CssProblem malformed(CssValue value) {
    String text = value.text();
    if (text.isEmpty()) {
      return new CssProblem(value.source(), "a part of this media query is missing", "");
    }
    boolean lacksBrackets =
        isKind(value, 0, TokenKind.IDENT) && isKind(value, 1, TokenKind.COLON) && value.size() == 3;
    return new CssProblem(
        text,
        "'" + text + "' is not a media query",
        lacksBrackets
            ? "write it in brackets: (" + text + ")"
            : "a query looks like this: screen and (min-width: 40em) and (hover)");
  }

  private static boolean isKind(CssValue value, int index, TokenKind kind) {
    return index < value.size() && value.get(index).kind() == kind;
  }

  private static boolean isWord(CssValue value, int index, String word) {
    return index < value.size() && value.get(index).is(TokenKind.IDENT, word);
  }
}
