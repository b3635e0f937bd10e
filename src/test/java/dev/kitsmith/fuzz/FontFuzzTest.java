package dev.kitsmith.fuzz;

import static dev.kitsmith.fuzz.Fuzzer.pick;
import static dev.kitsmith.fuzz.Fuzzer.sound;
import static dev.kitsmith.fuzz.Fuzzer.spoil;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kitsmith.internal.opentype.Buffer;
import dev.kitsmith.internal.opentype.FontContainer;
import dev.kitsmith.internal.opentype.FontDescription;
import dev.kitsmith.internal.opentype.TextRuler;
import dev.kitsmith.testing.Cli;
import dev.kitsmith.testing.Kits;
import dev.kitsmith.testing.TestFont;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Spoiled font files. */
class FontFuzzTest {
  @Test
  void aFontThatIsReadCanBeMeasuredAndCompressed() throws Exception {
    Fuzzer.run(
        "font",
        3000,
        FontFuzzTest::file,
        file -> {
          FontContainer font = new FontContainer(file);
          FontDescription description = FontDescription.of(font);
          assertThat(new TextRuler(font, Map.of("wght", 650.0)).width("AB C")).isFinite();
          if (font.packing() == FontContainer.Packing.NONE) {
            assertThat(sound(() -> FontDescription.of(new FontContainer(font.toWoff2()))))
                .isEqualTo(description);
          }
          return true;
        });
  }

  @Test
  void aKitWithASpoiledFontBuildsOrNamesTheFile(@TempDir Path kit) throws Exception {
    Kits.write(
        kit,
        "kitsmith.yaml",
        "fonts: {path: a.ttf, family: A}",
        "blocks/a.css",
        ".a { font: italic 650 condensed 1em A } .b { font-family: A }");
    Fuzzer.run(
        "kit with a font",
        100,
        FontFuzzTest::file,
        file -> {
          Files.write(kit.resolve("a.ttf"), file);
          Cli.Result result = Cli.run(kit, "build");
          if (result.exit() != 0) {
            assertThat(result.err()).startsWith("error: this ").contains("--> a.ttf");
            return false;
          }
          assertThat(Kits.read(kit, "out/default/styles.css")).doesNotContain("NaN", "Infinity");
          return true;
        });
  }

  /** Mostly spoils a table, since compression would refuse nearly all changes to the whole file. */
  private static byte[] file(Random random) {
    TestFont font = new TestFont("Sample Extra Light");
    switch (random.nextInt(4)) {
      case 0 -> font.legacyKerning(-9);
      case 1 -> font.table("cmap", segments());
      default -> font.kerning(-9, random.nextBoolean());
    }
    if (random.nextBoolean()) {
      byte[] avar =
          new Buffer().int16(1, 0, 0, 1, 3, -0x4000, -0x4000, 0, 0, 0x4000, 0x4000).toArray();
      font.axis("wght", 100, 400, 900).widening(50).table("avar", avar);
    }
    boolean whole = random.nextInt(4) == 0;
    if (!whole) {
      Map.Entry<String, byte[]> table = pick(List.copyOf(font.tables().entrySet()), random);
      font.table(table.getKey(), spoil(table.getValue(), random));
    }
    int format = random.nextInt(4);
    byte[] file = format == 0 ? font.woff2() : format == 1 ? font.woff() : font.ttf();
    return whole ? spoil(file, random) : file;
  }

  /** A {@code cmap} of format 4. */
  private static byte[] segments() {
    Buffer cmap = new Buffer().int16(0, 1, 3, 1).int32(12).int16(4, 46, 0, 6, 4, 1, 2);
    cmap.int16(' ', 'C', 0xFFFF, 0).int16(' ', 'A', 0xFFFF).int16(1 - ' ', 0, 1).int16(0, 4, 0);
    return cmap.int16(2, 2, 2).toArray();
  }
}
