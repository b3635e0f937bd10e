package dev.kitsmith.internal.sass;

import dev.kitsmith.diagnostic.SourceText;
import dev.kitsmith.internal.source.Diagnostics;
import dev.kitsmith.internal.source.Fault;
import dev.kitsmith.internal.source.Inputs;
import dev.kitsmith.internal.source.Memory;
import dev.kitsmith.internal.source.Parallel;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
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

  /** The outcomes that this build made, or has found to hold still. */
  private final Set<Memory.Same> current = ConcurrentHashMap.newKeySet();

  /**
   * Set once a compile has run past a limit, or an engine cannot run. No more are started: with a
   * loop in the prelude, each file would take its minute.
   */
  private volatile boolean abandoned;

  /** Outcomes that differ only in what was asked on the way. Whoever has the lock may add one. */
  private record Shelf(Lock lock, List<Outcome> outcomes) {}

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
    Supplier<Optional<Compiled>> result = start(plan, request);
    if (plan.colors().isEmpty()) {
      return result;
    }
    return () ->
        result
            .get()
            .flatMap(
                stencil ->
                    isSpoiled(stencil)
                        ? start(request.plans().direct(file), request).get()
                        : Optional.of(filled(stencil, plan.colors())));
  }

  private boolean isSpoiled(Compiled stencil) {
    for (SourceText source : stencil.sources()) {
      if (files.read(source.file()).spoilsStencils()) {
        return true;
      }
    }
    return false;
  }

  private Compiled filled(Compiled stencil, List<String> colors) {
    List<Object> key = List.of(new Memory.Same(stencil), colors);
    return memory.get(Compiled.class, key, () -> Stencil.fill(stencil, colors));
  }

  /** Compiles the file now, unless another thread is at it; then the supplier waits. */
  private Supplier<Optional<Compiled>> start(Plans.Plan plan, Request request) {
    SassFile file = plan.file();
    List<Object> key = List.of(file.source(), file.text(), request.settings(), plan.literals());
    Shelf shelf =
        memory.get(Shelf.class, key, () -> new Shelf(new ReentrantLock(), new ArrayList<>()));
    if (shelf.lock().tryLock()) {
      try {
        Optional<Compiled> compiled = take(shelf, file, request);
        return () -> compiled;
      } finally {
        shelf.lock().unlock();
      }
    }
    return () -> {
      shelf.lock().lock();
      try {
        return take(shelf, file, request);
      } finally {
        shelf.lock().unlock();
      }
    };
  }

  private Optional<Compiled> take(Shelf shelf, SassFile file, Request request) {
    shelf.outcomes().removeIf(outcome -> !isCurrent(outcome));
    for (Outcome outcome : shelf.outcomes()) {
      if (outcome.holdsFor(request.answers())) {
        diagnostics.addAll(outcome.diagnostics());
        return Optional.ofNullable(outcome.compiled());
      }
    }
    if (abandoned) {
      return Optional.empty();
    }
    try {
      Outcome outcome = run(file, request);
      shelf.outcomes().add(outcome);
      current.add(new Memory.Same(outcome));
      diagnostics.addAll(outcome.diagnostics());
      return Optional.ofNullable(outcome.compiled());
    } catch (Fault fault) {
      diagnostics.add(fault.diagnostic());
      abandoned = true;
      return Optional.empty();
    }
  }

  /** An earlier failure is tried again, since its cause may have been the machine. */
  private boolean isCurrent(Outcome outcome) {
    Memory.Same same = new Memory.Same(outcome);
    if (!current.contains(same)
        && outcome.compiled() != null
        && files.confirms(outcome.searches(), outcome.sources())) {
      current.add(same);
    }
    return current.contains(same);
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
