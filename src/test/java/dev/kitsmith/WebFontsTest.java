package dev.kitsmith;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.kitsmith.testing.Cli;
import dev.kitsmith.testing.Kits;
import dev.kitsmith.testing.TestFont;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The {@code fonts} setting, on a kit that has Web in five weights and one italic. */
class WebFontsTest {
  @TempDir Path kit;

  @BeforeEach
  void writeFonts() {
    Kits.write(kit, "kitsmith.yaml", "fonts: fonts", "fonts/LICENSE", "text");
    for (int weight : List.of(300, 400, 500, 700, 900)) {
      new TestFont("Web")
          .weight(weight)
          .advance(400 + weight / 4)
          .write(kit.resolve("fonts/" + weight + ".woff2"));
    }
    new TestFont("Web").italic().write(kit.resolve("fonts/italic.woff2"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          .a { font-family: web }                                              | 400
          .a { font-family: Web; font-weight: 300 }                            | 300
          .a { font: bold 1em/2 'Web' }                                        | 700
          .a { font: 1em Web } .b { font-weight: 500 }                         | 400 500
          .a { font: 500 1em Web } .b { font-weight: bolder }                  | 500 700
          .a { font: 600 1em Web }                                             | 700
          .a { font: 450 1em Web }                                             | 500
          .a { font: 1em Web } .b { font-style: italic }                       | 400 italic
          .a { --w: 900; font-family: Web; font-weight: var(--w) }             | 900
          .a { --f: Web, serif } @media print { .b { font: 300 1em var(--f) } } | 300 400
          .a { font-family: Web; font-weight: var(--set-elsewhere) }           | 300 400 500 700 900
          """)
  void aStylesheetGetsTheFilesThatItsRulesCanUse(String css, String files) {
    Kits.write(kit, "blocks/a.css", css);

    build();

    assertThat(files("default/styles.css")).containsExactlyInAnyOrder(files.split(" "));
    assertThat(Kits.snapshot(kit.resolve("out/default/fonts"))).hasSameSizeAs(files.split(" "));
  }

  @Test
  void variantsThemesAndPagesBringWhatOnlyTheyNeed() {
    new TestFont("Night").write(kit.resolve("fonts/night.woff2"));
    Kits.write(
        kit,
        "tokens/font.yaml",
        """
        heading: [Georgia, serif]
        font:
          sets: {light: {13: {font-family: [Web, sans-serif], font-size: 13px, font-weight: 300}}}
          variants: {windows: [{use: {font-weight: 500}}]}
        """,
        "tokens/themes/dark.yaml",
        "heading: [Night, serif]",
        "pages/plain.html",
        "<p>",
        "pages/docs/light.html",
        "<p class=font_light_13><strong>");

    build();

    assertThat(files("default/styles.windows.css")).containsExactly("500", "700");
    assertThat(files("default/styles.css")).containsExactly("300", "400");
    assertThat(files("default/theme.dark.css")).containsExactly("night");
    assertThat(read("default/theme.dark.css")).contains("Night, \"Night Fallback\", serif");
    assertThat(files("default/plain.css")).isEmpty();
    assertThat(read("default/docs/light.css"))
        .contains("url(\"../fonts/300.", "url(\"../fonts/400.");
  }

  @Test
  void filesThatAreSplitByScriptGetDisjointRanges() {
    Kits.write(kit, "blocks/a.css", ".a { font: 400 1em Web }");
    new TestFont("Web").covering('A', 'A', 0x400, 0x45F).write(kit.resolve("fonts/cyrillic.woff2"));
    new TestFont("Web").covering(0x100, 0x17F, 0x400, 0x400).write(kit.resolve("fonts/ext.woff2"));

    build();

    assertThat(manifestFonts("default").stream().map(KitManifest.Font::unicodeRange))
        .containsExactly("U+20-7E", "U+400-45F", "U+100-17F");
    assertThat(read("default/styles.css"))
        .contains("font-display: swap", "unicode-range: U+400-45F;");
  }

  @Test
  void theManifestSaysWhichFileToPreload() throws IOException {
    Kits.write(
        kit,
        "blocks/a.css",
        ".a { font: 1em Flex }",
        "kitsmith.yaml",
        "{fonts: flex, css: {hash: true}}");
    TestFont font = new TestFont("Flex").axis("wght", 100, 400, 900);
    font.write(kit.resolve("flex/latin.ttf"));
    font.covering(0x400, 0x45F).write(kit.resolve("flex/Flex[wght] cyrillic.ttf"));

    build();

    List<KitManifest.Font> fonts = new ArrayList<>(manifestFonts("default"));
    fonts.removeIf(each -> !each.isNeededFor("Привет"));
    KitManifest.Asset asset = fonts.get(0).asset();
    assertThat(fonts)
        .containsExactly(new KitManifest.Font("Flex", 100, 900, "normal", "U+400-45F", asset));
    assertThat(asset.file()).matches("fonts/flex-wght-cyrillic\\.\\w{10}\\.woff2");
    assertThat(Files.readAllBytes(kit.resolve("out/default").resolve(asset.file())))
        .startsWith("wOF2".getBytes(UTF_8))
        .hasSize((int) asset.size());
    assertThat(read("default/styleguide.html")).contains("\"size\":" + asset.size());
  }

  @Test
  void woff2IsPreferredWhateverTheFilesAreCalled() {
    Kits.write(kit, "blocks/a.css", ".a { font: 1em Web } .b { font: 1em Old }");
    new TestFont("Web").write(kit.resolve("fonts/1.woff"));
    new TestFont("Web").write(kit.resolve("fonts/2.ttf"));
    new TestFont("Old").write(kit.resolve("fonts/old.woff"));

    build();

    assertThat(files("default/styles.css")).containsExactlyInAnyOrder("400", "old");
    assertThat(read("default/styles.css"))
        .contains(".woff\") format(\"woff\")")
        .doesNotContain("unicode-range: U+20-7E");
  }

  @Test
  void aLayerAddsToTheListAndMayRenameOrReplace() {
    Kits.write(
        kit,
        "blocks/a.css",
        ".a { font: 1em Web } .b { font: 300 1em Web } .c { font: 1em 'A \"B\"' }",
        "projects/plain/kitsmith.yaml",
        "{}",
        "projects/own/kitsmith.yaml",
        "fonts: [new.ttf, {path: other.ttf, family: A \"B\"}]");
    new TestFont("Web").write(kit.resolve("projects/own/new.ttf"));
    new TestFont("Other").write(kit.resolve("projects/own/other.ttf"));

    build();

    assertThat(files("plain/styles.css")).containsExactly("300", "400");
    assertThat(files("own/styles.css")).containsExactlyInAnyOrder("300", "new", "other");
    assertThat(manifestFonts("own").get(0).family()).isEqualTo("A \"B\"");
  }

  @Test
  void ofVariableFilesTheSmallestWithTheAxesInUseIsTaken() {
    Kits.write(
        kit,
        "kitsmith.yaml",
        "fonts: flex",
        "blocks/a.css",
        ".a { font: 1em Flex }",
        "projects/plain/kitsmith.yaml",
        "{}",
        "projects/narrow/blocks/a.css",
        ".a { font-stretch: 80% }");
    TestFont font = new TestFont("Flex").axis("wght", 100, 400, 900);
    font.write(kit.resolve("flex/wght.ttf"));
    font.axis("wdth", 75, 100, 125).write(kit.resolve("flex/wdth.ttf"));

    build();

    assertThat(files("plain/styles.css")).containsExactly("wght");
    assertThat(files("narrow/styles.css")).containsExactly("wdth");
    assertThat(read("narrow/styles.css"))
        .contains("font-weight: 100 900;", "font-stretch: 75% 125%;");
  }

  @Test
  void fallbacksFollowTheWebFontsOfAStackAndLeaveTextAlone() {
    new TestFont("Extra").write(kit.resolve("fonts/extra.woff2"));
    Kits.write(
        kit,
        "blocks/a.css",
        ".a { font: 1em Web, Extra, serif !important; --name: 'Web'; content: var(--name) }");

    build();

    assertThat(read("default/styles.css"))
        .contains("font: 1em Web, Extra, \"Web Fallback\", \"Extra Fallback\", serif !important;")
        .contains("--name: 'Web';", "local(\"Times New Roman\")");
  }

  /** All glyphs of Courier New are 0.6 em wide, and the test font rises 0.9 em. */
  @ParameterizedTest
  @CsvSource({"33, 126, U+0-36F", "1024, 1119, 'U+20, U+A0, U+400-52F'"})
  void aFallbackIsScaledToTheWebFont(int first, int last, String range) {
    new TestFont("Mono").advance(250).covering(first, last).write(kit.resolve("mono.ttf"));
    Kits.write(kit, "kitsmith.yaml", "fonts: mono.ttf", "blocks/a.css", ".a { font-family: Mono }");

    build();

    String css = read("default/styles.css");
    assertThat(css).contains("local(\"Courier New\")", "unicode-range: " + range);
    assertThat(percent(css, "size-adjust")).isCloseTo(100 * 0.25 / 0.6, within(0.02));
    assertThat(percent(css, "ascent-override")).isCloseTo(90 * 0.6 / 0.25, within(0.3));
    assertThat(percent(css, "descent-override")).isCloseTo(30 * 0.6 / 0.25, within(0.1));
    assertThat(percent(css, "line-gap-override")).isCloseTo(10 * 0.6 / 0.25, within(0.1));
  }

  @Test
  void aWidgetRenamesItsFontsAndTakesTheirFiles() {
    Kits.write(
        kit,
        "kitsmith.yaml",
        "{fonts: fonts, widgets: {a: {baseUrl: /w/}}}",
        "blocks/a.css",
        ".a { font: 500 1em Web }",
        "blocks/b.css",
        ".b { font-weight: 900 }");

    build();

    assertThat(read("default/a/styles.css"))
        .containsPattern("font:\\s*500 1em \"a-Web\",\\s*\"a-Web Fallback\"")
        .containsPattern("font-family:\\s*\"a-Web Fallback\"");
    assertThat(Kits.snapshot(kit.resolve("out/default/a/fonts")).keySet())
        .singleElement()
        .asString()
        .startsWith("500.");
    assertThat(read("default/a/async.js")).contains("/w/fonts/500.");
  }

  @Test
  void aFontStyleWithoutAFaceGetsAWarning() {
    Kits.write(
        kit,
        "tokens/font.yaml",
        """
        font:
          sets:
            a:
              _default: {font-family: [Web, serif], font-size: 9px}
              1: {font-weight: bold}
              2: {font-weight: 600}
              3: {font-weight: 400, font-style: italic}
          variants: {windows: [{except: [1, 2], use: {font-weight: 500}}]}
        """);

    String messages = Cli.run(kit, "build").ok().err();

    assertThat(messages.split("warning: ", -1)).hasSize(3);
    assertThat(messages)
        .containsSubsequence(
            "no file of Web has the weight 600", "font.yaml:6:", "300, 400, 500, 700, 900")
        .containsSubsequence("no italic file of Web has the weight 500", "font.yaml:8:");
  }

  @Test
  void anEntryThatNothingNamesGetsAWarning() {
    Kits.write(kit, "blocks/a.css", ".a { font-family: Web Variable }");

    assertThat(Cli.run(kit, "build").ok().err())
        .contains("no rule or token names Web", "kitsmith.yaml:1:8");
    assertThat(kit.resolve("out/default/fonts")).doesNotExist();
  }

  @Test
  void everyDamagedFileIsNamed() throws IOException {
    Kits.write(
        kit,
        "fonts/page.ttf",
        "<html>",
        "fonts/set.ttc",
        "ttcf",
        "fonts/lfs.otf",
        "version https://git-lfs.github.com/spec/v1\noid sha256:0");
    Files.write(kit.resolve("fonts/cut.woff2"), Arrays.copyOf(new TestFont("A").woff2(), 99));
    new TestFont("").write(kit.resolve("fonts/nameless.ttf"));

    Cli.Result result = Cli.run(kit, "build");

    assertThat(result.exit()).isEqualTo(1);
    assertThat(result.err())
        .containsSubsequence(
            "damaged: it has 99 bytes", "fonts/cut.woff2",
            "fonts/lfs.otf", "git lfs pull",
            "does not name its family", "fonts/nameless.ttf",
            "is not a WOFF2, WOFF, TTF or OTF font", "fonts/page.ttf",
            "a collection", "fonts/set.ttc");
    assertThat(kit.resolve("out")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          absent                      | absent
          {family: A}                 | path
          {path: fonts, famly: A}     | did you mean
          {path: fonts, family: ' '}  | the name of a font family
          {path: [fonts]}             | expected
          'fonts/L*'                  | matches no WOFF2
          blocks                      | has no WOFF2
          """)
  void aWrongEntryIsReportedAtItsLine(String entry, String message) {
    Kits.write(
        kit, "kitsmith.yaml", "fonts:\n  - " + entry, "blocks/a.css", ".a { font-family: Web }");

    assertThat(Cli.run(kit, "build").err()).contains(message, "kitsmith.yaml:2:");
  }

  @Test
  void diffNamesTheFacesThatChange(@TempDir Path other) {
    Kits.copy(kit, other);
    new TestFont("Web").weight(700).write(other.resolve("fonts/700.woff2"));
    new TestFont("Web").weight(800).write(other.resolve("fonts/800.woff2"));

    assertThat(Cli.run(kit, "diff", ".", other.toString()).ok().out())
        .containsPattern("~ face +Web 700")
        .containsPattern("\\+ face +Web 800")
        .doesNotContain("Web 400");
  }

  private void build() {
    Cli.run(kit, "build", "--strict").ok();
  }

  private String read(String output) {
    return Kits.read(kit, "out/" + output);
  }

  /** The font files that a stylesheet points to, without their hashes and extensions. */
  private List<String> files(String stylesheet) {
    return Pattern.compile("fonts/([^.]+)\\.\\w{10}\\.woff")
        .matcher(read(stylesheet))
        .results()
        .map(match -> match.group(1))
        .toList();
  }

  private List<KitManifest.Font> manifestFonts(String project) {
    try {
      KitManifest manifest = KitManifest.read(kit.resolve("out/" + project + "/manifest.json"));
      return manifest.fonts(manifest.asset("styles.css"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static double percent(String css, String descriptor) {
    return Double.parseDouble(
        Pattern.compile(descriptor + ": (.+)%")
            .matcher(css)
            .results()
            .findFirst()
            .orElseThrow()
            .group(1));
  }
}
