package dev.kitsmith.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** What the other browser tests take on trust. */
@ExtendWith(Browser.Extension.class)
class BrowserTest {
  @TempDir Path folder;

  @Test
  void screenshotsAreInExactDevicePixels(Browser browser) throws IOException {
    browser
        .viewport(100, 50, 2)
        .open(
            page(
                "<body style='margin: 0'><div style='width: 10px; height: 5px; background: #168de2'>"));

    BufferedImage shot = browser.screenshot();

    assertThat(List.of(shot.getWidth(), shot.getHeight())).containsExactly(200, 100);
    assertThat(shot.getRGB(19, 9)).isEqualTo(0xff168de2);
    assertThat(shot.getRGB(20, 9)).isEqualTo(0xffffffff);
    assertThat(browser.box("div")).isEqualTo(new Browser.Box(0, 0, 10, 5));
  }

  @Test
  void theConsoleHoldsMessagesAndFailedLoads(Browser browser) throws IOException {
    browser.open(
        page(
            "<img src=absent.png><script>setTimeout(() => { console.log('late'); window.done = true }, 50)</script>"));

    assertThat(browser.waitUntil("window.done").console())
        .anyMatch(message -> message.contains("late"))
        .anyMatch(message -> message.contains("absent.png"));
  }

  private Path page(String html) throws IOException {
    return Files.writeString(folder.resolve("page.html"), "<!doctype html>" + html);
  }
}
