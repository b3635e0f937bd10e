package dev.kitsmith.internal.guide;

import java.util.List;
import java.util.Map;

/**
 * The files with which a project's examples are drawn, by the names under which they are written.
 *
 * @param styles by font variant; the usual fonts have an empty name
 * @param themes the stylesheet of each theme, by its name
 * @param script empty if there is none
 */
public record ExampleFiles(Map<String, String> styles, Map<String, String> themes, String script) {
  public static final ExampleFiles NONE = new ExampleFiles(Map.of(), Map.of(), "");

  List<?> key() {
    return List.of(styles, themes, script);
  }
}
