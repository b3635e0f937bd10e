package dev.kitsmith.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.kitsmith.testing.Browser;
import dev.kitsmith.testing.Kits;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@ExtendWith(Browser.Extension.class)
class GridInBrowserTest {
  static final String GRID =
      """
      grid:
        gutter: 20px
        default: small
        percents: [25, 33, 50, 66, 75, 100]
        breakpoints:
          small:  {media: {max: 1279px},              cols: 1..47, wrapper: 940px}
          medium: {media: {min: 1280px, max: 1339px}, cols: 1..59, wrapper: 1180px}
          large:  {media: {min: 1340px},              cols: 1..65, wrapper: 1300px}
      """;
  private static final String COLUMN =
      "grid__col_small_10 grid__col_medium_20 grid__col_large_percent-50";

  private static Site site;
  private static Site minified;

  @BeforeAll
  static void build(@TempDir Path kit) {
    Kits.write(kit, "tokens/grid.yaml", GRID);
    site = Site.build(kit);
    minified = Site.build(kit, "default", kit.resolve("minified"), "--minify");
  }

  @ParameterizedTest
  @CsvSource({"1279, 940, 200", "1280, 1180, 400", "1339, 1180, 400", "1340, 1300, 650"})
  void aColumnFollowsTheWindow(int window, double wrapper, double column, Browser browser) {
    for (Site built : List.of(site, minified)) {
      browser.viewport(window).open(built.page(row(COLUMN)));

      assertThat(browser.box(".grid__col").width()).isEqualTo(column);
      assertThat(browser.box(".grid").width()).isEqualTo(wrapper);
      assertThat(browser.box(".grid").x()).isEqualTo((window - wrapper) / 2);
    }
  }

  @ParameterizedTest
  @CsvSource({"1279.5, 200", "1339.5, 400"})
  void aFractionalWidthFallsInNoGap(double window, double column, Browser browser) {
    // A window is whole device pixels wide, so half a CSS pixel takes a zoom of 2.
    browser.open(
        site.page(
            "<iframe style='zoom: 2; border: 0; width: %spx' src='%s'></iframe>"
                .formatted(window, site.page(row(COLUMN)).getFileName())));

    assertThat(
            browser.run(
                "return frames[0].matchMedia(`(width: ${arguments[0]}px)`).matches", window))
        .isEqualTo(true);
    assertThat(browser.run("return frames[0].document.querySelector('.grid__col').offsetWidth"))
        .isEqualTo((long) column);
  }

  @ParameterizedTest
  @CsvSource({"small, 1279, 47", "medium, 1280, 59", "large, 1340, 65"})
  void everyColumnCountIsThatManyCells(
      String breakpoint, int window, int columns, Browser browser) {
    var classes =
        IntStream.rangeClosed(1, columns).mapToObj(n -> "grid__col_" + breakpoint + "_" + n);
    browser.viewport(window).open(site.page(row(classes.toArray(String[]::new))));

    assertThat(
            browser.run(
                "return [...document.querySelectorAll('.grid__col')].map(c => c.offsetWidth)"))
        .isEqualTo(IntStream.rangeClosed(1, columns).mapToObj(n -> n * 20L).toList());
  }

  @Test
  void aColumnIsFullWidthUntilAModifierApplies(Browser browser) {
    browser.viewport(1280).open(site.page(row("grid__col_small_10 grid__col_large_10")));

    assertThat(browser.box(".grid__col").width()).isEqualTo(1180);
    assertThat(browser.style(".grid__col", "padding")).isEqualTo("0px 10px");
  }

  @ParameterizedTest
  @CsvSource({"small, 1279, 940", "medium, 1280, 1180", "large, 1340, 1300"})
  void thirdsFillARowExactlyAndThenItWraps(
      String breakpoint, int window, double wrapper, Browser browser) {
    String third = "grid__col_" + breakpoint + "_percent-33";
    String twoThirds = "grid__col_" + breakpoint + "_percent-66";
    browser
        .viewport(window)
        .open(site.page(row(third, third, third + " c", twoThirds + " d", third + " e")));

    assertThat(browser.box(".c").width()).isCloseTo(wrapper / 3, within(0.02));
    assertThat(browser.box(".d").width()).isCloseTo(wrapper * 2 / 3, within(0.02));
    assertThat(List.of(browser.box(".c").y(), browser.box(".d").y(), browser.box(".e").y()))
        .containsExactly(0.0, 10.0, 10.0);
  }

  @ParameterizedTest
  @CsvSource({"1279, block", "1280, none", "1339, none", "1340, block"})
  void hiddenHoldsAlwaysOrAtItsBreakpoint(int window, String display, Browser browser) {
    browser
        .viewport(window)
        .open(
            site.page(
                row("hidden", "hidden_medium") + "<div id=row class='grid__row hidden'></div>"));

    assertThat(browser.style(".hidden", "display")).isEqualTo("none");
    assertThat(browser.style("#row", "display")).isEqualTo("none");
    assertThat(browser.style(".hidden_medium", "display")).isEqualTo(display);
  }

  @ParameterizedTest
  @ValueSource(ints = {1279, 1280, 1340})
  void noMqKeepsTheDefaultBreakpoint(int window, Browser browser) {
    browser
        .viewport(window)
        .open(site.page("<div class=no-mq>" + row(COLUMN, "hidden_small") + "</div>"));

    assertIsTheSmallLayout(browser);
  }

  @Test
  void printTakesTheDefaultBreakpoint(Browser browser) {
    browser
        .viewport(1340)
        .media("print")
        .open(site.page(row(COLUMN, "hidden_small", "hidden_large")));

    assertIsTheSmallLayout(browser);
    assertThat(browser.style(".hidden_large", "display")).isEqualTo("block");
  }

  private static void assertIsTheSmallLayout(Browser browser) {
    assertThat(browser.box(".grid").width()).isEqualTo(940);
    assertThat(browser.box(".grid__col").width()).isEqualTo(200);
    assertThat(browser.style(".hidden_small", "display")).isEqualTo("none");
  }

  /** A grid with one row, and a column 10px high for each class list. */
  private static String row(String... columns) {
    return Stream.of(columns)
        .map(classes -> "<div class='grid__col " + classes + "' style='height: 10px'></div>")
        .collect(Collectors.joining("\n", "<div class=grid><div class=grid__row>", "</div></div>"));
  }
}
