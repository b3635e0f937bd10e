package dev.kitsmith.internal.pages;

import dev.kitsmith.internal.html.Html;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** How a browser reads the content of a tag, and so how text must be written there. */
enum ContentModel {
  HTML,
  SVG,
  MATH,
  /** Tags mean nothing here, as in a {@code <textarea>}. */
  TEXT,
  SCRIPT,
  STYLE;

  private static final Set<String> VOID =
      Set.of("area base br col embed hr img input link meta source track wbr".split(" "));

  /** What could end a script or a style early, or keep it from ending. */
  private static final Pattern ENDING =
      Pattern.compile("<(?=!--|/(?:script|style|noscript))", Pattern.CASE_INSENSITIVE);

  /** The content model inside a tag whose parent has this one. */
  ContentModel inside(String tag) {
    String name = tag.toLowerCase(Locale.ROOT);
    if (this != HTML) {
      return this == SVG && name.equals("foreignobject") ? HTML : this;
    }
    return switch (name) {
      case "svg" -> SVG;
      case "math" -> MATH;
      case "script" -> SCRIPT;
      case "style" -> STYLE;
      case "textarea", "title", "iframe", "xmp", "noembed", "noframes" -> TEXT;
      default -> HTML;
    };
  }

  boolean isVoid(String tag) {
    return this == HTML && VOID.contains(tag.toLowerCase(Locale.ROOT));
  }

  boolean holdsTags() {
    return this == HTML || this == SVG || this == MATH;
  }

  /** Scripts and styles know no character references, so they get their own language's escape. */
  String escape(String text) {
    return switch (this) {
      case SCRIPT -> ENDING.matcher(text).replaceAll("\\\\u003c");
      case STYLE -> ENDING.matcher(text).replaceAll("\\\\3c ");
      default -> Html.text(text).markup();
    };
  }
}
