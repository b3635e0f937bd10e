package dev.kitsmith.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kitsmith.testing.Cli;
import dev.kitsmith.testing.Kits;
import dev.kitsmith.testing.Programs;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompletionCommandTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "bu, build",
    "'bem ', parse;files",
    "help ini, init",
    "--v, --version",
    "build --mini, --minify",
    "bem parse --n, --naming",
    "build my, my kit",
    "tokens my, my kit;my.yaml",
    "build --out = my, my kit",
    "build --project my, ''",
    "tokens --format j, json;js;java",
    "completion z, zsh"
  })
  void bashOffers(String line, String expected) throws Exception {
    Kits.write(folder, "my kit/a", "", "my.yaml", "");
    String script =
        Cli.run(folder, "completion", "bash").ok().out()
            + """
            COMP_WORDS=(kitsmith "$@") COMP_CWORD=$#
            _kitsmith
            for word in "${COMPREPLY[@]}"; do echo "$word"; done
            """;
    List<String> command = new ArrayList<>();
    command.addAll(List.of(Programs.require("bash").toString(), "-c", script, "bash"));
    command.addAll(List.of(line.split(" ", -1)));

    Process bash =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();

    assertThat(new String(bash.getInputStream().readAllBytes(), UTF_8).lines())
        .containsExactlyInAnyOrderElementsOf(expected.replace(';', '\n').lines().toList());
  }

  @ParameterizedTest
  @CsvSource({"bash, --", "zsh, --", "fish, '-l '"})
  void namesEveryCommandAndOption(String shell, String dashes) {
    String script = Cli.run(folder, "completion", shell).ok().out();

    for (Command command : Main.COMMANDS) {
      assertThat(script).contains(command.syntax().name());
      for (Option option : command.syntax().publicOptions()) {
        assertThat(script).contains(dashes + option.name().substring(2));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "diff, . ., --format",
    "tokens, ., --format",
    "serve, ., --variant",
    "bem parse, a, --naming",
    "sprite, . --out out, --engine",
    "sprite, . --out out, --unpaired",
    "sprite, . --out out, --layout",
    "sprite, . --out out, --format"
  })
  void offersTheValuesThatAnOptionTakes(String command, String operands, String flag) {
    String line = String.join(" ", command, operands, flag, "zzzzzz");
    String refusal = Cli.run(folder, line.split(" ", -1)).err();
    Option option =
        Main.COMMANDS.stream()
            .map(Command::syntax)
            .filter(syntax -> syntax.name().equals(command))
            .flatMap(syntax -> syntax.publicOptions().stream())
            .filter(it -> it.name().equals(flag))
            .findFirst()
            .orElseThrow();
    assertThat(refusal).contains("expected one of " + String.join(", ", option.choices()) + "\n");
  }

  @Test
  void anUnknownShellIsAWrongCall() {
    Cli.Result result = Cli.run(folder, "completion", "bahs");

    assertThat(result.exit()).isEqualTo(2);
    assertThat(result.err()).contains("did you mean", "bash");
  }
}
