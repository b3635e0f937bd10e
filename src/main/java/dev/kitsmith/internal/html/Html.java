package dev.kitsmith.internal.html;

/**
 * HTML that is safe to insert into a page. Each factory method escapes its input for one context,
 * or takes trusted input.
 */
public final class Html {
  private final String markup;

  private Html(String markup) {
    this.markup = markup;
  }

  /** Text, for the content of an element or for an attribute value in quotes. */
  public static Html text(String text) {
    StringBuilder out = new StringBuilder(text.length() + 16);
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      switch (c) {
        case '&' -> out.append("&amp;");
        case '<' -> out.append("&lt;");
        case '>' -> out.append("&gt;");
        case '"' -> out.append("&quot;");
        case '\'' -> out.append("&#39;");
        default -> out.append(c);
      }
    }
    return new Html(out.toString());
  }

  /**
   * JSON for a {@code <script>}. Escaping {@code <} keeps it from closing the element, or from
   * opening a comment that would hide the end tag.
   */
  public static Html json(String json) {
    return new Html(json.replace("<", "\\u003c"));
  }

  /** Markup, CSS or a script that holds no unescaped user input. */
  public static Html trusted(String markup) {
    return new Html(markup);
  }

  public String markup() {
    return markup;
  }
}
