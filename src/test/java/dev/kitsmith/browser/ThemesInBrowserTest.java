package dev.kitsmith.browser;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kitsmith.testing.Browser;
import dev.kitsmith.testing.Kits;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@ExtendWith(Browser.Extension.class)
class ThemesInBrowserTest {
  private static final Map<String, String> SWITCHES =
      Map.of(
          "neither", "{}",
          "selector", "{dark: {selector: '[data-theme=dark]'}}",
          "media", "{dark: {media: '(prefers-color-scheme: dark)'}}",
          "both", "{dark: {selector: '[data-theme=dark]', media: '(prefers-color-scheme: dark)'}}");

  @TempDir Path kit;

  @ParameterizedTest(name = "{0}: system {1}, data-theme {2}")
  @CsvSource({
    "neither,  light,      , true",
    "selector, dark,       , false",
    "selector, light, dark , true",
    "media,    light, dark , false",
    "media,    dark,       , true",
    "both,     light,      , false",
    "both,     dark,       , true",
    "both,     light, dark , true",
    "both,     dark,  dark , true",
    "both,     dark,  light, false"
  })
  void aThemeSwitchesOnAsItsSettingSays(
      String setting, String system, String chosen, boolean dark, Browser browser) {
    Kits.write(
        kit,
        "kitsmith.yaml",
        "themes: " + SWITCHES.get(setting),
        "tokens/base.yaml",
        """
        color: {text: '#000', border: 'fade({color.text}, 50%)'}
        font: {sets: {body: {15: {font-size: 15px, color: '{color.text}'}}}}
        """,
        "tokens/themes/dark.yaml",
        "color: {text: '#fff'}");
    Path page =
        Site.build(kit)
            .page(
                List.of("styles.css", "theme.dark.css"),
                "<p class=font_body_15 style='border-color: var(--color-border)'>");

    browser.media("screen", Map.of("prefers-color-scheme", system)).open(page);
    if (chosen != null) {
      browser.run("document.documentElement.dataset.theme = arguments[0]", chosen);
    }

    String channels = dark ? "255, 255, 255" : "0, 0, 0";
    assertThat(browser.style("p", "color"))
        .as("a generated class")
        .isEqualTo("rgb(" + channels + ")");
    assertThat(browser.style("p", "border-color"))
        .as("a dependent token")
        .isEqualTo("rgba(" + channels + ", 0.5)");
  }
}
