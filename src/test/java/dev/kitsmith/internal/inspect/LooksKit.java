package dev.kitsmith.internal.inspect;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.kitsmith.testing.Cli;
import dev.kitsmith.testing.Kits;
import dev.kitsmith.testing.TestFont;
import dev.kitsmith.testing.TestPng;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * A kit with two projects, and an edit for each way in which a block can come to look different.
 */
final class LooksKit {
  static final List<String> PROJECTS = List.of("one", "two");

  /** The only example of each block. */
  static final SortedMap<String, String> EXAMPLES = new TreeMap<>();

  static {
    EXAMPLES.put("button", "<b class='button'>Go</b>");
    EXAMPLES.put("card", "<div class='card'><h3>Hi</h3><b class='button'>Go</b></div>");
    EXAMPLES.put("column", "<div class='column grid__col_small_1'>Column</div>");
    EXAMPLES.put("label", "<span class='label font_text_14'>Text</span>");
    EXAMPLES.put("mark", "<i class='mark icon icon_name_dot'></i>");
    EXAMPLES.put("mix", "<div class='mix tint'>Mix</div>");
    EXAMPLES.put("photo", "<div class='photo'></div><img src=logo.svg>");
    EXAMPLES.put("pulse", "<div class='pulse'>Pulse</div>");
    EXAMPLES.put("sign", "<i class='sign glyph glyph_name_box'></i>");
    EXAMPLES.put("tabs", "<div class='tabs'>Tabs</div>");
    EXAMPLES.put("tint", "<div class='tint'>Tint</div>");
  }

  private static final String PICTURE =
      "<svg xmlns='http://www.w3.org/2000/svg' width='8' height='8'><path d='M0 0h8v8z' fill='red'/></svg>";

  private static final String ALL = String.join(" ", EXAMPLES.keySet());

  /**
   * Replaces text in a file, or puts it back.
   *
   * @param blocks those that it changes
   */
  record Edit(String name, String file, String from, String to, String blocks) {
    void toggle(Path kit) {
      String text = Kits.read(kit, file);
      assertThat(text).containsAnyOf(from, to);
      Kits.write(kit, file, text.contains(to) ? text.replace(to, from) : text.replace(from, to));
    }

    @Override
    public String toString() {
      return name;
    }
  }

  static final List<Edit> EDITS =
      List.of(
          new Edit("own rule", "blocks/card/card.scss", "solid", "dashed", "card"),
          new Edit("rule without an example", "blocks/card/card.scss", "wait", "help", "card"),
          new Edit("comment", "blocks/card/card.scss", "Cards", "Panels", ""),
          new Edit("partial", "blocks/_sizes.scss", "2px", "6px", "button card"),
          new Edit("token through Sass", "tokens/t.yaml", "pad: 3px", "pad: 9px", "card"),
          new Edit("token through var()", "tokens/t.yaml", "#c00", "#0c0", "button card"),
          new Edit("unused token", "tokens/t.yaml", "idle: 1px", "idle: 2px", ""),
          new Edit("project's token", "projects/two/tokens/t.yaml", "5px", "8px", "card"),
          new Edit("theme", "tokens/themes/dark.yaml", "#88f", "#f8f", "button card"),
          new Edit("font style", "tokens/t.yaml", "14px", "19px", "label"),
          new Edit("font variant", "tokens/t.yaml", "weight: 700", "weight: 400", "label"),
          new Edit("web font", "kitsmith.yaml", "fonts/narrow", "fonts/wide", "pulse"),
          new Edit("inherited style", "styles/base.css", "#111", "#00f", ALL),
          new Edit("rule for a tag", "styles/base.css", "italic", "normal", "card tabs"),
          new Edit(
              "property of the site", "styles/base.css", "var(--brand)", "teal", "button card"),
          new Edit("keyframes", "styles/base.css", "0.9", "0.3", "pulse"),
          new Edit("order of layers", "styles/base.css", "a, b;", "b, a;", ALL),
          new Edit("order of blocks", "blocks/mix/mix.deps.yaml", "shouldDeps", "mustDeps", "mix"),
          new Edit("sprite", "kitsmith.yaml", "icons/red", "icons/blue", "mark"),
          new Edit("glyph", "icons/glyphs/box.svg", "h4v4", "h7v7", "sign"),
          new Edit("asset", "blocks/photo/photo.svg", "red", "blue", "photo"),
          new Edit("picture", "pages/logo.svg", "red", "blue", "photo"),
          new Edit("grid", "tokens/t.yaml", "wrapper: 100px", "wrapper: 160px", "column"),
          new Edit("script", "blocks/tabs/tabs.js", "'tabs_on'", "'tabs_off'", "tabs"),
          new Edit("rule for a script", "blocks/tabs/tabs.css", "gold", "pink", "tabs"),
          new Edit("script for all pages", "blocks/start/start.js", "'1'", "'0.5'", ALL + " start"),
          new Edit("markup", "blocks/tint/tint.examples.html", "Tint<", "Shade<", "tint"));

  private LooksKit() {}

  static Path write(Path kit) throws IOException {
    EXAMPLES.forEach(
        (block, html) -> Kits.write(kit, "blocks/" + block + "/" + block + ".examples.html", html));
    TestPng.solid(8, 8, 0xffff0000).write(folder(kit, "icons/red").resolve("dot.png"));
    TestPng.solid(8, 8, 0xff0000ff).write(folder(kit, "icons/blue").resolve("dot.png"));
    new TestFont("Face").advance(400).write(folder(kit, "fonts/narrow").resolve("face.ttf"));
    new TestFont("Face").advance(900).write(folder(kit, "fonts/wide").resolve("face.ttf"));
    return Kits.write(
        kit,
        "kitsmith.yaml",
        """
        styles: [styles/base.css]
        fonts: [fonts/narrow]
        icons: [icons/red, icons/glyphs]
        themes: {dark: {selector: '[data-theme=dark]'}}
        """,
        "tokens/t.yaml",
        """
        brand: '#c00'
        pad: 3px
        idle: 1px
        grid: {gutter: 4px, breakpoints: {small: {cols: 2, wrapper: 100px}}}
        font:
          sets: {text: {14: {font-size: 14px}}}
          variants: {windows: [{use: {font-weight: 700}}]}
        """,
        "tokens/themes/dark.yaml",
        "brand: '#88f'",
        "projects/one/tokens/t.yaml",
        "",
        "projects/two/tokens/t.yaml",
        "pad: 5px",
        "icons/glyphs/box.svg",
        DiffTest.square(4),
        "styles/base.css",
        """
        @layer a, b;
        @layer a { body { background: #ffe } }
        @layer b { body { background: #eff } }
        :root { --action: var(--brand) }
        body { color: #111 }
        h3 { margin: 0; font-style: italic }
        @keyframes beat { from, to { opacity: 0.9 } }
        """,
        "blocks/_sizes.scss",
        "$edge: 2px;",
        "blocks/button/button.scss",
        "@use '../sizes'; .button { border: sizes.$edge solid var(--action) }",
        "blocks/card/card.scss",
        "/* Cards */ .card { padding: token('pad'); border: 1px solid; &_busy { cursor: wait } }",
        "blocks/column/column.css",
        ".column { outline: solid }",
        "pages/logo.svg",
        PICTURE,
        "blocks/mark/mark.css",
        ".mark { display: block }",
        "blocks/mix/mix.css",
        ".mix { color: red }",
        "blocks/mix/mix.deps.yaml",
        "shouldDeps: [tint]",
        "blocks/tint/tint.css",
        ".tint { color: green }",
        "blocks/photo/photo.css",
        ".photo { height: 20px; background: url(photo.svg) }",
        "blocks/photo/photo.svg",
        PICTURE,
        "blocks/pulse/pulse.css",
        ".pulse { width: max-content; border: solid; font-family: Face; animation: beat 1s infinite }",
        "blocks/start/start.js",
        """
        addEventListener('DOMContentLoaded', () => {
          document.body.style.opacity = '1';
          document.querySelector('.start')?.remove();
          for (const node of document.querySelectorAll('.tabs')) startTabs(node);
        });
        """,
        "blocks/tabs/tabs.js",
        "function startTabs(node) { node.classList.add('tabs_on'); }",
        "blocks/tabs/tabs.css",
        ".tabs_on { background: gold }");
  }

  private static Path folder(Path kit, String name) throws IOException {
    return Files.createDirectories(kit.resolve(name));
  }

  /** The blocks that {@code diff old new} says change, each with its projects. */
  static Map<String, List<String>> changedBlocks(Path folder) throws IOException {
    Map<String, List<String>> blocks = new TreeMap<>();
    String json = Cli.run(folder, "diff", "old", "new", "--json").ok().out();
    for (JsonNode block : new ObjectMapper().readTree(json).path("blocks")) {
      List<String> projects = new ArrayList<>();
      block.get("projects").forEach(project -> projects.add(project.asText()));
      blocks.put(block.get("name").asText(), projects);
    }
    return blocks;
  }
}
