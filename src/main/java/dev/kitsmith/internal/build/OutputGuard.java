package dev.kitsmith.internal.build;

import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.internal.kit.Kit;
import dev.kitsmith.internal.source.Fault;
import dev.kitsmith.internal.source.FileNames;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;

/** Keeps a build from writing among its own sources. */
final class OutputGuard {
  private OutputGuard() {}

  static void keepApart(Path out, Kit kit) {
    List<Path> sources = new ArrayList<>(List.of(kit.root()));
    for (Path source : new TreeSet<>(kit.sources())) {
      keepOutside(out, source, FileNames.relative(kit.root(), source));
      sources.add(source);
    }
    kit.projects()
        .forEach(project -> project.layers().forEach(layer -> sources.add(layer.folder())));
    Path real = realPath(out);
    for (Path source : sources) {
      if (realPath(source).startsWith(real)) {
        String name = FileNames.relative(kit.root(), source);
        throw refusal("holds " + (name.isEmpty() ? "the kit" : name), out);
      }
    }
  }

  /** Output inside a source folder would be read as input by the next build. */
  static void keepOutside(Path out, Path source, String name) {
    if (realPath(out).startsWith(realPath(source))) {
      throw refusal("lies in " + name, out);
    }
  }

  /** The path with the links in it followed, as far as it exists. */
  static Path realPath(Path path) {
    Path absolute = path.toAbsolutePath();
    try {
      return absolute.toRealPath();
    } catch (IOException e) {
      Path parent = absolute.getParent();
      return parent == null
          ? absolute
          : realPath(parent).resolve(FileNames.of(absolute)).normalize();
    }
  }

  private static Fault refusal(String problem, Path out) {
    return new Fault(
        Diagnostic.error("out-holds-sources", "the output folder " + problem)
            .in(out)
            .withNote("choose a folder that is apart from the sources"));
  }
}
