package dev.kitsmith.internal.icons.png;

import static dev.kitsmith.testing.TestPng.GREY;
import static dev.kitsmith.testing.TestPng.PALETTE;
import static dev.kitsmith.testing.TestPng.RGB;
import static dev.kitsmith.testing.TestPng.RGBA;
import static dev.kitsmith.testing.TestPng.bytesOf;
import static dev.kitsmith.testing.TestPng.deflate;
import static dev.kitsmith.testing.TestPng.ints;
import static dev.kitsmith.testing.TestPng.noise;
import static dev.kitsmith.testing.TestPng.solid;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.report.Fault;
import dev.kitsmith.testing.TestPng;
import dev.kitsmith.testing.TestProfiles;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PngFileTest {
  @ParameterizedTest
  @CsvSource({"0,1", "0,2", "0,4", "0,8", "0,16", "2,8", "2,16", "4,8", "4,16", "6,8", "6,16"})
  void readsEveryColorTypeAndDepthAtSizesThatLeavePassesEmpty(int type, int depth) {
    for (int width = 1; width <= 10; width++) {
      for (boolean interlaced : new boolean[] {false, true}) {
        TestPng png = noise(width, 11 - width, type, depth, width).interlaced(interlaced);
        Bitmap bitmap = decode(png.bytes());
        for (int i = 0; i < width * bitmap.height(); i++) {
          assertThat(pixel(bitmap, i % width, i / width))
              .isEqualTo(expected(png.samplesAt(i % width, i / width), depth));
        }
      }
    }
  }

  private static int[] expected(int[] samples, int depth) {
    int[] s =
        IntStream.of(samples)
            .map(v -> depth == 16 ? v >> 8 : v * 255 / ((1 << depth) - 1))
            .toArray();
    int alpha = s.length % 2 == 0 ? s[s.length - 1] : 255;
    if (alpha == 0) {
      return new int[4];
    }
    return s.length < 3 ? new int[] {s[0], s[0], s[0], alpha} : new int[] {s[0], s[1], s[2], alpha};
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 4, 8})
  void looksUpThePaletteAndItsShorterListOfAlphas(int depth) {
    TestPng png =
        new TestPng(3, 1, PALETTE, depth, (x, y) -> new int[] {x})
            .with("PLTE", bytesOf(1, 2, 3, 4, 5, 6))
            .with("tRNS", bytesOf(128));
    assertThat(decode(png.bytes()).rows(0, 1))
        .isEqualTo(bytesOf(1, 2, 3, 128, 4, 5, 6, 255, 0, 0, 0, 255));
  }

  @Test
  void comparesTheTransparentColorAtTheFilesOwnDepth() {
    TestPng low = new TestPng(2, 1, GREY, 2, (x, y) -> new int[] {x + 1});
    TestPng deep = new TestPng(2, 1, RGB, 16, (x, y) -> new int[] {0x100, 0x200, 0x300 + x});
    assertThat(decode(low.with("tRNS", bytesOf(0, 1)).bytes()).rows(0, 1))
        .isEqualTo(bytesOf(0, 0, 0, 0, 170, 170, 170, 255));
    assertThat(decode(deep.with("tRNS", bytesOf(1, 0, 2, 0, 3, 0)).bytes()).rows(0, 1))
        .isEqualTo(bytesOf(0, 0, 0, 0, 1, 2, 3, 255));
  }

  /** Linear 128 is 1.055 * (128/255)^(1/2.4) - 0.055 in sRGB. */
  @ParameterizedTest
  @CsvSource({"100000,128,188", "100000,1,13", "45000,9,9", "0,9,9"})
  void convertsAGammaUnlessItIsNearlySrgb(int gamma, int stored, int shown) {
    TestPng png = new TestPng(1, 1, GREY, 8, (x, y) -> new int[] {stored});
    assertThat(pixel(decode(png.with("gAMA", ints(gamma)).bytes()), 0, 0))
        .containsExactly(shown, shown, shown, 255);
  }

  @Test
  void saysWhatIsWrongWithADamagedFile() {
    TestPng png = solid(2, 2, -1);
    byte[] flipped = png.bytes();
    flipped[42] ^= 1;
    assertRefused(new byte[0], "the file is empty");
    assertRefused("GIF89a and so on".getBytes(UTF_8), "not a PNG file");
    assertRefused(flipped, "the chunk at byte 33 does not match its checksum");
    assertRefused(png.withPixelData(bytesOf(1, 2, 3, 4)), "cannot be unpacked");
    assertRefused(png.withPixelData(deflate(new byte[17])), "ends before the last row");
    assertRefused(png.withPixelData(deflate(Arrays.copyOf(bytesOf(5), 18))), "unknown filter");
    assertRefused(header(1, 1, RGB, 4), "no colour type 2 with 4 bits");
    assertRefused(header(0, 1, RGB, 8), "not a positive number");
    assertRefused(header(1, 1, PALETTE, 8), "no PLTE chunk");
    assertRefused(solid(1, 1, -1).with("CgBI", new byte[4]).bytes(), "Xcode");
    assertRefused(solid(1, 1, -1).with("cICP", bytesOf(9, 16, 0, 1)).bytes(), "HDR");
  }

  @Test
  void refusesEveryTruncation() {
    byte[] whole = noise(4, 4, RGB, 8, 1).bytes();
    for (int length = 8; length < whole.length; length++) {
      assertRefused(Arrays.copyOf(whole, length), "cut short");
    }
  }

  @Test
  void ignoresADamagedCommentButNotADamagedTransparency() {
    byte[] comment = noise(2, 2, GREY, 8, 1).with("tEXt", bytesOf('a', 0)).bytes();
    byte[] transparency = noise(2, 2, GREY, 8, 1).with("tRNS", bytesOf(0, 0)).bytes();
    comment[41] ^= 1;
    transparency[41] ^= 1;
    assertThat(decode(comment)).isEqualTo(decode(noise(2, 2, GREY, 8, 1).bytes()));
    assertRefused(transparency, "checksum");
  }

  @Test
  void checksTheSizeBeforeAllocating() {
    assertThat(PngFile.read(header(4096, 4096, RGBA, 8)).width()).isEqualTo(4096);
    assertRefused(header(1, 4097, RGBA, 8), "4,096 pixels a side");
    assertRefused(header(Integer.MAX_VALUE, Integer.MAX_VALUE, RGBA, 16), "4,096 pixels a side");
  }

  /** Checksums are recomputed after each mutation, or the decoder would stop at the checksum. */
  @Test
  void aMutatedFileGivesAPictureOrAFault() {
    byte[] exif = bytesOf('M', 'M', 0, 42, 0, 0, 0, 8, 0, 1, 1, 18, 0, 3, 0, 0, 0, 1, 0, 6, 0, 0);
    List<TestPng> seeds =
        List.of(
            noise(5, 4, PALETTE, 2, 1).with("tRNS", bytesOf(9, 9)).interlaced(true),
            noise(3, 3, GREY, 16, 2).with("tRNS", bytesOf(0, 1)).with("eXIf", exif),
            noise(3, 3, RGBA, 8, 3).with("cICP", bytesOf(12, 13, 0, 1)),
            noise(2, 2, RGB, 8, 4)
                .with("gAMA", ints(9))
                .with("cHRM", ints(3, 3, 6, 3, 3, 6, 1, 1)));
    Random random = new Random(2);
    Set<Boolean> results = new HashSet<>();
    for (int i = 0; i < 8_000; i++) {
      byte[] file = withRightChecksums(mutate(seeds.get(i % seeds.size()).bytes(), random));
      results.add(new Diagnostics().attempt(() -> decode(file)).isPresent());
    }
    assertThat(results).containsExactlyInAnyOrder(true, false);
  }

  @Test
  void aMutatedProfileNeverKeepsThePictureFromBeingRead() {
    Random random = new Random(3);
    for (byte[] profile : TestProfiles.all().values()) {
      for (int i = 0; i < 1_000; i++) {
        byte[] chunk = TestProfiles.embed(mutate(profile, random));
        Bitmap bitmap = decode(noise(2, 2, GREY, 8, i).with("iCCP", chunk).bytes());
        assertThat(bitmap.sample(1, 1, 3)).isEqualTo(255);
      }
    }
  }

  private static byte[] mutate(byte[] original, Random random) {
    byte[] bytes = original.clone();
    for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
      int[] values = {0, 1, 0x7F, 0x80, 0xFF, random.nextInt()};
      bytes[random.nextInt(bytes.length)] = (byte) values[random.nextInt(values.length)];
    }
    return bytes;
  }

  private static byte[] withRightChecksums(byte[] file) {
    ByteBuffer buffer = ByteBuffer.wrap(file);
    for (int at = 8; at + 12 <= file.length; ) {
      int length = buffer.getInt(at);
      if (length < 0 || length > file.length - at - 12) {
        break;
      }
      CRC32 crc = new CRC32();
      crc.update(file, at + 4, length + 4);
      buffer.putInt(at + 8 + length, (int) crc.getValue());
      at += 12 + length;
    }
    return file;
  }

  private static byte[] header(int width, int height, int type, int depth) {
    return new TestPng(width, height, type, depth, (x, y) -> new int[0]).withPixelData(new byte[0]);
  }

  private static void assertRefused(byte[] file, String reason) {
    assertThatThrownBy(() -> decode(file)).isInstanceOf(Fault.class).hasMessageContaining(reason);
  }

  private static Bitmap decode(byte[] file) {
    return PngFile.read(file).decode();
  }

  private static int[] pixel(Bitmap bitmap, int x, int y) {
    return IntStream.range(0, 4).map(channel -> bitmap.sample(x, y, channel)).toArray();
  }
}
