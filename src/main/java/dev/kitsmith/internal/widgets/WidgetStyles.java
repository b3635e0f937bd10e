package dev.kitsmith.internal.widgets;

import dev.kitsmith.bem.Convention;
import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.css.ComponentValue;
import dev.kitsmith.internal.css.CssNode;
import dev.kitsmith.internal.css.CssNode.AtRule;
import dev.kitsmith.internal.css.CssNode.Declaration;
import dev.kitsmith.internal.css.CssTrees;
import dev.kitsmith.internal.css.CssValue;
import dev.kitsmith.internal.css.Emitter;
import dev.kitsmith.internal.css.TextEdits;
import dev.kitsmith.internal.css.TokenKind;
import dev.kitsmith.internal.css.Urls;
import dev.kitsmith.internal.report.Code;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Prepares a widget's rules for another site's page: it confines them and completes addresses. */
public final class WidgetStyles {
  private final SelectorScoper scope;
  private final PrivateNames names;
  private final BaseUrl baseUrl;
  private final Set<String> files = new HashSet<>();
  private final List<Diagnostic> warnings = new ArrayList<>();

  /** {@code all} holds the rules of every stylesheet that will be asked for. */
  public WidgetStyles(Widget widget, Convention naming, List<? extends CssNode> all) {
    this.scope = new SelectorScoper(widget.block(), naming);
    this.names = new PrivateNames(widget.block().block(), scope.rules(all));
    this.baseUrl = widget.baseUrl();
    check(all, widget.span());
  }

  /** What reaches the host's page after all, or changes its meaning on the way there. */
  public List<Diagnostic> warnings() {
    return List.copyOf(warnings);
  }

  /** {@code outer} is the place for a node that has none of its own. */
  private void check(List<? extends CssNode> nodes, Span outer) {
    for (CssNode node : nodes) {
      Span place = Objects.requireNonNullElse(node.origin(), outer);
      if (node instanceof CssNode.Shared shared) {
        check(shared.nodes(), place);
      } else if (node instanceof CssNode.Rule rule) {
        check(rule.children(), place);
      } else if (node instanceof AtRule rule) {
        if (!isConfined(rule)) {
          String what = rule.is("layer") ? "the name of this @layer" : "this @" + rule.name();
          String message =
              "a widget cannot confine " + what + ": it holds for the host's whole page";
          warnings.add(Code.NOT_CONFINED.warning(message).at(place));
        }
        check(SelectorScoper.isGroup(rule) ? rule.body() : List.of(), place);
      } else if (node instanceof Declaration declaration && names.breaksAReader(declaration)) {
        warnings.add(
            Code.AMBIGUOUS_NAME
                .warning(
                    "the widget renames the keyframes or font in "
                        + declaration.property()
                        + ", but another property reads the same word as something else")
                .at(place)
                .withNote("give each use a custom property of its own"));
      }
    }
  }

  private static boolean isConfined(AtRule rule) {
    if (rule.is("layer")) {
      return rule.prelude().isEmpty();
    }
    return SelectorScoper.isGroup(rule)
        || rule.is("keyframes")
        || rule.is("font-face")
        || rule.is("charset");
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
    CssValue prelude = CssValue.parse(rule.prelude());
    if (!rule.is("import") || prelude.isEmpty()) {
      return rule;
    }
    // A bare string is an address here, and nowhere else.
    ComponentValue address = prelude.get(0);
    TextEdits edits = new TextEdits(rule.prelude());
    if (address.kind() == TokenKind.STRING) {
      edits.replace(address, "url(" + address.text() + ")");
    }
    return new AtRule(rule.name(), linked(edits.apply()), null, null);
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
