package dev.kitsmith.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kitsmith.internal.migrate.Migration;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.testing.Kits;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Spoiled stylesheets to learn from. Whatever is learned must be settings that can be read. */
class MigrateFuzzTest {
  @TempDir Path folder;

  @Test
  void anyStylesheetGivesSoundSettingsOrAFault() throws Exception {
    Kits.write(
        folder,
        "t/a.yaml",
        "{c: {a: red, b: '{c.a}'}, s: {m: 8, l: 16px}}",
        "t/b.yaml",
        "c: {a: tan}");
    Fuzzer.run(
        "shipped CSS",
        200,
        Texts.ofLines("shipped.txt"),
        text -> {
          Files.deleteIfExists(folder.resolve("kitsmith.yaml"));
          Path css = Files.write(folder.resolve("old.css"), text.getBytes(UTF_8));
          Diagnostics diagnostics = new Diagnostics();
          Migration.run(folder, List.of(folder.resolve("t")), List.of(css), diagnostics);
          assertThat(diagnostics.sorted())
              .noneMatch(fault -> fault.code().matches("syntax|unknown-key|duplicate-key"));
          return true;
        });
  }
}
