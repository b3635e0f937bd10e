package dev.kitsmith.browser;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kitsmith.testing.Browser;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The sample kit's icons, each drawn from the sheet and from its own file. */
@ExtendWith(Browser.Extension.class)
class IconsInBrowserTest {
  private static final Path ICONS = Site.SAMPLE_KIT.resolve("icons");
  private static final int TOLERANCE = 3;

  private static Site site;
  private static List<String> names;

  @BeforeAll
  static void build(@TempDir Path out) throws IOException {
    site = Site.build(Site.SAMPLE_KIT, "news", out);
    try (Stream<Path> files = Files.list(ICONS)) {
      names =
          files
              .map(file -> file.getFileName().toString())
              .filter(file -> file.matches("[a-z-]+\\.png"))
              .map(file -> file.replace(".png", ""))
              .sorted()
              .toList();
    }
    assertThat(names).hasSizeGreaterThanOrEqualTo(12);
  }

  @ParameterizedTest
  @CsvSource({
    "1, icons.png",
    "1.25, icons.png",
    "1.5, icons@2x.png",
    "2, icons@2x.png",
    "3, icons@2x.png"
  })
  void thePixelRatioPicksTheSheet(double ratio, String sheet, Browser browser) {
    browser
        .viewport(600, 100, ratio)
        .open(site.page(forEachIcon(name -> icon(name, "") + icon(name, "icon_inverted"))));

    var images =
        (List<?>)
            browser.run(
                "return [...document.querySelectorAll('i')].map(i => decodeURIComponent(getComputedStyle(i).backgroundImage))");
    assertThat(images)
        .hasSize(names.size() * 2)
        .allMatch(image -> image.toString().endsWith("/" + sheet + "\")"), sheet);
  }

  @ParameterizedTest
  @CsvSource({
    "1, '', .png",
    "2, '', @2x.png",
    "1, icon_inverted, _inverted.png",
    "2, icon_inverted, _inverted@2x.png"
  })
  void everyIconMatchesItsOwnFile(int ratio, String modifier, String suffix, Browser browser) {
    // On a colour that no icon has, so that both the dark and the inverted ones show.
    String cell =
        "<div style='float: left; display: flex; padding: 4px; background: #e08030'>%s</div>";
    browser.viewport(600, 100, ratio);

    BufferedImage sprites =
        browser
            .open(site.page(forEachIcon(name -> cell.formatted(icon(name, modifier)))))
            .screenshot();
    BufferedImage files =
        browser
            .open(site.page(forEachIcon(name -> cell.formatted(image(name + suffix, ratio)))))
            .screenshot();

    assertThat(browser.console()).isEmpty();
    assertThat(largestDifference(sprites, files)).isLessThanOrEqualTo(TOLERANCE);
  }

  private static String forEachIcon(Function<String, String> html) {
    return names.stream().map(html).collect(Collectors.joining());
  }

  private static String icon(String name, String modifier) {
    return "<i class='icon icon_name_" + name + " " + modifier + "'></i>";
  }

  private static String image(String file, int ratio) {
    return "<img srcset=\"" + ICONS.resolve(file).toUri() + " " + ratio + "x\">";
  }

  private static int largestDifference(BufferedImage one, BufferedImage other) {
    int largest = 0;
    for (int y = 0; y < one.getHeight(); y++) {
      for (int x = 0; x < one.getWidth(); x++) {
        for (int shift = 0; shift < 24; shift += 8) {
          int difference =
              ((one.getRGB(x, y) >> shift) & 0xff) - ((other.getRGB(x, y) >> shift) & 0xff);
          largest = Math.max(largest, Math.abs(difference));
        }
      }
    }
    return largest;
  }
}
