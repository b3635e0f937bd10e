package dev.kitsmith.internal.html;

import static java.util.Objects.requireNonNull;

import dev.kitsmith.internal.io.Resources;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** An HTML file with slots such as <code>{{title}}</code>. */
public final class Template {
  /** Alternating markup and slot names, with markup at both ends. */
  private final List<String> parts = new ArrayList<>();

  Template(String source) {
    int from = 0;
    for (int open = source.indexOf("{{"); open >= 0; open = source.indexOf("{{", from)) {
      int close = source.indexOf("}}", open);
      parts.add(source.substring(from, open));
      parts.add(source.substring(open + 2, close));
      from = close + 2;
    }
    parts.add(source.substring(from));
  }

  /** Reads a template from the resources of the package of {@code anchor}. */
  public static Template load(Class<?> anchor, String name) {
    return new Template(Resources.text(anchor, name));
  }

  /** Fills every slot. What is put in is not searched for further slots. */
  public Html fill(Map<String, Html> slots) {
    String[] filled = parts.toArray(new String[0]);
    for (int i = 1; i < filled.length; i += 2) {
      filled[i] = requireNonNull(slots.get(filled[i]), filled[i]).markup();
    }
    return Html.trusted(String.join("", filled));
  }
}
