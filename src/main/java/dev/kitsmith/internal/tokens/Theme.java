package dev.kitsmith.internal.tokens;

import dev.kitsmith.internal.css.CssNode;
import dev.kitsmith.internal.css.CssNode.AtRule;
import dev.kitsmith.internal.css.CssNode.Rule;
import dev.kitsmith.internal.css.CssProblem;
import dev.kitsmith.internal.css.CssText;
import dev.kitsmith.internal.css.MediaQueryCheck;
import dev.kitsmith.internal.css.SelectorCheck;
import dev.kitsmith.internal.data.Node;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.report.Typography;
import dev.kitsmith.internal.tokens.value.ColorScheme;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A project's tokens with a theme's overrides on top.
 *
 * @param combinations those with other themes whose rules are in this theme's stylesheet
 */
public record Theme(
    String name, Tokens tokens, Trigger trigger, List<ThemeCombination> combinations) {
  public Theme(String name, Tokens tokens, Trigger trigger) {
    this(name, tokens, trigger, List.of());
  }

  /** Its own tokens, and those of its combinations. */
  List<Tokens> scopes() {
    List<Tokens> scopes = new ArrayList<>(List.of(tokens));
    combinations.forEach(combination -> scopes.add(combination.tokens()));
    return scopes;
  }

  /** The selector of what holds while a theme is off. Any other rule for the root overrides it. */
  public static final String WEIGHTLESS_ROOT = ":where(:root)";

  /** This theme with {@code change} applied to its tokens, and to those of its combinations. */
  public Theme map(UnaryOperator<Tokens> change) {
    return new Theme(
        name,
        change.apply(tokens),
        trigger,
        combinations.stream().map(it -> it.map(change)).toList());
  }

  /**
   * What activates a theme. With neither a selector nor a media query, the theme applies as soon as
   * its stylesheet is loaded.
   *
   * @param scheme the {@code color-scheme} that comes on with the theme
   */
  public record Trigger(
      @Nullable String selector, @Nullable String media, @Nullable ColorScheme scheme) {
    public static final Trigger ALWAYS = new Trigger(null, null, null);

    /** Reads one theme's entry in the {@code themes} setting. */
    public static Trigger read(Node node, Diagnostics diagnostics) {
      Node.Mapping setting =
          node.asMapping()
              .allowOnly(List.of("selector", "media", "scheme", "tokens", "default"), diagnostics);
      Node scheme = setting.get("scheme");
      return new Trigger(
          css(setting.get("selector"), SelectorCheck::problemIn, diagnostics),
          css(setting.get("media"), MediaQueryCheck::problemIn, diagnostics),
          scheme == null || scheme.isNull() ? null : scheme.asChoice(ColorScheme.values()));
    }

    /** Reads a selector, which may be left empty. */
    public static String selectorOr(String usual, Node node, Diagnostics diagnostics) {
      return Objects.requireNonNullElse(css(node, SelectorCheck::problemIn, diagnostics), usual);
    }

    private static @Nullable String css(
        @Nullable Node node,
        Function<String, @Nullable CssProblem> check,
        Diagnostics diagnostics) {
      if (node == null || node.isNull() || node.asText().isBlank()) {
        return null;
      }
      if (node.asText().strip().startsWith("@")) {
        throw node.expected("a selector or a query without @media");
      }
      String css = CssText.requireContained(node.asText().strip(), node.span());
      if (Typography.isOdd(css.replaceAll("\"[^\"]*\"|'[^']*'", ""))) {
        throw node.expected("a selector or a query");
      }
      CssProblem problem = check.apply(css);
      if (problem != null) {
        diagnostics.add(problem.at(node.span()));
      }
      return css;
    }

    /** Whether the theme can be off while its stylesheet is loaded. */
    public boolean hasSwitch() {
      return selector != null || media != null;
    }

    /** Whether the two ask for different colour schemes, or for values of the same attribute. */
    public boolean excludes(Trigger other) {
      return (scheme != null && other.scheme != null && scheme != other.scheme)
          || (!testedAttribute().isEmpty() && testedAttribute().equals(other.testedAttribute()));
    }

    private String testedAttribute() {
      Matcher test =
          Pattern.compile("[\\w:]*\\[([\\w-]+) *=[^\\[\\]]*]")
              .matcher(selector == null ? "" : selector);
      return test.matches() ? test.group(1) : "";
    }

    String rootUnderMedia(String base) {
      return selector == null ? base : unlessOptedOut(base, selector);
    }

    /**
     * Wraps the properties in this trigger's rules. With both a selector and a query, a page can
     * opt out of the query as {@link ThemeOptOut} says.
     *
     * @param base the selector under which the properties have their usual values
     */
    public List<CssNode> rules(List<CssNode> properties, String base) {
      List<CssNode> rules = new ArrayList<>();
      List<CssNode> body = new ArrayList<>(properties);
      if (scheme != null) {
        body.add(0, declaration(scheme));
      }
      if (scheme == ColorScheme.DARK && hasSwitch()) {
        // Or a page that allows both schemes in a meta tag would get dark controls among light
        // colours. A light theme says nothing of the page without it, which may be light too.
        rules.add(new Rule(WEIGHTLESS_ROOT, List.of(declaration(ColorScheme.LIGHT))));
      }
      if (selector != null || media == null) {
        rules.add(new Rule(selector == null ? base : selector, body));
      }
      if (media != null) {
        rules.add(AtRule.media(media, List.of(new Rule(rootUnderMedia(base), body))));
      }
      return rules;
    }

    private static String unlessOptedOut(String base, String selector) {
      String root = ThemeOptOut.rootUnlessOptedOut(selector);
      return base.equals(CustomProperties.ROOT)
          ? root
          : ":is(" + base + "):is(" + root + ", " + root + " *)";
    }

    private static CssNode declaration(ColorScheme scheme) {
      return new CssNode.Declaration("color-scheme", scheme.css());
    }
  }
}
