package dev.kitsmith.internal.icons.svg;

import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.css.Css;
import dev.kitsmith.internal.css.CssNode;
import dev.kitsmith.internal.css.CssNode.AtRule;
import dev.kitsmith.internal.css.CssNode.Declaration;
import dev.kitsmith.internal.css.CssNode.Rule;
import dev.kitsmith.internal.css.CssText;
import dev.kitsmith.internal.css.Emitter;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The style sheets of one icon, rewritten so that they reach no other icon and no page. */
final class ScopedStyles {
  private static final Set<String> GROUPS =
      Set.of("media", "supports", "container", "starting-style");

  private final SymbolScope scope;
  private final ScopedValues values;
  private final ScopedSelectors selectors;
  private final Losses losses;
  private final Set<String> keyframes = new HashSet<>();
  private final Set<String> fonts = new HashSet<>();
  private final IdentityHashMap<SvgElement, String> sheets = new IdentityHashMap<>();

  ScopedStyles(SvgElement root, SymbolScope scope, ScopedValues values, Losses losses) {
    this.scope = scope;
    this.values = values;
    this.selectors = new ScopedSelectors(scope);
    this.losses = losses;
    IdentityHashMap<SvgElement, List<CssNode>> parsed = new IdentityHashMap<>();
    collect(root, parsed);
    for (Map.Entry<SvgElement, List<CssNode>> sheet : parsed.entrySet()) {
      List<CssNode> scoped = rewrite(sheet.getValue(), false, sheet.getKey().span());
      sheets.put(sheet.getKey(), Emitter.emit(scoped, true).strip());
    }
  }

  boolean hasSheets() {
    return !sheets.isEmpty();
  }

  boolean needMarks() {
    return selectors.needMarks();
  }

  /** The new text of a {@code <style>} element. */
  String sheet(SvgElement style) {
    return sheets.getOrDefault(style, "");
  }

  /** The new value of a property, in a declaration or an attribute; null if it is dropped. */
  @Nullable String value(String property, String value, Span place) {
    String name = Css.unescape(property).toLowerCase(Locale.ROOT);
    String scoped = value;
    if (name.endsWith("animation") || name.endsWith("animation-name") || name.startsWith("--")) {
      scoped = withKeyframes(value);
    } else if (!fonts.isEmpty() && (name.equals("font-family") || name.equals("font"))) {
      scoped = withFonts(value);
    }
    return values.css(name, scoped, place);
  }

  private void collect(SvgElement element, Map<SvgElement, List<CssNode>> parsed) {
    if (element.is("style")) {
      List<CssNode> rules = Styles.sheet(element, losses.diagnostics());
      parsed.put(element, rules);
      collectNames(rules);
    }
    for (SvgElement child : element.children()) {
      collect(child, parsed);
    }
  }

  private void collectNames(List<? extends CssNode> nodes) {
    for (CssNode node : nodes) {
      if (node instanceof AtRule rule && rule.children() != null) {
        if (kind(rule).equals("keyframes")) {
          keyframes.add(unquoted(rule.prelude()));
        }
        collectNames(rule.children());
        for (CssNode child :
            kind(rule).equals("font-face") ? rule.children() : List.<CssNode>of()) {
          if (child instanceof Declaration family
              && family.property().equalsIgnoreCase("font-family")) {
            fonts.add(unquoted(family.value()).toLowerCase(Locale.ROOT));
          }
        }
      }
    }
  }

  private List<CssNode> rewrite(List<? extends CssNode> nodes, boolean inKeyframes, Span place) {
    List<CssNode> kept = new ArrayList<>();
    for (CssNode node : nodes) {
      if (node instanceof Declaration declaration) {
        String value = value(declaration.property(), declaration.value(), place);
        if (value != null) {
          kept.add(new Declaration(declaration.property(), value));
        }
      } else if (node instanceof Rule rule) {
        List<String> scoped = new ArrayList<>();
        for (String selector : rule.selectors()) {
          scoped.add(inKeyframes ? selector : selectors.rewrite(selector));
        }
        kept.add(new Rule(scoped, rewrite(rule.children(), false, place)));
      } else if (node instanceof AtRule rule) {
        addAtRule(rule, kept, place);
      }
    }
    return kept;
  }

  private void addAtRule(AtRule rule, List<CssNode> kept, Span place) {
    String kind = kind(rule);
    List<? extends CssNode> children = rule.children();
    String prelude;
    if (kind.equals("keyframes")) {
      prelude = Css.identifier(scope.name(unquoted(rule.prelude())));
    } else if (kind.equals("layer")) {
      prelude = layers(rule.prelude());
    } else if (kind.equals("font-face") || GROUPS.contains(kind)) {
      prelude = rule.prelude();
    } else {
      if (!kind.equals("charset")) {
        losses.add("the rule @" + rule.name(), place);
      }
      return;
    }
    List<CssNode> scoped =
        children == null ? null : rewrite(children, kind.equals("keyframes"), place);
    kept.add(new AtRule(rule.name(), prelude, scoped, null));
  }

  private String layers(String list) {
    StringJoiner scoped = new StringJoiner(",");
    for (String layer : CssText.splitAtCommas(list)) {
      scoped.add(layer.isEmpty() ? "" : Css.identifier(scope.name("")) + layer);
    }
    return scoped.toString();
  }

  private String withKeyframes(String value) {
    StringBuilder out = new StringBuilder();
    for (int at = 0; at < value.length(); ) {
      int end = endOfWord(value, at);
      String word = value.substring(at, end);
      boolean named = keyframes.contains(unquoted(word)) && !value.startsWith("(", end);
      out.append(named ? Css.identifier(scope.name(unquoted(word))) : word);
      at = end;
    }
    return out.toString();
  }

  /** Two icons may embed different subsets of a font under one name. */
  private String withFonts(String value) {
    StringJoiner out = new StringJoiner(",");
    for (String item : CssText.splitAtCommas(value)) {
      // In the shorthand, the first family follows the size.
      int at = 0;
      while (at < item.length() && !fonts.contains(family(item, at))) {
        at = endOfWord(item, at);
      }
      out.add(
          at == item.length()
              ? item
              : item.substring(0, at) + Css.string(scope.name(family(item, at))));
    }
    return out.toString();
  }

  private static String family(String item, int start) {
    return unquoted(item.substring(start)).toLowerCase(Locale.ROOT);
  }

  private static String kind(AtRule rule) {
    String name = rule.name().toLowerCase(Locale.ROOT);
    return switch (name) {
      case "-webkit-keyframes", "-moz-keyframes", "-o-keyframes", "-ms-keyframes" -> "keyframes";
      default -> name;
    };
  }

  /** The text that a CSS string or name spells. */
  static String unquoted(String word) {
    boolean quoted =
        word.length() > 1
            && "\"'".indexOf(word.charAt(0)) >= 0
            && word.charAt(word.length() - 1) == word.charAt(0);
    return Css.unescape(quoted ? word.substring(1, word.length() - 1) : word);
  }

  static int endOfName(String css, int start) {
    int at = start;
    while (at < css.length() && (Css.isNameCharacter(css.charAt(at)) || css.charAt(at) == '\\')) {
      at = CssText.endOfAtom(css, at);
    }
    return Math.min(at, css.length());
  }

  /** The end of a name, or else of one atom. */
  static int endOfWord(String css, int start) {
    return Math.max(endOfName(css, start), Math.min(CssText.endOfAtom(css, start), css.length()));
  }
}
