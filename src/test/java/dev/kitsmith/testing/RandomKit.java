package dev.kitsmith.testing;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import javax.imageio.ImageIO;

/**
 * A kit with every kind of input, and seeded edits to it. Some break it, and the next mends that.
 */
public final class RandomKit {
  /** Each file's versions; a # stands for a random digit. The first is how the kit starts. */
  private static final Map<String, List<String>> FILES = new TreeMap<>();

  private static final String GONE = "";
  private static final String BROKEN = "{ [ <";

  static {
    versions(
        "kitsmith.yaml",
        "sass: {loadPaths: lib}",
        "{sass: {loadPaths: lib}, css: {hash: true, sourceMap: true}}",
        "{sass: {loadPaths: lib}, content: site, css: {properties: used, minify: true}}",
        "{sass: {loadPaths: lib, prelude: lib/_prelude.scss}, prefix: p#, sprite: {padding: #}, exports: json}");
    versions("tokens/base.yaml", "{accent: red, size: #px, n1: 1, n2: #}");
    versions(
        "tokens/font.yaml",
        "font: {sets: {t: {1: {font-size: 1#px, _media: {font-size: 2#px}}}}, variants: {windows: [{use: {font-weight: #00}}]}}");
    versions(
        "tokens/grid.yaml",
        "grid: {gutter: #px, breakpoints: {s: {media: {max: 99px}, cols: #, wrapper: 90px}, l: {media: {min: 100px}, cols: 2, wrapper: #0px}}}");
    versions("tokens/themes/dark.yaml", GONE, "size: 1#px", "n2: 1#");
    versions("projects/a/tokens/own.yaml", "accent: blue", "{accent: 'rgb(#, 0, 0)', n2: #}");
    versions(
        "projects/a/kitsmith.yaml",
        "widgets: {w: {block: one, baseUrl: /w#/}}",
        "widgets: {w#: {block: two, baseUrl: /w/}}");
    versions("blocks/one/one.placeholder.html", GONE, "<p class='one two'>#</p>");
    versions("blocks/one/one.placeholder.scss", ".one { height: token('size') * #; }", GONE);
    versions("projects/b/blocks/one.css", ".one { order: # }", GONE);
    versions(
        "projects/b/icons/dot.svg",
        GONE,
        "<svg viewBox='0 0 20 20'><rect width='#' height='9'/></svg>");
    versions(
        "blocks/one/one.scss",
        "@use 'part'; .one { color: token('accent'); top: part.$top; order: token('n' + 2); @include font-set(t, 1, true); }",
        ".one { @include icon('a'); left: #px; background: url(paper.txt); &::after { @include glyph('dot'); } }");
    versions("blocks/one/_part.scss", GONE, "$top: token('size') * #;");
    versions("blocks/one/paper.txt", "#");
    versions("blocks/one/one.deps.yaml", GONE, "mustDeps: two");
    versions(
        "blocks/two/two.scss",
        "@warn 'two #'; .two { width: cells(#); @include screen(l) { top: token('size'); } }");
    versions("blocks/two/two.js", GONE, "two(#);");
    versions("blocks/two/two.template.yaml", GONE, "tag: h#", "{js: {n: #}}");
    versions("pages/home.html", "<p class='one'>#", "<p class='two'><script>#</script>", GONE);
    versions(
        "pages/docs/a.bemjson.js",
        "({block: 'two', content: #})",
        "({block: 'page', title: '#', content: {block: 'one'}})",
        GONE);
    versions("pages/note.txt", GONE, "#");
    versions("projects/a/pages/home.bemjson.yaml", GONE, "{block: two, mods: {n: #}}");
    versions("lib/_part.scss", "$top: #em;");
    versions("lib/_prelude.scss", ".prelude { order: #; }");
    versions("site/index.html", "<p class='one'>", "<p class='two grid__col_s_1 icon_name_a'>");
    versions(
        "icons/dot.svg",
        "<svg viewBox='0 0 20 20'><circle cx='9' cy='9' r='#'/></svg>",
        "<svg viewBox='0 0 9 9'><text>#</text></svg>");
    versions("icons/a.png", "#");
    versions("icons/b.png", GONE, "#");
  }

  private final Path root;
  private final Random random;
  private String broken = "";

  public RandomKit(Path root, long seed) {
    this.root = root;
    this.random = new Random(seed);
    FILES.forEach((file, versions) -> write(file, versions.get(0)));
  }

  private static void versions(String file, String... texts) {
    FILES.put(file, List.of(texts));
  }

  /** Changes, adds, breaks or deletes one file, and says which. */
  public String edit() {
    boolean mending = !broken.isEmpty();
    String file = mending ? broken : pick(List.copyOf(FILES.keySet()));
    broken = !mending && random.nextInt(6) == 0 ? file : "";
    String text = broken.isEmpty() ? pick(FILES.get(file)) : BROKEN;
    write(file, text);
    return file + ": " + text;
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private void write(String file, String version) {
    int digit = 1 + random.nextInt(9);
    Kits.write(root, file, version.replace("#", Integer.toString(digit)));
    try {
      if (version.equals(GONE)) {
        Files.delete(root.resolve(file));
      } else if (file.endsWith(".png") && !version.equals(BROKEN)) {
        ImageIO.write(
            new BufferedImage(digit, 4, BufferedImage.TYPE_INT_RGB),
            "png",
            root.resolve(file).toFile());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
