package dev.kitsmith.internal.tokens;

import dev.kitsmith.internal.css.CssNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A project's tokens while several themes are on at once. Each theme's rule holds values worked out
 * with the others off, so a further rule corrects those that depend on more than one.
 *
 * @param members of which at most one has no switch
 * @param parts the combinations of some of the members
 */
public record ThemeCombination(List<Theme> members, List<ThemeCombination> parts, Tokens tokens) {
  public List<String> names() {
    return members.stream().map(Theme::name).toList();
  }

  ThemeCombination map(UnaryOperator<Tokens> change) {
    return new ThemeCombination(
        members.stream().map(it -> it.map(change)).toList(),
        parts.stream().map(it -> it.map(change)).toList(),
        change.apply(tokens));
  }

  /**
   * The theme whose stylesheet has the rule. One without a switch is on only where that is loaded.
   */
  public String holder() {
    return members.stream()
        .filter(it -> !it.trigger().hasSwitch())
        .findFirst()
        .orElse(members.get(members.size() - 1))
        .name();
  }

  /**
   * The tokens that the rules of the members and parts would leave wrong, in some order of them.
   *
   * @param written gives the CSS that is written for a token among some tokens
   */
  public List<Token> corrections(Tokens base, BiFunction<Token, Tokens, String> written) {
    return tokens.all().stream()
        .filter(token -> corrects(scope -> state(token.name(), scope, written), base))
        .toList();
  }

  private boolean corrects(Function<Tokens, List<String>> stateIn, Tokens base) {
    List<String> usual = stateIn.apply(base);
    Set<List<String>> set = new HashSet<>();
    members.forEach(member -> set.add(stateIn.apply(member.tokens())));
    set.removeAll(List.of(usual, List.<String>of()));
    for (ThemeCombination part : parts) {
      List<String> partial = stateIn.apply(part.tokens);
      if (!partial.isEmpty()
          && !set.contains(partial)
          && !(set.isEmpty() && partial.equals(usual))
          && part.corrects(stateIn, base)) {
        set.add(partial);
      }
    }
    return !(set.isEmpty() ? Set.of(usual) : set).equals(Set.of(stateIn.apply(tokens)));
  }

  /** Empty if there is no such token. */
  private static List<String> state(
      String name, Tokens scope, BiFunction<Token, Tokens, String> written) {
    Token token = scope.find(name);
    return token == null ? List.of() : List.of(token.value().css(), written.apply(token, scope));
  }

  /** Wraps the properties in a rule for each way in which all the members can be on. */
  List<CssNode> rules(List<CssNode> properties, String base) {
    List<CssNode> rules = new ArrayList<>();
    if (!properties.isEmpty()) {
      addRules(List.of(), base, properties, rules);
    }
    return rules;
  }

  /** Goes on from the members for which {@code chosen} has a selector. */
  private void addRules(
      List<String> chosen, String base, List<CssNode> properties, List<CssNode> rules) {
    if (chosen.size() == members.size()) {
      rules.add(new CssNode.Rule(selector(chosen), properties));
      return;
    }
    Theme.Trigger trigger = members.get(chosen.size()).trigger();
    if (trigger.selector() != null || trigger.media() == null) {
      addRules(
          plus(chosen, Objects.requireNonNullElse(trigger.selector(), base)),
          base,
          properties,
          rules);
    }
    if (trigger.media() != null) {
      List<CssNode> inner = new ArrayList<>();
      addRules(plus(chosen, trigger.rootUnderMedia(base)), base, properties, inner);
      rules.add(CssNode.AtRule.media(trigger.media(), inner));
    }
  }

  private static List<String> plus(List<String> list, String item) {
    return Stream.concat(list.stream(), Stream.of(item)).toList();
  }

  /**
   * Matches an element that switches one theme on, where each of the others is on at that element
   * or above it. It outweighs each of the selectors, and that of any combination of fewer.
   */
  private static String selector(List<String> selectors) {
    StringBuilder all = new StringBuilder(":is(" + String.join(", ", selectors) + ")");
    selectors.forEach(each -> all.append(":is(" + each + ", :is(" + each + ") *)"));
    return all.toString();
  }
}
