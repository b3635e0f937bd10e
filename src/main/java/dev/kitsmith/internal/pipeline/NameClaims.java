package dev.kitsmith.internal.pipeline;

import dev.kitsmith.internal.io.FileNames;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Fault;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The paths that are taken in a project's folder, on a disk that may not heed letter case. */
final class NameClaims {
  private final Map<String, String> files = new HashMap<>();
  private final Map<String, String> folders = new HashMap<>();

  NameClaims(Collection<String> taken) {
    new TreeSet<>(taken).forEach(name -> take(name, "the project's own " + name));
  }

  /** Takes all of {@code names} for {@code source}, or none. */
  void claim(Collection<String> names, Path source) {
    for (String name : names) {
      String holder = holder(name.toLowerCase(Locale.ROOT));
      if (holder != null) {
        throw new Fault(
            Code.PAGE_CLASH
                .error("this gives " + name + ", which clashes with " + holder)
                .in(source)
                .withNote("rename this file"));
      }
    }
    names.forEach(name -> take(name, name + " from " + FileNames.of(source)));
  }

  private @Nullable String holder(String path) {
    String holder = files.getOrDefault(path, folders.get(path));
    for (String folder : foldersOf(path)) {
      holder = files.getOrDefault(folder, holder);
    }
    return holder;
  }

  private void take(String name, String holder) {
    String path = name.toLowerCase(Locale.ROOT);
    files.put(path, holder);
    foldersOf(path).forEach(folder -> folders.putIfAbsent(folder, holder));
  }

  private static List<String> foldersOf(String path) {
    List<String> found = new ArrayList<>();
    for (int slash = path.indexOf('/'); slash >= 0; slash = path.indexOf('/', slash + 1)) {
      found.add(path.substring(0, slash));
    }
    return found;
  }
}
