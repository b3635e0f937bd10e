package dev.kitsmith.internal.blocks.bundle;

import dev.kitsmith.internal.css.ComponentValue;
import dev.kitsmith.internal.css.Css;
import dev.kitsmith.internal.css.CssNode;
import dev.kitsmith.internal.css.CssNode.AtRule;
import dev.kitsmith.internal.css.CssValue;
import dev.kitsmith.internal.css.TokenKind;
import dev.kitsmith.internal.css.Urls;
import org.jspecify.annotations.Nullable;

/** An {@code @import} rule, taken apart. */
record Import(String url, ImportConditions conditions) {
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
    return url == null
        ? null
        : new Import(url, ImportConditions.parse(prelude.slice(1, prelude.size())));
  }

  /**
   * This import as it must be written outside the file that holds it, if that file is imported
   * under {@code outer}. Where one rule cannot say both, a {@code data:} stylesheet holds the inner
   * one.
   */
  Import within(ImportConditions outer) {
    ImportConditions both = conditions.within(outer);
    return both != null
        ? new Import(url, both)
        : new Import("data:text/css," + Css.encodePath("@import " + prelude() + ";"), outer);
  }

  String prelude() {
    return "url(" + Css.string(url) + ")" + conditions.text();
  }
}
