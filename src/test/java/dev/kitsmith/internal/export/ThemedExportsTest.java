package dev.kitsmith.internal.export;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kitsmith.testing.Browser;
import dev.kitsmith.testing.Cli;
import dev.kitsmith.testing.Kits;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Themes in the exports for the web and Java. */
class ThemedExportsTest {
  @TempDir Path root;
  private Path out;

  @BeforeEach
  void writeKit() {
    Kits.write(
        root,
        "kitsmith.yaml",
        "prefix: ds\nexports: [scss, less, json, dtcg, js, java]",
        "tokens/a.yaml",
        "ink: black\nlink: '{ink}'\nface: 'Inter, serif'\ngap: 4px",
        "tokens/themes/high-contrast.yaml",
        "ink: white");
    out = root.resolve("out/default");
  }

  @Test
  void eachThemeHasAFileWithAllTokens() {
    Cli.run(root, "build").ok();
    assertThat(Kits.read(out, "tokens.json")).doesNotContain("white");
    assertThat(Kits.read(out, "theme.high-contrast.json")).contains("\"link\": \"white\"", "4px");
    assertThat(Kits.read(out, "theme.high-contrast.less")).contains("@ds-link: white;", "4px");
    assertThat(Kits.read(out, "TokensHighContrast.java"))
        .contains(
            "class TokensHighContrast ", "DS_LINK = \"white\"", "private TokensHighContrast()");
  }

  @Test
  void theResolverReadsBack() {
    Cli.run(root, "build").ok();
    assertThat(Cli.run(out, "tokens", "tokens.resolver.json").ok().out()).contains("--link: black");
    assertThat(
            Cli.run(out, "tokens", "tokens.resolver.json", "--input", "theme=high-contrast")
                .ok()
                .out())
        .contains("--link: white");
  }

  @Test
  void sassLoopsOverTheMap() {
    Cli.run(root, "build").ok();
    Path user = root.resolve("user");
    Kits.write(
        user,
        "kitsmith.yaml",
        "{}",
        "blocks/a/a.scss",
        Kits.read(out, "_tokens.scss")
            + "@each $theme, $values in $kitsmith--themes {"
            + " .a_#{$theme} { @each $name, $value in $values { --#{$name}: #{$value}; } } }");
    Cli.run(user, "build").ok();
    assertThat(Kits.read(user, "out/default/styles.css"))
        .contains(".a_high-contrast", "--ds-link: white;", "--ds-face: Inter, serif;");
  }

  @Test
  @ExtendWith(Browser.Extension.class)
  void theModuleHasThemesAndCanGiveVariables(Browser browser) {
    Kits.write(root, "kitsmith.yaml", "prefix: ds\nexports: [{format: js, values: var}]");
    Cli.run(root, "build").ok();
    Object found =
        browser.run(
            """
            return import('data:text/javascript,' + encodeURIComponent(arguments[0])).then(m =>
              [m.dsLink, m.default.gap, m.themes['high-contrast'].link, m.themes['high-contrast'].gap]);
            """,
            Kits.read(out, "tokens.js"));
    assertThat(found).isEqualTo(List.of("var(--ds-link)", "var(--ds-gap)", "white", "4px"));
    assertThat(Kits.read(out, "tokens.d.ts"))
        .contains("dsLink: \"var(--ds-link)\";", "const themes: {");
    assertThat(
            Cli.run(root, "tokens", "tokens/a.yaml", "--format", "js", "--values", "var")
                .ok()
                .out())
        .contains("link = \"var(--link)\"");
  }

  @Test
  void aTokenNamedThemesKeepsItsConstant() {
    Kits.write(root, "kitsmith.yaml", "exports: [js]", "tokens/b.yaml", "themes: 2");
    Cli.run(root, "build").ok();
    assertThat(Kits.read(out, "tokens.js")).contains("const themes = \"2\"", "const themes_ = {");
  }
}
