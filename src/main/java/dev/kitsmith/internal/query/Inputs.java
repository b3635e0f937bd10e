package dev.kitsmith.internal.query;

import dev.kitsmith.diagnostic.SourceText;
import dev.kitsmith.internal.io.Digests;
import dev.kitsmith.internal.io.FileBytes;
import dev.kitsmith.internal.io.FileNames;
import dev.kitsmith.internal.io.LineEnds;
import dev.kitsmith.internal.io.ListedPath;
import dev.kitsmith.internal.io.TextDecoder;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.report.Fault;
import dev.kitsmith.internal.report.Limits;
import dev.kitsmith.internal.report.Spelling;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;

/**
 * What a query reads through: files, folders and other queries. Each read is recorded, so that the
 * engine can tell later whether the result still holds. Safe for any thread. What cannot be read is
 * a {@link Fault}.
 */
public final class Inputs {
  private static final long NOTHING = 0;
  private static final long FILE = 1;
  private static final long FOLDER = 2;

  private final Revision revision;
  private final List<Dependency> dependencies = new ArrayList<>();

  /** The inputs of a build that has no earlier one to learn from. */
  public Inputs() {
    this(ResultStore.NONE);
  }

  /** The same, where other processes may have stored results. */
  public Inputs(ResultStore store) {
    this(new Revision(new QueryEngine(store), Map.of()));
  }

  Inputs(Revision revision) {
    this.revision = revision;
  }

  /** The result of a query. Whatever it reported goes to {@code diagnostics}, at every call. */
  public <V> V get(Query<V> query, Diagnostics diagnostics) {
    QueryResult<V> result = run(query, true);
    diagnostics.addAll(result.diagnostics());
    return result.valueOrThrow();
  }

  /** The result of a query that reports nothing, or whose diagnostics another caller passes on. */
  public <V> V get(Query<V> query) {
    return run(query, false).valueOrThrow();
  }

  private <V> QueryResult<V> run(Query<V> query, boolean withDiagnostics) {
    QueryNode<V> node = revision.engine().nodeFor(query);
    QueryResult<V> result = node.resultIn(revision);
    dependOn(new Dependency.OnQuery(node, result, withDiagnostics));
    return result;
  }

  /** Where a query keeps a costly result for other processes, by its content. */
  public ResultStore store() {
    return revision.engine().store();
  }

  /** Says that the result also depends on a program of the machine, so it must not be stored. */
  public void relyOnProgram() {
    dependOn(new Dependency.OnProgram());
  }

  /** Every file and folder that the whole build has read or looked for so far. */
  public Set<Path> paths() {
    return revision.paths();
  }

  public boolean isFile(Path path) {
    return kind(path) == FILE;
  }

  public boolean isFolder(Path path) {
    return kind(path) == FOLDER;
  }

  /**
   * A path that someone typed, as the disk spells it. An accented letter can be one character (NFC)
   * or two (NFD); macOS takes both for the same name, and Linux and Windows do not. A path that
   * exists as typed is not changed, nor is a name that exists in no spelling.
   */
  public Path onDisk(Path path) {
    Path parent = path.getParent();
    if (parent == null || FileNames.isAscii(path.toString()) || kind(path) != NOTHING) {
      return path;
    }
    Path folder = onDisk(parent);
    Path typed = folder.resolve(path.getFileName());
    if (!FileNames.isAscii(FileNames.of(path)) && isFolder(folder) && kind(typed) == NOTHING) {
      String name = FileNames.composed(FileNames.of(path));
      for (Path child : children(folder)) {
        if (FileNames.composed(FileNames.of(child)).equals(name)) {
          return child;
        }
      }
    }
    return typed;
  }

  public boolean isLink(Path path) {
    return note(Probe.LINK, path, Files.isSymbolicLink(path) ? 1 : 0) == 1;
  }

  private long kind(Path path) {
    Long known = revision.fingerprints(Probe.KIND).get(path);
    if (known != null && known != Probe.REFUSED) {
      return note(Probe.KIND, path, known);
    }
    long kind = Files.isRegularFile(path) ? FILE : Files.isDirectory(path) ? FOLDER : NOTHING;
    if (kind == NOTHING && isCircular(path)) {
      throw refusal(
          Probe.KIND,
          path,
          new Fault(Code.LINK_LOOP.error("this link leads back to itself").in(path)));
    }
    return note(Probe.KIND, path, kind);
  }

  /** Taking such a link for nothing would drop a project, or all of its tokens, in silence. */
  private static boolean isCircular(Path path) {
    try {
      Path at = path;
      for (int hops = 0; Files.isSymbolicLink(at); hops++) {
        if (hops == Limits.NESTING) {
          return true;
        }
        at = FileNames.folder(at.toAbsolutePath()).toRealPath().resolve(Files.readSymbolicLink(at));
      }
      return false;
    } catch (IOException dangling) {
      return false;
    }
  }

  public byte[] bytes(Path file) {
    return bytes(file, Limits.BINARY_BYTES, "1 GB for any file");
  }

  private byte[] bytes(Path file, int most, String limit) {
    try {
      byte[] bytes = FileBytes.read(file, most);
      if (bytes == null) {
        throw refusal(Probe.CONTENT, file, new Fault(Limits.exceeded("this file", limit).in(file)));
      }
      note(Probe.CONTENT, file, Digests.fingerprint(bytes));
      return bytes;
    } catch (IOException e) {
      throw refusal(Probe.CONTENT, file, Fault.io("read this file", file, e));
    }
  }

  /** A file's text, in whichever Unicode encoding it was saved, with LF for each line end. */
  public SourceText text(Path file) {
    return LineEnds.normalize(TextDecoder.decode(file, textBytes(file)));
  }

  /** The bytes of a text file, for a format that names its own encoding. */
  public byte[] textBytes(Path file) {
    return bytes(file, Limits.TEXT_BYTES, "64 MB for a text file");
  }

  /** What lies directly in a folder, in the order of names, without hidden entries. */
  public List<Path> children(Path folder) {
    return list(Probe.LISTING, folder, folder, entry -> true);
  }

  /**
   * The {@link #children} that are files. A new folder, such as the output, does not change them.
   */
  public List<Path> filesIn(Path folder) {
    return list(Probe.FILES, folder, folder, Files::isRegularFile);
  }

  /**
   * What lies beside a path under a name that is one typo, or only letter case, away from its own.
   */
  public List<Path> lookAlikes(Path path) {
    return list(Probe.LOOK_ALIKES, path, FileNames.folder(path), entry -> isLookAlike(entry, path));
  }

  /** Where the file system ignores letter case, two spellings lead to the same place. */
  private static boolean isLookAlike(Path entry, Path path) {
    return Spelling.distance(FileNames.of(entry), FileNames.of(path), 1) <= 1
        && !FileNames.realPath(entry).equals(FileNames.realPath(path));
  }

  private List<Path> list(Probe probe, Path path, Path folder, Predicate<Path> wanted) {
    SortedMap<String, Path> children = new TreeMap<>();
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
      for (Path entry : entries) {
        String name = FileNames.of(entry);
        if (!name.startsWith(".") && wanted.test(entry)) {
          children.put(name, entry);
        }
      }
    } catch (IOException e) {
      throw refusal(probe, path, Fault.io("list this folder", folder, e));
    }
    note(probe, path, Probe.fingerprint(String.join("/", children.keySet())));
    return List.copyOf(children.values());
  }

  /** The files at any depth under a folder, in the order of names. Links are followed. */
  public List<Path> filesUnder(Path folder) {
    return filesUnder(ListedPath.of(folder));
  }

  /** As for a plain folder, without what its list leaves out. An excluded folder is not entered. */
  public List<Path> filesUnder(ListedPath folder) {
    return get(new ListFiles(folder));
  }

  private record ListFiles(ListedPath folder) implements Query<List<Path>> {
    @Override
    public List<?> key() {
      return List.of(folder);
    }

    @Override
    public List<Path> compute(Inputs inputs, Diagnostics diagnostics) {
      List<Path> files = new ArrayList<>();
      inputs.collect(folder, folder.path(), new HashSet<>(), files);
      return List.copyOf(files);
    }
  }

  private void collect(ListedPath root, Path folder, Set<Path> ancestors, List<Path> files) {
    Path real = realPath(folder);
    if (!ancestors.add(real)) {
      throw new Fault(
          Code.LINK_LOOP.error("this link leads back to a folder that holds it").in(folder));
    }
    for (Path child : children(folder)) {
      if (root.excludes(child)) {
        continue;
      }
      if (isFolder(child)) {
        collect(root, child, ancestors, files);
      } else {
        files.add(child);
      }
    }
    ancestors.remove(real);
  }

  /** The path with every link followed as far as it exists, so that one place has one spelling. */
  public Path realPath(Path path) {
    Path real = FileNames.realPath(path);
    note(Probe.REAL_PATH, path, Probe.fingerprint(real.toString()));
    return real;
  }

  /** What the disk says in this build. It is asked only if no query has asked it yet. */
  long fingerprint(Probe probe, Path path) {
    Map<Path, Long> known = revision.fingerprints(probe);
    if (!known.containsKey(path) && !revision.carryOver(probe, path)) {
      try {
        switch (probe) {
          case KIND -> kind(path);
          case LINK -> isLink(path);
          case CONTENT -> textBytes(path);
          case LISTING -> children(path);
          case FILES -> filesIn(path);
          case LOOK_ALIKES -> lookAlikes(path);
          case REAL_PATH -> realPath(path);
        }
      } catch (Fault refused) {
        // The query that needs the file reports this when it runs.
      }
    }
    return known.getOrDefault(path, Probe.REFUSED);
  }

  Revision revision() {
    return revision;
  }

  synchronized Dependency[] dependencies() {
    return dependencies.toArray(new Dependency[0]);
  }

  private Fault refusal(Probe probe, Path path, Fault fault) {
    note(probe, path, Probe.REFUSED);
    return fault;
  }

  private long note(Probe probe, Path path, long fingerprint) {
    revision.fingerprints(probe).putIfAbsent(path, fingerprint);
    dependOn(new Dependency.OnFile(probe, path, fingerprint));
    return fingerprint;
  }

  private synchronized void dependOn(Dependency dependency) {
    dependencies.add(dependency);
  }
}
