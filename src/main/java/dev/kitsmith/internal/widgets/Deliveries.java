package dev.kitsmith.internal.widgets;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.kitsmith.internal.blocks.bundle.ScriptMinifier;
import dev.kitsmith.internal.css.Css;
import dev.kitsmith.internal.data.Json;
import dev.kitsmith.internal.fonts.UserAgents;
import dev.kitsmith.internal.html.Html;
import dev.kitsmith.internal.html.Template;
import dev.kitsmith.internal.io.Resources;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Writes a widget's stylesheets and scripts, and the snippets that load them. */
public final class Deliveries {
  /** The widget's folder. */
  public interface Folder {
    /** Adds a file that snippets point to, and gives the name under which it is written. */
    String add(String name, String text);

    void addSnippet(String name, String html);
  }

  /**
   * The styles in one font variant.
   *
   * @param name empty for the usual fonts
   */
  public record Variant(String name, String css, String placeholderCss) {
    private String file(String stem, String extension) {
      return stem + (name.isEmpty() ? "" : "." + name) + extension;
    }
  }

  private static final String LOADER = function("loader.js");
  private static final String LINKED_STYLES = function("linked-styles.js");
  private static final String WRAPPER = function("wrapper.js");
  private static final String INLINE_STYLES = function("inline-styles.js");
  private static final Template ASYNC = Template.load(Deliveries.class, "async.html");
  private static final Template SEMI_ASYNC = Template.load(Deliveries.class, "semi-async.html");
  private static final Template SYNC = Template.load(Deliveries.class, "sync.html");

  private final Widget widget;
  private final Html placeholder;
  private final Folder folder;

  /** What the loader and the script know each other by, among other kits' widgets too. */
  private final String id;

  public Deliveries(Widget widget, Html placeholder, Folder folder) {
    this.widget = widget;
    this.placeholder = Html.trusted(placeholder.markup().strip());
    this.folder = folder;
    this.id = widget.global().isEmpty() ? widget.block().block() : widget.global();
  }

  /** The first of the {@code variants} has the usual fonts. */
  public void write(String script, List<Variant> variants) {
    String scriptUrl = add("scripts.js", wrapped(script, "null"));
    Map<String, String> sheets = new LinkedHashMap<>();
    Map<String, String> styledScripts = new LinkedHashMap<>();
    for (Variant variant : variants) {
      String sheetUrl = add(variant.file("styles", ".css"), variant.css());
      sheets.put(variant.name(), sheetUrl);
      folder.addSnippet(
          variant.file("sync", ".html"), snippet(SYNC, variant, sheetUrl, Html.text(scriptUrl)));
      // The loader knows of no other variant.
      if (variant.name().isEmpty() || variant.name().equals(UserAgents.WINDOWS_VARIANT)) {
        String styles = call(INLINE_STYLES, literal(id), literal(variant.css()));
        styledScripts.put(
            variant.name(), add(variant.file("async", ".js"), wrapped(script, styles)));
      }
    }
    Variant usual = variants.get(0);
    folder.addSnippet("async.html", snippet(ASYNC, usual, "", loader(choices(styledScripts))));
    Html loader = loader(literal(List.of(scriptUrl)), choices(sheets), LINKED_STYLES);
    folder.addSnippet(
        "semi-async.html", snippet(SEMI_ASYNC, usual, sheets.getOrDefault("", ""), loader));
  }

  private String add(String name, String text) {
    return widget.baseUrl().of(folder.add(name, text));
  }

  private String snippet(Template template, Variant variant, String sheetUrl, Html script) {
    Map<String, Html> slots =
        Map.of(
            "id",
            Html.text(id),
            "block",
            Html.text(widget.block().block()),
            "stylesheet",
            Html.text(sheetUrl),
            // The emitter lets no stylesheet end a style element.
            "placeholderCss",
            Html.trusted(variant.placeholderCss()),
            "placeholder",
            placeholder,
            "script",
            script);
    return template.fill(slots).markup();
  }

  private Html loader(String... arguments) {
    List<String> all = new ArrayList<>();
    all.add(literal(Json.object("id", id, "global", widget.global(), "methods", widget.methods())));
    all.addAll(List.of(arguments));
    return Html.trusted(call(LOADER, all.toArray(new String[0])));
  }

  private String wrapped(String script, String styles) {
    String wrapped =
        call(WRAPPER, literal(id), literal(widget.global()), styles, "function(){" + script + "}");
    // Without the mark, a browser would read the file in the encoding of the host page.
    boolean ascii = wrapped.getBytes(UTF_8).length == wrapped.length();
    return (ascii ? "" : Css.BYTE_ORDER_MARK) + wrapped + ";\n";
  }

  /** The usual address, and then the one for Windows if there is one. */
  private static String choices(Map<String, String> byVariant) {
    return literal(
        Stream.of("", UserAgents.WINDOWS_VARIANT)
            .map(byVariant::get)
            .filter(Objects::nonNull)
            .toList());
  }

  private static String call(String function, String... arguments) {
    return "(" + function + ")(" + String.join(",", arguments) + ")";
  }

  private static String literal(Object value) {
    return Html.json(Json.compact(value)).markup();
  }

  /** Each of these resources declares one function, which serves as an expression too. */
  private static String function(String resource) {
    return ScriptMinifier.minify(Resources.text(Deliveries.class, resource));
  }
}
