package dev.kitsmith.internal.serve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import dev.kitsmith.internal.io.ContentTypes;
import dev.kitsmith.testing.Browser;
import dev.kitsmith.testing.Kits;
import dev.kitsmith.testing.Running;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@ExtendWith(Browser.Extension.class)
class LiveBrowserTest {
  private static final String OVERLAY = "document.querySelector('kitsmith-overlay')";
  private static final String TEXT_COLOR =
      "getComputedStyle(document.querySelector('.card')).color";
  private static final String LINKS = "document.querySelectorAll('link[rel=stylesheet]').length";
  private static final String PAGE =
      "<!doctype html><link rel=stylesheet href='%ssite/styles.css'><p class=card>Hello";

  @TempDir Path kit;
  private Running serve;
  private URI address;

  @AfterEach
  void stop() {
    serve.close();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void swapsAColourAndShowsAnErrorUntilItIsFixed(boolean hash, Browser browser) throws Exception {
    start("css: {hash: " + hash + "}");
    open(browser, "<style>kitsmith-overlay, dialog { display: none !important }</style>");
    assertThat(browser.style(".card", "color")).isEqualTo("rgb(255, 0, 0)");
    browser.run(
        "window.seen = new Set(); const look = () => seen.add("
            + TEXT_COLOR
            + "); setInterval(look);"
            + "new MutationObserver(look).observe(document.head, {subtree: true, childList: true, attributes: true})");

    textColor("#00f");
    browser.waitUntil(TEXT_COLOR + " == 'rgb(0, 0, 255)' && " + LINKS + " == 1");
    textColor("{<b>nowhere</b>}");
    browser.waitUntil(OVERLAY + "?.shadowRoot.querySelector('dialog').offsetHeight > 100");
    assertThat((String) browser.run("return " + OVERLAY + ".shadowRoot.textContent"))
        .contains("tokens/a.yaml:1:", "{<b>nowhere</b>}");
    assertThat(browser.style(".card", "color")).isEqualTo("rgb(0, 0, 255)");
    textColor("#0f0");
    browser.waitUntil("!" + OVERLAY + " && " + TEXT_COLOR + " == 'rgb(0, 255, 0)'");

    // A reload would have lost the set, and a flash would have put black in it.
    assertThat(browser.run("return seen.has('rgb(0, 0, 255)') && !seen.has('rgb(0, 0, 0)')"))
        .isEqualTo(true);
  }

  @Test
  void theStyleGuideFollowsATokenAndKeepsItsSearch(Browser browser) throws Exception {
    start("{}");
    browser.open(address.resolve("site/styleguide.html"));
    browser.find("#search").sendKeys("ink");
    textColor("#00f");
    browser.waitUntil(
        "document.querySelector('#color-list [data-slot=paint]')?.style.backgroundColor == 'rgb(0, 0, 255)'"
            + " && document.querySelector('#search').value == 'ink'");
  }

  @Test
  void renewsASpriteThatKeepsItsName(Browser browser) throws Exception {
    icon(0xff0000);
    start("{}");
    open(browser, "<p class='icon icon_dot' style='position: fixed; inset: 0; margin: 0'>");
    assertThat(browser.screenshot().getRGB(4, 4)).isEqualTo(0xffff0000);
    String before = browser.style(".icon", "background-image");
    icon(0x0000ff);
    browser.waitUntil(
        LINKS
            + " == 1 && getComputedStyle(document.querySelector('.icon')).backgroundImage != '"
            + before
            + "'");
    assertThat(browser.screenshot().getRGB(4, 4)).isEqualTo(0xff0000ff);
  }

  @Test
  void reloadsForAScriptAndKeepsScrollAndInput(Browser browser) throws Exception {
    Kits.write(kit, "blocks/card/card.js", "window.version = 1;");
    start("{}");
    open(browser, "<input><div style='height: 5000px'></div><script src=site/scripts.js></script>");
    browser.find("input").sendKeys("typed");
    browser.run("scrollTo(0, 700)");
    Kits.write(kit, "blocks/card/card.js", "window.version = 2;");
    browser.waitUntil(
        "window.version == 2 && scrollY == 700 && document.querySelector('input').value == 'typed'");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void listsRunsAndReloadsAPage(boolean hash, Browser browser) throws Exception {
    String page = "<p class=card>%s</p><script>mark(document.querySelector('p'))</script>";
    Kits.write(
        kit,
        "blocks/card/card.js",
        "const mark = (node) => node.append('!');",
        "pages/docs/intro #1.html",
        page.formatted("One"));
    start("css: {hash: " + hash + "}");
    browser.open(address).find("#page-list a").click();
    browser.waitUntil("document.querySelector('.card')?.textContent == 'One!'");

    textColor("#00f");
    browser.waitUntil("document.querySelector('.card') && " + TEXT_COLOR + " == 'rgb(0, 0, 255)'");
    Kits.write(kit, "pages/docs/intro #1.html", page.formatted("Two"));

    browser.waitUntil("document.querySelector('.card')?.textContent == 'Two!'");
  }

  @Test
  void catchesUpAfterARestart(Browser browser) throws Exception {
    start("{}");
    open(browser, "");
    serve.close();
    textColor("#00f");
    serve = new Running(kit, "serve", "--port=" + address.getPort());
    browser.waitUntil(TEXT_COLOR + " == 'rgb(0, 0, 255)'");
  }

  @Test
  void worksInASitesOwnPageOnAnotherPort(Browser browser) throws Exception {
    start("{}");
    String page =
        PAGE.formatted(address)
            + "<script type=module src='"
            + address
            + ".kitsmith/client.js'></script>";
    HttpServer site = DevServer.bind(0, 1);
    site.createContext(
        "/",
        exchange -> {
          try (exchange) {
            new Request(exchange).send(200, ContentTypes.HTML, page.getBytes(UTF_8));
          }
        });
    site.start();
    try {
      browser.open(URI.create("http://localhost:" + site.getAddress().getPort() + "/"));
      assertThat(browser.style(".card", "color")).isEqualTo("rgb(255, 0, 0)");
      textColor("#00f");
      browser.waitUntil(TEXT_COLOR + " == 'rgb(0, 0, 255)'");
    } finally {
      site.stop(0);
    }
  }

  private void start(String settings) throws InterruptedException {
    textColor("#f00");
    Kits.write(
        kit,
        "kitsmith.yaml",
        settings,
        "blocks/card/card.css",
        ".card { color: var(--ink) }",
        "projects/site/tokens/p.yaml",
        "own: 0");
    serve = new Running(kit, "serve", "--port=0");
    address = serve.address();
  }

  private void open(Browser browser, String more) {
    Kits.write(kit, "out/page.html", PAGE.formatted("") + more);
    browser.open(address.resolve("page.html"));
  }

  private void textColor(String value) {
    Kits.write(kit, "tokens/a.yaml", "ink: '" + value + "'");
  }

  private void icon(int rgb) throws IOException {
    Path icons = Files.createDirectories(kit.resolve("icons"));
    for (int scale = 1; scale <= 2; scale++) {
      BufferedImage image = new BufferedImage(8 * scale, 8 * scale, BufferedImage.TYPE_INT_RGB);
      int[] pixels = new int[64 * scale * scale];
      Arrays.fill(pixels, rgb);
      image.setRGB(0, 0, 8 * scale, 8 * scale, pixels, 0, 8 * scale);
      ImageIO.write(image, "png", icons.resolve(scale == 1 ? "dot.png" : "dot@2x.png").toFile());
    }
  }
}
