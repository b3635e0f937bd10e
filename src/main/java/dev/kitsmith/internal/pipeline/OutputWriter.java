package dev.kitsmith.internal.pipeline;

import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.internal.concurrent.Parallel;
import dev.kitsmith.internal.io.FileNames;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Fault;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;

/** Brings an output folder up to date. Nothing else changes one. */
public final class OutputWriter {
  /**
   * How a folder differs from a compilation, as paths relative to it.
   *
   * @param changed files that are missing or hold something else
   * @param stale files that an earlier build wrote and this one does not
   * @param locks lock files that lack an entry
   */
  public record Changes(List<String> changed, List<String> stale, List<Path> locks) {
    public boolean isEmpty() {
      return changed.isEmpty() && stale.isEmpty() && locks.isEmpty();
    }

    /** The differences as the errors of a check. */
    public List<Diagnostic> faults(Path folder) {
      List<Diagnostic> faults = new ArrayList<>();
      changed.forEach(path -> faults.add(outOfDate(folder.resolve(path))));
      locks.forEach(lock -> faults.add(outOfDate(lock)));
      for (String path : stale) {
        faults.add(
            Code.STALE_OUTPUT.error("this file is no longer built").in(folder.resolve(path)));
      }
      return faults;
    }
  }

  /** A file lock keeps other processes out, but not other threads. */
  private static final Object WRITING = new Object();

  private final Compilation compilation;
  private final Path folder;

  private OutputWriter(Compilation compilation) {
    this.compilation = compilation;
    this.folder = OutputGuard.realPath(compilation.target().folder());
  }

  /** The error of a check for a file that a build would write. */
  public static Diagnostic outOfDate(Path file) {
    return Code.STALE_OUTPUT.error("this file is missing or out of date").in(file);
  }

  /** What {@link #write} would do. */
  public static Changes compare(Compilation compilation) {
    OutputWriter writer = new OutputWriter(compilation);
    synchronized (WRITING) {
      return writer.changes(Ledger.read(writer.ledgerFile()));
    }
  }

  /** Replaces the files that differ and removes stale ones. A failure is a {@link Fault}. */
  public static Changes write(Compilation compilation) {
    OutputWriter writer = new OutputWriter(compilation);
    synchronized (WRITING) {
      SortedSet<String> listed = Ledger.read(writer.ledgerFile());
      return Ledger.isSettled(writer.ledgerFile(), writer.current(listed))
              && writer.isUpToDate(listed)
          ? new Changes(List.of(), List.of(), List.of())
          : writer.update();
    }
  }

  /** Stops at the first difference, since an update looks again under the lock. */
  private boolean isUpToDate(SortedSet<String> listed) {
    for (OutputFile file : compilation.files()) {
      if (!isWritten(file)) {
        return false;
      }
    }
    return compilation.locks().isEmpty() && stale(listed).isEmpty();
  }

  private boolean isWritten(OutputFile file) {
    return AtomicFiles.holds(folder.resolve(file.path()), file.bytes());
  }

  private Changes update() {
    try (Ledger ledger = Ledger.lock(ledgerFile())) {
      SortedSet<String> listed = ledger.paths();
      Changes changes = changes(listed);
      SortedSet<String> current = current(listed);
      // Listed before they are written, so that the next build can mend what a kill leaves.
      ledger.add(changes.changed());
      replace(new HashSet<>(changes.changed()));
      changes.stale().forEach(this::remove);
      listed.forEach(this::tidy);
      ledger.replace(current);
      return changes;
    } catch (IOException e) {
      throw Fault.io("write to this folder", compilation.target().folder(), e);
    }
  }

  private Changes changes(SortedSet<String> listed) {
    List<String> changed = new ArrayList<>();
    Iterator<Boolean> written = Parallel.map(compilation.files(), this::isWritten).iterator();
    for (OutputFile file : compilation.files()) {
      if (!written.next()) {
        changed.add(file.path());
      }
    }
    return new Changes(changed, stale(listed), List.copyOf(compilation.locks().keySet()));
  }

  private List<String> stale(SortedSet<String> listed) {
    Set<String> kept = new TreeSet<>(ignoresCase() ? String.CASE_INSENSITIVE_ORDER : null);
    kept.addAll(current(listed));
    List<String> stale = new ArrayList<>();
    for (String path : listed) {
      if (!kept.contains(path) && isInside(path) && Files.isRegularFile(folder.resolve(path))) {
        stale.add(path);
      }
    }
    return stale;
  }

  /** On such a disk, removing a file under its old spelling would remove the new one. */
  private boolean ignoresCase() {
    return Files.exists(folder.resolve(compilation.target().ledger().toUpperCase(Locale.ROOT)));
  }

  /** What the ledger should list once the folder is up to date. */
  private SortedSet<String> current(SortedSet<String> listed) {
    SortedSet<String> paths = new TreeSet<>(listed);
    paths.removeIf(compilation.target()::covers);
    compilation.files().forEach(file -> paths.add(file.path()));
    return paths;
  }

  private void replace(Set<String> paths) {
    Map<Path, byte[]> contents = new LinkedHashMap<>(compilation.locks());
    for (OutputFile file : compilation.files()) {
      if (paths.contains(file.path())) {
        if (!isInside(file.path())) {
          throw new Fault(
              Code.OUTSIDE_OUT
                  .error("cannot write this file: a link stands in its path")
                  .in(folder.resolve(file.path()))
                  .withNote("links inside the output folder are never followed"));
        }
        contents.put(folder.resolve(file.path()), file.bytes());
      }
    }
    AtomicFiles.replace(contents);
  }

  private void remove(String path) {
    Path file = folder.resolve(path);
    try {
      Files.delete(file);
    } catch (IOException e) {
      throw Fault.io("remove this stale file", file, e);
    }
  }

  /** Removes the draft that a killed build left of a file, and then the folders that are empty. */
  private void tidy(String path) {
    if (isInside(path)) {
      Path file = folder.resolve(path);
      AtomicFiles.discardDraft(file);
      for (Path up = FileNames.folder(file); !up.equals(folder); up = FileNames.folder(up)) {
        if (up.toFile().isDirectory() && !up.toFile().delete()) {
          return;
        }
      }
    }
  }

  /** Anyone can edit a ledger or plant a link, so neither is trusted. */
  private boolean isInside(String path) {
    return !path.equals(compilation.target().ledger()) && OutputGuard.staysIn(folder, path);
  }

  private Path ledgerFile() {
    return folder.resolve(compilation.target().ledger());
  }
}
