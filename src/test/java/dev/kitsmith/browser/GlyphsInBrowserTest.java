package dev.kitsmith.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.kitsmith.internal.io.FileNames;
import dev.kitsmith.testing.Browser;
import dev.kitsmith.testing.Kits;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(Browser.Extension.class)
class GlyphsInBrowserTest {
  private static final int SIZE = 96;

  @Test
  void eachGlyphOfTheSampleKitLooksLikeItsFile(Browser browser, @TempDir Path out)
      throws IOException {
    List<Path> files;
    try (Stream<Path> icons = Files.list(Site.SAMPLE_KIT.resolve("icons"))) {
      files = icons.filter(file -> file.toString().endsWith(".svg")).toList();
    }
    StringBuilder body = new StringBuilder();
    for (Path file : files) {
      body.append(
          "<div style='display: flex; font-size: 96px'><i class='glyph glyph_name_%s'></i><img height=96 src='%s'></div>"
              .formatted(FileNames.stem(file), file.toUri()));
    }
    browser
        .viewport(400, SIZE * files.size(), 1)
        .open(Site.build(Site.SAMPLE_KIT, "news", out).page(body.toString()));
    browser.run("return document.fonts.ready.then(() => true)");
    BufferedImage shot = browser.screenshot();

    assertThat(files).hasSize(12);
    for (int row = 0; row < files.size(); row++) {
      assertThat(strongDifferences(shot, row * SIZE))
          .as("%s", files.get(row))
          .isLessThan(SIZE * SIZE / 100);
    }
  }

  @Test
  void theElementIsExactlyTheViewBoxInAnyText(Browser browser, @TempDir Path kit) {
    Kits.write(
        kit, "icons/wide.svg", "<svg viewBox='5 5 30 20'><circle cx='20' cy='15' r='5'/></svg>");
    browser.open(
        Site.build(kit)
            .page(
                "<p style='font: italic bold 40px/3 serif; letter-spacing: 9px; text-indent: 2em'><i class='glyph glyph_name_wide'></i>"));
    browser.run("return document.fonts.ready.then(() => true)");
    assertThat(browser.box(".glyph").height()).isEqualTo(40);
    // Chromium rounds a width up to the next 64th of a pixel.
    assertThat(browser.box(".glyph").width()).isCloseTo(60, within(1.0 / 64));
  }

  private static int strongDifferences(BufferedImage shot, int top) {
    int count = 0;
    for (int y = top; y < top + SIZE; y++) {
      for (int x = 0; x < SIZE; x++) {
        count += Math.abs(green(shot, x, y) - green(shot, x + SIZE, y)) > 127 ? 1 : 0;
      }
    }
    return count;
  }

  private static int green(BufferedImage shot, int x, int y) {
    return (shot.getRGB(x, y) >> 8) & 0xFF;
  }
}
