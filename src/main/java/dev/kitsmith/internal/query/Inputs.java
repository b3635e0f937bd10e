package dev.kitsmith.internal.query;

import static java.util.Objects.requireNonNull;

import dev.kitsmith.diagnostic.SourceText;
import dev.kitsmith.internal.io.FileBytes;
import dev.kitsmith.internal.io.FileNames;
import dev.kitsmith.internal.io.TextDecoder;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Fault;
import dev.kitsmith.internal.report.Limits;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The one way by which a build reads the disk, so that it can say afterwards what it saw. Safe for
 * any thread. What cannot be read is a {@link Fault}.
 */
public final class Inputs {
  private static final long NOTHING = 0;
  private static final long FILE = 1;
  private static final long FOLDER = 2;

  private final Memory memory;
  private final Map<Probe, Map<Path, Long>> seen = new HashMap<>();
  private volatile boolean steady = true;
  private volatile boolean whole = true;

  public Inputs() {
    this(Memory.brief());
  }

  public Inputs(Memory memory) {
    this.memory = memory;
    for (Probe probe : Probe.values()) {
      seen.put(probe, new ConcurrentHashMap<>());
    }
  }

  /** What has been made of the inputs so far, in this build and the one before. */
  public Memory memory() {
    return memory;
  }

  /** Every file and folder that was read or looked for. */
  public Set<Path> paths() {
    Set<Path> paths = new HashSet<>();
    seen.values().forEach(answers -> paths.addAll(answers.keySet()));
    return Collections.unmodifiableSet(paths);
  }

  /** Every question so far. What a path is comes before what it holds. */
  public List<Look> looks() {
    List<Look> looks = new ArrayList<>();
    for (Probe probe : Probe.values()) {
      answers(probe).forEach((path, answer) -> looks.add(new Look(probe, path, answer)));
    }
    return looks;
  }

  /** Whether the disk still gives these answers. */
  public boolean confirms(List<Look> looks) {
    for (Look look : looks) {
      if (look(look.probe(), look.path()) != look.answer()) {
        return false;
      }
    }
    return true;
  }

  /** Counts what {@code part} has seen as seen here. */
  void include(Inputs part) {
    part.looks().forEach(look -> note(look.probe(), look.path(), look.answer()));
    if (!part.steady) {
      steady = false;
    }
  }

  /**
   * False if something changed between two looks at it, so that nothing built from it may be kept.
   */
  public boolean wereSteady() {
    return steady;
  }

  /** Says that the result also depends on one of the machine's programs, which no look covers. */
  public void relyOnProgram() {
    whole = false;
  }

  /** Whether the {@link #looks} are all that the result depends on, besides Kitsmith and Java. */
  public boolean areWhole() {
    return whole;
  }

  /** The fingerprint of an answer; the disk is asked unless it has been. */
  private long look(Probe probe, Path path) {
    if (!answers(probe).containsKey(path)) {
      try {
        switch (probe) {
          case KIND -> kind(path);
          case LINK -> isLink(path);
          case CONTENT -> textBytes(path);
          case LISTING -> children(path);
          case REAL_PATH -> realPath(path);
        }
      } catch (Fault refused) {
        // Whoever needs the answer itself reports this.
      }
    }
    return answers(probe).getOrDefault(path, Probe.REFUSED);
  }

  /** A key for the {@link #memory} that stands for these files as they are now. */
  public List<Object> keyOf(Collection<Path> files) {
    List<Object> key = new ArrayList<>(files);
    if (memory.isLasting()) {
      files.forEach(file -> key.add(look(Probe.CONTENT, file)));
    }
    return key;
  }

  public boolean isFile(Path path) {
    return kind(path) == FILE;
  }

  public boolean isFolder(Path path) {
    return kind(path) == FOLDER;
  }

  public boolean isLink(Path path) {
    return note(Probe.LINK, path, Files.isSymbolicLink(path) ? 1 : 0) == 1;
  }

  private long kind(Path path) {
    Long known = answers(Probe.KIND).get(path);
    if (known != null && known != Probe.REFUSED) {
      return known;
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
      note(Probe.CONTENT, file, Probe.fingerprint(bytes));
      return bytes;
    } catch (IOException e) {
      throw refusal(Probe.CONTENT, file, Fault.io("read this file", file, e));
    }
  }

  /** A file's text, in whichever Unicode encoding it was saved. */
  public SourceText text(Path file) {
    return TextDecoder.decode(file, textBytes(file));
  }

  /** The bytes of a text file, for a format that names its own encoding. */
  public byte[] textBytes(Path file) {
    return bytes(file, Limits.TEXT_BYTES, "64 MB for a text file");
  }

  /** What lies directly in a folder, in the order of names, without hidden entries. */
  public List<Path> children(Path folder) {
    SortedMap<String, Path> children = new TreeMap<>();
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
      for (Path entry : entries) {
        String name = FileNames.of(entry);
        if (!name.startsWith(".")) {
          children.put(name, entry);
        }
      }
    } catch (IOException e) {
      throw refusal(Probe.LISTING, folder, Fault.io("list this folder", folder, e));
    }
    note(Probe.LISTING, folder, Probe.fingerprint(String.join("/", children.keySet())));
    return List.copyOf(children.values());
  }

  /** The files at any depth under a folder, in the order of names. Links are followed. */
  public List<Path> filesUnder(Path folder) {
    List<Path> files = new ArrayList<>();
    collect(folder, new HashSet<>(), files);
    return files;
  }

  private void collect(Path folder, Set<Path> ancestors, List<Path> files) {
    Path real = realPath(folder);
    if (!ancestors.add(real)) {
      throw new Fault(
          Code.LINK_LOOP.error("this link leads back to a folder that holds it").in(folder));
    }
    for (Path child : children(folder)) {
      if (isFolder(child)) {
        collect(child, ancestors, files);
      } else {
        files.add(child);
      }
    }
    ancestors.remove(real);
  }

  /** The path with every link followed, by which two spellings of one place compare equal. */
  public Path realPath(Path path) {
    try {
      Path real = path.toRealPath();
      note(Probe.REAL_PATH, path, Probe.fingerprint(real.toString()));
      return real;
    } catch (IOException e) {
      throw refusal(Probe.REAL_PATH, path, Fault.io("read this path", path, e));
    }
  }

  private Fault refusal(Probe probe, Path path, Fault fault) {
    note(probe, path, Probe.REFUSED);
    return fault;
  }

  private long note(Probe probe, Path path, long answer) {
    Long before = answers(probe).putIfAbsent(path, answer);
    if (before != null && before != answer) {
      steady = false;
    }
    return answer;
  }

  private Map<Path, Long> answers(Probe probe) {
    return requireNonNull(seen.get(probe));
  }
}
