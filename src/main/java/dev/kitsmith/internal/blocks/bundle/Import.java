package dev.kitsmith.internal.blocks.bundle;

import dev.kitsmith.internal.css.ComponentValue;
import dev.kitsmith.internal.css.ComponentValue.Block;
import dev.kitsmith.internal.css.CssNode;
import dev.kitsmith.internal.css.CssNode.AtRule;
import dev.kitsmith.internal.css.CssValue;
import dev.kitsmith.internal.css.TokenKind;
import dev.kitsmith.internal.css.Urls;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An {@code @import} rule, taken apart.
 *
 * @param conditions what follows the address: a layer, a {@code supports()} and a media query
 */
record Import(String url, String conditions) {
  /** The import that a node is, or null. */
  static @Nullable Import of(CssNode node) {
    if (!(node instanceof AtRule rule) || !rule.name().equalsIgnoreCase("import")) {
      return null;
    }
    CssValue prelude = CssValue.parse(rule.prelude());
    if (prelude.isEmpty()) {
      return null;
    }
    ComponentValue first = prelude.get(0);
    String url = first.kind() == TokenKind.STRING ? first.value().strip() : Urls.address(first);
    return url == null ? null : new Import(url, prelude.slice(1, prelude.size()).text());
  }

  /** The imported rules, inside at-rules that have the same effect as the conditions. */
  List<? extends CssNode> wrap(List<? extends CssNode> rules) {
    List<? extends CssNode> wrapped = rules;
    CssValue all = CssValue.parse(conditions);
    for (int i = 0; i < all.size(); i++) {
      ComponentValue part = all.get(i);
      if (part.is(TokenKind.IDENT, "layer")) {
        wrapped = List.of(new AtRule("layer", "", wrapped));
      } else if (part instanceof Block call && call.is(TokenKind.FUNCTION, "layer")) {
        wrapped = List.of(new AtRule("layer", call.content().text(), wrapped));
      } else if (part instanceof Block call && call.is(TokenKind.FUNCTION, "supports")) {
        wrapped = List.of(new AtRule("supports", "(" + call.content().text() + ")", wrapped));
      } else {
        return List.of(AtRule.media(all.slice(i, all.size()).text(), wrapped));
      }
    }
    return wrapped;
  }
}
