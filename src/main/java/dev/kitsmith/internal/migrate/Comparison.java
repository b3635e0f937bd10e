package dev.kitsmith.internal.migrate;

import dev.kitsmith.internal.css.CssNode.Declaration;
import dev.kitsmith.internal.kit.Design;
import dev.kitsmith.internal.migrate.Plan.PlannedTheme;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.tokens.Theme;
import dev.kitsmith.internal.tokens.Token;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The shipped properties beside those that a kit gives. */
public final class Comparison {
  /** Why a property differs. */
  public enum Cause {
    NO_TOKEN("no token has this name"),
    RENAMED("it was renamed by no general rule"),
    NOT_WRITTEN("its token is not written"),
    NO_THEME("no source gives this rule's values"),
    UNIT("its unit follows no general rule"),
    COMPUTED("the old tool wrote an expression for the browser"),
    VALUE("the old tool changed the value, or read other sources");

    private final String words;

    Cause(String words) {
      this.words = words;
    }

    public String words() {
      return words;
    }
  }

  /**
   * A shipped property that the kit does not give.
   *
   * @param rule the selector or the query of a theme; empty for the usual values
   * @param built null if the kit has no such property
   * @param token the token that was meant to give it, if one is known
   */
  public record Difference(
      String property,
      String rule,
      String shipped,
      @Nullable String built,
      Cause cause,
      @Nullable Token token) {}

  private final Map<String, Token> byLetters = new HashMap<>();
  private final List<Difference> differences = new ArrayList<>();
  private final Set<String> differInBase = new HashSet<>();
  private final Set<String> extra = new LinkedHashSet<>();
  private int total;

  Comparison(ShippedCss shipped, Plan plan, Design design) {
    design
        .tokens()
        .all()
        .forEach(
            token ->
                byLetters.merge(
                    letters(design.properties().name(token)),
                    token,
                    (first, second) -> first.hasProperty() ? first : second));
    // The build reports any clash of names.
    Diagnostics unheard = new Diagnostics();
    Scope base =
        new Scope(
            "",
            "",
            shipped.base().file(),
            Scope.propertiesIn(List.of(design.properties().root(unheard))),
            null);
    extra.addAll(base.declared().keySet());
    compare(shipped.base(), base);
    differences.forEach(difference -> differInBase.add(difference.property()));
    for (Scope scope : shipped.themes()) {
      Map<String, Declaration> own = new LinkedHashMap<>();
      for (Theme theme : design.themes()) {
        if (isOn(theme, scope, plan)) {
          own.putAll(Scope.propertiesIn(design.properties().theme(theme, unheard)));
        }
      }
      compare(scope, new Scope("", "", scope.file(), own, base));
    }
  }

  private static boolean isOn(Theme theme, Scope scope, Plan plan) {
    for (PlannedTheme planned : plan.themes()) {
      Scope own = planned.scope();
      if (planned.name().equals(theme.name())
          && own != null
          && (scope.equals(own) || scope.implies(own))) {
        return true;
      }
    }
    return false;
  }

  /** A property that a theme leaves alone counts only if the kit's theme changes it wrongly. */
  private void compare(Scope shipped, Scope built) {
    Map<String, String> given = built.values();
    String rule = shipped.below() == null ? "" : shipped.describe();
    extra.removeAll(shipped.declared().keySet());
    shipped
        .values()
        .forEach(
            (name, wanted) -> {
              String value = given.get(name);
              boolean same =
                  value != null
                      && ComparableValue.of(name, wanted).isSame(ComparableValue.of(name, value));
              if (shipped.declared().containsKey(name)
                  || (!same
                      && built.declared().containsKey(name)
                      && !differInBase.contains(name))) {
                total++;
                if (!same) {
                  Token token = byLetters.get(letters(name));
                  boolean noTheme = built.below() != null && built.declared().isEmpty();
                  differences.add(
                      new Difference(
                          name,
                          rule,
                          wanted,
                          value,
                          cause(name, wanted, value, token, noTheme),
                          token));
                }
              }
            });
  }

  private static Cause cause(
      String name, String wanted, @Nullable String value, @Nullable Token token, boolean noTheme) {
    if (value == null) {
      return token == null
          ? Cause.NO_TOKEN
          : token.hasProperty() ? Cause.RENAMED : Cause.NOT_WRITTEN;
    }
    if (ComparableValue.of(name, wanted).isSameButForUnits(ComparableValue.of(name, value))) {
      return Cause.UNIT;
    }
    boolean computed = wanted.matches("(?s).*(calc|round|clamp|var)\\(.*") && !value.contains("(");
    return computed ? Cause.COMPUTED : noTheme ? Cause.NO_THEME : Cause.VALUE;
  }

  static String letters(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
  }

  /** The number of shipped properties. One that a theme sets again counts again. */
  public int total() {
    return total;
  }

  public List<Difference> differences() {
    return List.copyOf(differences);
  }

  /** The properties that only the kit has. They break nothing. */
  public List<String> extra() {
    return List.copyOf(extra);
  }
}
