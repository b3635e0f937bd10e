package dev.kitsmith.internal.inspect.visual;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.kitsmith.internal.css.CssNode;
import dev.kitsmith.internal.css.CssTrees;
import dev.kitsmith.internal.css.Emitter;
import dev.kitsmith.internal.css.Urls;
import dev.kitsmith.internal.data.Json;
import dev.kitsmith.internal.io.ContentTypes;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/**
 * The styles, scripts, markup and files that the page's frames need, as {@code Resources} in {@code
 * frames.js}. Versions, projects and themes have most of them in common, so each text is held once
 * and named by its index.
 */
final class PageResources {
  /** Stands in an address for the text with the index that follows, a data URL. */
  private static final String FILE = "kitsmith-file:";

  private final Map<String, Integer> texts = new LinkedHashMap<>();
  private final IdentityHashMap<byte[], Integer> files = new IdentityHashMap<>();
  private final Map<Stage, Integer> stageIndexes = new HashMap<>();
  private final List<Object> stages = new ArrayList<>();

  Map<String, Object> json() {
    return Json.object("texts", List.copyOf(texts.keySet()), "stages", stages);
  }

  int text(String text) {
    return texts.computeIfAbsent(text, unused -> texts.size());
  }

  /** Some markup on a stage, or null without markup. */
  @Nullable Map<String, Object> drawing(@Nullable String html, Stage stage) {
    if (html == null) {
      return null;
    }
    if (!stageIndexes.containsKey(stage)) {
      stageIndexes.put(stage, stages.size());
      stages.add(json(stage));
    }
    return Json.object(
        "stage", stageIndexes.get(stage),
        "source", text(html),
        "markup", text(withFiles(html, stage)));
  }

  private Map<String, Object> json(Stage stage) {
    List<Integer> styles = new ArrayList<>();
    for (CssNode.Shared part : stage.parts()) {
      List<? extends CssNode> rules =
          CssTrees.mapDeclarations(
              List.of(part),
              each -> {
                String value = Urls.replace(each.value(), url -> embed(url, stage));
                return value.equals(each.value())
                    ? each
                    : new CssNode.Declaration(each.property(), value);
              });
      styles.add(text(Emitter.emit(rules, false)));
    }
    return Json.object(
        "styles",
        styles,
        "script",
        text(stage.script()),
        "attributes",
        stage.attributes(),
        "media",
        stage.trigger().media(),
        "dark",
        stage.isDark());
  }

  /** A browser takes no symbol from a data URL, so the symbols go into the markup itself. */
  private String withFiles(String html, Stage stage) {
    if (ExampleMarkup.parse(html).addresses().stream()
        .noneMatch(address -> stage.file(address) != null)) {
      return html;
    }
    Element body = Jsoup.parseBodyFragment(html).body();
    Objects.requireNonNull(body.ownerDocument()).outputSettings().prettyPrint(false);
    Set<String> symbols = new LinkedHashSet<>();
    for (Element element : body.getAllElements()) {
      for (Attribute each : element.attributes()) {
        String value = each.getValue();
        byte[] file = stage.file(value);
        if (file != null && element.nameIs("use")) {
          symbols.add(new String(file, UTF_8));
          each.setValue(value.substring(Urls.endOfPath(value)));
        } else {
          each.setValue(Urls.replace(embed(value, stage), url -> embed(url, stage)));
        }
      }
    }
    return body.html() + String.join("", symbols);
  }

  private String embed(String url, Stage stage) {
    String name = Urls.path(url);
    byte[] bytes = stage.file(url);
    if (bytes == null) {
      return url;
    }
    int index =
        files.computeIfAbsent(
            bytes,
            unused ->
                text(
                    "data:"
                        + ContentTypes.ofName(name).replace(" ", "")
                        + ";base64,"
                        + Base64.getEncoder().encodeToString(bytes)));
    return FILE + index + (url.contains("#") ? url.substring(url.indexOf('#')) : "");
  }
}
