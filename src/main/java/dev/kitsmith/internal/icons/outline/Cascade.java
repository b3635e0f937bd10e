package dev.kitsmith.internal.icons.outline;

import dev.kitsmith.internal.css.CssNode;
import dev.kitsmith.internal.css.CssValue;
import dev.kitsmith.internal.css.Selector;
import dev.kitsmith.internal.icons.svg.Styles;
import dev.kitsmith.internal.icons.svg.SvgElement;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Settles what each element declares, between its attributes, the style sheets and its style. */
final class Cascade {
  private static final Set<String> USUAL_MEDIA =
      Set.of("", "all", "screen", "(prefers-color-scheme:light)");

  private record Rule(SelectorMatcher selector, List<? extends CssNode> body) {}

  private final List<Rule> rules = new ArrayList<>();
  private final IdentityHashMap<SvgElement, SvgElement> parents;
  private final Diagnostics diagnostics;
  private boolean complete = true;

  Cascade(
      List<SvgElement> sheets,
      IdentityHashMap<SvgElement, SvgElement> parents,
      Diagnostics diagnostics) {
    this.parents = parents;
    this.diagnostics = diagnostics;
    for (SvgElement sheet : sheets) {
      if (applies(sheet.attributes().getOrDefault("media", ""))) {
        collect(Styles.sheet(sheet, diagnostics), sheet);
      }
    }
    if (rules.size() > 1) {
      rules.sort(Comparator.comparingInt(rule -> rule.selector.specificity()));
    }
  }

  Map<String, String> declared(SvgElement element) {
    return styled(element, element.attributes());
  }

  boolean isComplete() {
    return complete;
  }

  /** What CSS declares for an element, laid over {@code attributes}. */
  Map<String, String> styled(SvgElement element, Map<String, String> attributes) {
    List<CssNode.Declaration> inline = Styles.inline(element, diagnostics);
    if (inline.isEmpty() && rules.isEmpty()) {
      return attributes;
    }
    Map<String, String> declared = new HashMap<>(attributes);
    Map<String, String> important = new HashMap<>();
    for (Rule rule : rules) {
      if (rule.selector.matches(element)) {
        declare(rule.body, declared, important);
      }
    }
    declare(inline, declared, important);
    declared.putAll(important);
    return declared;
  }

  private static void declare(
      List<? extends CssNode> body, Map<String, String> normal, Map<String, String> important) {
    for (CssNode node : body) {
      if (node instanceof CssNode.Declaration declaration) {
        String name = CssValue.parse(declaration.property()).text();
        String property = name.startsWith("--") ? name : name.toLowerCase(Locale.ROOT);
        // The parser leaves an empty comment where one stood between two tokens.
        CssValue value = CssValue.parse(declaration.value().replace("/**/", " "));
        (value.isImportant() ? important : normal).put(property, value.withoutImportant().text());
      }
    }
  }

  private void collect(List<? extends CssNode> nodes, SvgElement sheet) {
    for (CssNode node : nodes) {
      if (node instanceof CssNode.Rule rule) {
        for (String text : rule.selectors()) {
          SelectorMatcher selector = SelectorMatcher.of(Selector.parse(text), parents);
          if (selector == null) {
            complete = false;
            warn(
                "the glyph is drawn without the rule for "
                    + text
                    + ": this kind of selector is not supported",
                sheet);
          } else {
            rules.add(new Rule(selector, rule.children()));
          }
        }
      } else if (node instanceof CssNode.AtRule group && group.children() != null) {
        boolean applies =
            switch (group.name()) {
              case "media" -> applies(group.prelude());
              case "layer", "supports" -> !group.prelude().startsWith("not ");
              default -> false;
            };
        if (applies) {
          collect(group.children(), sheet);
        }
      }
    }
  }

  private static boolean applies(String media) {
    return USUAL_MEDIA.contains(media.replace(" ", ""));
  }

  private void warn(String message, SvgElement sheet) {
    diagnostics.add(Code.SVG_STYLE.warning(message).at(sheet.span()));
  }
}
