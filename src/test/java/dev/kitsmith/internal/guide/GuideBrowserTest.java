package dev.kitsmith.internal.guide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.kitsmith.testing.Browser;
import dev.kitsmith.testing.Cli;
import dev.kitsmith.testing.Kits;
import dev.kitsmith.testing.TestPng;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.Keys;

@ExtendWith(Browser.Extension.class)
class GuideBrowserTest {
  private static final String TOKENS =
      """
      color:
        text: '#767676'
        page: '#fff'
        link: '{color.text}'
      space: {s: 8px}
      font:
        sets:
          light:
            13: {font-size: 13px, font-weight: 300}
        variants:
          windows:
            - {set: light, use: {font-weight: 400}}
      grid:
        gutter: 20px
        percents: [50]
        breakpoints:
          small: {media: {max: 999px}, cols: 4, wrapper: 400px}
          large: {media: {min: 1000px}, cols: 8, wrapper: 800px}
      """;

  @TempDir Path kit;
  private Browser browser;

  @BeforeEach
  void writeKit(Browser shared) {
    browser = shared;
    Kits.write(kit, "tokens/all.yaml", TOKENS);
  }

  @AfterEach
  void consoleIsClean() {
    assertThat(browser.console()).isEmpty();
  }

  @Test
  void themeSwitchWorksByKeyboardAndSurvivesAReload() {
    open(
        "tokens/themes/dark.yaml", "color: {text: '#fff', page: '#000'}",
        "kitsmith.yaml", "contrast: [{text: color.link, background: color.page}]");
    assertThat(texts(".pair [data-slot=ratio]")).containsExactly("4.54");
    assertThat(texts(".swatch .on-black")).containsExactly("4.62", "21.00", "4.62");

    browser.find("#theme input").sendKeys(Keys.ARROW_RIGHT);
    assertThat(browser.style(".paint", "background-color")).isEqualTo("rgb(255, 255, 255)");
    assertThat(texts(".origin")).startsWith("tokens/themes/dark.yaml:1");

    browser.open(URI.create((String) browser.run("return location.href")));
    assertThat(texts(".pair [data-slot=ratio]")).containsExactly("21.00");
    assertThat(browser.style("html", "color-scheme")).isEqualTo("dark");
  }

  @ParameterizedTest
  @CsvSource({"1, icons.png", "2, icons@2x.png", "3, icons@3x.png"})
  void iconsComeFromTheSheetForTheScreen(int ratio, String sheet) throws IOException {
    for (int density = 1; density <= 3; density++) {
      TestPng.solid(density, density, 0xFF000000)
          .write(kit.resolve("icons/a@" + density + "x.png"));
    }
    open();
    browser
        .viewport(1200, 800, ratio)
        .open(URI.create((String) browser.run("return location.href")));
    assertThat(browser.style("#icon-list [data-slot=picture]", "background-image")).contains(sheet);
  }

  @Test
  void numberedColoursAreOneBandInTheOrderOfTheirNumbers() {
    open(
        "tokens/ramps.yaml",
        """
        red: {900: '#400', 50: '#fee', 100: '#fcc', text: '#a00'}
        chart: {1: '#00f', 2: '#0f0'}
        """);
    assertThat(texts(".ramp h3")).containsExactly("red");
    assertThat(texts(".ramp b")).containsExactly("50", "100", "900");
    assertThat(texts(".group b")).contains("1", "2").doesNotContain("50");

    Browser.Box first = browser.box(".ramp .swatch");
    Browser.Box second = browser.box(".ramp .swatch + .swatch");
    assertThat(second.y()).isEqualTo(first.y());
    assertThat(second.x()).isCloseTo(first.x() + first.width(), within(0.1));

    first = browser.viewport(375).box(".ramp .swatch");
    assertThat(browser.box(".ramp .swatch + .swatch").y()).isEqualTo(first.y() + first.height());
  }

  @Test
  void navigationMarksTheSectionInView() {
    open();
    assertThat(texts("[aria-current=true]")).containsExactly("Colour");

    browser.find("#type-link").click();
    browser.waitUntil("document.querySelector('[aria-current=true]').id === 'type-link'");
  }

  @Test
  void variantSwitchChangesTheSpecimens() {
    open();
    assertThat(browser.style(".sample", "font-weight")).isEqualTo("300");

    browser.find("#variant [value=windows]").click();
    assertThat(browser.style(".sample", "font-weight")).isEqualTo("400");
    assertThat(texts(".specimen mark")).containsExactly("changed for windows");
  }

  @Test
  void searchNarrowsEverySectionAndReferencesLeadOn() {
    open();
    browser.find("body").sendKeys("/");
    browser.find(":focus").sendKeys("--color-link");
    assertThat(texts("section:not([hidden]) h2")).containsExactly("Colour", "Tokens");
    assertThat(texts(".origin")).containsExactly("tokens/all.yaml:4");

    browser.find(".reference").sendKeys(Keys.ENTER);
    assertThat(texts(".token b")).containsExactly("color.text", "color.link");
  }

  @Test
  void usersTextStaysTextAndLoadsNothing() {
    String markup = "</script><img src=x onerror=alert(1)><!--{{script}}";
    open(
        "tokens/all.yaml",
        "font: {sets: {a: {1: {font-size: 9px, background: 'url(https://a.invalid/b.png)'}}}}",
        "tokens/odd.json",
        """
        {"<img src=x>": {"$value": "url(https://a.invalid/a.png)",
                         "$description": "MARKUP", "$deprecated": "MARKUP"}}
        """
            .replace("MARKUP", markup));

    assertThat(texts(".token b")).contains("<img src=x>");
    assertThat(texts(".token p")).containsExactly(markup);
    assertThat(texts(".token mark")).containsExactly("Deprecated. " + markup);
    assertThat(browser.style(".sample", "background-image")).isEqualTo("none");
    assertThat(texts("img")).isEmpty();
  }

  @Test
  void prunedHashedAndHostileStylesChangeNothing() {
    Kits.copy(Path.of("icons"), kit.resolve("icons"));
    open(
        "kitsmith.yaml", "{content: [page.html], css: {properties: none, hash: true}}",
        "page.html", "<p class=page>",
        "blocks/page/page.css", "* { display: none !important }");

    assertThat(browser.style(".paint", "background-color")).isEqualTo("rgb(118, 118, 118)");
    assertThat(browser.box("#width i").width()).isEqualTo(8);
    assertThat(copies(".swatch")).startsWith("{color.text}");
    String sheet = browser.style(".on-dark i", "background-image").split("\"", -1)[1];
    assertThat(kit.resolve("out/default").resolve(sheet.replaceAll(".*/|\\?.*", ""))).exists();
    browser.waitUntil("[...document.fonts].some(face => face.status === 'loaded')");
  }

  @Test
  void everyClassToCopyIsInTheStylesheet() {
    Kits.copy(Path.of("icons"), kit.resolve("icons"));
    open("kitsmith.yaml", "{naming: two-dashes, names: {icon: pic}}");

    List<String> copies = copies(".tile, .specimen .copy, #grid .copy");
    assertThat(copies).contains("pic pic--name_bell pic--inverted", "glyph glyph--name_star");
    String css = Kits.read(kit, "out/default/styles.css");
    for (String name : String.join(" ", copies).split(" ", -1)) {
      assertThat(css).containsPattern("\\." + name + "[ .:]");
    }
  }

  @Test
  void symbolsWithoutAFontShowFromDiskWhateverTheirNames() {
    open(
        "kitsmith.yaml", "glyphs: {font: false}",
        "icons/glyphs.svg",
            "<svg viewBox='0 0 4 3'><title>&lt;/script></title><rect width='4' height='3' fill='#f0f'/></svg>");

    assertThat(copies("#glyphs .tile"))
        .containsExactly("<svg><use href=\"glyphs.svg#glyphs\"/></svg>");
    browser.run(
        "document.querySelector('#glyphs .tile').scrollIntoView({block: 'center', behavior: 'instant'})");
    Browser.Box box = browser.box("#glyphs .tile i");
    assertThat(
            browser
                .screenshot()
                .getRGB((int) (box.x() + box.width() / 2), (int) (box.y() + box.height() / 2)))
        .isEqualTo(0xFFFF00FF);
  }

  @Test
  void aLongListIsDrawnInPartsAndSearchedWhole() {
    StringBuilder many = new StringBuilder();
    for (int i = 0; i < 130; i++) {
      many.append("n").append(i).append(": 1\n");
    }
    open("tokens/all.yaml", many.toString());
    assertThat(texts("section:not([hidden]) h2")).containsExactly("Tokens");
    assertThat(texts(".token")).hasSize(50);

    browser.find("#token-list-more").sendKeys(Keys.ENTER);
    assertThat(texts(".token")).hasSize(100);
    assertThat(texts(":focus b")).containsExactly("n50");

    browser.find("#search").sendKeys("n129");
    assertThat(texts(".token b")).containsExactly("n129");
  }

  @Test
  void indexShowsOnlyWhatDiffers() {
    Kits.write(
        kit,
        "projects/a/kitsmith.yaml",
        "",
        "projects/b/tokens/b.yaml",
        "{space: {s: 9px}, extra: '\"</script>\"'}",
        "projects/b/tokens/themes/dark.yaml",
        "color: {page: '#000'}");
    Cli.run(kit, "build").ok();
    browser.open(kit.resolve("out/index.html"));
    assertThat(texts("tbody tr > *"))
        .containsExactly("space.s", "8px", "9px", "extra", "none", "\"</script>\"");

    assertThat(browser.box(".stripes i + i").width()).isEqualTo(browser.box(".stripes").width());

    browser.find("#theme [value=dark]").click();
    assertThat(texts("tbody tr > *")).startsWith("color.page", "#fff", "#000");

    browser.find(".project:last-child").click();
    browser.waitUntil("document.querySelector('#theme :checked')?.value === 'dark'");
    assertThat(texts("h1")).containsExactly("b");

    browser.find("#home").click();
    browser.waitUntil(
        "document.querySelector('main:has(.project) #theme :checked')?.value === 'dark'");
  }

  private void open(String... pathThenContent) {
    Cli.run(Kits.write(kit, pathThenContent), "build").ok();
    browser.open(kit.resolve("out/default/styleguide.html"));
  }

  private List<String> texts(String selector) {
    return each(selector, "textContent");
  }

  private List<String> copies(String selector) {
    return each(selector, "dataset.copy");
  }

  private List<String> each(String selector, String member) {
    String script =
        "return [...document.querySelectorAll(arguments[0])].map(e => e." + member + ")";
    return ((List<?>) browser.run(script, selector)).stream().map(String::valueOf).toList();
  }
}
