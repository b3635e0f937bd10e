package dev.kitsmith.internal.widgets;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kitsmith.testing.Browser;
import dev.kitsmith.testing.Kits;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A page and two widgets, each with its own copy of the runtime and of one block. */
@ExtendWith(Browser.Extension.class)
class SharedRuntimeTest {
  private static final String SETTINGS =
      "widgets: {left: {baseUrl: '%1$s/left/'}, right: {baseUrl: '%1$s/right/'}}";

  private static final String KNOB =
      """
      log.push('loaded');
      bemDom.declare('knob', {events: {click() {
        log.push(`${KITSMITH.widget ?? 'page'} runs ${this.node.id}`);
      }}});
      """;

  @AutoClose final Hosting hosting = new Hosting();
  @TempDir Path kit;

  @ParameterizedTest
  @ValueSource(strings = {"async", "semi-async", "sync"})
  void eachBlockRunsOnceInTheRuntimeThatOwnsIt(String delivery, Browser browser) {
    Kits.copy(Path.of("blocks/bem-dom"), kit.resolve("blocks/bem-dom"));
    Kits.write(
        kit,
        "kitsmith.yaml",
        SETTINGS.formatted(Hosting.PUBLISHED),
        "blocks/knob/knob.js",
        KNOB,
        "blocks/knob/knob.deps.yaml",
        "mustDeps: bem-dom",
        "blocks/left/left.css",
        ".left { top: 0 }",
        "blocks/left/left.placeholder.html",
        "<div class=left>" + knob("a") + "</div>",
        "blocks/right/right.css",
        ".right { top: 0 }",
        "blocks/right/right.placeholder.html",
        "<div class=right>" + knob("b") + "</div>");
    hosting.build(kit, "default");

    hosting.open(
        browser,
        "<script>log = []</script><script src='%s'></script>".formatted(hosting.url("scripts.js"))
            + hosting.read("left/" + delivery + ".html")
            + hosting.read("right/" + delivery + ".html")
            + knob("c"));
    browser.waitUntil("log.length == 3");
    List.of("#a", "#b", "#c").forEach(id -> browser.find(id).click());

    assertThat(browser.run("return log.slice(3)"))
        .isEqualTo(List.of("left runs a", "right runs b", "page runs c"));
  }

  private static String knob(String id) {
    return "<button id=%s class=knob data-bem='{\"knob\": {}}'>Turn</button>".formatted(id);
  }
}
