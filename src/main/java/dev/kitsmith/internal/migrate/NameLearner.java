package dev.kitsmith.internal.migrate;

import dev.kitsmith.internal.css.Css;
import dev.kitsmith.internal.tokens.NameStyle;
import dev.kitsmith.internal.tokens.Token;
import dev.kitsmith.internal.tokens.TokenPath;
import dev.kitsmith.internal.tokens.Tokens;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Works out how token paths became the shipped names. Where a name ends in the words of a path's
 * last keys, what stands before them is a vote for the prefix, or for a leading group's new name.
 */
final class NameLearner {
  private static final List<String> SEPARATORS = List.of("-", "--", "_", "__");
  private static final int DEEPEST_GROUP = 3;
  private static final int MOST_RULES = 12;

  /** For each token, on average. Only many unnamed groups with the same keys come near it. */
  private static final int MOST_COMPARISONS = 30;

  private static final int CANDIDATES = 3;

  /** The beginning of a shipped name, with that property's whole name and its value. */
  private record Head(
      String text, String name, ComparableValue value, ComparableValue.Hints hints) {}

  /** A token without a name, and the beginnings of the names that it could have. */
  private record Voter(Token token, List<Head> heads) {}

  private final List<Token> tokens;
  private final Target target;

  /** For each end of a shipped name, the beginnings that it has. */
  private final Map<String, List<Head>> headsByTail = new HashMap<>();

  /** The number of tokens in each group that were not generated. */
  private final Map<String, Integer> groupSizes = new HashMap<>();

  private final String separator;
  private final Map<List<String>, Boolean> fits = new HashMap<>();

  private NameLearner(List<Token> tokens, Target target, String separator) {
    this.tokens = tokens;
    this.target = target;
    this.separator = separator;
    for (Token token : tokens) {
      if (!token.definition().role().isGenerated()) {
        token.path().steps().forEach(group -> groupSizes.merge(group.name(), 1, Integer::sum));
      }
    }
    for (Map.Entry<String, ComparableValue> property : target.values().entrySet()) {
      String name = property.getKey().substring("--".length());
      ComparableValue.Hints hints = ComparableValue.Hints.of(name);
      headsByTail
          .computeIfAbsent(name, unused -> new ArrayList<>())
          .add(new Head("", property.getKey(), property.getValue(), hints));
      for (int at = name.indexOf(separator, 1); at > 0; at = name.indexOf(separator, at + 1)) {
        headsByTail
            .computeIfAbsent(name.substring(at + separator.length()), unused -> new ArrayList<>())
            .add(new Head(name.substring(0, at), property.getKey(), property.getValue(), hints));
      }
    }
  }

  /** Of equally good answers, it gives the one with the fewest rules, and then the most usual. */
  static PropertyNaming learn(Tokens tokens, Target target) {
    PropertyNaming best = new PropertyNaming("", NameStyle.DEFAULT);
    long bestScore = -1;
    long perfect = 2L * target.values().size() * (MOST_RULES + 1L);
    for (String separator : SEPARATORS) {
      if (target.values().keySet().stream().noneMatch(name -> name.indexOf(separator, 2) > 0)
          && bestScore >= 0) {
        continue;
      }
      NameLearner learner = new NameLearner(List.copyOf(tokens.all()), target, separator);
      for (NameStyle.Case letters : NameStyle.Case.values()) {
        NameStyle style = new NameStyle(letters, separator);
        for (String prefix : learner.prefixes(style)) {
          PropertyNaming naming =
              learner.withOmissions(
                  learner.withReplacements(
                      learner.withUnprefixed(new PropertyNaming(prefix, style))));
          long score = learner.score(naming) * (MOST_RULES + 1L) - naming.ruleCount();
          if (score == perfect) {
            return naming;
          }
          if (score > bestScore) {
            best = naming;
            bestScore = score;
          }
        }
      }
    }
    return best;
  }

  /** A right name counts once, and once more if its value is right too. */
  private int score(PropertyNaming naming) {
    Map<String, Integer> points = new HashMap<>();
    for (Token token : tokens) {
      String name = naming.of(token);
      if (target.values().containsKey(name)) {
        points.merge(name, fits(name, token) ? 2 : 1, Math::max);
      }
    }
    return points.values().stream().mapToInt(Integer::intValue).sum();
  }

  private boolean fits(String name, Token token) {
    return fits.computeIfAbsent(
        List.of(name, token.name()), unused -> target.fits(name, token.value()));
  }

  /** What all names begin with is a candidate too, since every leading group may be replaced. */
  private Set<String> prefixes(NameStyle style) {
    Map<String, Integer> votes = new TreeMap<>();
    for (Token token : tokens) {
      for (Head head : headsByTail.getOrDefault(tail(token, 0, style), List.of())) {
        votes.merge(head.text(), 1, Integer::sum);
      }
    }
    Set<String> prefixes = new LinkedHashSet<>(mostVoted(votes, 1));
    Map<String, Integer> firstWords = new TreeMap<>();
    target
        .values()
        .keySet()
        .forEach(
            name -> firstWords.merge(name.substring(2).split(separator, -1)[0], 1, Integer::sum));
    firstWords.values().removeIf(count -> count * 2 <= target.values().size());
    prefixes.add("");
    prefixes.addAll(firstWords.keySet());
    return prefixes;
  }

  /** The words of a token's keys, from the one at {@code depth}. */
  private String tail(Token token, int depth, NameStyle style) {
    String group = depth == 0 ? null : token.path().steps().get(depth - 1).name();
    NameStyle rest =
        new NameStyle(
            style.letters(),
            separator,
            group == null ? Map.of() : Map.of(group, ""),
            style.omitted(),
            List.of());
    return Css.unescape(rest.spell("", token.path()));
  }

  /** Old names are often kept without the prefix that came later. */
  private PropertyNaming withUnprefixed(PropertyNaming naming) {
    PropertyNaming bare = new PropertyNaming("", naming.style());
    Map<String, Integer> gains = new LinkedHashMap<>();
    for (Token token : tokens) {
      int gain = isShipped(naming.of(token)) ? -1 : isShipped(bare.of(token)) ? 1 : 0;
      gains.merge(token.path().keys().get(0), gain, Integer::sum);
    }
    gains.values().removeIf(gain -> gain < 1);
    return naming.withoutPrefixFor(List.copyOf(gains.keySet()));
  }

  private boolean isShipped(String name) {
    return target.values().containsKey(name);
  }

  private PropertyNaming withReplacements(PropertyNaming start) {
    PropertyNaming naming = start;
    for (int depth = 1; depth <= DEEPEST_GROUP; depth++) {
      for (Map.Entry<String, Map<String, Integer>> group :
          votesForGroups(naming, depth).entrySet()) {
        for (String words : mostVoted(group.getValue(), CANDIDATES)) {
          naming = better(naming, naming.replacing(group.getKey(), words));
        }
      }
    }
    return naming;
  }

  /** Only a token without a name votes, and only for a name without a token that has its value. */
  private Map<String, Map<String, Integer>> votesForGroups(PropertyNaming naming, int depth) {
    Set<String> taken = names(naming);
    String lead = naming.prefix().isEmpty() ? "" : naming.prefix() + separator;
    Map<String, Map<String, Integer>> votes = new LinkedHashMap<>();
    for (Voter voter : voters(naming, depth, taken)) {
      Token token = voter.token();
      String group = token.path().steps().get(depth - 1).name();
      // Many groups may end in the same words, so the cheap test of the value comes first.
      Map<ComparableValue.Hints, ComparableValue> values = new HashMap<>();
      for (Head head : voter.heads()) {
        String text = head.text();
        if (head.value()
            .isSameButForUnits(
                values.computeIfAbsent(
                    head.hints(), hints -> ComparableValue.of(hints, token.value().css())))) {
          String words = text.substring(Math.min(lead.length(), text.length()));
          String name = naming.replacing(group, words).of(token);
          if (!taken.contains(name) && fits(name, token)) {
            votes.computeIfAbsent(group, unused -> new TreeMap<>()).merge(words, 1, Integer::sum);
          }
        }
      }
    }
    // One token that fits is chance, unless it is all that its group has.
    votes.forEach(
        (group, words) -> {
          int size = groupSizes.getOrDefault(group, 0);
          words.values().removeIf(count -> count < Math.min(2, size) || count * 4 < size);
        });
    return votes;
  }

  /**
   * The tokens without a name. If comparing all of them would take too long, the smaller groups are
   * left out, since few rules are kept anyway.
   */
  private List<Voter> voters(PropertyNaming naming, int depth, Set<String> taken) {
    Map<String, List<Head>> freeByTail = new HashMap<>();
    Map<String, List<Voter>> byGroup = new LinkedHashMap<>();
    for (Token token : tokens) {
      List<TokenPath> steps = token.path().steps();
      if (steps.size() > depth && !isShipped(naming.of(token))) {
        List<Head> free =
            freeByTail.computeIfAbsent(
                tail(token, depth, naming.style()),
                tail -> freeHeads(tail, naming.prefix(), taken));
        byGroup
            .computeIfAbsent(steps.get(depth - 1).name(), unused -> new ArrayList<>())
            .add(new Voter(token, free));
      }
    }
    Map<String, Integer> sizes = new LinkedHashMap<>();
    byGroup.forEach((group, voters) -> sizes.put(group, voters.size()));
    long left = (long) MOST_COMPARISONS * tokens.size();
    for (String group : mostVoted(sizes, sizes.size())) {
      if (left < 0) {
        byGroup.remove(group);
      }
      left -=
          byGroup.getOrDefault(group, List.of()).stream()
              .mapToLong(voter -> voter.heads().size())
              .sum();
    }
    return byGroup.values().stream().flatMap(List::stream).toList();
  }

  /** The beginnings of the shipped names that have this end and this prefix, and no token yet. */
  private List<Head> freeHeads(String tail, String prefix, Set<String> taken) {
    List<Head> free = new ArrayList<>(headsByTail.getOrDefault(tail, List.of()));
    free.removeIf(
        head ->
            taken.contains(head.name())
                || !(prefix.isEmpty()
                    || head.text().equals(prefix)
                    || head.text().startsWith(prefix + separator)));
    return free;
  }

  /** A key is a candidate if, for most tokens that have it, the name without it is shipped. */
  private PropertyNaming withOmissions(PropertyNaming start) {
    Set<String> taken = names(start);
    Map<String, Integer> votes = new TreeMap<>();
    for (Token token : tokens) {
      for (String key :
          target.values().containsKey(start.of(token)) ? List.<String>of() : token.path().keys()) {
        String name = start.omitting(key).of(token);
        if (!taken.contains(name) && target.values().containsKey(name) && fits(name, token)) {
          votes.merge(key, 1, Integer::sum);
        }
      }
    }
    Map<String, Integer> holders = new HashMap<>();
    for (Token token : votes.isEmpty() ? List.<Token>of() : tokens) {
      new HashSet<>(token.path().keys()).forEach(key -> holders.merge(key, 1, Integer::sum));
    }
    votes
        .entrySet()
        .removeIf(
            key ->
                key.getValue() < 2 || key.getValue() * 2 <= holders.getOrDefault(key.getKey(), 0));
    PropertyNaming naming = start;
    for (String key : mostVoted(votes, CANDIDATES)) {
      naming = better(naming, naming.omitting(key));
    }
    return naming;
  }

  private Set<String> names(PropertyNaming naming) {
    return tokens.stream().map(naming::of).collect(Collectors.toSet());
  }

  private PropertyNaming better(PropertyNaming current, PropertyNaming other) {
    return other.ruleCount() <= MOST_RULES && score(other) > score(current) ? other : current;
  }

  private static List<String> mostVoted(Map<String, Integer> votes, int count) {
    return votes.entrySet().stream()
        .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
        .limit(count)
        .map(Map.Entry::getKey)
        .toList();
  }
}
