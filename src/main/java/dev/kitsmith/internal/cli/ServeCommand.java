package dev.kitsmith.internal.cli;

import dev.kitsmith.internal.data.Json;
import dev.kitsmith.internal.pipeline.BuildCache;
import dev.kitsmith.internal.pipeline.BuildOptions;
import dev.kitsmith.internal.report.Fault;
import dev.kitsmith.internal.serve.DevServer;
import dev.kitsmith.internal.serve.Rebuild;
import dev.kitsmith.internal.serve.Variant;
import dev.kitsmith.internal.serve.Watcher;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Consumer;

/** {@code kitsmith serve}. */
final class ServeCommand implements Command {
  private static final Option PORT =
      new Option(
          "--port",
          "N",
          "listen here, not on " + DevServer.DEFAULT_PORT + "; 0 takes any free port");
  private static final Option VARIANT =
      new Option(
          "--variant",
          "NAME",
          "the stylesheets to serve: auto (by browser), default or windows",
          "auto",
          "default",
          "windows");

  @Override
  public Syntax syntax() {
    List<Option> options = new ArrayList<>(List.of(PORT, VARIANT));
    options.addAll(BuildCommand.WHAT_TO_BUILD);
    options.addAll(List.of(Option.FORCE, Option.STRICT, Option.JSON));
    return new Syntax(
        "serve", List.of("[DIR]"), "Build on every change, and show it in the browser", options);
  }

  @Override
  public int run(Arguments arguments, Terminal terminal) {
    BuildOptions options = BuildCommand.options(arguments);
    OptionalInt port =
        arguments.read(
            PORT, node -> OptionalInt.of(node.asInteger(0, 65_535)), OptionalInt.empty());
    Variant variant =
        arguments.read(VARIANT, node -> node.asChoice(Variant.values()), Variant.AUTO);
    try (DevServer server = DevServer.start(options.root(), port, variant, terminal::show)) {
      String url = server.address().toString();
      boolean json = arguments.has(Option.JSON);
      terminal.out().println(json ? Json.compact(Json.object("url", url)) : "Serving " + url);
      terminal.out().flush();
      Consumer<Rebuild> publish = server::publish;
      Consumer<Rebuild> listener = publish.andThen(new WatchLog(arguments, terminal)::report);
      return Watcher.watch(
              options, BuildOutput.writeOptions(arguments), BuildCache.ofUser(), listener)
          ? Main.SUCCESS
          : Main.FAULT;
    } catch (Fault fault) {
      return new CommandResult(arguments, terminal, List.of(fault.diagnostic()))
          .finish(Map.of(), "");
    }
  }
}
