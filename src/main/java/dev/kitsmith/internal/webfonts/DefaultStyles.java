package dev.kitsmith.internal.webfonts;

import dev.kitsmith.internal.css.Css;
import dev.kitsmith.internal.css.CssNode;
import dev.kitsmith.internal.css.CssNode.Declaration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** The weights and italics that browsers give to HTML elements when no rule says otherwise. */
public final class DefaultStyles {
  private static final CssNode BOLDER = rule("b", "font-weight", "bolder");
  private static final CssNode BOLD = rule("h1", "font-weight", "bold");
  private static final CssNode ITALIC = rule("i", "font-style", "italic");

  private DefaultStyles() {}

  /** The browser's rules for the elements in some templates. A false match only adds a face. */
  public static List<CssNode> of(List<String> templates) {
    Map<String, CssNode> rules = new TreeMap<>();
    for (String text : templates) {
      for (int at = text.indexOf('<'); at >= 0; at = text.indexOf('<', at + 1)) {
        int end = at + 1;
        while (end < text.length() && Css.isNameCharacter(text.charAt(end))) {
          end++;
        }
        switch (text.substring(at + 1, end).toLowerCase(Locale.ROOT)) {
          case "b", "strong" -> rules.put("bolder", BOLDER);
          case "h1", "h2", "h3", "h4", "h5", "h6", "th" -> rules.put("bold", BOLD);
          case "i", "em", "cite", "dfn", "var", "address" -> rules.put("italic", ITALIC);
          default -> {}
        }
      }
    }
    return List.copyOf(rules.values());
  }

  private static CssNode rule(String selector, String property, String value) {
    return new CssNode.Rule(selector, List.of(new Declaration(property, value)));
  }
}
