package dev.kitsmith.internal.starter;

import dev.kitsmith.internal.data.Node;
import dev.kitsmith.internal.tokens.value.Color;
import dev.kitsmith.internal.tokens.value.ColorParser;
import java.util.regex.Matcher;

/**
 * The one colour from which a starter kit's others follow.
 *
 * @param css a colour that can stand between single quotes in YAML
 */
public record Brand(String css) {
  static final String TOKEN = "color.brand";
  static final String FILE = "tokens/color.yaml";

  /** Reads any opaque CSS colour. Hex digits need no {@code #}, which a shell wants quoted. */
  public static Brand read(Node node) {
    String text = node.asText().strip();
    String css = ColorParser.parse("#" + text) == null ? text : "#" + text;
    Color color = css.matches("[\\w #(),./%+-]+") ? ColorParser.parse(css) : null;
    if (color == null || color.alpha() < 1) {
      throw node.expected((color == null ? "a" : "an opaque") + " colour such as '#c2203b'");
    }
    return new Brand(css);
  }

  /** A starter's {@link #FILE} with this colour in place of its own. */
  String replaceIn(String yaml) {
    return yaml.replaceFirst("(?<=\n  brand: ')[^']*", Matcher.quoteReplacement(css));
  }
}
