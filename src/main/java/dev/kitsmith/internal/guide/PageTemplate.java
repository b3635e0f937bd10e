package dev.kitsmith.internal.guide;

import dev.kitsmith.internal.html.Html;
import dev.kitsmith.internal.html.Template;
import dev.kitsmith.internal.io.Resources;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A template with its styles and scripts set in, so that the page is one file. */
final class PageTemplate {
  private final Template template;
  private final Html style;
  private final Html script;

  /** Reads {@code name}.html, .css and .js, and the modules that the last one imports. */
  PageTemplate(String name, List<String> modules) {
    StringBuilder code = new StringBuilder();
    for (String module : modules) {
      code.append(withoutImports(read(module + ".js")));
    }
    this.template = Template.load(PageTemplate.class, name + ".html");
    this.style = Html.trusted(read("base.css") + read(name + ".css"));
    this.script = Html.trusted(code + withoutImports(read(name + ".js")));
  }

  String fill(Map<String, Html> slots) {
    Map<String, Html> all = new HashMap<>(slots);
    all.put("style", style);
    all.put("script", script);
    return template.fill(all).markup();
  }

  /** A page on disk may not import modules. Joined into one, they share their names instead. */
  private static String withoutImports(String module) {
    int start = 0;
    while (module.startsWith("import ", start)) {
      start = module.indexOf(";\n", start) + 2;
    }
    return module.substring(start);
  }

  private static String read(String name) {
    return Resources.text(PageTemplate.class, name);
  }
}
