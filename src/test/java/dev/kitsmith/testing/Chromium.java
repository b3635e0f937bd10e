package dev.kitsmith.testing;

import java.nio.file.Path;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;

/**
 * An installed Chromium and its driver. Selenium is told where both are, so it downloads nothing.
 */
record Chromium(Path browser, Path driver) {
  // Held in a field because a logger that is collected forgets its level.
  private static final Logger SELENIUM_LOG = Logger.getLogger("org.openqa.selenium");

  static Chromium require() {
    return new Chromium(
        Programs.require("chromium", "chromium-browser", "google-chrome"),
        Programs.require("chromedriver"));
  }

  ChromeDriver start() {
    // A page on disk may read its own stylesheets and images, as a served one may.
    return start("--allow-file-access-from-files");
  }

  ChromeDriver start(String... arguments) {
    SELENIUM_LOG.setLevel(Level.SEVERE);
    var service =
        new ChromeDriverService.Builder()
            .usingDriverExecutable(driver.toFile())
            .withSilent(true)
            .build();
    return new ChromeDriver(service, options().addArguments(arguments));
  }

  private ChromeOptions options() {
    var options = new ChromeOptions().setBinary(browser.toFile());
    options.addArguments(
        "--headless",
        "--disable-gpu",
        "--disable-dev-shm-usage",
        "--no-first-run",
        // Widths and colours must not depend on the machine.
        "--hide-scrollbars",
        "--force-color-profile=srgb",
        // Nothing leaves the machine.
        "--disable-quic",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1");
    if ("root".equals(System.getProperty("user.name"))) {
      options.addArguments("--no-sandbox"); // Chromium refuses to start as root with its sandbox.
    }
    var logs = new LoggingPreferences();
    logs.enable(LogType.BROWSER, Level.ALL);
    options.setCapability(ChromeOptions.LOGGING_PREFS, logs);
    return options;
  }
}
