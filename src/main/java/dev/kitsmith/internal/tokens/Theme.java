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
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A project's tokens with a theme's overrides on top. */
public record Theme(String name, Tokens tokens, Trigger trigger) {

  /**
   * What activates a theme. With neither a selector nor a media query, the theme applies as soon as
   * its stylesheet is loaded.
   */
  public record Trigger(@Nullable String selector, @Nullable String media) {
    public static final Trigger ALWAYS = new Trigger(null, null);

    /** Reads one theme's entry in the {@code themes} setting. */
    public static Trigger read(Node node, Diagnostics diagnostics) {
      Node.Mapping setting = node.asMapping().allowOnly(List.of("selector", "media"), diagnostics);
      return new Trigger(
          css(setting.get("selector"), SelectorCheck::problemIn, diagnostics),
          css(setting.get("media"), MediaQueryCheck::problemIn, diagnostics));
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

    /**
     * Wraps the properties in this trigger's rules. With both a selector and a query, the query is
     * ignored when {@code <html>} has a {@code data-theme} attribute, so a page can force a theme.
     */
    List<CssNode> rules(List<CssNode> properties) {
      List<CssNode> rules = new ArrayList<>();
      if (selector != null || media == null) {
        rules.add(new Rule(selector == null ? ":root" : selector, properties));
      }
      if (media != null) {
        String root = selector == null ? ":root" : ":root:not([data-theme])";
        rules.add(AtRule.media(media, List.of(new Rule(root, properties))));
      }
      return rules;
    }
  }
}
