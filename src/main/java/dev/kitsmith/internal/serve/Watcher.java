package dev.kitsmith.internal.serve;

import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.internal.io.FileNames;
import dev.kitsmith.internal.pipeline.BuildCache;
import dev.kitsmith.internal.pipeline.BuildOptions;
import dev.kitsmith.internal.pipeline.BuildResult;
import dev.kitsmith.internal.pipeline.Compilation;
import dev.kitsmith.internal.pipeline.KitSession;
import dev.kitsmith.internal.pipeline.Timings;
import dev.kitsmith.internal.pipeline.WriteOptions;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.report.Limits;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;

/** Builds a kit, and again whenever anything changes that the last build read or looked for. */
public final class Watcher {
  private final Path root;
  private final Function<List<Path>, BuildResult> builder;
  private final ChangeDetector detector;
  private Set<Path> inputs = Set.of();

  /** Whether an input may have changed without being among the causes of the next build. */
  private boolean unsure;

  /** The builder gets all that has changed since its last build, or nothing if that is in doubt. */
  Watcher(Path root, Function<List<Path>, BuildResult> builder, FolderEvents events) {
    this.root = root;
    this.builder = builder;
    this.detector = new ChangeDetector(events);
  }

  /**
   * Tells {@code listener} of each build, until the thread is interrupted. Returns false after the
   * first if the kit has no folder, which is a slip in the call that no edit will mend.
   */
  public static boolean watch(
      BuildOptions options, WriteOptions writing, BuildCache cache, Consumer<Rebuild> listener) {
    try (KitSession session = new KitSession(cache);
        FolderEvents events = FolderEvents.ofSystem()) {
      return new Watcher(
              options.root(), changed -> session.build(options, writing, changed), events)
          .run(listener);
    }
  }

  boolean run(Consumer<Rebuild> listener) {
    try {
      Rebuild last = build(List.of());
      listener.accept(last);
      if (!Files.isDirectory(root)) {
        return false;
      }
      while (true) {
        Rebuild next = build(awaitCauses(last));
        if (!next.repeats(last)) {
          listener.accept(next);
        }
        last = next;
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return true;
    }
  }

  /**
   * An input that a build met for the first time may have changed just after it was read, and there
   * is no earlier stamp to tell. One that it no longer met may have been away for just that moment.
   * So that build is repeated at once, with no cause; as is one that wrote a lock file, which is an
   * input too.
   */
  private List<Path> awaitCauses(Rebuild last) throws InterruptedException {
    Set<Path> needed = new HashSet<>(last.compilation().inputs());
    needed.add(root);
    if (last.failed()) {
      needed.addAll(inputs); // It stopped early, and its repair will need the rest again.
    }
    for (Diagnostic diagnostic : last.diagnostics()) {
      if (Code.FILE_IN_THE_WAY.matches(diagnostic) && diagnostic.file() != null) {
        needed.add(diagnostic.file()); // Moving it away mends the build.
      }
    }
    inputs = needed;
    unsure = detector.follow(inputs, ignoredAfter(last));
    List<Path> locks = last.written() == null ? List.of() : last.written().locks();
    NavigableSet<Path> causes = detector.poll();
    locks.forEach(causes::remove);
    unsure |= !locks.isEmpty();
    if (unsure || !causes.isEmpty()) {
      return List.copyOf(causes);
    }
    // Garbage that is collected between two saves delays neither, and the heap stays small.
    return List.copyOf(detector.await(System::gc));
  }

  /** A failed build may be wrong about its output folder, and a scratch file may be its fault. */
  private static Predicate<Path> ignoredAfter(Rebuild last) {
    Path out = last.compilation().target().folder();
    Set<Path> blamed = new HashSet<>();
    for (Diagnostic diagnostic : last.diagnostics()) {
      if (diagnostic.file() != null) {
        blamed.add(diagnostic.file());
      }
    }
    return path ->
        (!last.failed() && path.startsWith(out))
            || (EditorTempFiles.matches(path)
                && !blamed.contains(path)
                && !Files.isDirectory(path));
  }

  private Rebuild build(List<Path> causes) throws InterruptedException {
    long start = System.nanoTime();
    BuildResult result = buildOrCrash(unsure ? List.of() : causes);
    if (Thread.interrupted()) {
      throw new InterruptedException(); // Its faults would be the interruption's, not the kit's.
    }
    long millis = (System.nanoTime() - start) / 1_000_000;
    return new Rebuild(causes, result, millis);
  }

  private BuildResult buildOrCrash(List<Path> changed) {
    try {
      return builder.apply(changed);
    } catch (OutOfMemoryError e) {
      return crashed(Limits.outOfMemory());
    } catch (RuntimeException | StackOverflowError e) {
      StackTraceElement[] trace = e.getStackTrace();
      return crashed(
          Code.INTERNAL
              .error("the compiler failed: " + e)
              .withNote(
                  "this is a bug in Kitsmith" + (trace.length == 0 ? "" : ", at " + trace[0])));
    }
  }

  /** What the compiler read is lost with it, so the whole kit stands in. */
  private BuildResult crashed(Diagnostic error) {
    Inputs kit = new Inputs();
    visit(root, kit);
    Compilation nothing =
        new Compilation(
            new Compilation.Target(root, "", List.of()),
            List.of(),
            Map.of(),
            List.of(error),
            kit.paths());
    return WriteOptions.IN_MEMORY.apply(nothing, new Timings());
  }

  private static void visit(Path folder, Inputs kit) {
    for (Path child : new Diagnostics().attempt(() -> kit.children(folder)).orElse(List.of())) {
      if (!FileNames.of(child).equals("node_modules")
          && kit.isFolder(child)
          && !Files.isSymbolicLink(child)) {
        visit(child, kit);
      }
    }
  }
}
