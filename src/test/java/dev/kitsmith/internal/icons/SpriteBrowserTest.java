package dev.kitsmith.internal.icons;

import static dev.kitsmith.testing.TestPng.GREY;
import static dev.kitsmith.testing.TestPng.GREY_ALPHA;
import static dev.kitsmith.testing.TestPng.PALETTE;
import static dev.kitsmith.testing.TestPng.RGB;
import static dev.kitsmith.testing.TestPng.RGBA;
import static dev.kitsmith.testing.TestPng.bytesOf;
import static dev.kitsmith.testing.TestPng.concat;
import static dev.kitsmith.testing.TestPng.ints;
import static dev.kitsmith.testing.TestPng.noise;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kitsmith.internal.css.ClassNames;
import dev.kitsmith.internal.css.CssNode;
import dev.kitsmith.internal.css.Emitter;
import dev.kitsmith.internal.io.ListedPath;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.testing.Browser;
import dev.kitsmith.testing.TestPng;
import dev.kitsmith.testing.TestProfiles;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Shows each icon beside its own file in Chromium, and compares the two. */
@ExtendWith(Browser.Extension.class)
class SpriteBrowserTest {
  private static final int TOLERANCE = 3;
  private static final int PITCH = 20;
  private static final int COLUMNS = 25;
  private static final byte[] P3 = ints(31270, 32900, 68000, 32000, 26500, 69000, 15000, 6000);

  @TempDir private Path folder;
  private final List<String> names = new ArrayList<>();

  @Test
  void everyKindOfFileLooksAsChromiumShowsIt(Browser browser) throws IOException {
    addColorTypes();
    addColorChunks();
    addProfiles();
    for (int code = 1; code <= 8; code++) {
      byte[] tiff =
          bytesOf('I', 'I', 42, 0, 8, 0, 0, 0, 1, 0, 18, 1, 3, 0, 1, 0, 0, 0, code, 0, 0, 0);
      add("orientation-" + code, colorful().with("eXIf", concat(tiff, ints(0))));
    }
    assertThat(iconsThatDiffer(browser, 1, ".png")).isEmpty();
  }

  @Test
  void eachPixelRatioShowsItsOwnFile(Browser browser) throws IOException {
    for (int i = 1; i <= 16; i++) {
      String name = "icon-" + (i + 1) / 2 + (i % 2 == 0 ? "_inverted" : "");
      add(name, noise(i, 17 - i, RGBA, 8, i));
      noise(2 * i, 34 - 2 * i, RGBA, 8, -i).write(folder.resolve("in/" + name + "@2x.png"));
      noise(3 * i, 51 - 3 * i, RGBA, 8, 99 + i).write(folder.resolve("in/" + name + "@3x.png"));
    }
    assertThat(iconsThatDiffer(browser, 1, ".png")).isEmpty();
    assertThat(iconsThatDiffer(browser, 2, "@2x.png 2x")).isEmpty();
    assertThat(iconsThatDiffer(browser, 3, "@3x.png 3x")).isEmpty();
    assertThat(iconsThatDiffer(browser, 2, ".png")).isNotEmpty();
  }

  private void addColorTypes() throws IOException {
    for (int depth : new int[] {1, 2, 4, 8}) {
      add("grey-" + depth, noise(13, 9, GREY, depth, 1).with("tRNS", bytesOf(0, 1)));
      add(
          "palette-" + depth,
          noise(13, 9, PALETTE, depth, 1).with("tRNS", bytesOf(90)).interlaced(true));
    }
    for (int type : new int[] {GREY, RGB, GREY_ALPHA, RGBA}) {
      add("deep-" + type, noise(13, 9, type, 16, 1).interlaced(true));
      add("linear-" + type, noise(13, 9, type, 16, 1).with("gAMA", ints(100_000)));
    }
  }

  private void addColorChunks() throws IOException {
    for (int gamma : new int[] {0, 43_000, 43_300, 47_700, 47_800, 220_000}) {
      add("gamma-" + gamma, colorful().with("gAMA", ints(gamma)));
    }
    add("primaries", colorful().with("gAMA", ints(45_455)).with("cHRM", P3));
    add("primaries-alone", colorful().with("cHRM", P3));
    add("primaries-zero", colorful().with("gAMA", ints(100_000)).with("cHRM", new byte[32]));
    add("srgb-wins", colorful().with("sRGB", bytesOf(0)).with("gAMA", ints(100_000)));
    for (int code : new int[] {1, 2, 4, 5, 6, 7, 8, 9, 10, 11, 12, 22}) {
      add("coded-primaries-" + code, colorful().with("cICP", bytesOf(code, 13, 0, 1)));
    }
    for (int code : new int[] {1, 4, 5, 6, 7, 8, 9, 11, 14, 15, 17}) {
      add("coded-curve-" + code, colorful().with("cICP", bytesOf(1, code, 0, 1)));
    }
  }

  private void addProfiles() throws IOException {
    for (Map.Entry<String, byte[]> profile : TestProfiles.all().entrySet()) {
      byte[] chunk = TestProfiles.embed(profile.getValue());
      add(profile.getKey() + "-on-rgb", colorful().with("iCCP", chunk).with("gAMA", ints(100_000)));
      add(profile.getKey() + "-on-grey", noise(13, 9, GREY, 8, 1).with("iCCP", chunk));
    }
    byte[] broken = TestProfiles.embed(new byte[200]);
    add("broken-profile", colorful().with("iCCP", broken).with("gAMA", ints(100_000)));
  }

  private static TestPng colorful() {
    return noise(16, 11, RGB, 8, 1);
  }

  private void add(String name, TestPng png) throws IOException {
    png.write(folder.resolve("in/" + name + ".png"));
    names.add(name);
  }

  private List<String> iconsThatDiffer(Browser browser, int ratio, String source)
      throws IOException {
    buildSprite();
    BufferedImage files = show(browser, ratio, name -> "<img srcset='in/" + name + source + "'>");
    BufferedImage icons =
        show(
            browser,
            ratio,
            name -> "<i class='icon icon_name_" + name.replace("_", " icon_") + "'></i>");
    List<String> differing = new ArrayList<>();
    int side = PITCH * ratio;
    for (int i = 0; i < names.size(); i++) {
      int[] file = files.getRGB(i % COLUMNS * side, i / COLUMNS * side, side, side, null, 0, side);
      int[] icon = icons.getRGB(i % COLUMNS * side, i / COLUMNS * side, side, side, null, 0, side);
      assertThat(IntStream.of(file).distinct().count()).as(names.get(i)).isGreaterThan(1);
      int difference = difference(file, icon);
      if (difference > TOLERANCE) {
        differing.add(names.get(i) + " by " + difference);
      }
    }
    return differing;
  }

  private static int difference(int[] these, int[] those) {
    int most = 0;
    for (int i = 0; i < these.length; i++) {
      for (int shift = 0; shift < 24; shift += 8) {
        most = Math.max(most, Math.abs(((these[i] >> shift) & 255) - ((those[i] >> shift) & 255)));
      }
    }
    return most;
  }

  private void buildSprite() throws IOException {
    Inputs inputs = new Inputs();
    Diagnostics diagnostics = new Diagnostics();
    IconSet icons =
        IconSet.scan(
            List.of(ListedPath.of(folder.resolve("in"))),
            SpriteOptions.Engine.BUILTIN,
            inputs,
            diagnostics);
    Sprite sprite = inputs.get(new DrawSprite(icons, SpriteOptions.DEFAULTS), diagnostics);
    assertThat(diagnostics.sorted()).isEmpty();
    for (Sprite.Sheet sheet : sprite.sheets()) {
      Files.write(folder.resolve(sheet.name()), sheet.bytes());
    }
    List<CssNode> rules = SpriteRules.of(sprite, ClassNames.ORIGIN, name -> name);
    Files.writeString(folder.resolve("icons.css"), Emitter.emit(rules, false));
  }

  private BufferedImage show(Browser browser, int ratio, UnaryOperator<String> element)
      throws IOException {
    String page =
        """
        <!doctype html>
        <link rel="stylesheet" href="icons.css">
        <body style="margin: 0; background: #48c; display: grid; place-items: start;
                     grid: auto-flow %1$dpx / repeat(%2$d, %1$dpx)">%3$s
        """
            .formatted(PITCH, COLUMNS, names.stream().map(element).collect(joining()));
    Path file = Files.writeString(Files.createTempFile(folder, "page", ".html"), page);
    return browser.viewport(PITCH * COLUMNS, 200, ratio).open(file).screenshot();
  }
}
