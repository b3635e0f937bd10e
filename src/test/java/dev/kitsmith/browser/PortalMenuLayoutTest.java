package dev.kitsmith.browser;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kitsmith.testing.Browser;
import dev.kitsmith.testing.Kits;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The layout function alone: Chromium is only the engine that runs it. */
@ExtendWith(Browser.Extension.class)
class PortalMenuLayoutTest {
  private static final String LAYOUT =
      Kits.read(Site.SAMPLE_KIT, "blocks/portal-menu/__layout/portal-menu__layout.js");

  private static final String SHORTHAND =
      """
      const box = (given) => ({expanded: given.width ?? given, flex: 0, width: given, ...given});
      const fixed = (...boxes) => ({more: 0, boxes: boxes.map(box)});
      const collapsible = (more, ...boxes) => ({more, boxes: boxes.map(box)});
      """;

  private Browser browser;

  @BeforeEach
  void keep(Browser browser) {
    this.browser = browser;
  }

  private String widths(int room, String groups) {
    String call = "return JSON.stringify(portalMenuLayout(" + room + ", [" + groups + "]).widths)";
    return (String) browser.run(LAYOUT + SHORTHAND + call);
  }

  @Test
  void sharesTheRestByFlex() {
    String row = "fixed({width: 0, flex: 1}, 40, {width: 0, flex: 1}), fixed({width: 10, flex: 2})";
    assertThat(widths(150, row)).isEqualTo("[[25,40,25],[60]]");
  }

  @Test
  void carriesEachRoundingErrorToTheNextItem() {
    String row = "fixed({width: 0, flex: 1}, {width: 0, flex: 1}, {width: 0, flex: 1})";
    assertThat(widths(100, row)).isEqualTo("[[33,34,33]]");
    assertThat(widths(101, row)).isEqualTo("[[34,33,34]]");
  }

  @Test
  void expandsAllAdaptiveItemsOrNone() {
    String row = "fixed({width: 40, expanded: 100}, {width: 40, expanded: 60})";
    assertThat(widths(160, row)).isEqualTo("[[100,60]]");
    assertThat(widths(159, row)).isEqualTo("[[40,40]]");
  }

  @Test
  void countsTheMoreButton() {
    String row = "collapsible(60, 50, 50, 50, 50)";
    assertThat(widths(200, row)).isEqualTo("[[50,50,50,50]]");
    assertThat(widths(199, row)).as("three and More would be 210").isEqualTo("[[50,50]]");
    assertThat(widths(160, row)).isEqualTo("[[50,50]]");
    assertThat(widths(159, row)).isEqualTo("[[50]]");
  }

  @Test
  void hidesInProportionToTheGroupsWidths() {
    String row =
        "collapsible(10, ...Array(8).fill(50)), fixed(30), collapsible(10, 50, 50, 50, 50)";
    assertThat(widths(350, row)).as("half of each").isEqualTo("[[50,50,50,50],[30],[50,50]]");
  }

  @Test
  void neverHidesASeparatorAlone() {
    String row = "collapsible(5, 50, 50, {width: 20, filler: true})";
    assertThat(widths(119, row)).isEqualTo("[[50]]");
  }

  @Test
  void hidesAllItCanAndShrinksNothingWhenThereIsNoRoom() {
    assertThat(widths(0, "collapsible(60, 50), fixed({width: 70, flex: 1})"))
        .isEqualTo("[[],[70]]");
    assertThat(widths(0, "")).isEqualTo("[]");
  }

  @Test
  void randomRowsKeepTheRulesAtEveryWidth() {
    String all =
        """
        return Array.from({length: 100}, (_, i) => 7919 * (i + 1))
          .flatMap((seed) => checkLayout(seed).map((wrong) => `seed ${seed} ${wrong}`));
        """;
    assertThat((List<?>) browser.run(LAYOUT + PortalMenu.script("layout-properties.js") + all))
        .isEmpty();
  }
}
