package dev.kitsmith.testing;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.openqa.selenium.By;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/**
 * Headless Chromium for tests. One browser serves the whole run; each test gets it on a blank page,
 * 1280 by 800 at pixel ratio 1, with an empty console.
 *
 * <pre>
 * &#64;ExtendWith(Browser.Extension.class)
 * class GridTest {
 *   &#64;Test
 *   void wrapper(Browser browser) {
 *     browser.viewport(1340).open(page);
 *     assertThat(browser.style(".grid", "width")).isEqualTo("1300px");
 *   }
 * }
 * </pre>
 */
public final class Browser {
  private static final int HEIGHT = 800;
  private static final Duration PATIENCE = Duration.ofSeconds(20);

  private final ChromeDriver driver;

  private Browser(ChromeDriver driver) {
    this.driver = driver;
    driver.manage().timeouts().scriptTimeout(PATIENCE.multipliedBy(2));
  }

  /**
   * Runs a test in a browser of its own in which, as in a user's, no file on disk may read another.
   */
  public static void withoutFileAccess(Consumer<Browser> test) {
    ChromeDriver driver = Chromium.require().start(new String[0]);
    try {
      test.accept(new Browser(driver).viewport(1280).media("screen"));
    } finally {
      driver.quit();
    }
  }

  /** Loads a file, and returns once its stylesheets and images have loaded. */
  public Browser open(Path file) {
    return open(file.toUri());
  }

  /** Loads a file or loopback address; no other host resolves. */
  public Browser open(URI address) {
    driver.get(address.toString());
    return this;
  }

  /** Sets the window's width in CSS pixels, at pixel ratio 1. */
  public Browser viewport(int width) {
    return viewport(width, HEIGHT, 1);
  }

  /** Sets the window's size in CSS pixels, and the device pixels to each of them. */
  public Browser viewport(int width, int height, double pixelRatio) {
    driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", height, "deviceScaleFactor", pixelRatio, "mobile", false));
    return this;
  }

  /** Emulates a media type, such as {@code print}. */
  public Browser media(String type) {
    return media(type, Map.of());
  }

  /** Emulates a media type and features, such as {@code prefers-color-scheme: dark}. */
  public Browser media(String type, Map<String, String> features) {
    var all = new TreeMap<>(Map.of("prefers-color-scheme", "light")); // not the desktop's own
    all.putAll(features);
    var list =
        all.entrySet().stream()
            .map(feature -> Map.of("name", feature.getKey(), "value", feature.getValue()))
            .toList();
    driver.executeCdpCommand("Emulation.setEmulatedMedia", Map.of("media", type, "features", list));
    return this;
  }

  /** The first element that matches, to click or type in. */
  public WebElement find(String selector) {
    return driver.findElement(By.cssSelector(selector));
  }

  /** The computed value of a property, custom ones included, on the first element that matches. */
  public String style(String selector, String property) {
    return (String)
        run(
            "return getComputedStyle(arguments[0]).getPropertyValue(arguments[1])",
            find(selector),
            property);
  }

  /** The border box of the first element that matches, in CSS pixels from the window's corner. */
  public Box box(String selector) {
    var sides =
        (List<?>)
            run(
                "const r = arguments[0].getBoundingClientRect(); return [r.x, r.y, r.width, r.height]",
                find(selector));
    double[] at = sides.stream().mapToDouble(side -> ((Number) side).doubleValue()).toArray();
    return new Box(at[0], at[1], at[2], at[3]);
  }

  /** Runs the body of a function and gives what it returns, after waiting if that is a promise. */
  public Object run(String script, Object... arguments) {
    return driver.executeScript(script, arguments);
  }

  /** Waits until a JavaScript expression is truthy, and fails the test if it never is. */
  public Browser waitUntil(String condition) {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (!Boolean.TRUE.equals(run("return Boolean(" + condition + ")"))) {
      if (System.nanoTime() - deadline > 0) {
        throw new AssertionError(
            "Still false after "
                + PATIENCE.toSeconds()
                + " s: "
                + condition
                + "\nConsole: "
                + console());
      }
      LockSupport.parkNanos(Duration.ofMillis(20).toNanos());
    }
    return this;
  }

  /** The same as {@link #run}, in the first frame that matches. */
  public Object runInFrame(String selector, String script) {
    driver.switchTo().frame(find(selector));
    try {
      return run(script);
    } finally {
      driver.switchTo().defaultContent();
    }
  }

  /** What the window shows, in device pixels. */
  public BufferedImage screenshot() {
    try {
      return ImageIO.read(new ByteArrayInputStream(driver.getScreenshotAs(OutputType.BYTES)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Console messages, script errors and failed loads since the last call. */
  public List<String> console() {
    return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
        .map(LogEntry::getMessage)
        .toList();
  }

  private void reset() {
    open(URI.create("about:blank")).viewport(1280).media("screen");
    driver.manage().logs().get(LogType.BROWSER);
  }

  /** A rectangle in CSS pixels. */
  public record Box(double x, double y, double width, double height) {}

  /**
   * Hands the browser to test and {@code @BeforeEach} methods; see {@link Programs#require} for
   * machines without one.
   */
  public static final class Extension implements BeforeEachCallback, ParameterResolver {
    @Override
    public void beforeEach(ExtensionContext context) {
      shared(context).reset();
    }

    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
      return parameter.getParameter().getType() == Browser.class;
    }

    @Override
    public Browser resolveParameter(ParameterContext parameter, ExtensionContext context) {
      return shared(context);
    }

    private static Browser shared(ExtensionContext context) {
      Chromium chromium = Chromium.require();
      return context
          .getRoot()
          .getStore(ExtensionContext.Namespace.GLOBAL)
          .getOrComputeIfAbsent(
              Session.class, key -> new Session(new Browser(chromium.start())), Session.class)
          .browser();
    }
  }

  /** JUnit closes what its root store holds when the run ends. */
  private record Session(Browser browser) implements AutoCloseable {
    @Override
    public void close() {
      browser.driver.quit();
    }
  }
}
