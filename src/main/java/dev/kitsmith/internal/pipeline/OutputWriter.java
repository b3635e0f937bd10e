package dev.kitsmith.internal.pipeline;

import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.internal.concurrent.Parallel;
import dev.kitsmith.internal.io.FileNames;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Fault;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.function.Consumer;

/**
 * Brings an output folder up to date. Nothing else changes one. A file that the folder's {@link
 * Ledger} does not list is someone else's: it is never removed, and is replaced only by force.
 */
public final class OutputWriter {
  /**
   * How a folder differs from a compilation, as paths relative to it.
   *
   * @param changed files that are missing or hold something else
   * @param foreign those of the changed files that exist and are not in the ledger
   * @param stale files that an earlier build wrote and this one does not
   * @param locks lock files that lack an entry
   */
  public record Changes(
      List<String> changed, List<String> foreign, List<String> stale, List<Path> locks) {
    public boolean isEmpty() {
      return changed.isEmpty() && stale.isEmpty() && locks.isEmpty();
    }

    /** The differences as the errors of a check. */
    public List<Diagnostic> faults(Path folder) {
      List<Diagnostic> faults = new ArrayList<>();
      Set<String> refused = new HashSet<>(foreign);
      for (String path : changed) {
        Diagnostic fault = outOfDate(folder.resolve(path));
        faults.add(
            refused.contains(path)
                ? fault.withNote(
                    "it is not on Kitsmith's list of the files that it wrote, so a build replaces it only with --force")
                : fault);
      }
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
  private final BiPredicate<Path, byte[]> holds;

  private OutputWriter(Compilation compilation, BiPredicate<Path, byte[]> holds) {
    this.holds = holds;
    this.compilation = compilation;
    this.folder = FileNames.realPath(compilation.target().folder());
  }

  /** The error of a check for a file that a build would write. */
  public static Diagnostic outOfDate(Path file) {
    return Code.STALE_OUTPUT.error("this file is missing or out of date").in(file);
  }

  /** What {@link #write} would do. */
  public static Changes compare(Compilation compilation) {
    OutputWriter writer = new OutputWriter(compilation, AtomicFiles::holds);
    synchronized (WRITING) {
      return writer.changes(Ledger.read(writer.ledgerFile()));
    }
  }

  /**
   * Replaces the files that differ and removes stale ones. If someone else's file is in the way,
   * nothing at all is written.
   *
   * @param force whether to replace such files instead
   * @param errors is told of each file in the way, or of a failure to write
   * @return what changed; empty if there was an error
   */
  public static Optional<Changes> write(
      Compilation compilation, boolean force, Consumer<Diagnostic> errors) {
    return write(compilation, force, AtomicFiles::holds, errors);
  }

  /** The same, where {@code holds} tells whether a file has some content. */
  static Optional<Changes> write(
      Compilation compilation,
      boolean force,
      BiPredicate<Path, byte[]> holds,
      Consumer<Diagnostic> errors) {
    OutputWriter writer = new OutputWriter(compilation, holds);
    try {
      Changes changes;
      synchronized (WRITING) {
        changes = writer.updateUnlessRefused(force);
      }
      if (!isRefused(changes, force)) {
        return Optional.of(changes);
      }
      changes.foreign().forEach(path -> errors.accept(writer.inTheWay(path)));
    } catch (Fault fault) {
      errors.accept(fault.diagnostic());
    }
    return Optional.empty();
  }

  private static boolean isRefused(Changes changes, boolean force) {
    return !force && !changes.foreign().isEmpty();
  }

  private Diagnostic inTheWay(String path) {
    return Code.FILE_IN_THE_WAY
        .error(
            "the output would replace a file that is not listed in "
                + compilation.target().ledger())
        .in(compilation.target().folder().resolve(path))
        .withNote(
            "move the file or choose another output folder; --force (in Maven, -Dkitsmith.force) replaces it");
  }

  /** Returns the differences that it found, whether or not it was allowed to mend them. */
  private Changes updateUnlessRefused(boolean force) {
    // Locking makes the ledger and needs the right to write, so without those the folder is looked
    // at first. If a ledger appears meanwhile, the files that were found may be another build's.
    if (!Files.isWritable(ledgerFile())) {
      SortedSet<String> listed = Ledger.read(ledgerFile());
      Changes changes = changes(listed);
      if (changes.isEmpty()
          ? Ledger.isSettled(ledgerFile(), current(listed))
          : isRefused(changes, force) && !hasLedger()) {
        return changes;
      }
    }
    try (Ledger ledger = Ledger.lock(ledgerFile())) {
      SortedSet<String> listed = ledger.paths();
      Changes changes = changes(listed);
      if (changes.isEmpty() ? !ledger.isSettled(current(listed)) : !isRefused(changes, force)) {
        update(ledger, changes);
      }
      return changes;
    } catch (IOException e) {
      throw Fault.io("write to this folder", compilation.target().folder(), e);
    }
  }

  private boolean hasLedger() {
    return Files.exists(ledgerFile(), LinkOption.NOFOLLOW_LINKS);
  }

  private boolean isWritten(OutputFile file) {
    return holds.test(folder.resolve(file.path()), file.bytes());
  }

  private void update(Ledger ledger, Changes changes) throws IOException {
    SortedSet<String> listed = ledger.paths();
    SortedSet<String> untidy = new TreeSet<>(listed);
    if (ledger.isSettled(listed)) {
      untidy.removeAll(current(listed)); // No build was killed, so none has left a draft.
    }
    // Listed before they are written, so that the next build can mend what a kill leaves. Someone
    // else's file is listed only once it has been replaced.
    List<String> pending = new ArrayList<>(changes.changed());
    pending.removeAll(new HashSet<>(changes.foreign()));
    ledger.add(pending);
    try {
      replace(new HashSet<>(changes.changed()));
    } catch (Fault fault) {
      withdraw(ledger, listed);
      throw fault;
    }
    changes.stale().forEach(this::remove);
    untidy.forEach(this::tidy);
    ledger.replace(current(listed));
  }

  /** After a failed write, takes off the ledger the new names that were never written. */
  private void withdraw(Ledger ledger, SortedSet<String> listedBefore) throws IOException {
    ledger.paths().forEach(this::tidy);
    SortedSet<String> ours = new TreeSet<>(listedBefore);
    for (OutputFile file : compilation.files()) {
      if (isWritten(file)) {
        ours.add(file.path());
      }
    }
    ledger.replace(ours);
  }

  private Changes changes(SortedSet<String> listed) {
    List<String> changed = new ArrayList<>();
    Iterator<Boolean> written = Parallel.map(compilation.files(), this::isWritten).iterator();
    for (OutputFile file : compilation.files()) {
      if (!written.next()) {
        changed.add(file.path());
      }
    }
    return new Changes(
        changed,
        foreign(changed, listed),
        stale(listed),
        List.copyOf(compilation.locks().keySet()));
  }

  /** A link counts as a file, even a broken one. A folder does not, since it is never replaced. */
  private List<String> foreign(List<String> changed, SortedSet<String> listed) {
    Set<String> ours = asTheDiskCompares(listed);
    List<String> foreign = new ArrayList<>();
    for (String path : changed) {
      Path file = folder.resolve(path);
      if (!ours.contains(path)
          && (Files.isSymbolicLink(file) || (Files.exists(file) && !Files.isDirectory(file)))
          && isInside(path)) {
        foreign.add(path);
      }
    }
    return foreign;
  }

  private List<String> stale(SortedSet<String> listed) {
    Set<String> kept = asTheDiskCompares(current(listed));
    List<String> stale = new ArrayList<>();
    for (String path : listed) {
      if (!kept.contains(path)
          && isInside(path)
          && Files.isRegularFile(folder.resolve(path))
          && !isKeptInComposedForm(path, kept)) {
        stale.add(path);
      }
    }
    return stale;
  }

  /** On macOS, a name with its accents composed is the same file as the name without. */
  private boolean isKeptInComposedForm(String path, Set<String> kept) {
    String composed = FileNames.composed(path);
    try {
      return kept.contains(composed)
          && Files.isSameFile(folder.resolve(path), folder.resolve(composed));
    } catch (IOException notWrittenYet) {
      return false;
    }
  }

  /** On a disk that ignores letter case, a file's old and new spellings are the same file. */
  private Set<String> asTheDiskCompares(Set<String> paths) {
    Set<String> set = new TreeSet<>(ignoresCase() ? String.CASE_INSENSITIVE_ORDER : null);
    set.addAll(paths);
    return set;
  }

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
      HeldFiles.SYSTEM.delete(file);
    } catch (IOException e) {
      throw HeldFiles.fault("remove this stale file", file, e);
    }
  }

  /**
   * Removes the draft or backup that a killed build left of a file, and then the folders that are
   * empty.
   */
  private void tidy(String path) {
    if (isInside(path)) {
      Path file = folder.resolve(path);
      AtomicFiles.discardScratch(file);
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
