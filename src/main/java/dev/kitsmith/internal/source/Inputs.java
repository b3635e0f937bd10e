package dev.kitsmith.internal.source;

import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.diagnostic.SourceText;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The one way by which a build reads the disk, so that it can say afterwards what it read. Safe for
 * any thread. What cannot be read is a {@link Fault}.
 */
public final class Inputs {
  private final Set<Path> seen = ConcurrentHashMap.newKeySet();

  /** Every file and folder that was read or looked for. */
  public Set<Path> paths() {
    return Set.copyOf(seen);
  }

  public boolean isFile(Path path) {
    seen.add(path);
    return Files.isRegularFile(path);
  }

  public boolean isFolder(Path path) {
    seen.add(path);
    return Files.isDirectory(path);
  }

  public byte[] bytes(Path file) {
    seen.add(file);
    try {
      return Files.readAllBytes(file);
    } catch (IOException e) {
      throw Fault.io("read this file", file, e);
    }
  }

  /** A file's text, in whichever Unicode encoding it was saved. */
  public SourceText text(Path file) {
    return TextDecoder.decode(file, textBytes(file));
  }

  /** The bytes of a text file, for a format that names its own encoding. */
  public byte[] textBytes(Path file) {
    if (file.toFile().length() > Limits.TEXT_BYTES) {
      seen.add(file);
      throw new Fault(Limits.exceeded("this file", "64 MB for a text file").in(file));
    }
    return bytes(file);
  }

  /** What lies directly in a folder, in the order of names, without hidden entries. */
  public List<Path> children(Path folder) {
    seen.add(folder);
    SortedMap<String, Path> children = new TreeMap<>();
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
      for (Path entry : entries) {
        String name = FileNames.of(entry);
        if (!name.startsWith(".")) {
          children.put(name, entry);
        }
      }
    } catch (IOException e) {
      throw Fault.io("list this folder", folder, e);
    }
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
          Diagnostic.error("link-loop", "this link leads back to a folder that holds it")
              .in(folder));
    }
    for (Path child : children(folder)) {
      if (Files.isDirectory(child)) {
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
      return path.toRealPath();
    } catch (IOException e) {
      throw Fault.io("read this path", path, e);
    }
  }
}
