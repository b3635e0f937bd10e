package dev.kitsmith.internal.migrate;

import dev.kitsmith.internal.report.Limits;
import dev.kitsmith.internal.tokens.CustomProperties;
import dev.kitsmith.internal.tokens.NameStyle;
import dev.kitsmith.internal.tokens.Token;
import dev.kitsmith.internal.tokens.Tokens;
import dev.kitsmith.internal.tokens.shape.CompositeForm;
import dev.kitsmith.internal.tokens.shape.Shape;
import dev.kitsmith.internal.tokens.shape.TokenFilter;
import dev.kitsmith.internal.tokens.shape.UnitRule;
import dev.kitsmith.internal.tokens.value.Expr;
import dev.kitsmith.internal.tokens.value.TokenType;
import dev.kitsmith.internal.tokens.value.Value;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out the composites, units and filters under which tokens give the shipped properties. */
final class ShapeLearner {
  private static final int MOST_UNIT_RULES = 6;

  private static final List<UnitRule> CONVERSIONS =
      List.of(
          conversion("px", "", 16),
          conversion("", "rem", 16),
          conversion("px", "rem", 16),
          conversion("rem", "", 16),
          conversion("", "px", 16),
          conversion("rem", "px", 16),
          conversion("", "rem", 10),
          conversion("px", "rem", 10),
          conversion("", "px", 10),
          conversion("ms", "", 16),
          conversion("s", "", 16),
          conversion("em", "", 16),
          conversion("%", "", 16),
          conversion("deg", "", 16),
          conversion("", "%", 16));

  /** The tokens under one theme or under none, with what they should give. */
  record Sample(Tokens tokens, Target target) {}

  private final List<Sample> samples;
  private final Tokens tokens;
  private final Target target;
  private final Set<String> shipped;
  private final PropertyNaming naming;

  /**
   * Makes a learner.
   *
   * @param samples the one under no theme comes first
   * @param shipped the names of the properties in all scopes
   */
  ShapeLearner(List<Sample> samples, Set<String> shipped, PropertyNaming naming) {
    this.samples = samples;
    this.tokens = samples.get(0).tokens();
    this.target = samples.get(0).target();
    this.shipped = shipped;
    this.naming = naming;
  }

  private static UnitRule conversion(String bare, String to, double root) {
    return new UnitRule(TokenFilter.ALL, bare, to, root);
  }

  static Shape shape(Map<TokenType, CompositeForm> composites, List<UnitRule> units) {
    return new Shape(
        TokenFilter.ALL, NameStyle.DEFAULT, units, CustomProperties.ROOT, composites, List.of());
  }

  Shape learn() {
    Map<TokenType, CompositeForm> composites = composites();
    List<UnitRule> units = new ArrayList<>();
    for (UnitRule next = nextRule(composites, units);
        next != null;
        next = nextRule(composites, units)) {
      units.add(next);
    }
    return new Shape(
        filter(shape(composites, units).apply(tokens)),
        naming.style(),
        units,
        target.scope().selector(),
        composites,
        List.of());
  }

  private Map<TokenType, CompositeForm> composites() {
    Map<TokenType, CompositeForm> forms = new EnumMap<>(TokenType.class);
    for (TokenType type : CompositeForm.TYPES) {
      long best = nameScore(forms);
      for (CompositeForm form : CompositeForm.values()) {
        Map<TokenType, CompositeForm> trial = new EnumMap<>(forms);
        trial.put(type, form);
        long score = nameScore(trial);
        if (score > best) {
          best = score;
          forms = trial;
        }
      }
    }
    return forms;
  }

  /** A missing property breaks a site and an extra one does not, so extras only decide a tie. */
  private long nameScore(Map<TokenType, CompositeForm> composites) {
    long score = 0;
    for (Token token : written(shape(composites, List.of()).apply(tokens))) {
      score += shipped.contains(naming.of(token)) ? Limits.NODES : -1;
    }
    return score;
  }

  static List<Token> written(Tokens tokens) {
    return tokens.all().stream().filter(Token::hasProperty).toList();
  }

  /** The rule that puts the most values right, or null if none helps. */
  private @Nullable UnitRule nextRule(
      Map<TokenType, CompositeForm> composites, List<UnitRule> units) {
    List<Sample> current = shaped(shape(composites, units));
    UnitRule best = null;
    long bestCount = rightCount(current);
    for (UnitRule conversion : units.size() < MOST_UNIT_RULES ? CONVERSIONS : List.<UnitRule>of()) {
      UnitRule rule = limited(conversion, current);
      if (rule != null) {
        List<UnitRule> trial = Stream.concat(units.stream(), Stream.of(rule)).toList();
        long count = rightCount(shaped(shape(composites, trial)));
        if (count > bestCount) {
          best = rule;
          bestCount = count;
        }
      }
    }
    return best;
  }

  private List<Sample> shaped(Shape shape) {
    return samples.stream()
        .map(sample -> new Sample(shape.apply(sample.tokens()), sample.target()))
        .toList();
  }

  private long rightCount(List<Sample> shaped) {
    long count = 0;
    for (Sample sample : shaped) {
      count +=
          written(sample.tokens()).stream()
              .filter(token -> sample.target().has(naming.of(token), token.value()))
              .count();
    }
    return count;
  }

  /**
   * A conversion for the tokens that it puts right and for none that it spoils; null without any.
   */
  private @Nullable UnitRule limited(UnitRule conversion, List<Sample> current) {
    List<Token> wanted = new ArrayList<>();
    List<Token> refused = new ArrayList<>();
    current.forEach(sample -> sort(conversion, sample, wanted, refused));
    PatternLearner.Found found = wanted.isEmpty() ? null : PatternLearner.pick(wanted, refused);
    return found == null || found.picked() == 0
        ? null
        : new UnitRule(found.filter(), conversion.bare(), conversion.to(), conversion.root());
  }

  private void sort(UnitRule conversion, Sample sample, List<Token> wanted, List<Token> refused) {
    Target target = sample.target();
    Set<String> mended = new HashSet<>();
    for (Token token : sample.tokens().inOrderOfUse()) {
      Value converted = conversion.apply(token.value(), token.value(), token.type());
      String name = naming.of(token);
      if (!token.hasProperty()
          || converted.css().equals(token.value().css())
          || !target.fits(name, token.value())) {
        continue;
      }
      boolean before = target.has(name, token.value());
      if (!target.has(name, converted)) {
        refused.add(token);
      } else if (!before) {
        mended.add(token.name());
        // An alias follows its target, so it needs no pattern.
        Expr.Reference alias = token.definition().alias();
        if (alias == null || !mended.contains(alias.name())) {
          wanted.add(token);
        }
      }
    }
  }

  /**
   * It never leaves out a shipped property. Of two tokens with one name, it keeps the one that
   * fits.
   */
  private TokenFilter filter(Tokens shaped) {
    Map<String, Token> kept = new LinkedHashMap<>();
    List<Token> extra = new ArrayList<>();
    // A token whose property was renamed by hand is still wanted, under whatever name.
    Set<String> renamed = new HashSet<>(shipped);
    written(shaped).forEach(token -> renamed.remove(naming.of(token)));
    Set<String> letters = renamed.stream().map(Comparison::letters).collect(Collectors.toSet());
    for (Token token : written(shaped)) {
      String name = naming.of(token);
      Token other = kept.get(name);
      if (!(shipped.contains(name) || letters.contains(Comparison.letters(name)))
          || (other != null && !isBetter(token, other, name))) {
        extra.add(token);
      } else if (kept.put(name, token) != null) {
        extra.add(other);
      }
    }
    List<Token> wanted = List.copyOf(kept.values());
    if (extra.isEmpty() || wanted.isEmpty()) {
      return TokenFilter.ALL;
    }
    PatternLearner.Found found = PatternLearner.pick(wanted, extra);
    return found.picked() == wanted.size()
        ? found.filter()
        : new TokenFilter(List.of(), PatternLearner.cover(extra, wanted));
  }

  private boolean isBetter(Token token, Token other, String name) {
    return target.has(name, token.value()) && !target.has(name, other.value());
  }
}
