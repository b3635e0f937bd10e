package dev.kitsmith.browser;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kitsmith.testing.Browser;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.openqa.selenium.WebElement;

/** How the menu looks as its window, its fonts and its host change. */
@ExtendWith(Browser.Extension.class)
class PortalMenuResizeTest {
  private static final String ITEMS =
      """
      {type: 'group', id: 'group', collapsible: true, items: [
        {id: 'first', text: 'First', link: '#first', current: true},
        {type: 'separator'},
        ...['Second', 'Third', 'Fourth', 'Fifth'].map((text) => ({text, link: '#'})),
        {id: 'last', text: 'Last one', icon: 'mail', counter: 7, adaptive: true}]},
      {type: 'search', id: 'search', adaptive: true, flexible: true, suggestions: ['ab', 'ac'],
       scope: {items: [{text: 'All'}]}},
      {type: 'dropdown', id: 'user', text: 'User', icon: 'user', items: [{text: 'Leave'}]}
      """;

  @Test
  void theSamplePageHoldsAtEveryWidthFrom1600To360(Browser browser) {
    browser.viewport(1600);
    browser.open(
        PortalMenu.site()
            .page("<iframe src=portal.html style='border: 0; height: 700px'></iframe>"));

    WebElement frame = browser.find("iframe");
    String sweep = PortalMenu.script("sweep.js") + "return sweep(...arguments)";
    String count = "return arguments[0].contentDocument.querySelectorAll(arguments[1]).length";
    String mores = ".portal-menu__item_type_group > .portal-menu__item_type_dropdown:not([hidden])";

    assertThat(browser.run(sweep, frame, 1600, 1600)).isEqualTo(List.of());
    assertThat(browser.run(count, frame, mores)).as("only Account").isEqualTo(1L);
    assertThat(browser.run(count, frame, ".portal-menu__item_collapsed:not([hidden])"))
        .isEqualTo(0L);

    // In stretches that share their ends, so that a busy machine does not time a script out.
    for (int width = 1600; width > 360; width -= 155) {
      assertThat((List<?>) browser.run(sweep, frame, width, width - 155)).isEmpty();
    }

    assertThat(browser.run(count, frame, mores)).as("Account, and each More").isEqualTo(4L);
    assertThat(browser.console()).isEmpty();
  }

  @Test
  void followsTheWindowBothWaysAndHandsOnTheFocus(Browser browser) {
    var menu = PortalMenu.withItems(browser, ITEMS);
    String wide = (String) menu.get("document.querySelector('.portal-menu__row').innerText");
    menu.get("items.last.control.focus()");

    assertThat(menu.resize(360).control("last").isDisplayed()).isFalse();
    assertThat(menu.focused()).isEqualTo("More");
    menu.element("document.activeElement").click();
    assertThat(menu.control("last").getText()).as("not collapsed in More").contains("Last one");

    assertThat(menu.resize(1280).focused()).startsWith("Last one");
    assertThat(menu.get("document.querySelector('.portal-menu__row').innerText")).isEqualTo(wide);
    assertThat(menu.get("document.querySelector('[aria-expanded=true]')")).isNull();
    assertThat(browser.console()).isEmpty();
  }

  @Test
  void aDropdownAndASearchStillWorkInMore(Browser browser) {
    var menu =
        PortalMenu.withItems(
            browser.viewport(360),
            """
            {type: 'group', collapsible: true, items: [
              {text: 'A long text that fills the whole of a narrow toolbar'},
              {type: 'dropdown', id: 'inner', text: 'Inner', items: [{id: 'deep', text: 'Deep'}]},
              {type: 'search', id: 'search', adaptive: true}]}
            """);
    assertThat(menu.control("inner").isDisplayed()).isFalse();

    menu.get("items.inner.open()");
    menu.control("deep").click();
    assertThat(menu.focused()).isEqualTo("More");
    assertThat(menu.control("inner").isDisplayed()).isFalse();

    menu.get("items.search.open()");
    assertThat(menu.element("document.activeElement").getTagName()).isEqualTo("input");
  }

  @Test
  void whatCannotCollapseScrollsInsideTheBar(Browser browser) {
    var menu =
        PortalMenu.withItems(
            browser.viewport(360), "...Array(20).fill({text: 'Fixed'}), {id: 'end', text: 'End'}");
    menu.get("items.end.control.focus()");

    assertThat(menu.get("document.documentElement.scrollWidth")).isEqualTo(360L);
    assertThat(menu.get("items.end.node.getBoundingClientRect().right <= 360")).isEqualTo(true);
  }

  @Test
  void measuresAgainWhenAFontArrives(Browser browser) {
    // The kit's icon font is at hand; at this size, each of its glyphs is 150px wide.
    var menu = PortalMenu.open(browser, "<i class='glyph glyph_name_star'></i>");
    menu.draw(
        """
        {toolbar: {items: [{id: 'star',
          text: JSON.parse(getComputedStyle(document.querySelector('i'), '::before').content)}]}}
        """);
    assertThat(menu.settle().width("star")).isLessThan(100);

    menu.get(
        """
        new FontFace('Roboto', 'url(glyphs.woff2)', {sizeAdjust: '1000%'}).load()
          .then((font) => { document.fonts.add(font) })
        """);
    assertThat(menu.settle().width("star")).isEqualTo(150 + 2 * 10 + 2);
  }

  @Test
  void aMenuDrawnWhileHiddenIsLaidOutWhenShown(Browser browser) {
    long width = PortalMenu.withItems(browser, ITEMS).width("search");

    var menu =
        PortalMenu.open(browser, "<main hidden>").draw("{toolbar: {items: [" + ITEMS + "]}}");
    menu.settle().get("document.querySelector('main').hidden = false");

    assertThat(menu.settle().width("search")).isEqualTo(width);
    assertThat(browser.console()).isEmpty();
  }

  @Test
  void aHostsGlobalStylesChangeNoPixel(Browser browser) {
    String hostile = "<style>" + PortalMenu.script("hostile.css") + "</style>";
    for (int width : new int[] {1100, 400}) {
      browser.viewport(width, 300, 1);
      assertThat(Arrays.mismatch(pixels(browser, hostile), pixels(browser, "")))
          .as("the first pixel that differs at %dpx", width)
          .isEqualTo(-1);
    }
  }

  private static int[] pixels(Browser browser, String host) {
    var menu = PortalMenu.open(browser, host);
    menu.draw(
        "{logo: {text: 'Logo', link: '#'}, toolbar: {items: ["
            + ITEMS
            + "]}, submenu: {items: [{text: 'Below'}]}}");
    menu.get("items.user.open()");
    BufferedImage image = browser.screenshot();
    return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
  }

  @Test
  void takesItsColoursFromTheTheme(Browser browser) {
    PortalMenu.withItems(browser, ITEMS);
    assertThat(browser.style(".portal-menu", "background-color")).isEqualTo("rgb(255, 255, 255)");
    assertThat(browser.style("[aria-current]", "color")).isEqualTo("rgb(194, 32, 59)");

    browser.media("screen", Map.of("prefers-color-scheme", "dark"));
    assertThat(browser.style(".portal-menu", "background-color")).isEqualTo(gray(browser, 900));
    assertThat(browser.style(".portal-menu button", "color")).isEqualTo(gray(browser, 100));
  }

  /** A step of the project's neutral ramp, as a computed colour. */
  private static String gray(Browser browser, int step) {
    int rgb = Integer.parseInt(browser.style("html", "--gray-" + step).strip().substring(1), 16);
    return "rgb(%d, %d, %d)".formatted(rgb >> 16, (rgb >> 8) & 255, rgb & 255);
  }

  @Test
  void aLongLogoOrScopeLeavesRoomForTheRest(Browser browser) {
    var menu =
        PortalMenu.open(browser.viewport(360), "<script>var text = 'Long '.repeat(30)</script>");
    menu.draw(
        """
        {logo: {text}, toolbar: {items: [
          {type: 'search', id: 'search', adaptive: true, scope: {items: [{text}]}}]}}
        """);
    assertThat(menu.get("document.documentElement.scrollWidth")).isEqualTo(360L);
    menu.control("search").click();
    assertThat(browser.box("input").width()).isGreaterThan(80);
    assertThat(menu.get("items.search.form.scrollWidth")).isEqualTo(360L - 2 * 8);
  }
}
