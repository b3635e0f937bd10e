package dev.kitsmith.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.openqa.selenium.Keys.ARROW_DOWN;
import static org.openqa.selenium.Keys.ARROW_LEFT;
import static org.openqa.selenium.Keys.ARROW_RIGHT;
import static org.openqa.selenium.Keys.ARROW_UP;
import static org.openqa.selenium.Keys.END;
import static org.openqa.selenium.Keys.ENTER;
import static org.openqa.selenium.Keys.ESCAPE;
import static org.openqa.selenium.Keys.HOME;
import static org.openqa.selenium.Keys.SPACE;
import static org.openqa.selenium.Keys.TAB;

import dev.kitsmith.testing.Browser;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.openqa.selenium.WebElement;

/** Real key presses, and the names and states that Chromium gives a screen reader. */
@ExtendWith(Browser.Extension.class)
class PortalMenuKeyboardTest {
  private static final String CONFIG =
      """
      {logo: {text: 'Logo', link: '#'},
       toolbar: {items: [
         {type: 'group', collapsible: true, items: [
           {text: 'News', link: '#news'},
           {text: 'A very long name for a project', link: '#long'},
           {text: 'Another long name', link: '#another'}]},
         {type: 'search', id: 'search', adaptive: true, flexible: true, action: '#found',
          suggestions: ['Tram', 'Train', 'Bus'],
          scope: {items: [{text: 'All', value: 'all'}, {text: 'News', value: 'news'}]}},
         {type: 'dropdown', id: 'user', text: 'User', icon: 'user', adaptive: true, items: [
           {text: 'Profile', link: '#profile'}, {text: 'Unseen', hidden: true}, {type: 'separator'},
           {text: 'Settings'}, {text: 'Leave'}]}]},
       submenu: {items: [{text: 'City', link: '#city'}]}}
      """;

  private static PortalMenu menu(Browser browser, int width) {
    return PortalMenu.open(browser.viewport(width), "").draw(CONFIG);
  }

  /** Where the focus is after each key. */
  private static List<String> trail(PortalMenu menu, CharSequence... keys) {
    return Stream.of(keys).map(key -> menu.press(key).focused()).toList();
  }

  @Test
  void tabReachesEverythingInOrder(Browser browser) {
    assertThat(trail(menu(browser, 1280), TAB, TAB, TAB, TAB, TAB, TAB, TAB, TAB, TAB))
        .containsExactly(
            "Logo",
            "News",
            "A very long name for a project",
            "Another long name",
            "Search",
            "Search in",
            "Search",
            "User",
            "City");
    assertThat(browser.style(":focus", "outline-style")).isEqualTo("solid");
    assertThat(browser.find("nav").getAccessibleName()).isEqualTo("Portal");
    assertThat(browser.find("nav + nav").getAccessibleName()).isEqualTo("Sections");
  }

  @Test
  void arrowsMoveAlongTheBarAndCollapsedItemsKeepTheirNames(Browser browser) {
    var menu = menu(browser, 400).press(TAB);
    assertThat(
            trail(menu, ARROW_RIGHT, ARROW_RIGHT, ARROW_RIGHT, END, ARROW_RIGHT, ARROW_LEFT, HOME))
        .containsExactly("News", "More", "Search", "User", "Logo", "User", "Logo");
  }

  @Test
  void aDropdownOpensCyclesAndGivesTheFocusBack(Browser browser) {
    var menu = menu(browser, 1280).press(TAB, END);
    WebElement button = menu.control("user");
    WebElement popup = browser.find("#" + button.getDomAttribute("aria-controls"));
    assertThat(button.getDomAttribute("aria-expanded")).isEqualTo("false");

    assertThat(trail(menu, ARROW_DOWN, ARROW_DOWN, END, ARROW_DOWN, ARROW_UP, HOME))
        .containsExactly("Profile", "Settings", "Leave", "Profile", "Leave", "Profile");
    assertThat(button.getDomAttribute("aria-expanded")).isEqualTo("true");

    assertThat(trail(menu, ESCAPE, ARROW_UP, ENTER)).containsExactly("User", "Leave", "User");
    assertThat(button.getDomAttribute("aria-expanded")).isEqualTo("false");

    assertThat(trail(menu, SPACE, TAB, TAB, TAB, TAB))
        .containsExactly("User", "Profile", "Settings", "Leave", "City");
    assertThat(popup.isDisplayed()).as("closed when the focus leaves").isFalse();
  }

  @Test
  void aLinkInMoreCanBeFollowed(Browser browser) {
    var menu = menu(browser, 400).press(TAB, TAB, TAB, ENTER, ARROW_DOWN, ARROW_DOWN, ENTER);
    assertThat(menu.get("location.hash")).isEqualTo("#another");
    assertThat(menu.get("document.querySelector('[aria-expanded=true]')")).isNull();
  }

  @Test
  void theCollapsedSearchOpensOverTheBarAndEscapeUndoesOneStepAtATime(Browser browser) {
    var menu = menu(browser, 400).press(TAB, END, ARROW_LEFT, ENTER, "tra");
    WebElement input = browser.find("input:focus");
    assertThat(browser.box("form").width()).isEqualTo(400 - 2 * 8);
    assertThat(menu.control("search").getDomAttribute("aria-expanded")).isEqualTo("true");
    assertThat(input.getAriaRole()).isEqualTo("combobox");
    assertThat(input.getDomAttribute("aria-expanded")).isEqualTo("true");
    assertThat(browser.find("#" + input.getDomAttribute("aria-controls")).getText())
        .isEqualTo("Tram\nTrain");

    menu.press(ESCAPE);
    assertThat(input.getDomAttribute("aria-expanded")).isEqualTo("false");
    assertThat(input.isDisplayed()).isTrue();

    menu.press(ESCAPE);
    assertThat(input.isDisplayed()).isFalse();
    assertThat(menu.element("document.activeElement")).isEqualTo(menu.control("search"));

    assertThat(trail(menu, ENTER, TAB, TAB, TAB, ENTER))
        .containsExactly("Search", "Search in", "Search", "Close", "Search");
    assertThat(input.isDisplayed()).isFalse();
  }

  @Test
  void aSuggestionAndAScopeAreChosenAndSent(Browser browser) {
    var menu = menu(browser, 1280);
    browser.find("select").sendKeys(ARROW_DOWN);
    WebElement input = browser.find("input");
    input.sendKeys("tra");
    menu.press(ARROW_DOWN, ARROW_DOWN);

    WebElement chosen = browser.find("#" + input.getDomAttribute("aria-activedescendant"));
    assertThat(chosen.getAriaRole()).isEqualTo("option");
    assertThat(chosen.getText()).isEqualTo("Train");
    assertThat(chosen.getDomAttribute("aria-selected")).isEqualTo("true");

    menu.press(ENTER);
    browser.waitUntil("location.search");
    assertThat(menu.get("location.search + location.hash")).isEqualTo("?q=Train&scope=news#found");
  }
}
