package dev.kitsmith.testing;

import dev.kitsmith.internal.pipeline.BuildOptions;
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
  public static final long SEED = Long.getLong("fuzz.seed", 1);
  public static final int STEPS = Integer.getInteger("fuzz.rounds", 60);

  /**
   * Each file's versions; a # stands for a random digit, and a ~ for a #. The first is how the kit
   * starts.
   */
  private static final Map<String, List<String>> FILES = new TreeMap<>();

  private static final String GONE = "";
  private static final String BROKEN = "{ [ <";

  static {
    versions(
        "kitsmith.yaml",
        "{sass: {loadPaths: lib}, fonts: fonts}",
        "{sass: {loadPaths: lib}, fonts: [{path: 'fonts/a.*', family: Other}, fonts], content: site}",
        "{sass: {loadPaths: lib}, icons: [icons, '!**/b.png'], levels: '!blocks/two/**'}",
        "{sass: {loadPaths: lib}, fonts: fonts, css: {hash: true, sourceMap: true}}",
        "{sass: {loadPaths: lib}, fonts: fonts, content: site, css: {properties: used, minify: true}}",
        "{sass: {loadPaths: lib, prelude: lib/_prelude.scss}, prefix: p#, sprite: {padding: #}, exports: json}",
        "{sass: {loadPaths: lib}, fonts: fonts, extends: base, themes: {dark: {selector: .d#}}, css: {references: true}}",
        "{sass: {loadPaths: lib}, extends: base, content: 'site/**/*.html', include: 'tw*', names: {grid: g#}}",
        "{sass: {loadPaths: lib}, themes: {mode-b: {media: '(width: #px)'}}, css: {properties: none}}");
    versions("base/main.scss", "@use 'pack'; main { order: #; cursor: url(dot.txt) }");
    versions("base/dot.txt", "#");
    versions("misplaced.yaml", GONE, "gap: #px", "title: t#");
    versions("token/misplaced.yaml", GONE, "gap: #px");
    versions("main.scss", GONE, "@import 'pack/b.css' print; main { order: # }");
    versions(
        "node_modules/pack/package.json",
        "{\"sass\": \"a.scss\"}",
        "{\"exports\": {\".\": {\"style\": \"./b.css\"}}}");
    versions("node_modules/pack/a.scss", ".pack { order: # }");
    versions("node_modules/pack/b.css", ".pack { order: 1# }");
    versions(
        "base/kitsmith.yaml", "styles: main.scss", "prefix: b#", "exports: [scss, dtcg]", GONE);
    versions("base/tokens/base.yaml", "{under: #px, accent: green}", GONE);
    versions("base/blocks/two.scss", ".two { border: #px solid token('accent'); }", GONE);
    versions("base/icons/c.png", "#", GONE);
    versions(
        "tokens/site.resolver.yaml",
        "{version: '2025.10', resolutionOrder: [{type: modifier, name: mode, default: a, contexts: {a: [{$ref: ../sets/a.yaml}], b: [{$ref: ../sets/b.yaml}]}}]}",
        "{resolutionOrder: [{type: set, name: s#, sources: [{$ref: ../sets/b.yaml}]}]}",
        GONE);
    versions(
        "tokens/module.js",
        "export default {computed: # + 1}",
        "import n from '../lib/n.js'; export default {computed: n}",
        GONE);
    versions("lib/n.js", "module.exports = #", "export default require('pack/n.json')");
    versions("node_modules/pack/n.json", "1#");
    versions("lib/format.js", "export default tokens => tokens.map(t => t.value) + '#'");
    versions("sets/a.yaml", "{m: {$type: number, $value: #}}");
    versions("sets/b.yaml", "{m: {$type: number, $value: 1#}}", "{m: {$ref: 'c.yaml~/c'}}");
    versions("sets/c.yaml", "{c: {$type: number, $value: 2#}}");
    versions("blocks/one/one.tokens.yaml", GONE, "gap: #px", "{ink: '{accent}', gap: 1#px}");
    versions(
        "projects/b/kitsmith.yaml",
        GONE,
        "css: {hash: true}",
        "fonts: ../../fonts/c.ttf",
        "{prefix: q#, sprite: {layout: row, retina: #}}",
        "{prefix: r#, glyphs: {symbols: false}, exports: js}",
        "{prefix: s#, glyphs: {color: current}, exports: js}",
        "{naming: two-dashes, css: {sourceMap: true}}",
        "{shape: {units: {to: rem, root: 1#}, names: {replace: {size: s#}}, except: n1}, exports: json}",
        "exports: {format: script, path: ../../lib/format.js, file: own#.txt}",
        "extends: ../a");
    versions("projects/b/tokens/themes/dark.yaml", GONE, "accent: 'rgb(0, #, 0)'");
    versions("blocks/two/two.css", GONE, "@import '../../lib/plain.css'; .two { order: # }");
    versions("lib/plain.css", ".plain { order: # }", ".plain { cursor: url(../icons/a.png) }");
    versions("site/deep/more.html", GONE, "<p class='two font_t_1' style='top: var(--size)'>");
    versions("pages/own.js", "'two'", "'one var(--n#)'");
    versions("tokens/base.yaml", "{accent: red, face: Arial, size: #px, n1: 1, n2: #}");
    versions(
        "tokens/font.yaml",
        "font: {sets: {t: {1: {font-family: [Web, Own], font-size: 1#px, _media: {font-size: 2#px}}}}, variants: {windows: [{use: {font-weight: #00}}]}}");
    versions(
        "tokens/grid.yaml",
        "grid: {gutter: #px, breakpoints: {s: {media: {max: 99px}, cols: #, wrapper: 90px}, l: {media: {min: 100px}, cols: 2, wrapper: #0px}}}");
    versions("tokens/themes/dark.yaml", GONE, "size: 1#px", "n2: 1#", "face: Other");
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
    versions("blocks/one/_part.scss", GONE, "$top: token('size') * #;", "$top: # token('accent');");
    versions("blocks/one/paper.txt", "#");
    versions("blocks/one/one.deps.yaml", GONE, "mustDeps: two");
    versions(
        "blocks/two/two.scss",
        "@warn 'two #'; .two { width: cells(#); @include screen(l) { top: token('size'); } }");
    versions("blocks/two/two.js", GONE, "two(#);");
    // A stand-in for bem-xjst that keeps state from one page to the next.
    versions(
        "node_modules/bem-xjst/lib/bemhtml/bundle.js",
        "let n = #, tag = 'p'; module.exports = class { locals = ['oninit', 'tag', 'block'];"
            + " compile(run) { run(() => {}, t => tag = t, () => ({def: () => () => {}})) }"
            + " exportApply() { return {apply: b => `<${tag} class=two>${n++} ${b.content}</${tag}>`} } }");
    versions("blocks/two/two.bemhtml.js", "tag('h#')", "console.log(#); tag('b')", GONE);
    versions("pages/docs/b.bemjson.yaml", "{block: two, content: #}", GONE);
    versions("blocks/two/two.template.yaml", GONE, "tag: h#", "{js: {n: #}}");
    versions(
        "pages/home.html",
        "<p class='one'>#<script src=own.js></script>",
        "<p class='two'><script>#</script>",
        GONE);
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
    versions("fonts/a.ttf", "#");
    versions("fonts/a.woff2", GONE, "#");
    versions("fonts/b.woff", "#", GONE);
    versions("fonts/c.ttf", "#");
    versions(
        "blocks/faces/faces.scss",
        "@font-face { font-family: Own; font-weight: #00; src: url(own.txt) }",
        "@font-face { font-family: Unused; src: local(a#) }",
        GONE);
    versions("blocks/faces/own.txt", "#");
    versions("icons/a.png", "#");
    versions("icons/b.png", GONE, "#");
    versions("icons/a@3x.png", GONE, "#");
    versions("base/icons/1x/d.png", GONE, "#");
    versions("base/icons/2x/d.png", GONE, "#");
  }

  private final Path root;
  private final Random random;
  private String broken = "";
  private int edits;

  /** What the project that starts as b is called now. */
  private String second = "b";

  private BuildOptions options;

  public RandomKit(Path root, long seed) {
    this.root = root;
    this.random = new Random(seed);
    this.options = new BuildOptions(root, null, List.of(), false, false);
    FILES.forEach((file, versions) -> write(file, versions.get(0)));
  }

  private static void versions(String file, String... texts) {
    FILES.put(file, List.of(texts));
  }

  /**
   * Changes, adds, breaks or deletes one file, or changes a name or the options, and says which.
   */
  public String edit() {
    // Whatever the seed, one build fails: a file that is broken at random may be one that is
    // unused.
    if (edits++ == 0) {
      broken = "kitsmith.yaml";
      write(broken, BROKEN);
      return broken + ": " + BROKEN;
    }
    int kind = random.nextInt(20);
    if (kind == 0) {
      return rename();
    }
    if (kind == 1) {
      List<String> projects = random.nextInt(3) == 0 ? List.of("a") : List.of();
      options = new BuildOptions(root, null, projects, random.nextBoolean(), random.nextBoolean());
      return options.toString();
    }
    boolean mending = !broken.isEmpty();
    String file = mending ? broken : pick(List.copyOf(FILES.keySet()));
    broken = !mending && random.nextInt(6) == 0 ? file : "";
    String text = broken.isEmpty() ? pick(FILES.get(file)) : BROKEN;
    write(file, text);
    return file + ": " + text;
  }

  public BuildOptions options() {
    return options;
  }

  private String rename() {
    Path old = root.resolve("projects").resolve(second);
    second = second.equals("b") ? "c" : "b";
    try {
      return "renamed to " + Files.move(old, old.resolveSibling(second));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private void write(String name, String version) {
    String file = name.replace("projects/b/", "projects/" + second + "/");
    int digit = 1 + random.nextInt(9);
    Kits.write(root, file, version.replace("#", Integer.toString(digit)).replace('~', '#'));
    try {
      if (version.equals(GONE)) {
        Files.delete(root.resolve(file));
      } else if (file.endsWith(".png") && !version.equals(BROKEN)) {
        // Some digits differ in the image's size, and some only in its pixels.
        BufferedImage image = new BufferedImage(1 + digit / 5, 4, BufferedImage.TYPE_INT_RGB);
        image.setRGB(0, 0, digit);
        ImageIO.write(image, "png", root.resolve(file).toFile());
      } else if (file.startsWith("fonts/") && !version.equals(BROKEN)) {
        new TestFont("Web").weight(100 * digit).advance(500 + digit).write(root.resolve(file));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
