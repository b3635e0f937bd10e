package dev.kitsmith.internal.pipeline;

import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.internal.io.FileNames;
import dev.kitsmith.internal.io.ListedPath;
import dev.kitsmith.internal.kit.Kit;
import dev.kitsmith.internal.kit.Project;
import dev.kitsmith.internal.query.Identity;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.query.Query;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.report.Fault;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** Keeps a build from writing among its own sources, or anywhere but in its output folder. */
final class OutputGuard {
  private OutputGuard() {}

  static void keepApart(Path out, Kit kit, Inputs inputs) {
    var unused = inputs.get(new KeepApart(out, inputs.realPath(out), kit));
  }

  /** No watcher follows the output folder, so where that really lies is part of the key. */
  private record KeepApart(Path out, Path realOut, Kit kit) implements Query<Path> {
    @Override
    public List<?> key() {
      return List.of(out, realOut, new Identity(kit));
    }

    @Override
    public Path compute(Inputs inputs, Diagnostics diagnostics) {
      refuseOverlap(out, kit, inputs);
      return realOut;
    }
  }

  private static void refuseOverlap(Path out, Kit kit, Inputs inputs) {
    List<Path> sources = new ArrayList<>(List.of(kit.root()));
    for (Path source : new TreeSet<>(kit.sources())) {
      keepOutside(out, source, FileNames.relative(kit.root(), source), inputs);
      sources.add(source);
    }
    Path real = inputs.realPath(out);
    Set<Path> named = new LinkedHashSet<>();
    for (Project project : kit.projects()) {
      project.layers().forEach(layer -> named.add(layer.folder()));
      named.addAll(project.settings().sass().prelude());
      named.addAll(ListedPath.paths(project.settings().sass().loadPaths()));
      // A glob may stray into the output, which is passed over. But that must leave a template.
      List<ListedPath> content = project.settings().content();
      if (content != null && areAllIn(real, ListedPath.paths(content), inputs)) {
        named.addAll(ListedPath.paths(content));
      }
    }
    sources.addAll(named);
    for (Path source : sources) {
      if (inputs.realPath(source).startsWith(real)) {
        String name = FileNames.relative(kit.root(), source);
        throw refusal("holds " + (name.isEmpty() ? "the kit" : name), out);
      }
    }
  }

  private static boolean areAllIn(Path real, List<Path> paths, Inputs inputs) {
    for (Path path : paths) {
      if (!inputs.realPath(path).startsWith(real)) {
        return false;
      }
    }
    return true;
  }

  /** Output inside a source folder would be read as input by the next build. */
  static void keepOutside(Path out, Path source, String name, Inputs inputs) {
    if (inputs.realPath(out).startsWith(inputs.realPath(source))) {
      throw refusal("lies in " + name, out);
    }
  }

  /**
   * Reports outputs that cannot be written as they are named. Every output passes through here,
   * whether a project, a theme, a page or a file gave it its name.
   */
  static void checkNames(List<OutputFile> files, Diagnostics diagnostics) {
    NavigableMap<String, String> seen = new TreeMap<>();
    for (OutputFile file : files) {
      String path = file.path();
      String other = seen.putIfAbsent(path.toLowerCase(Locale.ROOT), path);
      if (!isPlain(path)) {
        diagnostics.add(
            Code.OUTPUT_NAME
                .error("an output cannot be named " + path.replaceAll("\\p{Cntrl}", "?"))
                .withNote("a name can hold no backslash or control character, and cannot be .."));
      } else if (other != null) {
        diagnostics.add(clash(other.equals(path) ? other : other + " and " + path));
      }
    }
    seen.forEach(
        (key, path) -> {
          Map.Entry<String, String> next = seen.ceilingEntry(key + "/");
          if (next != null && next.getKey().startsWith(key + "/")) {
            diagnostics.add(clash(path + " and a folder of " + next.getValue()));
          }
        });
  }

  private static Diagnostic clash(String names) {
    return Code.OUTPUT_CLASH
        .error("two outputs have one name: " + names)
        .withNote("names must differ in more than letter case; rename what gives one of them");
  }

  /** Whether a path only leads down, has one spelling, and fits on a line of the ledger. */
  static boolean isPlain(String path) {
    for (int i = 0; i < path.length(); i++) {
      if (path.charAt(i) < ' ' || path.charAt(i) == '\\') {
        return false;
      }
    }
    String steps = "/" + path + "/";
    return !steps.contains("//") && !steps.contains("/./") && !steps.contains("/../");
  }

  /** Whether a plain path, taken from the real path {@code out}, passes through no link. */
  static boolean staysIn(Path out, String path) {
    try {
      Path folder = FileNames.folder(out.resolve(path));
      for (Path up = folder; up.startsWith(out) && !up.equals(out); up = FileNames.folder(up)) {
        if (Files.isSymbolicLink(up)) {
          return false;
        }
      }
      // Windows has junctions and drive letters too.
      return FileNames.realPath(folder).startsWith(out);
    } catch (InvalidPathException e) {
      return false;
    }
  }

  private static Fault refusal(String problem, Path out) {
    return new Fault(
        Code.OUT_HOLDS_SOURCES
            .error("the output folder " + problem)
            .in(out)
            .withNote("choose a folder that is apart from the sources"));
  }
}
