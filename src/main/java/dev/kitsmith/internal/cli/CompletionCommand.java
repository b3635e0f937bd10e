package dev.kitsmith.internal.cli;

import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Spelling;
import java.util.List;

/** {@code kitsmith completion}. */
final class CompletionCommand implements Command {
  @Override
  public Syntax syntax() {
    return new Syntax(
        "completion", List.of("bash|zsh|fish"), "Print a shell's completion script", List.of());
  }

  @Override
  public int run(Arguments arguments, Terminal terminal) {
    List<Completion> all = Completion.of(Main.COMMANDS.stream().map(Command::syntax).toList());
    String shell = arguments.operands().get(0);
    String script =
        switch (shell) {
          case "bash" -> BashCompletion.script(all);
          case "zsh" -> ZshCompletion.script(all);
          case "fish" -> FishCompletion.script(all);
          default ->
              throw new UsageException(
                  Spelling.unknown(Code.USAGE, "shell", shell, List.of("bash", "zsh", "fish")));
        };
    terminal.out().print(script);
    return Main.SUCCESS;
  }
}
