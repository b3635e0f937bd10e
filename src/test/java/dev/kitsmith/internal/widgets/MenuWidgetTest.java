package dev.kitsmith.internal.widgets;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kitsmith.internal.kit.Settings;
import dev.kitsmith.testing.Cli;
import dev.kitsmith.testing.Kits;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The sample kit's menu as a widget. */
class MenuWidgetTest {
  abstract static class Menu extends DeliveryChecks {
    @BeforeEach
    void build() {
      Kits.write(
          kit,
          Settings.FILE,
          "{extends: '%s', widgets: {menu: {baseUrl: '%s/menu/'}}}"
              .formatted(Path.of("").toAbsolutePath(), Hosting.PUBLISHED));
      hosting.build(kit, "default");
    }

    @Override
    String folder() {
      return "menu";
    }

    @Override
    String root() {
      return ".portal-menu";
    }

    @Override
    String calls() {
      return """
          const links = (...names) => names.map((text) => ({text, link: '#' + text}));
          portalMenu.draw({
            logo: {text: 'Portal', link: '#'},
            toolbar: {items: [
              {type: 'group', collapsible: true, items: links('News', 'Auto', 'Health')},
              {type: 'search', text: 'Search', adaptive: true, flexible: true},
              {text: 'Mail', icon: 'mail', link: '#mail', counter: 3, adaptive: true},
              {type: 'dropdown', text: 'Account', icon: 'user', items: links('Profile')},
            ]},
            submenu: window.portalMenuConfig && {items: links('City', 'World')},
          }, () => log.push(1));
          portalMenu.getItems(() => log.push(2));
          portalMenu.getItems(() => log.push(3));
          """;
    }
  }

  @Nested
  class OneRow extends Menu {
    @Override
    String config() {
      return "";
    }

    @Override
    int height() {
      return 14 * 4;
    }
  }

  @Nested
  class TwoRows extends Menu {
    @Override
    String config() {
      return "portalMenuConfig = {submenu: true}";
    }

    @Override
    int height() {
      return (14 + 11) * 4;
    }
  }

  @Test
  void theAsyncScriptIsUnder13KbGzipped(@TempDir Path out) throws IOException {
    Cli.run(Path.of(""), "build", "--project", "news", "--out", out.toString()).ok();
    ByteArrayOutputStream zipped = new ByteArrayOutputStream();
    try (GZIPOutputStream gzip = new GZIPOutputStream(zipped)) {
      Files.copy(out.resolve("news/menu/async.js"), gzip);
    }

    assertThat(zipped.size()).isLessThan(13 * 1024);
  }

  @Test
  void eachProjectServesItsMenuFromItsOwnAddress(@TempDir Path out) {
    Cli.run(Path.of(""), "build", "--out", out.toString()).ok();

    for (String project : List.of("auto", "health", "news", "recipes")) {
      assertThat(Kits.read(out, project + "/menu/sync.html"))
          .contains(Hosting.PUBLISHED + "/" + project + "/menu/scripts.js");
    }
  }
}
