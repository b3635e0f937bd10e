package dev.kitsmith.internal.inspect;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kitsmith.testing.Browser;
import dev.kitsmith.testing.Cli;
import dev.kitsmith.testing.Kits;
import dev.kitsmith.testing.Programs;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

@ExtendWith(Browser.Extension.class)
class DiffPageBrowserTest {
  private static final int WIDTH = 120;
  private static final int HEIGHT = 80;

  /** The head of a page in the usual look, in the theme and in the font variant. */
  private static final List<String> VIEWS =
      List.of(
          "<link rel=stylesheet href=styles.css>",
          "<html data-theme=dark><link rel=stylesheet href=styles.css><link rel=stylesheet href=theme.dark.css>",
          "<link rel=stylesheet href=styles.windows.css>");

  @TempDir Path folder;

  /** Takes {@code -Dfuzz.seed} and {@code -Dfuzz.rounds}. */
  @Test
  void aBlockThatIsCalledUnchangedLooksUnchanged(Browser browser) throws IOException {
    Random random = new Random(Long.getLong("fuzz.seed", 1));
    Path kit = LooksKit.write(folder.resolve("new"));
    Map<List<String>, int[]> before = pictures(browser, kit, 0);
    int different = 0;
    for (int round = 1; round <= Integer.getInteger("fuzz.rounds", 3); round++) {
      Kits.copy(kit, folder.resolve("old"));
      List<LooksKit.Edit> edits = new ArrayList<>(LooksKit.EDITS);
      Collections.shuffle(edits, random);
      edits = edits.subList(0, 1 + random.nextInt(2));
      edits.forEach(edit -> edit.toggle(kit));
      Map<String, List<String>> named = LooksKit.changedBlocks(folder);
      Map<List<String>, int[]> after = pictures(browser, kit, round);
      for (List<String> cell : after.keySet()) {
        if (!Arrays.equals(before.get(cell), after.get(cell))) {
          different++;
          assertThat(named.getOrDefault(cell.get(1), List.of()))
              .as("%s after %s in round %d", cell, edits, round)
              .contains(cell.get(0));
        }
      }
      before = after;
    }
    assertThat(different).as("pictures that changed").isPositive();
  }

  /** The pixels of each block in all views, by project and block, drawn with the built files. */
  private Map<List<String>, int[]> pictures(Browser browser, Path kit, int round) {
    Path out = folder.resolve("out" + round);
    Cli.run(kit, "build", "--out", out.toString()).ok();
    List<List<String>> cells = new ArrayList<>();
    StringBuilder page = new StringBuilder("<!doctype html><body style='margin: 0'>");
    for (String project : LooksKit.PROJECTS) {
      for (String block : LooksKit.EXAMPLES.keySet()) {
        String example = Kits.read(kit, "blocks/" + block + "/" + block + ".examples.html");
        for (int view = 0; view < VIEWS.size(); view++) {
          String name = project + "/" + block + view + ".html";
          Kits.write(
              out,
              name,
              "<!doctype html>" + VIEWS.get(view) + "<script src=scripts.js></script>" + example);
          page.append(
              "<iframe src='%s' width=%d height=%d style='position: absolute; border: 0; left: %dpx; top: %dpx'></iframe>"
                  .formatted(name, WIDTH, HEIGHT, cells.size() * WIDTH, view * HEIGHT));
        }
        cells.add(List.of(project, block));
      }
    }
    Kits.write(out, "all.html", page.toString());
    browser.viewport(cells.size() * WIDTH, VIEWS.size() * HEIGHT, 1).open(out.resolve("all.html"));
    browser.run(
        "return Promise.all(Array.from(frames, (frame) => frame.document.fonts.ready)).then(() => 0)");
    BufferedImage shot = browser.screenshot();
    Map<List<String>, int[]> pictures = new LinkedHashMap<>();
    for (int i = 0; i < cells.size(); i++) {
      pictures.put(
          cells.get(i), shot.getRGB(i * WIDTH, 0, WIDTH, shot.getHeight(), null, 0, WIDTH));
    }
    return pictures;
  }

  /** The page after the edits with these names, alone in a folder. */
  private Path page(String... edits) throws IOException {
    LooksKit.write(folder.resolve("old"));
    Path kit = LooksKit.write(folder.resolve("new"));
    LooksKit.EDITS.stream()
        .filter(edit -> List.of(edits).contains(edit.name()))
        .forEach(edit -> edit.toggle(kit));
    String html = Cli.run(folder, "diff", "old", "new", "--format", "html").ok().out();
    return Kits.write(folder, "page/diff.html", html).resolve("page/diff.html");
  }

  @Test
  void drawsEachVersionWithItsOwnFilesAndFlipsByKeyboard(Browser browser) throws IOException {
    browser.open(page("sprite"));
    waitForIcon(browser, ".before", 0xffff0000);
    waitForIcon(browser, ".after", 0xff0000ff);

    browser.find("#mode input").sendKeys(Keys.ARROW_RIGHT);
    assertThat(browser.box(".before iframe")).isEqualTo(browser.box(".after iframe"));
    waitForIcon(browser, ".before", 0xff0000ff);
    browser.find("#flip").sendKeys(Keys.ENTER);
    waitForIcon(browser, ".before", 0xffff0000);
    browser.find("#flip").sendKeys("f");
    waitForIcon(browser, ".before", 0xff0000ff);
    assertThat(browser.console()).isEmpty();
  }

  /** A frame in another process paints when it is ready, of which the page hears nothing. */
  private static void waitForIcon(Browser browser, String side, int color) {
    browser.waitUntil("document.querySelector('.example').dataset.height");
    int found = 0;
    for (int attempt = 0; attempt < 50 && found != color; attempt++) {
      Browser.Box frame = browser.box(side + " iframe");
      found = browser.screenshot().getRGB((int) frame.x() + 24, (int) frame.y() + 24);
    }
    assertThat(found).isEqualTo(color);
  }

  @Test
  void showsTheDeclarationsOfTheChosenSiteAndTheme(Browser browser) throws IOException {
    browser.open(page("theme", "project's token"));
    assertThat(browser.find("#block-card .declarations").getText())
        .contains("[data-theme=dark]", "--brand", "#88f", "#f8f")
        .doesNotContain("padding");
    browser.find("#block-card [data-slot=sites] input").sendKeys(Keys.ARROW_RIGHT);
    assertThat(browser.find("#block-card .declarations").getText())
        .contains("padding", "5px", "8px", "#f8f");
    browser.find("#view").sendKeys("default");
    assertThat(browser.find("#overview").getText()).isEqualToIgnoringWhitespace("card two");
  }

  @Test
  void usersTextStaysText(Browser browser) throws IOException {
    String attack = "</script></style><img src=x onerror=parent.hit=1;top.hit=1>";
    for (String side : List.of("old", "new")) {
      Kits.write(
          folder.resolve(side),
          "blocks/a/a.css",
          ".a::after {content: '" + attack + side + "'}",
          "blocks/a/a.examples.html",
          "<!-- example: <img src=x> --><p class=a><script>try { top.hit = 1 } catch {}</script>");
    }
    Kits.write(
        folder, "diff.html", Cli.run(folder, "diff", "old", "new", "--format", "html").ok().out());
    browser
        .open(folder.resolve("diff.html"))
        .waitUntil("document.querySelector('.example').dataset.height");
    assertThat(browser.find(".block").getText()).contains("<img src=x>", attack + "new");
    assertThat(browser.run("return 'hit' in window || document.images.length > 0"))
        .isEqualTo(false);
  }

  @Test
  void axeFindsNothingSerious(Browser browser) throws IOException {
    String axe = Files.readString(Programs.requirePackage("axe-core").resolve("axe.min.js"));
    Path page = page("token through var()", "markup", "rule without an example");
    for (String scheme : List.of("light", "dark")) {
      int width = scheme.equals("light") ? 1280 : 375;
      browser.viewport(width).media("screen", Map.of("prefers-color-scheme", scheme)).open(page);
      browser.find("body").sendKeys(scheme.equals("dark") ? "f" : "x");
      browser.run(axe);
      // What the frames hold is the kit's.
      assertThat(
              browser.run(
                  """
                  return axe.run({iframes: false}).then(({violations}) => violations
                    .filter(({impact}) => impact === 'serious' || impact === 'critical')
                    .map(({id, nodes}) => id + ': ' + nodes[0].html))
                  """))
          .isEqualTo(List.of());
      assertThat(browser.run("return document.documentElement.scrollWidth"))
          .isEqualTo((long) width);
    }
  }
}
