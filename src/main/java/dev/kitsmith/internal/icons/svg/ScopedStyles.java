package dev.kitsmith.internal.icons.svg;

import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.css.Css;
import dev.kitsmith.internal.css.CssNode;
import dev.kitsmith.internal.css.CssNode.AtRule;
import dev.kitsmith.internal.css.CssNode.Declaration;
import dev.kitsmith.internal.css.CssNode.Rule;
import dev.kitsmith.internal.css.CssValue;
import dev.kitsmith.internal.css.Emitter;
import dev.kitsmith.internal.css.GlobalNames;
import java.util.ArrayList;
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
  private final GlobalNames names;
  private final boolean transformRoot;
  private final IdentityHashMap<SvgElement, String> sheets = new IdentityHashMap<>();

  ScopedStyles(SvgElement root, SymbolScope scope, ScopedValues values, Losses losses) {
    this.scope = scope;
    this.values = values;
    this.selectors = new ScopedSelectors(scope);
    this.losses = losses;
    IdentityHashMap<SvgElement, List<CssNode>> parsed = new IdentityHashMap<>();
    List<CssNode> all = new ArrayList<>();
    collectSheets(root, parsed);
    parsed.values().forEach(all::addAll);
    this.transformRoot =
        RootTransform.isStyled(root, Styles.inline(root, losses.diagnostics()), all);
    if (!parsed.isEmpty()) {
      collectInline(root, all);
    }
    this.names = new GlobalNames(all);
    for (Map.Entry<SvgElement, List<CssNode>> sheet : parsed.entrySet()) {
      List<CssNode> scoped = rewrite(sheet.getValue(), false, sheet.getKey().span());
      sheets.put(sheet.getKey(), Emitter.emit(scoped, true).strip());
    }
  }

  boolean hasSheets() {
    return !sheets.isEmpty();
  }

  /** Whether CSS may transform the root element. */
  boolean transformRoot() {
    return transformRoot;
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
    // Two icons may embed different subsets of a font under one name.
    String scoped =
        names.rename(
            property, value, scope::name, family -> scope.name(family.toLowerCase(Locale.ROOT)));
    if (names.hasFamilies() && (name.equals("font") || name.equals("font-family"))) {
      scoped = joined(scoped, "");
    }
    return values.css(name, scoped, place);
  }

  private void collectSheets(SvgElement element, Map<SvgElement, List<CssNode>> parsed) {
    if (element.is("style")) {
      parsed.put(element, Styles.sheet(element, losses.diagnostics()));
    }
    for (SvgElement child : element.children()) {
      collectSheets(child, parsed);
    }
  }

  /** A {@code style} attribute may read a custom property that holds the name of keyframes. */
  private void collectInline(SvgElement element, List<CssNode> all) {
    all.addAll(Styles.inline(element, losses.diagnostics()));
    for (SvgElement child : element.children()) {
      collectInline(child, all);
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
    String kind = Css.withoutVendor(rule.name());
    List<? extends CssNode> children = rule.children();
    String prelude;
    if (kind.equals("keyframes")) {
      prelude = Css.identifier(scope.name(GlobalNames.keyframesName(rule)));
    } else if (kind.equals("layer")) {
      prelude = joined(rule.prelude(), Css.identifier(scope.name("")));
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

  /** A list without spaces beside its commas, and with a prefix before each item. */
  private static String joined(String list, String prefix) {
    StringJoiner joined = new StringJoiner(",");
    for (CssValue item : CssValue.parse(list).splitAtCommas()) {
      joined.add(item.isEmpty() ? "" : prefix + item.text());
    }
    return joined.toString();
  }
}
