package dev.kitsmith.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.kitsmith.internal.data.Json;
import dev.kitsmith.testing.Browser;
import dev.kitsmith.testing.Kits;
import dev.kitsmith.testing.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Real families from Fontsource. Of these, only Montserrat is variable. */
@ExtendWith(Browser.Extension.class)
class WebFontsInBrowserTest {
  private static final List<String> PACKAGES =
      List.of(
          "@fontsource/inter",
          "@fontsource-variable/montserrat",
          "@fontsource/pt-serif",
          "@fontsource/jetbrains-mono");

  private static final String FONTS =
      """
      font:
        sets:
          inter:
            _default: {font-family: [Inter, sans-serif], font-size: 16px}
            3: {font-weight: 300}
            4: &regular {font-weight: 400}
            7: &bold {font-weight: 700}
            1: &italic {font-weight: 400, font-style: italic}
          montserrat:
            _default: {font-family: [Montserrat, sans-serif], font-size: 16px}
            4: *regular
            7: *bold
            9: {font-weight: 900}
          serif:
            _default: {font-family: [PT Serif, serif], font-size: 16px}
            4: *regular
            7: *bold
            1: *italic
          mono:
            4: {font-family: [JetBrains Mono, monospace], font-size: 16px, font-weight: 400}
      """;

  // Neither is the text that the fallbacks are measured on.
  private static final String ENGLISH =
      "It is a truth universally acknowledged, that a single man in possession of a good fortune, must be in want of a wife. "
          + "However little known the feelings or views of such a man may be on his first entering a neighbourhood, "
          + "this truth is so well fixed in the minds of the surrounding families.";
  private static final String RUSSIAN =
      "Все счастливые семьи похожи друг на друга, каждая несчастливая семья несчастлива по-своему. Все смешалось в доме Облонских. "
          + "Жена узнала, что муж был в связи с бывшею в их доме француженкою-гувернанткой, и объявила мужу, что не может жить с ним в одном доме.";

  private static Site site;
  private static Site withoutFiles;

  @BeforeAll
  static void build(@TempDir Path kit) {
    List<String> folders =
        PACKAGES.stream()
            .map(name -> Programs.requirePackage(name).resolve("files").toString())
            .toList();
    Kits.write(kit, "kitsmith.yaml", "fonts: " + Json.compact(folders), "tokens/font.yaml", FONTS);
    site = Site.build(kit);
    withoutFiles =
        new Site(
            Kits.write(kit.resolve("slow"), "styles.css", Kits.read(site.folder(), "styles.css")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          inter_4      | Hello, world | inter-latin-400-normal
          inter_7      | Привет, мир  | inter-latin-700-normal inter-cyrillic-700-normal
          inter_1      | Żółw         | inter-latin-400-italic inter-latin-ext-400-italic
          montserrat_9 | Hello, world | montserrat-latin-wght-normal
          montserrat_4 | Привет, мир  | montserrat-latin-wght-normal montserrat-cyrillic-wght-normal
          """)
  void aPageLoadsOnlyTheFilesThatItShows(String style, String text, String files, Browser browser) {
    show(browser, site, style, text);

    // The faces with a file are those that swap, and they stand in the order of their rules.
    List<?> loaded =
        (List<?>)
            browser.run(
                """
                const rules = [...document.styleSheets[0].cssRules].filter(rule => rule instanceof CSSFontFaceRule);
                return [...document.fonts].flatMap((face, i) =>
                  face.display === 'swap' && face.status !== 'unloaded'
                    ? [rules[i].style.getPropertyValue('src').match(/fonts\\/([^.]+)/)[1]] : [])
                """);
    assertThat(loaded.stream().map(String::valueOf)).containsExactlyInAnyOrder(files.split(" "));
    assertThat(browser.console()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "inter_3",
        "inter_4",
        "inter_7",
        "inter_1",
        "montserrat_4",
        "montserrat_7",
        "montserrat_9",
        "serif_4",
        "serif_7",
        "serif_1",
        "mono_4"
      })
  void aParagraphKeepsItsSizeWhenTheFontArrives(String style, Browser browser) {
    for (String text : List.of(ENGLISH, RUSSIAN)) {
      Browser.Box before = show(browser, withoutFiles, style, text);
      Browser.Box after = show(browser, site, style, text);

      assertThat(
              browser.run(
                  "return [...document.fonts].some(face => face.display === 'swap' && face.status === 'loaded')"))
          .isEqualTo(true);
      assertThat(before.width()).as(text).isCloseTo(after.width(), withinPercentage(2));
      assertThat(before.height()).as(text).isEqualTo(after.height());
    }
  }

  @Test
  void theStyleGuideShowsEachFaceWithItsSize(Browser browser) throws IOException {
    long bytes =
        Files.size(
            Programs.requirePackage("@fontsource/inter")
                .resolve("files/inter-latin-300-normal.woff2"));

    browser.open(site.folder().resolve("styleguide.html"));

    assertThat(browser.find("#font-list").getText())
        .contains(
            "Inter 300",
            "Inter 400 italic",
            "Montserrat 100–900",
            String.format(Locale.ROOT, "%,d bytes", bytes));
    browser.waitUntil("[...document.fonts].some(face => face.status === 'loaded')");
    assertThat(browser.console()).isEmpty();
  }

  private static Browser.Box show(Browser browser, Site from, String style, String text) {
    browser.open(from.page("<p style='width: max-content' class=font_" + style + ">" + text));
    browser.run("document.body.offsetWidth; return document.fonts.ready.then(() => true)");
    return browser.box("p");
  }
}
