package dev.kitsmith.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kitsmith.testing.Cli;
import dev.kitsmith.testing.Kits;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MainTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          biuld                               | did you mean build?
          build --minfy                       | did you mean --minify?
          build a b                           | unexpected argument 'b'
          build --out                         | --out needs a value
          build --json=1                      | --json takes no value
          tokens                              | FILE_OR_DIR is missing
          sprite icons                        | --out DIR is missing
          sprite icons --out o --padding many | --padding: expected a number
          sprite icons --out o --layout rows  | did you mean row?
          """)
  void aWrongCallExitsWithTwo(String call, String message) {
    Cli.Result result = Cli.run(folder, call.split(" "));
    assertThat(result.exit()).isEqualTo(2);
    assertThat(result.err()).contains(message);
    assertThat(result.out()).isEmpty();
  }

  @Test
  void everyCommandHasHelp() {
    for (Command command : Main.COMMANDS) {
      String help = Cli.run(folder, (command.syntax().name() + " --help").split(" ")).ok().out();
      command.syntax().publicOptions().forEach(option -> assertThat(help).contains(option.name()));
    }
  }

  @Test
  void aFolderWithoutAKitIsAnError() {
    assertThat(Cli.run(folder, "build").err()).contains("there is no kit");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void tokensGoToAFileOnRequest() {
    Kits.write(folder, "a.json", "{\"a\": 1}");
    assertThat(Cli.run(folder, "tokens", "a.json", "--output=o/a.css", "--minify").ok().out())
        .isEmpty();
    assertThat(Kits.read(folder, "o/a.css")).isEqualTo(":root{--a:1}");
    assertThat(Cli.run(folder, "tokens", "a.json", "--output=o/a.css", "--check").exit())
        .isEqualTo(1);
  }

  @Test
  void spriteWritesSheetsAndTheirStylesheet() {
    Kits.copy(Path.of("icons"), folder.resolve("icons"));
    Cli.run(folder, "sprite", "icons", "--out", "o", "--retina", "2").ok();
    assertThat(Kits.snapshot(folder.resolve("o"))).containsKeys("icons.png", "icons@2x.png");
    assertThat(Kits.read(folder, "o/icons.css"))
        .contains(".icon_name_mail", "(min-resolution: 2dppx)");
  }

  @Test
  void timingsNameEachStageInOrderOnStderr() {
    Kits.write(folder, "tokens/a.yaml", "gap: 1px");
    Cli.Result result = Cli.run(folder, "build", "--timings", "--json").ok();

    assertThat(result.err().lines())
        .map(line -> line.replaceAll(" +\\d+ ms$", ""))
        .containsExactly("load", "resolve", "select", "compile", "link", "emit", "write");
  }
}
