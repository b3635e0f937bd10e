package dev.kitsmith.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.script.DataScripts;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Spoiled scripts. The samples have no loop without an end, since each would take 20 seconds. */
class ScriptFuzzTest {
  @TempDir Path folder;

  @Test
  void aScriptGivesDataOrAFault() throws Exception {
    Files.writeString(folder.resolve("o.js"), "export const a = 1, b = 2; export default 3");
    Fuzzer.run(
        "scripts",
        150,
        Texts.ofLines("scripts.txt"),
        text -> {
          Inputs inputs = new Inputs();
          Path file = Files.write(folder.resolve("a.js"), text.getBytes(UTF_8));
          assertThat(DataScripts.read(inputs.text(file), inputs, new Diagnostics()).span().file())
              .isEqualTo(file);
          return true;
        });
  }
}
