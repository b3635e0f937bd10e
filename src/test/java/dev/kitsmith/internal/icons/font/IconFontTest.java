package dev.kitsmith.internal.icons.font;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.aayushatharva.brotli4j.encoder.Encoder;
import dev.kitsmith.internal.icons.outline.Outline;
import dev.kitsmith.internal.opentype.BrotliLibrary;
import dev.kitsmith.internal.report.Fault;
import dev.kitsmith.testing.Browser;
import dev.kitsmith.testing.Programs;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

class IconFontTest {
  private static final int SIZE = 96;

  @TempDir Path folder;

  @Test
  @ExtendWith(Browser.Extension.class)
  void chromiumDrawsEachShapeInItsBox(Browser browser) throws IOException {
    Shape whole = new Rectangle2D.Double(0, 0, 1, 1);
    Shape corner = new Rectangle2D.Double(0.125, 0.25, 0.5, 0.25);
    Path2D.Double curves = new Path2D.Double();
    curves.moveTo(0, 1);
    curves.curveTo(0.2, -1, 0.8, 2, 1, 0);
    curves.quadTo(1, 1, 0, 1);
    SortedMap<Integer, Outline> glyphs = new TreeMap<>();
    glyphs.put(0xE000, outline(1, whole));
    glyphs.put(0xE001, outline(1, corner));
    glyphs.put(0xE002, outline(1, new Ellipse2D.Double(0, 0, 1, 1)));
    glyphs.put(0xE003, outline(1, whole, polygon(0.25, 0.25, 0.25, 0.75, 0.75, 0.75, 0.75, 0.25)));
    glyphs.put(0xE010, outline(1, corner, new Ellipse2D.Double(0.3, 0.3, 0.6, 0.6)));
    glyphs.put(0xE011, outline(0.5));
    glyphs.put(0xF8FF, outline(8, polygon(0, 0, 8, 0.5, 7, 1, 5, 0.5, 0, 0.5)));
    glyphs.put(0xF0000, outline(1, curves));
    glyphs.put(0x10FFFD, outline(1, corner));
    StringBuilder page = new StringBuilder("<!doctype html><body style='margin:0'><style>");
    page.append("@font-face{font-family:g;src:url(data:font/woff2;base64,")
        .append(Base64.getEncoder().encodeToString(woff2(glyphs)))
        .append(")}i{float:left;clear:left;font:96px/1 g}</style>");
    glyphs.keySet().forEach(code -> page.append("<i id=g" + code + ">&#" + code + ";</i>"));
    browser.viewport(1000, 1000, 1).open(Files.writeString(folder.resolve("a.html"), page));
    browser.run("return document.fonts.load('96px g', '\\ue000').then(() => true)");

    BufferedImage shot = browser.screenshot();
    glyphs.forEach(
        (code, outline) -> {
          Browser.Box box = browser.box("#g" + code);
          assertThat(box.width()).isEqualTo(SIZE * outline.width());
          assertThat(box.height()).isEqualTo(SIZE);
          assertThat(wrongPixels(shot, box, outline.path())).as("U+%X", code).isZero();
        });
  }

  /**
   * Counts pixels wholly inside the shape that are light, and those wholly outside that are dark.
   */
  private static int wrongPixels(BufferedImage shot, Browser.Box box, Shape shape) {
    int wrong = 0;
    for (int y = 0; y < SIZE; y++) {
      for (int x = 0; x < box.width(); x++) {
        var pixel =
            new Rectangle2D.Double((x + 0.1) / SIZE, (y + 0.1) / SIZE, 0.8 / SIZE, 0.8 / SIZE);
        boolean dark = (shot.getRGB(x, (int) box.y() + y) & 0xFF00) < 0x8000;
        wrong += (dark ? !shape.intersects(pixel) : shape.contains(pixel)) ? 1 : 0;
      }
    }
    return wrong;
  }

  @Test
  void theSanitizerAcceptsScatteredCodePointsInThreePlanes() throws Exception {
    SortedMap<Integer, Outline> glyphs = new TreeMap<>();
    for (int i = 0; i < 9000; i++) {
      glyphs.put(0x100 + 2 * i, triangle(i));
      glyphs.put(0xF0000 + 14 * i, triangle(i + 4500));
    }
    sanitize(woff2(glyphs));
  }

  @Test
  void theSanitizerAcceptsAFontOfEmptyGlyphs() throws Exception {
    sanitize(IconFont.woff2(new TreeMap<>()));
    sanitize(font(outline(1)));
  }

  @Test
  void theSanitizerAcceptsAFontThatCompressesAHundredfold() throws Exception {
    Shape[] squares = new Shape[16_000];
    Arrays.fill(squares, new Rectangle2D.Double(0, 0, 1, 1));
    sanitize(font(outline(1, squares)));
  }

  @Test
  void equalOutlinesShareAGlyphAndRunsAgree() {
    Outline scribble = zigzag(2000);
    byte[] twice = font(scribble, triangle(1), zigzag(2000));

    assertThat(twice).isEqualTo(font(scribble, triangle(1), scribble));
    assertThat(unpackedSize(twice) - unpackedSize(font(scribble, triangle(1)))).isEqualTo(8);
  }

  private static int unpackedSize(byte[] font) {
    return java.nio.ByteBuffer.wrap(font).getInt(16);
  }

  @Test
  void anOutlineBeyondTheGlyphLimitsIsAFault() throws Exception {
    Map.of(
            "too wide", outline(33),
            "too far outside", outline(1, polygon(0, 0, 1e12, 0, 1, 1)),
            "a glyph holds 65531", zigzag(70_000))
        .forEach(
            (message, outline) -> {
              assertThatThrownBy(() -> font(outline))
                  .isInstanceOf(Fault.class)
                  .hasMessageContaining(message);
              assertThatThrownBy(() -> Glyph.of(outline)).hasMessageContaining(message);
            });
    sanitize(font(outline(32, polygon(0, 0, 32, 0, 32, 1))));
  }

  @Test
  void tooManyIconsAreAFault() throws Exception {
    SortedMap<Integer, Outline> glyphs = new TreeMap<>();
    for (int i = 0; i < 65_534; i++) {
      glyphs.put(0xF0000 + i, triangle(i));
    }
    sanitize(woff2(glyphs));
    glyphs.put(0xE000, outline(1));
    assertThatThrownBy(() -> woff2(glyphs))
        .isInstanceOf(Fault.class)
        .hasMessage("there are 65535 different icons, and a font holds 65534");
  }

  @Test
  void withoutTheNativeLibraryTheFontIsLargerButValid() throws Exception {
    byte[] stored = fontInAnotherLoader(false);
    sanitize(stored);
    assertThat(stored.length).isGreaterThan(Math.max(1 << 17, new Sample().get().length));
  }

  @Test
  void everyClassLoaderGetsTheNativeLibrary() throws Exception {
    assertThat(BrotliLibrary.isLoaded()).isTrue();
    assertThat(fontInAnotherLoader(true)).isEqualTo(new Sample().get());
  }

  @Test
  void theCacheIsNamedAfterTheLibraryInUse() {
    assertThat(home(Encoder.class).getPath()).endsWith("-" + BrotliLibrary.VERSION + ".jar");
  }

  /** A font of several uncompressed blocks. */
  public static final class Sample implements Supplier<byte[]> {
    @Override
    public byte[] get() {
      return font(zigzag(60_000));
    }
  }

  private static byte[] fontInAnotherLoader(boolean withBrotli) throws Exception {
    List<URL> path = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      path.add(Path.of(entry).toUri().toURL());
    }
    String processor = System.getProperty("os.arch");
    if (!withBrotli) {
      System.setProperty("os.arch", "abacus");
    }
    try (var loader =
        new URLClassLoader(path.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
      Object sample = loader.loadClass(Sample.class.getName()).getConstructor().newInstance();
      return (byte[]) ((Supplier<?>) sample).get();
    } finally {
      System.setProperty("os.arch", processor);
    }
  }

  private static URL home(Class<?> type) {
    return type.getProtectionDomain().getCodeSource().getLocation();
  }

  private void sanitize(byte[] font) throws Exception {
    Path file = Files.write(folder.resolve("glyphs.woff2"), font);
    Process sanitizer =
        new ProcessBuilder(Programs.require("ots-sanitize").toString(), file.toString())
            .redirectErrorStream(true)
            .start();
    String said = new String(sanitizer.getInputStream().readAllBytes(), UTF_8);
    assertThat(sanitizer.waitFor()).as(said).isZero();
    assertThat(said).doesNotContain("WARNING", "ERROR");
  }

  private static byte[] font(Outline... outlines) {
    SortedMap<Integer, Outline> glyphs = new TreeMap<>();
    for (Outline outline : outlines) {
      glyphs.put(0xE000 + glyphs.size(), outline);
    }
    return woff2(glyphs);
  }

  /** A different outline for each number. */
  private static Outline triangle(int number) {
    int row = number / 300;
    return outline(1, polygon(0, 1, 1, 1, number % 300 / 320.0, row / 320.0));
  }

  private static Outline zigzag(int corners) {
    return outline(1, polygon(new Random(1).doubles(2L * corners).toArray()));
  }

  private static Shape polygon(double... corners) {
    Path2D.Double path = new Path2D.Double();
    path.moveTo(corners[0], corners[1]);
    for (int i = 2; i < corners.length; i += 2) {
      path.lineTo(corners[i], corners[i + 1]);
    }
    path.closePath();
    return path;
  }

  private static Outline outline(double width, Shape... shapes) {
    Path2D.Double path = new Path2D.Double();
    for (Shape shape : shapes) {
      path.append(shape, false);
    }
    return new Outline(path, width);
  }

  private static byte[] woff2(Map<Integer, Outline> outlines) {
    SortedMap<Integer, Glyph> glyphs = new TreeMap<>();
    outlines.forEach((codePoint, outline) -> glyphs.put(codePoint, Glyph.of(outline)));
    return IconFont.woff2(glyphs);
  }
}
