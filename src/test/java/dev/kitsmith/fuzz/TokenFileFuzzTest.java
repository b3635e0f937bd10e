package dev.kitsmith.fuzz;

import static dev.kitsmith.fuzz.Fuzzer.pick;
import static dev.kitsmith.fuzz.Fuzzer.sound;
import static dev.kitsmith.fuzz.Fuzzer.source;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.internal.css.CssParser;
import dev.kitsmith.internal.export.Export;
import dev.kitsmith.internal.export.ExportFile;
import dev.kitsmith.internal.export.Format;
import dev.kitsmith.internal.pipeline.TokenCompiler;
import dev.kitsmith.internal.tokens.CustomProperties;
import dev.kitsmith.internal.tokens.shape.Shape;
import dev.kitsmith.testing.Kits;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Spoiled token files of every dialect, with no kit around them, which is many times faster. */
class TokenFileFuzzTest {
  private static final List<String> SAMPLES =
      List.of(
          "plain/tokens/base.yaml",
          "dtcg/tokens/base.yaml",
          "figma/mode.yaml",
          "figma/dump.yaml",
          "studio/tokens/studio.yaml",
          "studio/tokens/dictionary.yaml");

  @TempDir Path folder;

  @Test
  void whatIsAcceptedIsExportedAndReadBack() throws Exception {
    Map<String, String> files = new TreeMap<>();
    for (String sample : SAMPLES) {
      String text = Kits.read(Texts.SAMPLES, sample);
      files.put(sample, text);
      files.put(sample + ".json", convert(text, Format.DTCG).files().get(0).text());
    }
    Trees trees = new Trees(files);
    List<String> texts = List.copyOf(files.values());
    Fuzzer.run(
        "token files",
        300,
        random -> trees.spoil("a.yaml", pick(texts, random), random),
        text -> {
          TokenCompiler.Result css = convert(text, Format.CSS);
          if (css.files().isEmpty()) {
            assertThat(css.diagnostics()).anyMatch(Diagnostic::isError);
            return false;
          }
          sound(() -> CssParser.parse(source("a.css", css.files().get(0).text())));
          convert(text, pick(List.of(Format.builtIn()), new Random(text.hashCode())));
          for (ExportFile dtcg : convert(text, Format.DTCG).files()) {
            assertThat(properties(convert(dtcg.text(), Format.CSS))).isEqualTo(properties(css));
          }
          return true;
        });
  }

  private static List<String> properties(TokenCompiler.Result css) {
    assertThat(css.diagnostics()).noneMatch(Diagnostic::isError);
    return css.files()
        .get(0)
        .text()
        .lines()
        .filter(line -> line.startsWith("  --"))
        .sorted()
        .toList();
  }

  private TokenCompiler.Result convert(String text, Format format) {
    Path file = Kits.write(folder, "a.yaml", text).resolve("a.yaml");
    CustomProperties.Options properties = new CustomProperties.Options("", false);
    return sound(
        () ->
            TokenCompiler.compile(
                new TokenCompiler.Options(
                    List.of(file),
                    Map.of(),
                    properties,
                    Shape.PLAIN,
                    false,
                    new Export(format, ""))));
  }
}
