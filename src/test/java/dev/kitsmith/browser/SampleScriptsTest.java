package dev.kitsmith.browser;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kitsmith.testing.Browser;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;

/** The hello page, and the dropdown's script. */
@ExtendWith(Browser.Extension.class)
class SampleScriptsTest {
  private static final String DROPDOWN =
      """
      <p>Outside</p>
      <details class=dropdown data-bem='{"dropdown": {}}'>
        <summary class='dropdown__toggle button'>Sort</summary>
        <div class=dropdown__menu><a class=dropdown__item href=#date>By date</a></div>
      </details>
      <script src=scripts.js></script>
      """;

  private static Site site;

  @BeforeAll
  static void build(@TempDir Path out) {
    site = Site.build(Site.SAMPLE_KIT, "news", out);
  }

  @Test
  void greetsByMouseWithTheNameAsText(Browser browser) {
    browser.open(site.folder().resolve("hello.html"));

    browser.find("input").sendKeys("<b>Ada</b> &amp;");
    browser.find("button").click();

    assertThat(browser.find("output").getText()).isEqualTo("Hello, <b>Ada</b> &amp;!");
    assertThat(browser.console()).isEmpty();
  }

  @Test
  void greetsByKeyboard(Browser browser) {
    browser.open(site.folder().resolve("hello.html"));

    press(browser, Keys.TAB, " Grace ", Keys.ENTER);
    assertThat(browser.find("output").getText()).isEqualTo("Hello, Grace!");

    press(browser, "Hopper", Keys.TAB, Keys.SPACE);
    assertThat(browser.find("output").getText()).isEqualTo("Hello, Grace Hopper!");

    browser.find("input").clear();
    browser.find("input").sendKeys(" ", Keys.ENTER);
    assertThat(browser.find("output").getText()).isEqualTo("Hello, stranger!");
  }

  @Test
  void aDropdownClosesOnAClickOutsideOnly(Browser browser) {
    browser.open(site.page(DROPDOWN)).find("summary").click();

    browser.find("a").click();
    assertThat(browser.find("a").isDisplayed()).isTrue();

    browser.find("p").click();
    assertThat(browser.find("a").isDisplayed()).isFalse();
  }

  @Test
  void aDropdownClosesOnEscapeAndKeepsTheFocus(Browser browser) {
    browser.open(site.page(DROPDOWN));

    press(browser, Keys.TAB, Keys.ENTER, Keys.TAB);
    assertThat(browser.find(":focus").getText()).isEqualTo("By date");

    press(browser, Keys.ESCAPE);
    assertThat(browser.find("a").isDisplayed()).isFalse();
    assertThat(browser.find(":focus").getText()).isEqualTo("Sort");
  }

  private static void press(Browser browser, CharSequence... keys) {
    for (CharSequence key : keys) {
      ((WebElement) browser.run("return document.activeElement")).sendKeys(key);
    }
  }
}
