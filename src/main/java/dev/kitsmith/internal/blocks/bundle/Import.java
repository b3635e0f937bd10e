package dev.kitsmith.internal.blocks.bundle;

import dev.kitsmith.internal.css.CssNode;
import dev.kitsmith.internal.css.CssNode.AtRule;
import dev.kitsmith.internal.css.CssText;
import dev.kitsmith.internal.css.Urls;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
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
    String prelude = rule.prelude();
    boolean bare = prelude.startsWith("\"") || prelude.startsWith("'");
    int end = bare ? CssText.endOfAtom(prelude, 0) : endOfCall(prelude);
    List<String> urls = new ArrayList<>();
    Urls.replace(
        bare ? "url(" + prelude.substring(0, end) + ")" : prelude.substring(0, end),
        url -> {
          urls.add(url);
          return url;
        });
    return urls.isEmpty() ? null : new Import(urls.get(0), prelude.substring(end).strip());
  }

  /** The imported rules, inside the at-rules that say what the conditions did. */
  List<? extends CssNode> wrap(List<? extends CssNode> rules) {
    return wrap(rules, conditions);
  }

  private static List<? extends CssNode> wrap(List<? extends CssNode> rules, String conditions) {
    if (conditions.isEmpty()) {
      return rules;
    }
    String lower = conditions.toLowerCase(Locale.ROOT) + " ";
    if (lower.startsWith("layer ")) {
      return wrap(List.of(new AtRule("layer", "", rules)), conditions.substring(5).strip());
    }
    if (!lower.startsWith("layer(") && !lower.startsWith("supports(")) {
      return List.of(AtRule.media(conditions, rules));
    }
    int open = conditions.indexOf('(');
    int end = endOfCall(conditions);
    String name = lower.substring(0, open);
    String prelude =
        name.equals("layer")
            ? conditions.substring(open + 1, end - 1)
            : conditions.substring(open, end);
    return wrap(List.of(new AtRule(name, prelude, rules)), conditions.substring(end).strip());
  }

  /** Just past the bracket that closes the first one. */
  private static int endOfCall(String text) {
    int depth = 0;
    for (int at = 0; at < text.length(); ) {
      char c = text.charAt(at);
      int end = Math.min(CssText.endOfAtom(text, at), text.length());
      depth += c == '(' ? 1 : 0;
      if ((c == ')' || (c == '(' && end > at + 1)) && --depth == 0) {
        return end;
      }
      at = end;
    }
    return text.length();
  }
}
