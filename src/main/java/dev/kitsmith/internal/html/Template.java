package dev.kitsmith.internal.html;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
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
    return new Template(resource(anchor, name));
  }

  /** The text of a resource, such as a script to set into a page. */
  public static String resource(Class<?> anchor, String name) {
    // The module looks only on the class path. Class.getResourceAsStream would search the JDK
    // first.
    String path = anchor.getPackageName().replace('.', '/') + "/" + name;
    try (InputStream in = requireNonNull(anchor.getModule().getResourceAsStream(path), path)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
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
