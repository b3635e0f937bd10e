package dev.kitsmith.internal.icons.png;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kitsmith.testing.TestPng;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.zip.InflaterInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PngEncoderTest {
  private static final int DEPTH_AT = 24;
  private static final int TYPE_AT = 25;

  private final Random random = new Random(1);

  @Test
  void randomPicturesSurviveBothOurDecoderAndTheJdks() throws IOException {
    for (int round = 0; round < 200; round++) {
      boolean grey = random.nextBoolean();
      int opaque = random.nextBoolean() ? 0xFF : 0;
      int[] colors =
          random
              .ints(1 + random.nextInt(1 << random.nextInt(12)))
              .map(color -> (grey ? (color >>> 24) * 0x01010100 + (color & 0xFF) : color) | opaque)
              .toArray();
      assertRoundTrip(
          picture(
              1 + random.nextInt(50),
              1 + random.nextInt(50),
              i -> colors[random.nextInt(colors.length)]));
    }
  }

  @Test
  void bandsJoinIntoOneStreamWithTheRightChecksum() throws IOException {
    Bitmap shaded =
        picture(300, 700, i -> (i % 300 + i / 300 * 3) * 0x01020300 + random.nextInt(3) + 250);
    byte[] stream = Chunks.read(assertRoundTrip(shaded)).pixelData().get(0);
    try (InputStream rows = new InflaterInputStream(new ByteArrayInputStream(stream))) {
      assertThat(rows.readAllBytes().length).isEqualTo(700 * (1 + 300 * 4));
    }
  }

  @Test
  void aRowMayBeLongerThanDeflatesWindow() throws IOException {
    Bitmap wide = picture(16_384, 7, i -> random.nextInt());
    assertThat(TestPng.argbOf(PngEncoder.encode(wide))[6][16_383] >>> 24)
        .isEqualTo(wide.sample(16_383, 6, 3));
  }

  @ParameterizedTest
  @CsvSource({"2,1", "4,2", "16,4", "256,8"})
  void fewColorsGetAPaletteOfTheLeastDepth(int count, int depth) throws IOException {
    int[] colors = random.ints(count).map(color -> color | 1).toArray();
    byte[] png = assertRoundTrip(picture(128, 128, i -> colors[random.nextInt(count)]));
    assertThat(png[TYPE_AT]).isEqualTo((byte) TestPng.PALETTE);
    assertThat(png[DEPTH_AT]).isEqualTo((byte) depth);
  }

  @Test
  void aGradientIsFiltered() {
    Bitmap gradient = picture(256, 256, i -> i << 16 | 0xFF);
    int unfiltered = TestPng.deflate(gradient.rows(0, 256)).length;
    assertThat(PngEncoder.encode(gradient).length).isLessThan(unfiltered / 20);
  }

  /** A picture whose pixels, given by their number, are {@code 0xRRGGBBAA}. */
  private static Bitmap picture(int width, int height, IntUnaryOperator colors) {
    return new Bitmap(
        width, height, TestPng.ints(IntStream.range(0, width * height).map(colors).toArray()));
  }

  private static byte[] assertRoundTrip(Bitmap picture) throws IOException {
    byte[] png = PngEncoder.encode(picture);
    int[][] argb = TestPng.argbOf(png);
    IntUnaryOperator rgba =
        i -> Integer.rotateLeft(argb[i / picture.width()][i % picture.width()], 8);
    assertThat(picture(argb[0].length, argb.length, rgba)).isEqualTo(picture);
    assertThat(PngFile.read(png).decode()).isEqualTo(picture);
    return png;
  }
}
