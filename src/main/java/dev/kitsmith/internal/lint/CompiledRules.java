package dev.kitsmith.internal.lint;

import dev.kitsmith.internal.css.Css;
import dev.kitsmith.internal.css.CssNode;
import dev.kitsmith.internal.css.CssNode.AtRule;
import dev.kitsmith.internal.css.CssNode.Declaration;
import dev.kitsmith.internal.css.CssNode.Rule;
import dev.kitsmith.internal.query.Identity;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.query.Query;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.sass.CompiledStylesheet;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Compiled CSS without its nesting.
 *
 * @param mediaRules every {@code @media} rule
 * @param declaredProperties the custom properties that it sets or registers
 */
record CompiledRules(List<Block> blocks, List<AtRule> mediaRules, Set<String> declaredProperties) {
  /**
   * The declarations of one rule.
   *
   * @param context the selectors and the preludes around them, outermost first
   */
  record Block(List<String> context, List<Declaration> declarations) {
    /** The declaration that wins among those of these properties; null without one. */
    @Nullable Declaration last(String... properties) {
      Declaration found = null;
      for (Declaration declaration : declarations) {
        for (String property : properties) {
          found = declaration.property().equalsIgnoreCase(property) ? declaration : found;
        }
      }
      return found;
    }

    /**
     * The scopes in which it applies: just a theme's if it stands under that theme's selector or
     * query.
     */
    List<LintedProject.Scope> scopesIn(LintedProject project) {
      for (LintedProject.Scope scope : project.scopes()) {
        if (isUnder(scope.trigger().selector()) || isUnder(scope.trigger().media())) {
          return List.of(scope);
        }
      }
      return project.scopes();
    }

    private boolean isUnder(@Nullable String trigger) {
      return trigger != null
          && context.stream().anyMatch(text -> bare(text).contains(bare(trigger)));
    }

    private static String bare(String css) {
      return css.replace("\"", "").replace("'", "").replace(" ", "");
    }
  }

  static CompiledRules of(List<? extends CssNode> nodes) {
    CompiledRules rules = new CompiledRules(new ArrayList<>(), new ArrayList<>(), new HashSet<>());
    rules.add(nodes, List.of());
    return rules;
  }

  private void add(List<? extends CssNode> nodes, List<String> context) {
    List<Declaration> own = new ArrayList<>();
    for (CssNode node : nodes) {
      if (node instanceof Declaration declaration) {
        own.add(declaration);
        if (declaration.property().startsWith("--")) {
          declaredProperties.add(Css.unescape(declaration.property()));
        }
      } else if (node instanceof Rule rule) {
        add(rule.children(), with(context, String.join(",", rule.selectors())));
      } else if (node instanceof AtRule rule) {
        if (rule.is("media")) {
          mediaRules.add(rule);
        } else if (rule.is("property")) {
          declaredProperties.add(Css.unescape(rule.prelude()));
        }
        add(rule.body(), with(context, "@" + rule.name() + " " + rule.prelude()));
      }
    }
    if (!own.isEmpty()) {
      blocks.add(new Block(context, own));
    }
  }

  private static List<String> with(List<String> context, String inner) {
    List<String> all = new ArrayList<>(context);
    all.add(inner);
    return all;
  }

  /** Projects that share a compiled stylesheet share this too. */
  record Flatten(CompiledStylesheet stylesheet) implements Query<CompiledRules> {
    @Override
    public List<?> key() {
      return List.of(new Identity(stylesheet));
    }

    @Override
    public CompiledRules compute(Inputs inputs, Diagnostics diagnostics) {
      return of(stylesheet.nodes());
    }
  }
}
