package dev.kitsmith.internal.sass;

import dev.kitsmith.internal.concurrent.Parallel;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.query.Memory;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.report.Fault;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Compiles the Sass files of one build, each once for all projects in which it reads the same
 * values. Safe for any thread.
 */
public final class SassCompiler {
  private static final Duration TIME_LIMIT = Duration.ofSeconds(60);

  private final SassEngines engines;
  private final SassFiles files;
  private final Diagnostics diagnostics;
  private final Duration limit;

  private final Memory memory;

  /** Stands for this build on the shelves, which outlast it and must not keep its inputs. */
  private final Object build = new Object();

  /**
   * Set once a compile has run past a limit, or an engine cannot run. No more are started: with a
   * loop in the prelude, each file would take its minute.
   */
  private volatile boolean abandoned;

  public SassCompiler(SassEngines engines, Inputs inputs, Diagnostics diagnostics) {
    this(engines, inputs, diagnostics, TIME_LIMIT);
  }

  SassCompiler(SassEngines engines, Inputs inputs, Diagnostics diagnostics, Duration limit) {
    this.engines = engines;
    this.files = new SassFiles(inputs);
    this.memory = inputs.memory();
    this.diagnostics = diagnostics;
    this.limit = limit;
  }

  /** The files' rules, in order. A file that fails is reported and left out. */
  public List<Compiled> compile(
      List<Path> files, SassOptions options, SassContext context, boolean origins) {
    List<Object> settings =
        List.of(options.engine(), options.prelude(), options.loadPaths(), origins);
    Plans plans =
        memory.get(Plans.class, List.of(new Memory.Same(context)), () -> new Plans(context));
    Request request = new Request(options, plans, origins, settings);
    // Projects go through the same files in the same order. Each first passes over those that
    // another has in hand, or they would all queue behind one compile.
    List<Optional<Supplier<Optional<Compiled>>>> started =
        Parallel.map(files, file -> diagnostics.attempt(() -> start(file, request)));
    List<Compiled> compiled = new ArrayList<>();
    started.forEach(work -> work.flatMap(Supplier::get).ifPresent(compiled::add));
    return compiled;
  }

  private record Request(SassOptions options, Plans plans, boolean origins, List<Object> settings) {
    Answers answers() {
      return plans.answers();
    }
  }

  private Supplier<Optional<Compiled>> start(Path path, Request request) {
    SassFile file = files.read(path);
    Plans.Plan plan = request.plans().best(file, memory);
    Supplier<Optional<Outcome>> started = start(plan, request);
    Stencil stencil = plan.stencil();
    if (stencil == null) {
      return () -> started.get().flatMap(this::report);
    }
    return () ->
        started
            .get()
            .flatMap(
                outcome ->
                    stencil.vouchesFor(outcome, files)
                        ? report(outcome).map(compiled -> filled(compiled, plan.colors()))
                        : start(request.plans().direct(file), request).get().flatMap(this::report));
  }

  private Optional<Compiled> report(Outcome outcome) {
    diagnostics.addAll(outcome.diagnostics());
    return Optional.ofNullable(outcome.compiled());
  }

  private Compiled filled(Compiled stencil, List<String> colors) {
    List<Object> key = List.of(new Memory.Same(stencil), colors);
    return memory.get(Compiled.class, key, () -> Stencil.fill(stencil, colors));
  }

  /** Compiles the file now, unless another thread is at it; then the supplier waits. */
  private Supplier<Optional<Outcome>> start(Plans.Plan plan, Request request) {
    SassFile file = plan.file();
    List<Object> key = List.of(file.source(), file.text(), request.settings(), plan.literals());
    Shelf shelf = memory.get(Shelf.class, key, Shelf::new);
    return shelf.inTurn(
        () -> {
          shelf.openFor(build, this::holdsStill);
          return shelf.take(
              outcome -> outcome.holdsFor(request.answers()), () -> attempt(file, request));
        });
  }

  /** An earlier failure is tried again, since its cause may have been the machine. */
  private boolean holdsStill(Outcome outcome) {
    return outcome.compiled() != null && files.confirms(outcome.searches(), outcome.sources());
  }

  private Optional<Outcome> attempt(SassFile file, Request request) {
    try {
      return abandoned ? Optional.empty() : Optional.of(run(file, request));
    } catch (Fault fault) {
      diagnostics.add(fault.diagnostic());
      abandoned = true;
      return Optional.empty();
    }
  }

  private Outcome run(SassFile file, Request request) {
    Map<String, Answer> known = new LinkedHashMap<>();
    for (String question : file.questions().keySet()) {
      Answer answer = request.answers().to(question);
      if (!answer.literal().isEmpty()) {
        known.put(question, answer);
      }
    }
    return new Compile(files, request.options(), file, request.answers(), known)
        .run(
            engines.get(request.options().engine()), request.origins(), limit, engines.allowance());
  }
}
