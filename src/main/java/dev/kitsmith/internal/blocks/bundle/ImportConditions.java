package dev.kitsmith.internal.blocks.bundle;

import dev.kitsmith.internal.css.ComponentValue;
import dev.kitsmith.internal.css.CssNode;
import dev.kitsmith.internal.css.CssNode.AtRule;
import dev.kitsmith.internal.css.CssValue;
import dev.kitsmith.internal.css.TokenKind;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What follows the address of an {@code @import}.
 *
 * @param layer the name of its cascade layer; empty for an anonymous one, and null for none
 * @param supports the text inside {@code supports()}; empty without one
 * @param media its media queries; empty without any
 */
record ImportConditions(@Nullable String layer, String supports, String media) {
  static ImportConditions parse(CssValue text) {
    String layer = null;
    String supports = "";
    int at = 0;
    for (; at < text.size(); at++) {
      ComponentValue part = text.get(at);
      if (part.is(TokenKind.IDENT, "layer")) {
        layer = "";
      } else if (part instanceof ComponentValue.Block call
          && call.is(TokenKind.FUNCTION, "layer")) {
        layer = call.content().text();
      } else if (part instanceof ComponentValue.Block call
          && call.is(TokenKind.FUNCTION, "supports")) {
        supports = call.content().text();
      } else {
        break;
      }
    }
    return new ImportConditions(layer, supports, text.slice(at, text.size()).text());
  }

  /** The conditions as they are written after an address, with a space before each. */
  String text() {
    return (layer == null ? "" : layer.isEmpty() ? " layer" : " layer(" + layer + ")")
        + (supports.isEmpty() ? "" : " supports(" + supports + ")")
        + (media.isEmpty() ? "" : " " + media);
  }

  /** The imported rules, inside at-rules that have the same effect as the conditions. */
  List<? extends CssNode> wrap(List<? extends CssNode> rules) {
    List<? extends CssNode> wrapped =
        layer == null ? rules : List.of(new AtRule("layer", layer, rules));
    wrapped =
        supports.isEmpty()
            ? wrapped
            : List.of(new AtRule("supports", "(" + supports + ")", wrapped));
    return media.isEmpty() ? wrapped : List.of(AtRule.media(media, wrapped));
  }

  /** These conditions inside those of an outer import; null if one rule cannot say both. */
  @Nullable ImportConditions within(ImportConditions outer) {
    boolean bothLayered = layer != null && outer.layer != null;
    if ((bothLayered && ("".equals(layer) || "".equals(outer.layer)))
        || (!media.isEmpty() && !outer.media.isEmpty())) {
      return null;
    }
    return new ImportConditions(
        bothLayered ? outer.layer + "." + layer : layer == null ? outer.layer : layer,
        supports.isEmpty() || outer.supports.isEmpty()
            ? outer.supports + supports
            : "(" + outer.supports + ") and (" + supports + ")",
        outer.media + media);
  }
}
