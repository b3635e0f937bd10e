package dev.kitsmith.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kitsmith.internal.cli.Main;
import dev.kitsmith.internal.cli.Terminal;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;

/** Runs the command line in this process. */
public final class Cli {
  public record Result(int exit, String out, String err) {
    /** Fails the test, showing the messages, unless the command succeeded. */
    public Result ok() {
      assertThat(exit).as(err).isZero();
      return this;
    }
  }

  private Cli() {}

  public static Result run(Path folder, String... args) {
    return pipe("", folder, args);
  }

  public static Result pipe(String input, Path folder, String... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal =
        new Terminal(
            new ByteArrayInputStream(input.getBytes(UTF_8)),
            new PrintStream(out, true, UTF_8),
            new PrintStream(err, true, UTF_8),
            folder.toAbsolutePath(),
            false);
    int exit = Main.run(List.of(args), terminal);
    return new Result(exit, out.toString(UTF_8), err.toString(UTF_8));
  }
}
