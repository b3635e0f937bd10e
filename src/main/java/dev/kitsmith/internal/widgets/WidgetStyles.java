package dev.kitsmith.internal.widgets;

import dev.kitsmith.bem.Convention;
import dev.kitsmith.internal.css.CssNode;
import dev.kitsmith.internal.css.CssNode.AtRule;
import dev.kitsmith.internal.css.CssNode.Declaration;
import dev.kitsmith.internal.css.CssText;
import dev.kitsmith.internal.css.CssTrees;
import dev.kitsmith.internal.css.Emitter;
import dev.kitsmith.internal.css.Urls;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Makes a widget's rules fit for another site's page: confined, and with full addresses. */
public final class WidgetStyles {
  private final SelectorScoper scope;
  private final PrivateNames names;
  private final BaseUrl baseUrl;
  private final Set<String> files = new HashSet<>();

  /** {@code all} holds the rules of every stylesheet that will be asked for. */
  public WidgetStyles(Widget widget, Convention naming, List<? extends CssNode> all) {
    this.scope = new SelectorScoper(widget.block(), naming);
    this.names = new PrivateNames(widget.block().block(), scope.rules(all));
    this.baseUrl = widget.baseUrl();
  }

  public String stylesheet(List<? extends CssNode> rules) {
    return emit(scope.rules(rules));
  }

  public String theme(List<? extends CssNode> rules) {
    return emit(scope.theme(rules));
  }

  /** Whether any stylesheet so far points to this file of the widget's folder. */
  public boolean needs(String file) {
    return files.contains(file);
  }

  private String emit(List<CssNode> scoped) {
    List<CssNode> rules = names.rename(scoped);
    rules.replaceAll(node -> node instanceof AtRule rule ? linked(rule) : node);
    return Emitter.emit(
        CssTrees.mapDeclarations(rules, d -> new Declaration(d.property(), linked(d.value()))),
        true);
  }

  private AtRule linked(AtRule rule) {
    if (!rule.name().equalsIgnoreCase("import") || rule.prelude().isEmpty()) {
      return rule;
    }
    // A bare string is an address here, and nowhere else.
    int string = Math.min(CssText.endOfAtom(rule.prelude(), 0), rule.prelude().length());
    String prelude =
        string == 1
            ? rule.prelude()
            : "url(" + rule.prelude().substring(0, string) + ")" + rule.prelude().substring(string);
    return new AtRule(rule.name(), linked(prelude), null, null);
  }

  private String linked(String value) {
    return Urls.replace(
        value,
        url -> {
          files.add(Urls.path(url));
          return baseUrl.resolve(url);
        });
  }
}
