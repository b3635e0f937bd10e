package dev.kitsmith.internal.guide;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kitsmith.testing.Browser;
import dev.kitsmith.testing.Cli;
import dev.kitsmith.testing.Kits;
import dev.kitsmith.testing.Programs;
import dev.kitsmith.testing.Running;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;

@ExtendWith(Browser.Extension.class)
class BlocksBrowserTest {
  private static final String RED = "rgb(255, 0, 0)";
  private static final String BLUE = "rgb(0, 0, 255)";

  /** Tries to leave its frame, and notes each way that works. */
  private static final String EXAMPLE =
      """
      <p class="note">Note <i class="glyph glyph_name_star"></i></p>
      <script>
        window.ways = [];
        try { parent.document.title = 'reached'; ways.push('parent') } catch {}
        try { top.location.href = '#reached'; ways.push('top') } catch {}
      </script>
      """;

  @TempDir Path kit;

  @BeforeEach
  void writeKit() {
    Kits.copy(Path.of("icons"), kit.resolve("icons"));
    Kits.write(
        kit,
        "tokens/all.yaml",
        """
        color: {text: '#f00'}
        space: {s: 8px, unused: 1px}
        font:
          sets: {light: {13: {font-size: 13px, font-weight: 300}}}
          variants: {windows: [{set: light, use: {font-weight: 400}}]}
        grid:
          gutter: 20px
          breakpoints:
            small: {media: {max: 1499px}, cols: 4, wrapper: 400px}
            large: {media: {min: 1500px}, cols: 8, wrapper: 800px}
        """,
        "tokens/themes/dark.yaml",
        "color: {text: '#00f'}",
        "blocks/note/note.scss",
        """
        .note {
          @include font-set(light, 13);
          height: 100px;
          margin: 0;
          color: var(--color-text);
          &__icon { margin: token('space.s'); }
          &_big { height: 200px; }
        }
        """,
        "blocks/note/note.js",
        "window.started = true;",
        "blocks/note/note.deps.yaml",
        "shouldDeps: plain",
        "blocks/note/note.examples.html",
        EXAMPLE,
        "blocks/plain/plain.css",
        ".plain { color: var(--color-text) }");
  }

  @Test
  void fromDiskAnExampleIsLiveAndStaysInItsFrame() {
    Browser.withoutFileAccess(browser -> isLiveAndIsolated(open(browser)));
  }

  @Test
  void itStaysThereWhereAllFilesHaveOneOrigin(Browser browser) {
    isLiveAndIsolated(open(browser));
  }

  @Test
  void underServeItIsLiveAndFollowsAnEditWithoutAReload(Browser browser) throws Exception {
    try (Running serve = new Running(kit, "serve", "--port", "0")) {
      URI address = serve.address();
      isLiveAndIsolated(browser.open(address.resolve("default/styleguide.html")));

      browser.run("window.old = document.querySelector('.frame iframe')");
      String styles = Kits.read(kit, "blocks/note/note.scss");
      Kits.write(kit, "blocks/note/note.scss", styles.replace("100px", "120px"));
      browser.waitUntil("window.old?.isConnected === false");
      assertThat(style(browser, "height")).isEqualTo("120px");
    }
  }

  private static void isLiveAndIsolated(Browser browser) {
    assertThat(style(browser, "color")).isEqualTo(RED);
    assertThat(inFrame(browser, "[started, ...ways]")).isEqualTo(List.of(true));
    assertThat(inFrame(browser, "document.fonts.ready.then(all => [...all].map(f => f.status))"))
        .isEqualTo(List.of("loaded"));
    assertThat(browser.run("return document.title + location.hash"))
        .isEqualTo("default: Style guide");
    assertThat(browser.box(".frame iframe").height()).isEqualTo(100 + 2 * 20);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{}",
        "themes: {dark: {selector: 'body.night, .other'}}",
        "themes: {dark: {media: '(prefers-contrast: more)'}}",
        "{css: {hash: true, themes: inline}, themes: {dark: {selector: '[data-x=y]', media: '(prefers-color-scheme: dark)'}}}",
        "{content: [blocks/plain], css: {properties: used}, shape: {selector: .app}}"
      })
  void theThemeSwitchReachesTheFrameWhateverTheSettings(String settings, Browser browser) {
    open(browser, "kitsmith.yaml", settings);
    assertThat(style(browser, "color")).isEqualTo(RED);

    press(browser, "#theme input", Keys.ARROW_RIGHT);
    assertThat(style(browser, "color")).isEqualTo(BLUE);
    assertThat(browser.console()).noneMatch(line -> line.contains("ERR_"));
  }

  @Test
  void variantBreakpointAndBlockAreChosenByKeyboard(Browser browser) {
    open(browser);
    assertThat(style(browser, "font-weight")).isEqualTo("300");
    press(browser, "#example-variant input", Keys.ARROW_RIGHT);
    assertThat(style(browser, "font-weight")).isEqualTo("400");
    assertThat(texts(browser, "#variant :checked + span")).containsExactly("windows");

    press(browser, "#breakpoint input", Keys.ARROW_LEFT);
    assertThat(inFrame(browser, "innerWidth")).isEqualTo(1500L);
    assertThat(Math.round(browser.box(".frame iframe").width()))
        .isEqualTo(Math.round(browser.box(".frame").width()));

    assertThat(browser.run("return document.querySelector('figure button').dataset.copy"))
        .isEqualTo(EXAMPLE.strip());
    assertThat(texts(browser, ".fact dt, .fact button, .fact a"))
        .containsExactly(
            "Elements",
            "note__icon",
            "Modifiers",
            "note_big",
            "Tokens",
            "color.text",
            "space.s",
            "Depends on",
            "plain");

    browser.find(".fact a").sendKeys(Keys.ENTER);
    assertThat(texts(browser, "#block-name, figure, .fact dt, .fact button, .fact a"))
        .containsExactly("plain", "Tokens", "color.text", "Needed by", "note");
  }

  @Test
  void theIndexDrawsABlockAsEachProjectDoesAndFollowsADarkSystem() {
    Kits.write(
        kit,
        "projects/a/kitsmith.yaml",
        "",
        "projects/b c/tokens/themes/dark.yaml",
        "color: {text: '#0f0'}");
    Cli.run(kit, "build").ok();
    Browser.withoutFileAccess(
        browser -> {
          browser.media("screen", Map.of("prefers-color-scheme", "dark"));
          browser.open(kit.resolve("out/index.html"));
          browser.waitUntil("document.querySelectorAll('iframe[data-height]').length === 2");
          String color = "return getComputedStyle(document.querySelector('.note')).color";

          assertThat(browser.style("html", "color-scheme")).isEqualTo("dark");
          assertThat(browser.runInFrame("figure iframe", color)).isEqualTo(BLUE);
          assertThat(browser.runInFrame("figure + figure iframe", color))
              .isEqualTo("rgb(0, 255, 0)");
        });
  }

  @Test
  void thePartsOfFontSetsAndTheGridShowOnlyInASearch(Browser browser) {
    open(browser);
    assertThat(texts(browser, ".token b")).containsExactly("color.text", "space.s", "space.unused");

    browser.find("#search").sendKeys("gutter");
    assertThat(texts(browser, ".token b")).containsExactly("grid.gutter");
  }

  @ParameterizedTest
  @CsvSource({"1280, light", "375, dark"})
  void axeFindsNothingSeriousInTheSampleKit(int width, String scheme, Browser browser) {
    String axe = Kits.read(Programs.requirePackage("axe-core"), "axe.min.js");
    Path out = kit.resolve("sample");
    Cli.run(Path.of("").toAbsolutePath(), "build", "--out", out.toString()).ok();
    browser.viewport(width).media("screen", Map.of("prefers-color-scheme", scheme));
    for (String page : List.of("index.html", "news/styleguide.html")) {
      browser.open(out.resolve(page)).waitUntil("document.querySelector('iframe[data-height]')");
      browser.run(axe);
      Object serious =
          browser.run(
              """
              return axe.run({iframes: false, preload: false}).then(({violations}) => violations
                .filter(({impact}) => impact === 'serious' || impact === 'critical')
                .flatMap(({id, nodes}) => nodes.map(node => `${id}: ${node.html}`)))
              """);
      assertThat(serious).as(page).isEqualTo(List.of());
      assertThat(browser.run("return document.documentElement.scrollWidth"))
          .isEqualTo((long) width);
    }
    assertThat(browser.console()).isEmpty();
  }

  private Browser open(Browser browser, String... pathThenContent) {
    Cli.run(Kits.write(kit, pathThenContent), "build").ok();
    return browser.open(kit.resolve("out/default/styleguide.html"));
  }

  private static void press(Browser browser, String selector, Keys key) {
    browser.find(selector).sendKeys(key);
  }

  private static Object inFrame(Browser browser, String expression) {
    browser.waitUntil("document.querySelector('.frame iframe[data-height]')");
    return browser.runInFrame(".frame iframe", "return " + expression);
  }

  private static Object style(Browser browser, String property) {
    return inFrame(
        browser, "getComputedStyle(document.querySelector('.note'))['" + property + "']");
  }

  private static List<String> texts(Browser browser, String selector) {
    String script = "return [...document.querySelectorAll(arguments[0])].map(e => e.textContent)";
    return ((List<?>) browser.run(script, selector)).stream().map(String::valueOf).toList();
  }
}
