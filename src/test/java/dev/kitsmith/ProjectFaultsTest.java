package dev.kitsmith;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kitsmith.testing.Cli;
import dev.kitsmith.testing.Kits;
import dev.kitsmith.testing.TestPng;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A fault names the projects and themes in which it holds, and leads to the line to edit. */
class ProjectFaultsTest {
  private static final String CONTRAST = "contrast: [{text: color.link, background: color.page}]";

  @TempDir Path kit;

  @BeforeEach
  void writeKit() {
    Kits.write(
        kit,
        "tokens/color.yaml",
        "color:\n  brand: '#00f'\n  link: '{color.brand}'\n  page: '#fff'",
        "tokens/size.yaml",
        "size:\n  gap: 4px",
        "projects/news/tokens/a.yaml",
        "color: {brand: '#800'}\npromo: 1px");
  }

  private String errors(String... files) {
    Cli.Result result = Cli.run(Kits.write(kit, files), "build");
    assertThat(result.exit()).as(result.err()).isOne();
    return result.err();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          kitsmith.yaml | contrast: [{text: color.link, background: color.page}] | color: {brand: '#ff0'}
          tokens/b.yaml | hover: 'shade({color.link}, 10%)' | color: {brand: 4px}
          blocks/a/a.scss | "$g: token('size.gap'); .a { top: $g + 1px }" | size: {gap: 1s}
          tokens/b.yaml | grid: {gutter: 0px, breakpoints: {s: {media: {max: 99px}, cols: 2, wrapper: 80px}, l: {media: {min: 100px}, cols: 2, wrapper: 80px}}} | grid: {breakpoints: {s: {media: {max: 200px}}}}
          """)
  void namesTheProjectAndShowsItsOverride(String file, String text, String override) {
    assertThat(errors(file, text, "projects/shop/tokens/a.yaml", override))
        .contains("(in shop)", "projects/shop/tokens/a.yaml:1")
        .doesNotContain("news");
  }

  @Test
  void namesTheThemeAndShowsBothOverrides() {
    assertThat(
            errors(
                "kitsmith.yaml", CONTRAST,
                "tokens/themes/dim.yaml", "color: {page: '#ccc'}",
                "projects/shop/tokens/a.yaml", "color: {brand: '#666'}"))
        .contains(
            "(in the dim theme of shop)",
            "tokens/themes/dim.yaml:1",
            "projects/shop/tokens/a.yaml:1")
        .contains("1 error");
  }

  @Test
  void namesTheThemeOfAWrongType() {
    assertThat(
            errors(
                "tokens/b.yaml", "hover: 'shade({color.page}, 10%)'",
                "tokens/themes/dark.yaml", "color: {page: 4px}"))
        .contains("(in the dark theme)", "tokens/themes/dark.yaml:1");
  }

  @Test
  void namesTheProjectsThatLackSomething() {
    assertThat(
            errors(
                "blocks/a/a.scss", ".a { top: token('promo') }",
                "projects/shop/kitsmith.yaml", "",
                "projects/blog/kitsmith.yaml", ""))
        .contains("unknown token {promo} (in blog and shop)", "1 error");
  }

  @Test
  void namesTheFileThatReplacesAnIcon() throws IOException {
    for (String file :
        List.of("icons/a.png", "icons/a_inverted.png", "projects/shop/icons/a.png")) {
      Files.createDirectories(kit.resolve(file).getParent());
      TestPng.solid(2, 2, 0xFF000000).write(kit.resolve(file));
    }
    assertThat(errors("blocks/a/a.scss", ".a { @include icon(a, true) }"))
        .contains("(in shop)", "projects/shop/icons/a.png replaces");
  }

  @Test
  void showsTheSettingThatCausesIt() {
    assertThat(
            errors(
                "icons/a.svg", "<svg viewBox='0 0 8 8'><path d='M0 0h8v8H0z'/></svg>",
                "blocks/a/a.scss", ".a::before { @include glyph(a) }",
                "projects/shop/kitsmith.yaml", "glyphs: {font: false}"))
        .contains("(in shop)", "projects/shop/kitsmith.yaml:1");
  }

  @Test
  void aFaultOfAllProjectsHasNoList() {
    assertThat(
            errors(
                "tokens/b.yaml",
                "a: '{nothing}'",
                "projects/shop/kitsmith.yaml",
                "",
                "tokens/themes/dark.yaml",
                "color: {page: '#000'}"))
        .contains("unknown token {nothing}\n", "1 error");
  }

  @Test
  void manyProjectsShareOneMessageAndJsonListsThemAll() {
    for (int i = 10; i < 50; i++) {
      Kits.write(kit, "projects/p" + i + "/tokens/a.yaml", "color: {brand: '#ffff" + i + "'}");
    }
    String text = errors("kitsmith.yaml", CONTRAST);
    assertThat(text)
        .contains(
            "(in p10; likewise in p11, p12 and 37 more projects)",
            "projects/p11/tokens/a.yaml:1",
            "1 error")
        .doesNotContain("news");
    assertThat(text.lines()).hasSizeLessThan(45);
    assertThat(Cli.run(kit, "build", "--json").out()).contains("projects/p49/tokens/a.yaml");
  }
}
