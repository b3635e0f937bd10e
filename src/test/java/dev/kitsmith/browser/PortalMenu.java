package dev.kitsmith.browser;

import dev.kitsmith.testing.Browser;
import dev.kitsmith.testing.Kits;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.openqa.selenium.WebElement;

/** The sample kit's menu in the browser. The page has its items by id as {@code items}. */
record PortalMenu(Browser browser) {
  private static @Nullable Site site;

  /** Built once for all the menu's tests. */
  static synchronized Site site() {
    if (site == null) {
      site = Site.build(Site.SAMPLE_KIT, "news", Path.of("target/portal-menu").toAbsolutePath());
    }
    return site;
  }

  /** A script of {@code src/test/resources/portal-menu}. */
  static String script(String name) {
    return Kits.read(Path.of("src/test/resources/portal-menu"), name);
  }

  /** Opens a page with the menu's root, after {@code before}, and draws nothing yet. */
  static PortalMenu open(Browser browser, String before) {
    String body = "<div class=portal-menu></div><script src=scripts.js></script>";
    browser.open(site().page(List.of("styles.css", "theme.dark.css"), before + body));
    return new PortalMenu(browser);
  }

  /** A page whose toolbar has these items, written in JavaScript. */
  static PortalMenu withItems(Browser browser, String items) {
    return open(browser, "").draw("{toolbar: {items: [" + items + "]}}");
  }

  PortalMenu draw(String config) {
    browser.run("portalMenu.draw(" + config + ", (drawn) => { window.items = drawn })");
    return this;
  }

  Object get(String expression) {
    return browser.run("return " + expression);
  }

  WebElement element(String expression) {
    return (WebElement) get(expression);
  }

  WebElement control(String id) {
    return element("items." + id + ".control");
  }

  long width(String id) {
    return (Long) get("items." + id + ".node.offsetWidth");
  }

  /** The accessible name of what has the focus. */
  String focused() {
    return element("document.activeElement").getAccessibleName();
  }

  /** Presses keys one by one, each wherever the focus then is. */
  PortalMenu press(CharSequence... keys) {
    for (CharSequence key : keys) {
      element("document.activeElement").sendKeys(key);
    }
    return this;
  }

  /** Resizes the window, and waits for the frame in which the menu answers. */
  PortalMenu resize(int width) {
    browser.viewport(width);
    return settle();
  }

  PortalMenu settle() {
    get("new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))");
    return this;
  }
}
