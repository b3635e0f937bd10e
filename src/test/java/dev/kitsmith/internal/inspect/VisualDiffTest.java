package dev.kitsmith.internal.inspect;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kitsmith.testing.Cli;
import dev.kitsmith.testing.Kits;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

class VisualDiffTest {
  @TempDir Path folder;

  private String page() {
    return Cli.run(folder, "diff", "old", "new", "--format", "html").ok().out();
  }

  private void both(String... pathThenContent) {
    Kits.write(folder.resolve("old"), pathThenContent);
    Kits.write(folder.resolve("new"), pathThenContent);
  }

  @ParameterizedTest
  @FieldSource("dev.kitsmith.internal.inspect.LooksKit#EDITS")
  void namesJustTheBlocksThatAnEditReaches(LooksKit.Edit edit) throws IOException {
    LooksKit.write(folder.resolve("old"));
    edit.toggle(LooksKit.write(folder.resolve("new")));
    assertThat(LooksKit.changedBlocks(folder).keySet())
        .containsExactlyInAnyOrder(
            edit.blocks().isEmpty() ? new String[0] : edit.blocks().split(" "));
  }

  @Test
  void countsBlocksAndSitesAndHoldsOnlyTheExamplesThatChange() {
    both(
        "blocks/a/a.scss",
        ".a_big {top: token('gap')}",
        "blocks/a/a.examples.html",
        "<!-- example: Small --><p class=a><!-- example: Large --><p class='a a_big'>",
        "blocks/b/b.css",
        ".b {top: 0}",
        "tokens/t.yaml",
        "gap: 1px",
        "projects/one/tokens/t.yaml",
        "",
        "projects/two/tokens/t.yaml",
        "");
    assertThat(page()).contains("<h1>No block changes</h1>");
    Kits.write(folder, "new/projects/two/tokens/t.yaml", "gap: 2px");
    assertThat(page())
        .contains("<h1>1 block changes on 1 of 2 sites</h1>", "1 other block looks", "\"Large\"")
        .doesNotContain("\"Small\"");
  }

  @Test
  void theClassOfTheBodyCountsForEveryExample() throws IOException {
    both(
        "kitsmith.yaml",
        "guide: {bodyClass: page}",
        "blocks/page/page.css",
        ".page {color: red}",
        "blocks/a/a.examples.html",
        "<p class=a>");
    Kits.write(folder, "new/blocks/page/page.css", ".page {color: blue}");
    assertThat(LooksKit.changedBlocks(folder)).containsOnlyKeys("a", "page");
  }

  @Test
  void aScriptBringsItsRulesOnlyWhereItCanAct() throws IOException {
    both(
        "blocks/a/a.examples.html",
        "<p class=a>",
        "blocks/menu/menu.js",
        "if (!document.querySelector('.menu')) console.log('not a menu');",
        "blocks/menu/menu.css",
        ".menu {top: 0}",
        "blocks/bar/bar.js",
        "document.documentElement.classList.add('bar');",
        "blocks/bar/bar.css",
        ".bar {top: 0}");
    Kits.write(folder, "new/blocks/menu/menu.css", ".menu {top: 1px}");
    assertThat(LooksKit.changedBlocks(folder)).containsOnlyKeys("menu");
    Kits.write(folder, "new/blocks/bar/bar.css", ".bar {top: 1px}");
    assertThat(LooksKit.changedBlocks(folder)).containsOnlyKeys("a", "bar", "menu");
  }

  @Test
  void aThemeThatOverridesATokenDoesNotChangeWithIt() {
    both(
        "kitsmith.yaml", "themes: {dark: {selector: .dark}}",
        "blocks/a/a.css", ".a {color: var(--ink)}",
        "tokens/themes/dark.yaml", "ink: white",
        "tokens/t.yaml", "ink: black");
    Kits.write(folder, "new/tokens/t.yaml", "ink: navy");
    assertThat(page()).contains("\"theme\":\"\"").doesNotContain("\"theme\":\"dark\"");
  }

  @Test
  void comparesABlockThatOnlyAPageHasAndNoneThatNothingHas() throws IOException {
    both(
        "kitsmith.yaml", "content: [a.html]",
        "a.html", "<p>",
        "pages/home.html", "<p class=a>",
        "blocks/a/a.css", ".a {top: 0}",
        "blocks/b/b.css", ".b {top: 0}");
    Kits.write(
        folder, "new/blocks/a/a.css", ".a {top: 1px}", "new/blocks/b/b.css", ".b {top: 1px}");
    assertThat(LooksKit.changedBlocks(folder)).containsOnlyKeys("a");
  }
}
