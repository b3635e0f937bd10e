package dev.kitsmith.internal.widgets;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kitsmith.KitManifest;
import dev.kitsmith.testing.Cli;
import dev.kitsmith.testing.Kits;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WidgetFilesTest {
  static final Path KIT = Path.of("src/test/resources/widgets/kit");

  @TempDir Path kit;

  @BeforeEach
  void copy() {
    Kits.copy(KIT, kit);
  }

  private Map<String, String> build(String... pathThenContent) {
    Cli.run(Kits.write(kit, pathThenContent), "build", "--strict").ok();
    return Kits.snapshot(kit.resolve("out/default/note"));
  }

  @Test
  void theFolderHoldsAllThatItLoadsAndTheManifestListsIt() throws IOException {
    Map<String, String> files = build();

    assertThat(files.keySet())
        .map(name -> name.replaceAll("\\.[0-9a-f]{10}", ""))
        .containsExactlyInAnyOrder(
            "async.html",
            "async.js",
            "async.windows.js",
            "semi-async.html",
            "scripts.js",
            "sync.html",
            "sync.windows.html",
            "sync.print.html",
            "styles.css",
            "styles.windows.css",
            "styles.print.css",
            "theme.dark.css",
            "glyphs.woff2",
            "assets/paper.svg");
    KitManifest manifest = KitManifest.read(kit.resolve("out/default/manifest.json"));
    files.forEach(
        (name, text) -> assertThat(manifest.asset("note/" + name).size()).isEqualTo(text.length()));
    assertThat(files.get("sync.windows.html")).contains("/note/styles.windows.css");
  }

  @Test
  void holdsOnlyTheBlockAndItsDependencies() {
    Map<String, String> files =
        build(
            "blocks/note/note_old.css", ".note_old { order: 1 }",
            "blocks/note/note.deps.yaml", "{shouldDeps: badge, noDeps: note_old}");

    assertThat(files.get("styles.css"))
        .contains(".note__line", ".badge", "--color-ink")
        .doesNotContain(".other", ".note_old", "unused", ".font_", "@font-face", "40px");
    assertThat(files.get("theme.dark.css")).contains("--color-ink").doesNotContain("unused");
    assertThat(files).doesNotContainKey("glyphs.woff2");
    assertThat(files.get("scripts.js")).doesNotContain("Draws lines", "float");
    assertThat(Kits.read(kit, "out/default/styles.css")).doesNotContain("40px");
  }

  @Test
  void aPlaceholderHasItsOwnMarkupSassAndProperties() {
    Map<String, String> files =
        build(
            "blocks/note/note.placeholder.html", "<nav class='note other'></nav>\n",
            "blocks/note/note.placeholder.scss",
                ".note { color: token-var('color.unused'); @include font-set(light, 13) }");

    assertThat(files.get("sync.html"))
        .contains("<nav class='note other'></nav>", "--color-unused:#ff00ff", "font-weight:300")
        .doesNotContain("--color-ink");
    assertThat(files.get("sync.windows.html")).contains("font-weight:400");
    assertThat(files.get("styles.css")).contains(".other");
    assertThat(files.get("theme.dark.css")).contains("--color-unused");
  }

  @Test
  void warnsOfMarkupThatWouldLoadFromTheHost() {
    String markup = "<img class=note src='https://a.example/a.png'>\n<img src=\"logo.png\">";
    Kits.write(kit, "blocks/note/note.placeholder.html", markup);

    assertThat(Cli.run(kit, "build").ok().err())
        .containsOnlyOnce("relative to the host page")
        .contains("note.placeholder.html:2:11");
  }

  @Test
  void aProjectMovesAWidgetOrDropsIt() {
    build(
        "projects/a/kitsmith.yaml", "widgets: {note: {baseUrl: /a}}",
        "projects/b/kitsmith.yaml", "widgets: {note: false}");

    assertThat(Kits.read(kit, "out/a/note/sync.html")).contains("src=\"/a/scripts.js\"");
    assertThat(kit.resolve("out/b/note")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          https://a.example         | https://a.example/
          //a.example:81/x%20y/@1   | //a.example:81/x%20y/@1/
          /a b/"></script>\\%       | /a%20b/%22%3E%3C/script%3E%5C%25/
          """)
  void everyAddressStartsWithTheBase(String baseUrl, String encoded) {
    Map<String, String> files =
        build("kitsmith.yaml", "widgets: {note: {baseUrl: '" + baseUrl + "'}}");

    assertThat(files.get("sync.html")).contains("href=\"" + encoded + "styles.css\"");
    assertThat(files.get("async.html")).contains("\"" + encoded + "async.js\"");
    assertThat(files.get("async.js")).contains("url(\\\"" + encoded + "assets/paper.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          note: {baseURL: /a}                                 | did you mean baseUrl?
          note: {global: notes}                               | 'baseUrl' is missing
          note: {baseUrl: static/note}                        | starts with https://
          note: {baseUrl: 'javascript:alert(1)//'}            | starts with https://
          note: {baseUrl: 'https://a.example/?v=1'}           | a folder's address
          note: {baseUrl: /a, block: nite}                    | did you mean note?
          note: {baseUrl: /a, block: note__line}              | the name of a block
          note: {baseUrl: /a, methods: add}                   | 'global' is missing
          note: {baseUrl: /a, global: a, methods: '</script>'} | a JavaScript name
          note: {baseUrl: /a, global: a.b}                    | a JavaScript name
          badge: {baseUrl: /a, global: a}                     | no script that could set a
          ../up: {baseUrl: /a, block: note}                   | that of its folder
          note: yes                                           | expected a map
          """)
  void aFaultySettingIsAnErrorAtItsLine(String widget, String message) {
    Cli.Result result = Cli.run(Kits.write(kit, "kitsmith.yaml", "widgets:\n  " + widget), "build");

    assertThat(result.exit()).isEqualTo(1);
    assertThat(result.err()).contains(message, "kitsmith.yaml:2:");
  }

  @Test
  void otherScriptsAreMinifiedOnRequestAndFileByFile() {
    build("blocks/other/other.js", "if (a) {} / b /.test(c) // unsure");
    assertThat(Kits.read(kit, "out/default/scripts.js")).contains("// Draws lines");

    Cli.run(kit, "build", "--minify").ok();

    assertThat(Kits.read(kit, "out/default/scripts.js"))
        .startsWith(";const noteRoot=document")
        .endsWith("\n;if (a) {} / b /.test(c) // unsure\n");
  }
}
