package dev.kitsmith.internal.html;

/** A piece of markup. Each way to make one says why it is safe in its place. */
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

  /** JSON for a {@code <script>}. Without a {@code <} it can neither end nor prolong that. */
  public static Html json(String json) {
    return new Html(json.replace("<", "\\u003c"));
  }

  /** Markup, CSS or a script that holds nothing of a user's. */
  public static Html trusted(String markup) {
    return new Html(markup);
  }

  public String markup() {
    return markup;
  }
}
