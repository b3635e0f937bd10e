package dev.kitsmith.internal.widgets;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kitsmith.testing.Browser;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What must hold for any widget, in a browser. A subclass names one, and calls to draw it. */
@ExtendWith(Browser.Extension.class)
abstract class DeliveryChecks {
  /** The host's own content. It has classes that the kit has too. */
  private static final String BELOW =
      "<p id=below class='badge icon icon_name_search glyph glyph_name_dot font_light_13' style='margin: 0'>";

  @AutoClose final Hosting hosting = new Hosting();
  @TempDir Path kit;
  Browser browser;

  /** The widget's folder. */
  abstract String folder();

  /** The selector of its root. */
  abstract String root();

  /** What a page says before the snippet. */
  abstract String config();

  /** Calls whose callbacks push 1, 2 and 3 to {@code log}. */
  abstract String calls();

  /** The height that the root must have at all times. */
  abstract int height();

  @BeforeEach
  void keep(Browser shared) {
    browser = shared;
  }

  String snippet(String delivery) {
    return hosting.read(folder() + "/" + delivery + ".html");
  }

  /** Opens a page with this markup, then the calls, then a script, and waits for the drawing. */
  void draw(String markup, String afterwards) {
    hosting.open(
        browser,
        "<body style='margin: 0'><script>log = [];%s</script>%s<script>%s</script>%s</p><script>%s</script>"
            .formatted(config(), markup, calls(), BELOW, afterwards));
    browser.waitUntil("log.length == 3").run("return document.fonts.ready.then(() => 1)");
  }

  /** The markup, boxes and computed styles of everything under a selector. */
  List<?> looks(String selector) {
    return (List<?>)
        browser.run(
            """
            return [...document.querySelectorAll(arguments[0])].flatMap((node) => [null, '::before'].map((part) => {
              const style = getComputedStyle(node, part);
              const values = [...style].sort().map((name) => `${name}: ${style.getPropertyValue(name)}`);
              return [node.className, node.textContent, JSON.stringify(node.getBoundingClientRect()), ...values].join('; ');
            }));
            """,
            selector);
  }

  @ParameterizedTest
  @ValueSource(strings = {"async", "semi-async"})
  void drawsWhatPlainTagsDraw(String delivery) {
    String all = root() + ", " + root() + " *";
    draw(snippet("sync"), "");
    List<?> plain = looks(all);

    draw(snippet(delivery), hosting.hold("js"));

    assertThat(plain).hasSizeGreaterThan(10);
    assertThat(looks(all)).isEqualTo(plain);
    assertThat(hosting.requests()).allMatch(path -> path.startsWith(folder() + "/"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"async", "semi-async"})
  void replaysEarlyCallsInOrderAndMovesNothing(String delivery) {
    String watch =
        """
        early = log.length;
        const note = () => tops.add(below.getBoundingClientRect().top);
        tops = new Set();
        note();
        new MutationObserver(note).observe(document, {subtree: true, childList: true, attributes: true});
        (function frame() { note(); requestAnimationFrame(frame); })();
        requestAnimationFrame(() => requestAnimationFrame(() => %s));
        """;
    draw(snippet(delivery), watch.formatted(hosting.hold("js")));

    assertThat(browser.run("return [early, ...log].join()")).isEqualTo("0,1,2,3");
    assertThat(browser.run("return [...tops].join()")).isEqualTo(Integer.toString(height()));
    assertThat(browser.box("#below").y()).isEqualTo(height());
  }

  @ParameterizedTest
  @ValueSource(strings = {"async", "semi-async", "sync"})
  void leavesTheHostAsItWas(String delivery) {
    hosting.open(
        browser,
        "<body style='margin: 0'><div style='height: %dpx'></div>%s".formatted(height(), BELOW));
    List<?> alone = looks("#below");

    draw(snippet(delivery), "");

    assertThat(looks("#below")).isEqualTo(alone);
  }
}
