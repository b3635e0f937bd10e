package dev.kitsmith.internal.script;

import static java.util.Objects.requireNonNull;

import dev.kitsmith.internal.data.Json;
import dev.kitsmith.internal.data.Node;
import dev.kitsmith.internal.io.Resources;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.report.Fault;
import dev.kitsmith.internal.report.Limits;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One JavaScript engine, with the modules that it has loaded. All that they read goes through the
 * given {@link Inputs}, so a sandbox lives within one query. It serves one call at a time. The
 * engine starts only for a call that is not in the {@linkplain Inputs#store store}.
 *
 * <pre>{@code
 * try (Sandbox sandbox = new Sandbox(inputs, diagnostics)) {
 *   Node data = sandbox.call(new Sandbox.Driver(Sandbox.class, "data.js"), "exported", file, file);
 * }
 * }</pre>
 */
public final class Sandbox implements AutoCloseable {
  /** A module among the resources, beside the class {@code anchor}. */
  public record Driver(Class<?> anchor, String name) {}

  private static final String DRIVER = "driver:";

  /** Each uses only those before it, so they run as one module once their imports are cut. */
  private static final List<String> RUNTIME =
      List.of("host.js", "globals.js", "modules.js", "calls.js");

  private final Inputs inputs;
  private final Diagnostics diagnostics;
  private final LoadedScripts scripts = new LoadedScripts();
  private final ModuleIds ids = new ModuleIds();
  private final Duration timeLimit;
  private final int megabytes;
  private final StoredEngine engine;
  private @Nullable Call call;

  /** The fault that left the engine unusable, if one has. */
  private @Nullable Fault broken;

  public Sandbox(Inputs inputs, Diagnostics diagnostics) {
    this(inputs, diagnostics, Duration.ofSeconds(Limits.SCRIPT_SECONDS), Limits.SCRIPT_MEGABYTES);
  }

  Sandbox(Inputs inputs, Diagnostics diagnostics, Duration timeLimit, int megabytes) {
    this.inputs = inputs;
    this.diagnostics = diagnostics;
    this.timeLimit = timeLimit;
    this.megabytes = megabytes;
    this.engine =
        new StoredEngine(
            this::answer, inputs.store(), host -> new QuickJs(host, timeLimit, megabytes));
  }

  /**
   * Calls a function that a driver exports, and waits for it if it is asynchronous. Whatever goes
   * wrong in a script is a {@link Fault} at its line.
   *
   * @param subject the file that the call is about. It is blamed if no line can be
   * @param arguments what {@link Json} can write, and a {@link Path} for a file that is to be
   *     loaded
   * @return the result, with spans in the scripts where those spell out its keys and strings
   */
  public Node call(Driver driver, String function, Path subject, Object... arguments) {
    if (broken != null) {
      throw broken;
    }
    String start = call == null ? runtime() : "";
    Call current =
        new Call(
            driver,
            List.of(DRIVER + driver.name(), function, ids.replacePaths(List.of(arguments))),
            new ScriptReports(scripts, inputs.text(subject), diagnostics));
    call = current;
    String limit =
        switch (engine.run(start + "__kitsmithCall();")) {
          case FINISHED -> null;
          case OUT_OF_TIME -> timeLimit.toSeconds() + " seconds";
          case OUT_OF_MEMORY -> memoryLimit();
          case OUT_OF_STACK -> "nested calls";
        };
    if (limit != null) {
      // A faster machine may have finished, so the result must not be stored.
      inputs.relyOnProgram();
      broken = current.reports.pastLimit(limit);
      throw broken;
    }
    Node result = current.reports.result();
    if (!current.reports.usedProgress()) {
      engine.storeLastRun();
    }
    return result;
  }

  boolean hasStartedEngine() {
    return engine.hasStarted();
  }

  private record Call(Driver driver, List<Object> request, ScriptReports reports) {}

  private static String runtime() {
    StringBuilder code = new StringBuilder();
    RUNTIME.forEach(name -> code.append(Resources.text(Sandbox.class, name)));
    return code.toString().replaceAll("(?m)^import .*$", "");
  }

  private String memoryLimit() {
    return megabytes + " MB of memory";
  }

  /** Answers {@code ask} of {@code host.js}. */
  private String answer(List<String> request) {
    Call current = requireNonNull(call);
    try {
      return Json.compact(
          Json.object("value", value(current, request.get(0), request.subList(1, request.size()))));
    } catch (Fault fault) {
      return Json.compact(
          Json.object(
              "fault", current.reports.keep(fault), "message", fault.diagnostic().message()));
    }
  }

  private @Nullable Object value(Call current, String request, List<String> arguments) {
    switch (request) {
      case "call" -> {
        return current.request;
      }
      case "resolve" -> {
        return ids.of(
            new ModuleResolver(inputs)
                .resolve(ids.file(arguments.get(0)), arguments.get(1), arguments.get(2)));
      }
      case "read" -> {
        Driver driver = current.driver;
        return arguments.get(0).equals(DRIVER + driver.name())
            ? LoadedScripts.driver(driver.name(), Resources.text(driver.anchor(), driver.name()))
            : scripts.read(ids.file(arguments.get(0)), inputs, diagnostics);
      }
      default -> current.reports.hear(request, arguments, memoryLimit());
    }
    return null;
  }

  @Override
  public void close() {
    engine.close();
  }
}
