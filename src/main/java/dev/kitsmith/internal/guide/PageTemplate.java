package dev.kitsmith.internal.guide;

import dev.kitsmith.internal.html.Html;
import dev.kitsmith.internal.html.Template;
import dev.kitsmith.internal.io.Resources;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A template with its styles and scripts set in, so that the page is one file. */
public final class PageTemplate {
  private final Template template;
  private final Html style;
  private final Html script;

  /** A page of this package: {@code name}.html, .css and .js, and the modules that it imports. */
  PageTemplate(String name, List<String> modules) {
    this(PageTemplate.class, name, modules, List.of());
  }

  /**
   * A page whose files lie beside {@code anchor}.
   *
   * @param shared the modules of this package that its script imports
   * @param own those beside the page
   */
  public PageTemplate(Class<?> anchor, String name, List<String> shared, List<String> own) {
    StringBuilder code = new StringBuilder();
    shared.forEach(module -> code.append(readModule(PageTemplate.class, module)));
    own.forEach(module -> code.append(readModule(anchor, module)));
    this.template = Template.load(anchor, name + ".html");
    this.style =
        Html.trusted(
            Resources.text(PageTemplate.class, "base.css") + Resources.text(anchor, name + ".css"));
    this.script = Html.trusted(code + readModule(anchor, name));
  }

  public String fill(Map<String, Html> slots) {
    Map<String, Html> all = new HashMap<>(slots);
    all.put("style", style);
    all.put("script", script);
    return template.fill(all).markup();
  }

  /** A page on disk may not import modules. Joined into one, they share their names instead. */
  private static String readModule(Class<?> anchor, String name) {
    String module = Resources.text(anchor, name + ".js");
    int start = 0;
    while (module.startsWith("import ", start)) {
      start = module.indexOf(";\n", start) + 2;
    }
    return module.substring(start);
  }
}
