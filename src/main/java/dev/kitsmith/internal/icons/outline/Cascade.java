package dev.kitsmith.internal.icons.outline;

import dev.kitsmith.diagnostic.SourceText;
import dev.kitsmith.internal.css.CssNode;
import dev.kitsmith.internal.css.CssParser;
import dev.kitsmith.internal.css.CssText;
import dev.kitsmith.internal.icons.svg.SvgElement;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.report.Fault;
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
  private static final String IMPORTANT = "important";
  private static final Set<String> USUAL_MEDIA =
      Set.of("", "all", "screen", "(prefers-color-scheme:light)");

  private record Rule(Selector selector, List<? extends CssNode> body) {}

  private final List<Rule> rules = new ArrayList<>();
  private final IdentityHashMap<SvgElement, SvgElement> parents;
  private final Diagnostics diagnostics;

  Cascade(
      List<SvgElement> sheets,
      IdentityHashMap<SvgElement, SvgElement> parents,
      Diagnostics diagnostics) {
    this.parents = parents;
    this.diagnostics = diagnostics;
    for (SvgElement sheet : sheets) {
      if (applies(sheet.attributes().getOrDefault("media", ""))) {
        read(sheet);
      }
    }
    if (rules.size() > 1) {
      rules.sort(Comparator.comparingInt(rule -> rule.selector.specificity()));
    }
  }

  Map<String, String> declared(SvgElement element) {
    String inline = element.attribute("style");
    if (inline == null && rules.isEmpty()) {
      return element.attributes();
    }
    Map<String, String> declared = new HashMap<>(element.attributes());
    Map<String, String> important = new HashMap<>();
    for (Rule rule : rules) {
      if (rule.selector.matches(element)) {
        declare(rule.body, declared, important);
      }
    }
    if (inline != null) {
      declare(declarations(inline), declared, important);
    }
    declared.putAll(important);
    return declared;
  }

  private static void declare(
      List<? extends CssNode> body, Map<String, String> normal, Map<String, String> important) {
    for (CssNode node : body) {
      if (node instanceof CssNode.Declaration declaration) {
        String name = declaration.property();
        String property = name.startsWith("--") ? name : name.toLowerCase(Locale.ROOT);
        String value = declaration.value();
        int mark = value.lastIndexOf('!');
        if (mark >= 0 && value.substring(mark + 1).strip().equalsIgnoreCase(IMPORTANT)) {
          important.put(property, value.substring(0, mark));
        } else {
          normal.put(property, value);
        }
      }
    }
  }

  /** Reads a {@code style} attribute. As in a browser, a bad declaration spoils only itself. */
  private static List<CssNode> declarations(String style) {
    List<CssNode> all = new ArrayList<>();
    StringBuilder text = new StringBuilder();
    String ended = style + ";";
    for (int at = 0, next; at < ended.length(); at = next) {
      next = Math.min(CssText.endOfAtom(ended, at), ended.length());
      if (ended.startsWith("/*", at)) {
        int close = ended.indexOf("*/", at + 2);
        next = close < 0 ? style.length() : close + 2;
      } else if (ended.charAt(at) != ';') {
        text.append(ended, at, next);
      } else {
        int colon = text.indexOf(":");
        if (colon > 0) {
          all.add(
              new CssNode.Declaration(text.substring(0, colon).strip(), text.substring(colon + 1)));
        }
        text.setLength(0);
      }
    }
    return all;
  }

  private void read(SvgElement sheet) {
    try {
      collect(CssParser.parse(new SourceText(sheet.span().file(), sheet.text())), sheet);
    } catch (Fault fault) {
      warn("the glyph is drawn without this style sheet: " + fault.getMessage(), sheet);
    }
  }

  private void collect(List<? extends CssNode> nodes, SvgElement sheet) {
    for (CssNode node : nodes) {
      if (node instanceof CssNode.Rule rule) {
        for (String text : rule.selectors()) {
          Selector selector = Selector.parse(text, parents);
          if (selector == null) {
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
