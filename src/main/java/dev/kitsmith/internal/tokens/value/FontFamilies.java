package dev.kitsmith.internal.tokens.value;

import dev.kitsmith.internal.css.Css;
import dev.kitsmith.internal.css.CssText;
import dev.kitsmith.internal.data.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Reads lists of font names, quoting each where CSS needs it and a generic family never. */
public final class FontFamilies {
  private static final Set<String> GENERIC =
      Set.of(
          """
          serif sans-serif monospace cursive fantasy system-ui math emoji fangsong \
          ui-serif ui-sans-serif ui-monospace ui-rounded"""
              .split(" "));

  private FontFamilies() {}

  /** Whether a list, or text with commas, ends in a generic family. */
  public static boolean endsInGeneric(Node node) {
    List<Node> items = node.asList();
    if (items.isEmpty() || !(items.get(items.size() - 1) instanceof Node.Scalar last)) {
      return false;
    }
    return GENERIC.contains(last.text().substring(last.text().lastIndexOf(',') + 1).strip());
  }

  /**
   * A list of names, or text with commas between them.
   *
   * @param certain whether the value is declared to be font names, and not just likely to be
   */
  public static Expr parse(Node node, boolean certain) {
    List<Expr> names = new ArrayList<>();
    for (Node item : node.asList()) {
      if (!(item instanceof Node.Scalar scalar) || item.isNull()) {
        throw item.expected("a font name");
      }
      List<String> parts = split(scalar.text());
      for (String part : parts) {
        Node.Scalar one =
            parts.size() == 1 ? scalar : new Node.Scalar(part, scalar.kind(), item.span());
        if (!part.isEmpty()) {
          names.add(isName(part, certain) ? new Expr.Literal(name(part)) : ValueParser.parse(one));
        }
      }
    }
    return Expr.series(Value.Separator.COMMA, names);
  }

  /** One font's name as CSS. */
  public static Value name(String name) {
    if (GENERIC.contains(name.toLowerCase(Locale.ROOT))
        || (Css.isIdentifier(name) && !name.equalsIgnoreCase("default"))) {
      return new Value.Text(name, Value.Text.Kind.OTHER);
    }
    return new Value.Text(Css.string(name), Value.Text.Kind.STRING);
  }

  /**
   * Splits at commas outside brackets and quotes. An apostrophe, as in Bob's Sans, does not start a
   * string.
   */
  private static List<String> split(String text) {
    List<String> parts = new ArrayList<>();
    StringBuilder part = new StringBuilder();
    int depth = 0;
    for (int at = 0; at < text.length(); at++) {
      char c = Cursor.isSpace(text.charAt(at)) ? ' ' : text.charAt(at);
      boolean opens = (c == '"' || c == '\'') && (part.isEmpty() || text.charAt(at - 1) == ' ');
      if (opens && CssText.endOfAtom(text, at) <= text.length()) {
        int end = CssText.endOfAtom(text, at);
        part.append(text, at, end);
        at = end - 1;
      } else if (c == ',' && depth == 0) {
        parts.add(part.toString().strip());
        part.setLength(0);
      } else if (c != ' ' || !part.isEmpty()) {
        depth += c == '(' ? 1 : c == ')' ? -1 : 0;
        part.append(c);
      }
    }
    parts.add(part.toString().strip());
    return parts;
  }

  /**
   * Whether the text is an unquoted font name such as {@code Source Sans 3}, and not CSS such as
   * {@code "Inter"}, {@code {font.body}} or {@code 1em Arial}.
   */
  private static boolean isName(String text, boolean certain) {
    if ("\"'‘“".indexOf(text.charAt(0)) >= 0 || text.contains("{") || text.startsWith("var(")) {
      return false;
    }
    if (certain) {
      return true;
    }
    boolean letters = false;
    for (String word : text.split(" ", -1)) {
      Quantity quantity = Quantity.parse(word);
      if (word.chars().anyMatch(c -> "()#;/}".indexOf(c) >= 0)
          || (quantity != null && !quantity.isUnitless() && quantity.isLength())) {
        return false;
      }
      letters |= quantity == null || !quantity.isUnitless();
    }
    return letters;
  }
}
