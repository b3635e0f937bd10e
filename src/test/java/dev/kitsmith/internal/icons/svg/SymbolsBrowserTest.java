package dev.kitsmith.internal.icons.svg;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.internal.icons.minify.SvgMinifier;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.testing.Browser;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The fixtures share ids and classes, so a leak from one symbol to another shows. */
@ExtendWith(Browser.Extension.class)
class SymbolsBrowserTest {
  static final Path FIXTURES = Path.of("src/test/resources/svg");
  private static final int SIDE = 96;

  @ParameterizedTest(name = "pasted into the page: {0}")
  @ValueSource(booleans = {false, true})
  void eachSymbolLooksLikeItsFile(boolean pasted, Browser browser) throws IOException {
    Inputs inputs = new Inputs();
    Diagnostics diagnostics = new Diagnostics();
    SortedMap<String, String> icons = new TreeMap<>();
    Map<String, byte[]> site = new HashMap<>();
    for (Path file : inputs.children(FIXTURES)) {
      String name = file.getFileName().toString().replace(".svg", "");
      icons.put(
          name,
          Symbols.symbol(
              name,
              SvgMinifier.minify(SvgDocument.parse(XmlEncoding.read(file, inputs), diagnostics)),
              diagnostics));
      site.put("/" + name + ".svg", inputs.bytes(file));
    }
    String sprite = Symbols.sprite(List.copyOf(icons.values()));
    site.put("/glyphs.svg", sprite.getBytes(UTF_8));
    site.put("/", page(icons.keySet(), pasted ? sprite : "").getBytes(UTF_8));

    BufferedImage shot = show(site, browser);

    assertThat(diagnostics.sorted())
        .extracting(Diagnostic::message)
        .containsOnly(
            "invalid CSS: expected property: value",
            "invalid CSS: this '}' closes nothing",
            "invalid CSS: this '(' is not closed",
            "invalid CSS: this '{' is not closed");
    Map<String, Integer> different = new TreeMap<>();
    int row = 0;
    for (String name : icons.keySet()) {
      assertThat(differences(shot, row, 2)).as(name + " against blank").isGreaterThan(500);
      different.put(name, differences(shot, row++, 1));
    }
    if (!pasted) {
      different.remove("timed-steps"); // Chromium plays these only in the page's own document
    }
    assertThat(different).allSatisfy((name, pixels) -> assertThat(pixels).isLessThan(40));
  }

  private static String page(Set<String> names, String sprite) {
    StringBuilder page = new StringBuilder("<!doctype html><body style='margin:0'>" + sprite);
    for (String name : names) {
      page.append(
          """
          <div style="display:flex"><img src="NAME.svg" width=96 height=96>
          <svg width=96 height=96><use href="SPRITE#NAME"/></svg></div>
          """
              .replace("NAME", name)
              .replace("SPRITE", sprite.isEmpty() ? "glyphs.svg" : ""));
    }
    return page.toString();
  }

  /** A browser takes a sprite only from the page's own origin, which files do not have. */
  private static BufferedImage show(Map<String, byte[]> site, Browser browser) throws IOException {
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          String path = exchange.getRequestURI().getPath();
          exchange
              .getResponseHeaders()
              .set("Content-Type", path.equals("/") ? "text/html" : "image/svg+xml");
          exchange.sendResponseHeaders(200, 0);
          exchange.getResponseBody().write(site.getOrDefault(path, new byte[0]));
          exchange.close();
        });
    server.start();
    try {
      browser.viewport(3 * SIDE, site.size() * SIDE, 1);
      browser.open(URI.create("http://127.0.0.1:" + server.getAddress().getPort() + "/"));
      browser.waitUntil(
          "[...document.querySelectorAll('div use')].every(use => use.getBBox().width)");
      browser.run(
          "return new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))");
      return browser.screenshot();
    } finally {
      server.stop(0);
    }
  }

  /** How many pixels of a cell differ clearly from the first cell of its row. */
  private static int differences(BufferedImage shot, int row, int column) {
    int count = 0;
    for (int y = row * SIDE; y < (row + 1) * SIDE; y++) {
      for (int x = 0; x < SIDE; x++) {
        int file = shot.getRGB(x, y);
        int other = shot.getRGB(x + column * SIDE, y);
        int most = 0;
        for (int shift = 0; shift < 24; shift += 8) {
          most = Math.max(most, Math.abs(((file >> shift) & 255) - ((other >> shift) & 255)));
        }
        count += most > 48 ? 1 : 0;
      }
    }
    return count;
  }
}
