package dev.kitsmith.internal.migrate;

import static java.util.Objects.requireNonNull;

import dev.kitsmith.internal.tokens.Token;
import dev.kitsmith.internal.tokens.TokenPath;
import dev.kitsmith.internal.tokens.shape.TokenFilter;
import dev.kitsmith.internal.tokens.shape.TokenPattern;
import dev.kitsmith.internal.tokens.value.TokenType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds a few patterns that tell some tokens from others. */
final class PatternLearner {
  private static final int MOST_PATTERNS = 16;

  /** Beyond a few exceptions, patterns for single tokens would be a list and no rule. */
  private static final int MOST_SINGLE_TOKENS = 3;

  private PatternLearner() {}

  /** A filter and how many tokens it picks as wanted. */
  record Found(TokenFilter filter, long picked) {
    int size() {
      return filter.only().size() + filter.except().size();
    }
  }

  /** The shortest filter that picks the most of {@code wanted}, and none of {@code refused}. */
  static Found pick(List<Token> wanted, List<Token> refused) {
    List<TokenPattern> only = cover(wanted, refused);
    List<TokenPattern> except = cover(refused, wanted);
    Found byExceptions = new Found(new TokenFilter(List.of(), except), wanted.size());
    Found direct =
        new Found(
            new TokenFilter(only, List.of()),
            only.isEmpty()
                ? 0
                : wanted.stream().filter(new TokenFilter(only, List.of())::accepts).count());
    boolean exact = refused.stream().noneMatch(byExceptions.filter()::accepts);
    return exact && (direct.picked() < wanted.size() || except.size() < only.size())
        ? byExceptions
        : direct;
  }

  /** Patterns that match as many of {@code wanted} as they can, and none of {@code refused}. */
  static List<TokenPattern> cover(List<Token> wanted, List<Token> refused) {
    Set<TokenPattern> barred = new HashSet<>();
    refused.forEach(token -> barred.addAll(candidates(token)));
    Map<TokenPattern, Set<String>> matched = new LinkedHashMap<>();
    for (Token token : wanted) {
      for (TokenPattern pattern : candidates(token)) {
        if (!barred.contains(pattern)) {
          matched.computeIfAbsent(pattern, unused -> new HashSet<>()).add(token.name());
        }
      }
    }
    List<TokenPattern> chosen = new ArrayList<>();
    int singles = 0;
    while (chosen.size() < MOST_PATTERNS && !matched.isEmpty()) {
      TokenPattern best =
          Collections.max(
                  matched.entrySet(),
                  Comparator.<Map.Entry<TokenPattern, Set<String>>>comparingInt(
                          each -> each.getValue().size())
                      .thenComparingInt(each -> -complexity(each.getKey())))
              .getKey();
      Set<String> covered = Set.copyOf(requireNonNull(matched.remove(best)));
      if (covered.size() == 1 && ++singles > MOST_SINGLE_TOKENS) {
        break;
      }
      if (refused.stream().noneMatch(best::matches)) {
        chosen.add(best);
        matched.values().forEach(names -> names.removeAll(covered));
        matched.values().removeIf(Set::isEmpty);
      }
    }
    return chosen;
  }

  /** A group says more to a reader than a type does, and a type more than a wildcard. */
  private static int complexity(TokenPattern pattern) {
    return (pattern.type() == null ? 0 : 1) + (pattern.path().contains("*") ? 2 : 0);
  }

  /** The groups above a token, each of its keys at any depth, and those with its type. */
  private static List<TokenPattern> candidates(Token token) {
    List<String> paths = new ArrayList<>();
    List<String> keys = List.of(token.name().split("\\.", -1));
    for (TokenPath step : token.path().steps()) {
      paths.add(step.name());
    }
    for (int i = 0; i < keys.size(); i++) {
      paths.add(TokenPattern.ANY_KEYS + "." + keys.get(i));
      if (i > 0) {
        paths.add(keys.get(0) + "." + TokenPattern.ANY_KEYS + "." + keys.get(i));
      }
    }
    List<TokenPattern> patterns = new ArrayList<>();
    paths.forEach(path -> patterns.add(new TokenPattern(path, null, null)));
    TokenType type = TokenPattern.typeOf(token);
    if (type != null) {
      patterns.add(new TokenPattern(TokenPattern.ANY_KEYS, type, null));
      paths.forEach(path -> patterns.add(new TokenPattern(path, type, null)));
    }
    return patterns;
  }
}
