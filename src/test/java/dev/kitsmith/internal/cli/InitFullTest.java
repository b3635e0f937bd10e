package dev.kitsmith.internal.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kitsmith.testing.Cli;
import dev.kitsmith.testing.Kits;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Needs Maven's {@code process-resources}, which zips the sample kit. */
class InitFullTest {
  private static final Path SAMPLE_KIT = Path.of("").toAbsolutePath();

  @TempDir Path folder;

  @Test
  void copiesEveryByteAndAddsOnlyTheSchemas() {
    Map<String, String> expected = new TreeMap<>();
    for (String part : List.of("tokens", "icons", "blocks", "pages", "projects")) {
      Kits.snapshot(SAMPLE_KIT.resolve(part))
          .forEach((path, bytes) -> expected.put(part + "/" + path, bytes));
    }
    for (String file : List.of("kitsmith.yaml", "glyphs.lock.yaml")) {
      expected.put(file, new String(Kits.read(SAMPLE_KIT, file).getBytes(UTF_8), ISO_8859_1));
    }
    Map.of(
            "kitsmith.yaml", ".schemas/kitsmith",
            "tokens/font.yaml", "../.schemas/fonts",
            "tokens/grid.yaml", "../.schemas/grid")
        .forEach(
            (file, schema) ->
                expected.put(
                    file,
                    "# yaml-language-server: $schema="
                        + schema
                        + ".schema.json\n"
                        + expected.get(file)));

    Cli.run(folder, "init", "--full").ok();

    assertThat(Kits.snapshot(folder))
        .containsAllEntriesOf(expected)
        .containsKeys(
            ".gitignore",
            ".schemas/kitsmith.schema.json",
            ".schemas/fonts.schema.json",
            ".schemas/grid.schema.json")
        .hasSize(expected.size() + 4);
  }

  @Test
  void theCopyBuildsWithoutAWarning() {
    Cli.run(folder, "init", "--full").ok();

    Cli.run(folder, "build", "--strict").ok();

    assertThat(folder.resolve("out").toFile().list()).contains("auto", "health", "news", "recipes");
    assertThat(Kits.read(folder, "out/news/scripts.js")).contains("var bemDom");
  }

  @Test
  void keepsWhatExists() {
    Kits.write(folder, "blocks/bem-dom/bem-dom.js", "mine");

    assertThat(Cli.run(folder, "init", "--full").ok().out())
        .contains("kept  blocks/bem-dom/bem-dom.js", "wrote blocks/bem-dom/bem-dom.deps.yaml");
    assertThat(Kits.read(folder, "blocks/bem-dom/bem-dom.js")).isEqualTo("mine");
  }
}
