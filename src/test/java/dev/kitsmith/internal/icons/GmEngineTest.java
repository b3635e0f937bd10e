package dev.kitsmith.internal.icons;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kitsmith.testing.Browser;
import dev.kitsmith.testing.Cli;
import dev.kitsmith.testing.Programs;
import dev.kitsmith.testing.TestPng;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What only the GraphicsMagick engine does, through the command line. */
class GmEngineTest {
  private static final int RED = 0xFFFF0000;
  private static final int BLUE = 0xFF0000FF;

  @TempDir private Path folder;

  @BeforeEach
  void makeSources() throws IOException {
    Programs.require("gm");
    Files.createDirectory(folder.resolve("in"));
    TestPng.solid(16, 8, BLUE).write(folder.resolve("blue.png"));
    new TestPng(16, 8, TestPng.RGB, 8, (x, y) -> new int[] {x < 8 ? 255 : 0, 0, x < 8 ? 0 : 255})
        .write(folder.resolve("flag.png"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"gif", "webp", "bmp", "tiff"})
  void readsALosslessFormatExactly(String extension) throws Exception {
    gm("flag.png -define webp:lossless=true in/a." + extension);

    assertThat(sheet()).isDeepEqualTo(pixels("flag.png"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"gif", "tiff"})
  void takesTheFirstFrame(String extension) throws Exception {
    gm("flag.png blue.png in/a." + extension);

    assertThat(sheet()).isDeepEqualTo(pixels("flag.png"));
  }

  @Test
  void aGifFrameKeepsItsPlaceInThePicture() throws Exception {
    gm("-page 20x9+3+1 blue.png in/a.gif");

    int[][] sheet = sheet();

    assertThat(sheet).hasDimensions(9, 20);
    assertThat(new int[] {sheet[0][3], sheet[1][2], sheet[1][3], sheet[8][18], sheet[8][19]})
        .containsExactly(0, 0, BLUE, BLUE, 0);
  }

  @Test
  void takesTheLargestImageOfAnIconFile() throws IOException {
    Files.write(folder.resolve("in/a.ico"), ico(16, 32, 24));

    assertThat(sheet()).isDeepEqualTo(TestPng.argbOf(TestPng.solid(32, 32, BLUE).bytes()));
  }

  @Test
  void turnsAJpegUpright() throws Exception {
    gm("flag.png -quality 100 -sampling-factor 1x1 flag.jpg");
    byte[] jpeg = Files.readAllBytes(folder.resolve("flag.jpg"));
    byte[] turnRight =
        TestPng.concat(
            TestPng.bytesOf(0xFF, 0xD8, 0xFF, 0xE1, 0, 34, 'E', 'x', 'i', 'f', 0, 0),
            TestPng.bytesOf('M', 'M', 0, 42, 0, 0, 0, 8, 0, 1, 1, 18, 0, 3),
            TestPng.ints(1, 6 << 16, 0));
    Files.write(
        folder.resolve("in/a.jpg"),
        TestPng.concat(turnRight, Arrays.copyOfRange(jpeg, 2, jpeg.length)));

    int[][] sheet = sheet();

    assertThat(sheet).hasDimensions(16, 8);
    assertThat(new int[] {sheet[0][0] & 0xFFF0F0F0, sheet[15][0] & 0xFFF0F0F0})
        .containsExactly(0xFFF00000, 0xFF0000F0);
  }

  @Test
  void namesEveryFaultyFileInOneRun() throws Exception {
    Files.writeString(folder.resolve("in/mvg.png"), "push graphic-context\nviewbox 0 0 4 4\n");
    Files.writeString(folder.resolve("in/msl.png"), "<?xml version='1.0'?><image size='4x4'/>");
    Files.writeString(folder.resolve("in/svg.png"), "<svg width='4' height='4'></svg>");
    for (String extension : List.of("jpg", "gif", "webp", "bmp", "tiff")) {
      gm("flag.png whole." + extension);
      byte[] whole = Files.readAllBytes(folder.resolve("whole." + extension));
      Path cut = folder.resolve("in/cut-" + extension + "." + extension);
      // A TIFF file ends in texts that the picture can do without.
      Files.write(cut, Arrays.copyOf(whole, whole.length * (extension.equals("tiff") ? 4 : 7) / 8));
    }
    gm("-size 4097x1 xc:red in/wide.gif");
    gm("flag.png in/mail.png");
    gm("flag.png in/mail.jpg");

    Cli.Result result = sprite("--engine", "graphicsmagick");

    assertThat(result.exit()).isEqualTo(1);
    assertThat(result.err())
        .contains("mvg.png", "msl.png", "svg.png", "wide.gif", "4097x1 is past the limit")
        .contains("cut-jpg", "cut-gif", "cut-webp", "cut-bmp", "cut-tiff")
        .contains("two files give the icon 'mail'")
        .doesNotContain("kitsmith-gm-");
  }

  @Test
  void aLargePhotoIsRefusedByItsHeader() throws Exception {
    gm("-size 4200x4200 xc:gray in/photo.jpg");

    assertThat(sprite("--engine", "graphicsmagick").err())
        .contains("photo.jpg", "past the limit of 4,096 pixels a side");
  }

  @Test
  void theBuiltInEngineNamesTheOtherForWhatItCannotDo() throws Exception {
    gm("flag.png in/a.png");
    gm("flag.png in/photo.jpg");

    assertThat(sprite().ok().err()).contains("photo.jpg", "not a PNG", "graphicsmagick");
    Cli.Result webp = sprite("--format", "webp");
    assertThat(webp.exit()).isNotZero();
    assertThat(webp.err()).contains("WebP sheets need the sprite engine 'graphicsmagick'");
  }

  @Test
  @ExtendWith(Browser.Extension.class)
  void chromiumShowsAWebpSheetAsItShowsThePng(Browser browser) throws IOException {
    TestPng.noise(20, 20, TestPng.RGBA, 8, 1).write(folder.resolve("in/a.png"));
    TestPng.solid(20, 20, RED).write(folder.resolve("in/b.png"));
    int[] png = shown(browser, "png");
    int[] webp = shown(browser, "webp");
    byte[] first = Files.readAllBytes(folder.resolve("out/icons.webp"));

    assertThat(webp).contains(RED);
    // Chromium's two decoders round differently where they multiply by alpha.
    for (int i = 0; i < png.length; i++) {
      for (int shift = 0; shift < 24; shift += 8) {
        assertThat(Math.abs(((webp[i] >> shift) & 255) - ((png[i] >> shift) & 255))).isLessThan(2);
      }
    }
    assertThat(new String(first, 8, 8, UTF_8)).isEqualTo("WEBPVP8L");
    sprite("--engine", "graphicsmagick", "--format", "webp", "--check").ok();
  }

  private int[] shown(Browser browser, String format) throws IOException {
    sprite("--engine", "graphicsmagick", "--format", format).ok();
    String page =
        "<!doctype html><style>"
            + Files.readString(folder.resolve("out/icons.css"))
            + "</style><i class='icon icon_name_a'></i><i class='icon icon_name_b'></i>";
    Path file = Files.writeString(folder.resolve("out/" + format + ".html"), page);
    return browser.viewport(100, 50, 1).open(file).screenshot().getRGB(0, 0, 100, 50, null, 0, 100);
  }

  /** Blue squares of 32 bits a pixel, each with an empty mask. */
  private static byte[] ico(int... sides) {
    ByteBuffer file = ByteBuffer.allocate(1 << 14).order(ByteOrder.LITTLE_ENDIAN);
    file.putInt(1 << 16).putShort((short) sides.length);
    int offset = 6 + 16 * sides.length;
    for (int side : sides) {
      int length = 40 + 4 * side * side + 4 * side;
      file.putInt(side << 8 | side).putInt(32 << 16 | 1).putInt(length).putInt(offset);
      offset += length;
    }
    for (int side : sides) {
      file.putInt(40).putInt(side).putInt(2 * side).putInt(32 << 16 | 1).put(new byte[24]);
      for (int i = 0; i < side * side; i++) {
        file.putInt(BLUE);
      }
      file.put(new byte[4 * side]);
    }
    return Arrays.copyOf(file.array(), offset);
  }

  private void gm(String arguments) throws IOException, InterruptedException {
    ProcessBuilder convert = new ProcessBuilder(("gm convert " + arguments).split(" ", -1));
    assertThat(convert.directory(folder.toFile()).start().waitFor()).as(arguments).isZero();
  }

  private Cli.Result sprite(String... flags) {
    List<String> arguments = new ArrayList<>(List.of("sprite", "in", "--out", "out"));
    arguments.addAll(List.of(flags));
    return Cli.run(folder, arguments.toArray(String[]::new));
  }

  private int[][] sheet() throws IOException {
    sprite("--engine", "graphicsmagick").ok();
    return pixels("out/icons.png");
  }

  private int[][] pixels(String file) throws IOException {
    return TestPng.argbOf(Files.readAllBytes(folder.resolve(file)));
  }
}
