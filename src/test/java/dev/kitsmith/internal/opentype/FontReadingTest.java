package dev.kitsmith.internal.opentype;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.kitsmith.internal.report.Fault;
import dev.kitsmith.testing.Programs;
import dev.kitsmith.testing.TestFont;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FontReadingTest {
  @Test
  void everyContainerGivesTheSameDescription() {
    TestFont font =
        new TestFont("Пример")
            .style("Bold Italic")
            .weight(700)
            .italic()
            .condensed()
            .covering(0x41, 0x42, 0x1F600, 0x1F600);
    BitSet characters = new BitSet();
    List.of(0x20, 0x41, 0x42, 0x1F600).forEach(characters::set);

    for (byte[] file : List.of(font.ttf(), font.woff(), font.woff2())) {
      assertThat(FontDescription.of(new FontContainer(file)))
          .isEqualTo(
              new FontDescription(
                  "Пример", "Bold Italic", 700, 75, true, List.of(), characters, 0.9, 0.3, 0.1));
    }
  }

  @Test
  void readsSegmentsByDeltaAndByGlyphList() {
    Buffer cmap = new Buffer().int16(0, 1, 3, 1).int32(12).int16(4, 46, 0, 6, 4, 1, 2);
    cmap.int16('B', 'c', 0xFFFF, 0).int16('A', 'a', 0xFFFF).int16(1 - 'A', 0, 1).int16(0, 4, 0);
    FontContainer font =
        new FontContainer(new TestFont("A").table("cmap", cmap.int16(2, 0, 1).toArray()).ttf());

    assertThat(FontDescription.of(font).characters().stream())
        .containsExactly(0x41, 0x42, 0x61, 0x63);
    assertThat(new TextRuler(font, Map.of()).width("ABa")).isEqualTo(0.25 + 0.5 + 0.5);
  }

  @Test
  void kernsPairsByEachKindOfTable() {
    for (TestFont font :
        List.of(
            new TestFont("A").kerning(-40, false),
            new TestFont("A").kerning(-40, true),
            new TestFont("A").legacyKerning(-40))) {
      assertThat(new TextRuler(new FontContainer(font.ttf()), Map.of()).width("abc d"))
          .isCloseTo(4 * 0.5 + 0.25 - 2 * 0.04, within(1e-9));
    }
  }

  @ParameterizedTest
  @CsvSource({"100, 0.5", "400, 0.5", "650, 0.55", "900, 0.6", "1000, 0.6"})
  void measuresAVariableFontAtAWeight(double weight, double width) {
    byte[] file = new TestFont("A").axis("wght", 100, 400, 900).widening(100).ttf();

    assertThat(new TextRuler(new FontContainer(file), Map.of("wght", weight)).width("a"))
        .isCloseTo(width, within(1e-9));
  }

  @Test
  void theSanitizerOfBrowsersAcceptsACompressedFont(@TempDir Path folder) throws Exception {
    Path sanitizer = Programs.require("ots-sanitize");
    TestFont font = new TestFont("A").table("DSIG", new byte[8]).table("Zzzz", new byte[] {7});
    byte[] woff2 = new FontContainer(font.ttf()).toWoff2();
    Path file = Files.write(folder.resolve("a.woff2"), woff2);

    Process process =
        new ProcessBuilder(sanitizer.toString(), file.toString()).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);

    assertThat(process.waitFor()).as(output).isZero();
    assertThat(woff2.length).isLessThan(font.ttf().length / 2);
    FontContainer packed = new FontContainer(woff2);
    assertThat(packed.find("DSIG")).isNull();
    for (String tag : List.of("glyf", "loca", "cmap", "Zzzz")) {
      assertThat(packed.require(tag).toArray()).isEqualTo(font.tables().get(tag));
    }
  }

  @Test
  void aFileThatIsCutShortAnywhereIsRefused() {
    TestFont font = new TestFont("A");
    for (byte[] file : List.of(font.ttf(), font.woff(), font.woff2())) {
      for (int length = 0; length < file.length; length++) {
        byte[] part = Arrays.copyOf(file, length);
        assertThatThrownBy(() -> FontDescription.of(new FontContainer(part)))
            .isInstanceOf(Fault.class);
      }
    }
  }

  @Test
  void refusesTooManyAxesAndKerningTables() {
    TestFont varied = new TestFont("A").widening(1);
    for (int i = 0; i < 65; i++) {
      varied.axis("A" + (100 + i), 0, 0, 1);
    }
    Buffer gpos = new Buffer().int16(1, 0, 0, 10, 0).int16(1).append("kern".getBytes(UTF_8));
    TestFont kerned =
        new TestFont("A").table("GPOS", gpos.int16(8, 0, 20_001).zeros(40_002).toArray());

    assertThatThrownBy(() -> new TextRuler(new FontContainer(varied.ttf()), Map.of()))
        .hasMessageContaining("limit of 64 axes");
    assertThatThrownBy(() -> new TextRuler(new FontContainer(kerned.ttf()), Map.of()))
        .hasMessageContaining("limit of 20,000 kerning");
  }
}
