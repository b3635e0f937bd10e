package dev.kitsmith.internal.inspect.visual;

import dev.kitsmith.internal.css.Css;
import dev.kitsmith.internal.css.CssNode;
import dev.kitsmith.internal.css.CssNode.Declaration;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.tokens.CustomProperties;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The stylesheets of one document, indexed to find the declarations that its markup can use. */
final class RuleIndex {
  private static final Pattern CUSTOM_PROPERTY = Pattern.compile("--[-\\w[^\\p{ASCII}]]+");

  private final List<FlatRule> rules = new ArrayList<>();
  private final Map<String, List<Integer>> rulesByClass = new HashMap<>();
  private final BitSet rulesWithoutClass = new BitSet();

  /** The custom properties of the theme, which hide the values that {@code :root} gives them. */
  private final Set<String> overridden;

  RuleIndex(List<CssNode.Shared> parts, Set<String> overridden, Inputs inputs) {
    this.overridden = overridden;
    parts.forEach(part -> rules.addAll(inputs.get(new FlattenRules(part))));
    DocumentNames classless = new DocumentNames();
    classless.allowAnyElement();
    for (int i = 0; i < rules.size(); i++) {
      rulesWithoutClass.set(i, rules.get(i).contextIn(classless) != null);
      for (String name : rules.get(i).classes()) {
        rulesByClass.computeIfAbsent(name, unused -> new ArrayList<>()).add(i);
      }
    }
  }

  /** Every class that a selector asks for. */
  Set<String> classes() {
    return rulesByClass.keySet();
  }

  /**
   * The declarations that can have a part in drawing a document: those of the rules that may match
   * it, in order, and then the custom properties that those read, by name. Font faces, keyframes
   * and the like count if their name occurs.
   *
   * @param text markup and strings of scripts, which may name such things too
   */
  List<FlatDeclaration> stylesFor(DocumentNames document, String text) {
    BitSet candidates = (BitSet) rulesWithoutClass.clone();
    for (String name : document.classes()) {
      rulesByClass.getOrDefault(name, List.of()).forEach(candidates::set);
    }
    List<Match> matches = new ArrayList<>();
    for (int i = candidates.nextSetBit(0); i >= 0; i = candidates.nextSetBit(i + 1)) {
      List<String> context = rules.get(i).contextIn(document);
      if (context != null) {
        matches.add(new Match(rules.get(i), context));
      }
    }
    return new Search(matches, text).styles();
  }

  /** Whether a rule has this very declaration, whatever markup it is for. */
  boolean declares(FlatDeclaration style) {
    for (FlatRule rule : rules) {
      List<Declaration> alike =
          style.isCustom() ? rule.custom().getOrDefault(style.property(), List.of()) : rule.plain();
      for (Declaration each : alike) {
        if (each.value().equals(style.value())
            && each.property().equals(style.property())
            && rule.context().equals(style.context())) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean hasWord(String text, String word) {
    if (word.isEmpty()) {
      return true;
    }
    for (int at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + 1)) {
      int end = at + word.length();
      if ((at == 0 || !Css.isNameCharacter(text.charAt(at - 1)))
          && (end == text.length() || !Css.isNameCharacter(text.charAt(end)))) {
        return true;
      }
    }
    return false;
  }

  private record Match(FlatRule rule, List<String> context) {
    FlatDeclaration style(Declaration declaration) {
      return new FlatDeclaration(context, declaration.property(), declaration.value());
    }
  }

  /** Follows names from value to value, until no new one turns up. */
  private final class Search {
    private final List<Match> matches;
    private final Set<String> usedDefinitions = new HashSet<>();
    private final SortedSet<String> properties = new TreeSet<>();

    Search(List<Match> matches, String text) {
      this.matches = matches;
      StringBuilder unread = new StringBuilder(text);
      matches.stream().filter(this::isUsed).forEach(match -> append(match, unread));
      for (String next = unread.toString(); !next.isEmpty(); ) {
        next = follow(Css.unescape(next));
      }
    }

    /** Notes the names in a text, and gives the text of what they stand for. */
    private String follow(String text) {
      StringBuilder found = new StringBuilder();
      for (Matcher name = CUSTOM_PROPERTY.matcher(text); name.find(); ) {
        for (String property : propertiesMeantBy(name.group())) {
          if (properties.add(property)) {
            custom(property).forEach(style -> found.append(style.value()).append('\n'));
          }
        }
      }
      String lower = text.toLowerCase(Locale.ROOT);
      List<Match> named =
          matches.stream().filter(it -> !isUsed(it) && isNamedIn(lower, it.rule())).toList();
      for (Match match : named) {
        usedDefinitions.add(match.rule().defines());
        append(match, found);
        match.rule().custom().keySet().forEach(name -> found.append(name).append('\n'));
      }
      return found.toString();
    }

    /** A name that ends in a hyphen is one that a script completes. */
    private Set<String> propertiesMeantBy(String name) {
      Set<String> names = new HashSet<>(Set.of(name));
      if (name.endsWith("-")) {
        for (Match match : matches) {
          names.addAll(match.rule().custom().subMap(name, name + Character.MAX_VALUE).keySet());
        }
      }
      return names;
    }

    private boolean isNamedIn(String text, FlatRule rule) {
      String name = Objects.requireNonNull(rule.defines()).toLowerCase(Locale.ROOT);
      return Stream.of(name.split(" ", -1)).allMatch(word -> hasWord(text, word));
    }

    private boolean isUsed(Match match) {
      return match.rule().defines() == null || usedDefinitions.contains(match.rule().defines());
    }

    /** A container query reads properties, so the preludes count too. */
    private void append(Match match, StringBuilder text) {
      for (String prelude : match.context()) {
        text.append(prelude.startsWith("@") ? prelude + "\n" : "");
      }
      match.rule().plain().forEach(each -> text.append(each.value()).append('\n'));
    }

    private List<FlatDeclaration> custom(String property) {
      List<FlatDeclaration> styles = new ArrayList<>();
      for (Match match : matches) {
        for (Declaration each : match.rule().custom().getOrDefault(property, List.of())) {
          if (!isOverridden(match, each)) {
            styles.add(match.style(each));
          }
        }
      }
      return styles;
    }

    private boolean isOverridden(Match match, Declaration declaration) {
      return overridden.contains(declaration.property())
          && match.context().equals(List.of(CustomProperties.ROOT))
          && !declaration.value().contains("!");
    }

    List<FlatDeclaration> styles() {
      List<FlatDeclaration> styles = new ArrayList<>();
      for (Match match : matches) {
        if (isUsed(match)) {
          match.rule().plain().forEach(each -> styles.add(match.style(each)));
        }
      }
      properties.forEach(property -> styles.addAll(custom(property)));
      return styles;
    }
  }
}
