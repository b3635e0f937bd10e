package dev.kitsmith.internal.cli;

import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.internal.data.Json;
import dev.kitsmith.internal.pipeline.Version;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Limits;
import dev.kitsmith.internal.report.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The {@code kitsmith} command: arguments and streams in, exit code out. */
public final class Main {
  static final int SUCCESS = 0;
  static final int FAULT = 1;
  static final int WRONG_CALL = 2;

  static final List<Command> COMMANDS =
      List.of(
          new InitCommand(),
          new MigrateCommand(),
          new BuildCommand(),
          new ServeCommand(),
          new TokensCommand(),
          new SpriteCommand(),
          new LintCommand(),
          new ExplainCommand(),
          new DiffCommand(),
          new BemParseCommand(),
          new BemFilesCommand(),
          new CompletionCommand());

  private Main() {}

  public static void main(String[] args) {
    System.exit(run(List.of(args), Terminal.system()));
  }

  public static int run(List<String> args, Terminal terminal) {
    try {
      return dispatch(args, terminal);
    } catch (UsageException e) {
      report(e.diagnostic(), args, terminal);
      return WRONG_CALL;
    } catch (OutOfMemoryError e) {
      report(Limits.outOfMemory(), args, terminal);
      return FAULT;
    } finally {
      terminal.out().flush();
    }
  }

  /** Reports the error that has ended a command, in the form that the call asked for. */
  private static void report(Diagnostic error, List<String> args, Terminal terminal) {
    if (Arguments.asksForJson(args)) {
      // On one line, the object also suits a reader of the lines that a watcher prints.
      CommandResult result = new CommandResult(terminal, true, false, List.of(error));
      terminal.out().println(Json.compact(result.json(Map.of())));
    } else {
      new Reporter(terminal).report(List.of(error));
    }
  }

  private static int dispatch(List<String> args, Terminal terminal) {
    if (args.isEmpty()) {
      terminal.err().print(Help.overview(COMMANDS));
      return WRONG_CALL;
    }
    List<String> rest = args.subList(1, args.size());
    switch (args.get(0)) {
      case "--version", "-V" -> terminal.out().println("kitsmith " + Version.current());
      case "--help", "-h", "help" ->
          terminal
              .out()
              .print(rest.isEmpty() ? Help.overview(COMMANDS) : Help.of(find(rest).syntax()));
      default -> {
        return run(find(args), args, terminal);
      }
    }
    return SUCCESS;
  }

  private static int run(Command command, List<String> args, Terminal terminal) {
    Syntax syntax = command.syntax();
    Arguments arguments =
        Arguments.parse(
            syntax, args.subList(syntax.words().size(), args.size()), terminal.folder());
    if (arguments.has(Option.HELP)) {
      terminal.out().print(Help.of(syntax));
      return SUCCESS;
    }
    int exit = command.run(arguments, terminal);
    // These are left only by a command that has no diagnostics of its own to put them among.
    new Reporter(terminal).report(arguments.takeWarnings());
    return exit;
  }

  private static Command find(List<String> args) {
    List<String> names = new ArrayList<>();
    for (Command command : COMMANDS) {
      List<String> words = command.syntax().words();
      if (args.size() >= words.size() && args.subList(0, words.size()).equals(words)) {
        return command;
      }
      names.add(command.syntax().name());
    }
    throw new UsageException(unknown(args, names));
  }

  /** A word such as {@code bem} starts several commands, and is answered with those. */
  private static Diagnostic unknown(List<String> args, List<String> names) {
    String first = args.get(0);
    List<String> group = names.stream().filter(name -> name.startsWith(first + " ")).toList();
    if (group.isEmpty()) {
      return Spelling.unknown(Code.USAGE, "command", first, names);
    }
    if (args.size() > 1 && !args.get(1).startsWith("-")) {
      return Spelling.unknown(Code.USAGE, "command", first + " " + args.get(1), group);
    }
    return Code.USAGE
        .error("'" + first + "' needs a second word")
        .withNote("expected one of " + String.join(", ", group));
  }
}
