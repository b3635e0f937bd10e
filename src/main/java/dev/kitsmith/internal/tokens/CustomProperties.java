package dev.kitsmith.internal.tokens;

import dev.kitsmith.internal.concurrent.Parallel;
import dev.kitsmith.internal.css.CssNode;
import dev.kitsmith.internal.css.CssNode.Comment;
import dev.kitsmith.internal.css.CssNode.Declaration;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.tokens.value.Expr;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes tokens as custom properties, and gives the CSS by which generated rules refer to them. */
public final class CustomProperties {
  public static final String ROOT = ":root";

  /**
   * How properties are written.
   *
   * @param references whether a token that refers to another is written with {@code var()}
   * @param selector that of the rule that sets them
   */
  public record Options(String prefix, boolean references, String selector) {
    public Options(String prefix, boolean references) {
      this(prefix, references, ROOT);
    }

    public Options under(String other) {
      return new Options(prefix, references, other);
    }
  }

  private final Tokens tokens;
  private final List<Theme> themes;
  private final List<Tokens> themedScopes = new ArrayList<>();
  private final Options options;
  private final boolean enabled;

  /** The properties that are needed; null if all are. */
  private final @Nullable Set<String> used;

  /**
   * Creates a writer. If {@code enabled} is false, nothing is set on {@code :root}: only themes set
   * properties, and generated rules hold literal values.
   */
  public CustomProperties(Tokens tokens, List<Theme> themes, Options options, boolean enabled) {
    this(tokens, themes, options, enabled, null);
  }

  private CustomProperties(
      Tokens tokens,
      List<Theme> themes,
      Options options,
      boolean enabled,
      @Nullable Set<String> used) {
    this.tokens = tokens;
    this.themes = themes;
    themes.forEach(theme -> themedScopes.addAll(theme.scopes()));
    this.options = options;
    this.enabled = enabled;
    this.used = used;
  }

  /**
   * A copy that writes only the properties named in {@code mentions}, and those that their values
   * refer to.
   */
  public CustomProperties only(PropertyMentions mentions) {
    Map<String, List<String>> values = new HashMap<>();
    List<Tokens> scopes = new ArrayList<>(List.of(tokens));
    themes.forEach(theme -> scopes.addAll(theme.scopes()));
    for (Tokens scope : scopes) {
      for (Token token : scope.all()) {
        values.computeIfAbsent(name(token), name -> new ArrayList<>()).add(linked(token, scope));
      }
    }
    return new CustomProperties(tokens, themes, options, enabled, mentions.among(values));
  }

  /**
   * A copy that writes the properties of both this and {@code other}, which must have the same
   * tokens.
   */
  public CustomProperties plus(CustomProperties other) {
    if (used == null || other.used == null) {
      return used == null ? this : other;
    }
    Set<String> both = new HashSet<>(used);
    both.addAll(other.used);
    return new CustomProperties(tokens, themes, options, enabled, both);
  }

  /** A copy that sets the properties on {@code :root}, whichever selector was asked for. */
  public CustomProperties onRoot() {
    return new CustomProperties(tokens, themes, options.under(ROOT), enabled, used);
  }

  public String name(Token token) {
    return Names.property(options.prefix(), token.path());
  }

  /** The rule that sets every property. */
  public CssNode root(Diagnostics diagnostics) {
    List<Token> all = new ArrayList<>();
    for (Token token : tokens.all()) {
      if (isWritten(token)) {
        all.add(token);
      }
    }
    return new CssNode.Rule(options.selector(), declarations(all, tokens, Map.of(), diagnostics));
  }

  /** The rules of a theme's stylesheet: only the properties whose value it changes. */
  public List<CssNode> theme(Theme theme, Diagnostics diagnostics) {
    List<Token> changed = new ArrayList<>();
    Map<String, Token> taken = new HashMap<>();
    for (Token token : theme.tokens().all()) {
      Token base = tokens.find(token.name());
      if (base != null && !differs(base, theme) && (base.hasProperty() || !token.hasProperty())) {
        if (!base.metadata().hidden()) {
          taken.put(name(token), token);
        }
      } else if (isSetByThemes(token)) {
        changed.add(token);
      }
    }
    List<CssNode> rules =
        theme
            .trigger()
            .rules(declarations(changed, theme.tokens(), taken, diagnostics), options.selector());
    for (ThemeCombination combination : theme.combinations()) {
      List<Token> wrong = new ArrayList<>(combination.corrections(tokens, this::linked));
      wrong.removeIf(token -> !isSetByThemes(token));
      rules.addAll(
          combination.rules(
              declarations(wrong, combination.tokens(), Map.of(), diagnostics),
              options.selector()));
    }
    return rules;
  }

  private boolean isSetByThemes(Token token) {
    Token base = tokens.find(token.name());
    return isUsed(token)
        && (token.hasProperty() || (base != null && base.structural() && needsOwnProperty(base)));
  }

  /** The rules of all the themes that have a switch, which can so share one stylesheet. */
  public List<CssNode> switchedThemes(Diagnostics diagnostics) {
    List<CssNode> rules = new ArrayList<>();
    for (Theme theme : themes) {
      if (theme.trigger().hasSwitch()) {
        rules.addAll(theme(theme, diagnostics));
      }
    }
    return rules;
  }

  /** Whether any theme gives the token another value. */
  public boolean isThemed(Token token) {
    for (Tokens scope : themedScopes) {
      Token themed = scope.find(token.name());
      if (themed != null && !themed.value().css().equals(token.value().css())) {
        return true;
      }
    }
    return false;
  }

  /**
   * The CSS for a font or grid token in a generated rule, written so that themes can change it.
   * Usually that is a {@code var()} of the themed token that it refers to. Where that cannot work,
   * as for {@code shade()} of a themed colour, the theme sets a property named after this token,
   * and the unthemed value is the fallback.
   */
  public String css(Token token) {
    String css = linked(token, tokens);
    return needsOwnProperty(token) ? "var(" + name(token) + ", " + css + ")" : css;
  }

  /**
   * CSS that gives the token's current value in the browser, whether or not the token has a
   * property on {@code :root}.
   */
  public String reference(Token token) {
    if (token.structural()) {
      return css(token);
    }
    return "var("
        + name(token)
        + (enabled && !token.metadata().hidden() ? "" : ", " + token.value().css())
        + ")";
  }

  private boolean needsOwnProperty(Token token) {
    for (Tokens scope : themedScopes) {
      Token themed = scope.find(token.name());
      if (themed != null && !linked(themed, scope).equals(linked(token, tokens))) {
        return true;
      }
    }
    return false;
  }

  private boolean differs(Token base, Theme theme) {
    Token themed = theme.tokens().find(base.name());
    return themed != null
        && !(themed.value().css().equals(base.value().css())
            && linked(themed, theme.tokens()).equals(linked(base, tokens)));
  }

  private List<CssNode> declarations(
      List<Token> chosen, Tokens scope, Map<String, Token> taken, Diagnostics diagnostics) {
    List<CssNode> declarations = new ArrayList<>(chosen.size());
    Map<String, Token> byProperty = new HashMap<>(chosen.size() * 4 / 3 + 1);
    byProperty.putAll(taken);
    List<Optional<Declaration>> made = Parallel.map(chosen, token -> declaration(token, scope));
    for (int i = 0; i < chosen.size(); i++) {
      Token token = chosen.get(i);
      Declaration declaration = made.get(i).orElse(null);
      if (declaration == null) {
        continue;
      }
      String name = declaration.property();
      Token first = byProperty.putIfAbsent(name, token);
      if (first != null) {
        diagnostics.add(
            Code.NAME_CLASH
                .error(first.name() + " and " + token.name() + " both give " + name)
                .at(token.path().span())
                .withNote(first.name() + " is defined here", first.path().span()));
      }
      if (!token.metadata().description().isBlank()) {
        declarations.add(
            new Comment(String.join(" ", token.metadata().description().strip().lines().toList())));
      }
      declarations.add(declaration);
    }
    return declarations;
  }

  private Optional<Declaration> declaration(Token token, Tokens scope) {
    String name = name(token);
    return isAliasOfSameProperty(token, name, scope)
        ? Optional.empty()
        : Optional.of(new Declaration(name, linked(token, scope), token.path().span()));
  }

  /**
   * Whether the token is an alias with the same property name as its target, such as {@code
   * textColor} for {@code text-color}. The property is then written only once.
   */
  private boolean isAliasOfSameProperty(Token token, String name, Tokens scope) {
    Expr.Reference alias = token.definition().alias();
    Token target = alias == null ? null : scope.find(alias.name());
    return target != null && target.hasProperty() && name(target).equals(name);
  }

  private boolean isWritten(Token token) {
    return enabled && token.hasProperty() && isUsed(token);
  }

  private boolean isUsed(Token token) {
    return used == null || used.contains(name(token));
  }

  /**
   * The token's CSS, with a {@code var()} in place of each reference that stays live in the
   * browser.
   */
  private String linked(Token token, Tokens scope) {
    Expr expr = token.definition().value();
    boolean links = options.references() || (token.structural() && !themes.isEmpty());
    if (expr == null || !links || expr instanceof Expr.Literal) {
      return token.value().css();
    }
    return scope
        .evaluate(expr, target -> staysLive(target) ? name(target) : null, token.span())
        .css();
  }

  private boolean staysLive(Token target) {
    Token base = tokens.find(target.name());
    return isWritten(target) && (options.references() || (base != null && isThemed(base)));
  }
}
