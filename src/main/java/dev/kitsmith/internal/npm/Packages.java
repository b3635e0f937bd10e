package dev.kitsmith.internal.npm;

import dev.kitsmith.internal.data.DataFiles;
import dev.kitsmith.internal.data.Node;
import dev.kitsmith.internal.io.ListedPath;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.query.Query;
import dev.kitsmith.internal.report.Diagnostics;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Resolves a name such as {@code bootstrap}, {@code ~bootstrap/scss/grid} or {@code
 * pkg:@a/b/c.css}.
 *
 * @param roots folders that hold packages. They are searched before the nearest {@code
 *     node_modules}
 * @param conditions the keys of {@code exports} that apply. For a package's main file, the fields
 *     of the same names count too, and then {@code main}
 * @param extensions those that a name may leave out
 * @param files finds a file of the wanted kind, from a folder and a path in it
 */
public record Packages(
    Inputs inputs,
    List<ListedPath> roots,
    List<String> conditions,
    List<String> extensions,
    FileFinder files) {
  public static final String FOLDER = "node_modules";
  private static final String SCHEME = "pkg:";

  /** Gives null if the path names no file of the wanted kind. */
  public interface FileFinder {
    @Nullable Path find(Path folder, String path);
  }

  /** Whether a name says outright that it is a package's. */
  public static boolean isMarked(String specifier) {
    return specifier.startsWith(SCHEME) || specifier.startsWith("~");
  }

  public static boolean holds(Path file) {
    for (Path part : file) {
      if (part.toString().equals(FOLDER)) {
        return true;
      }
    }
    return false;
  }

  /** The file that a name in a file of {@code folder} stands for; null if no package has it. */
  public @Nullable Path find(String specifier, Path folder) {
    String bare =
        specifier.substring(
            specifier.startsWith(SCHEME) ? SCHEME.length() : specifier.startsWith("~") ? 1 : 0);
    if (bare.isEmpty() || bare.startsWith(".") || bare.startsWith("/") || bare.contains(":")) {
      return null;
    }
    int slash = bare.indexOf('/', bare.startsWith("@") ? bare.indexOf('/') + 1 : 0);
    String name = slash < 0 ? bare : bare.substring(0, slash);
    String subpath = slash < 0 ? "" : bare.substring(slash + 1);
    try {
      for (ListedPath root : rootsFor(folder)) {
        Path own = root.path().resolve(name);
        Path file =
            inputs.isFolder(root.path()) && inputs.isFolder(own) ? findIn(own, subpath) : null;
        if (file != null && !root.excludes(file)) {
          return file;
        }
      }
      return null;
    } catch (InvalidPathException noSuchName) {
      return null;
    }
  }

  /** Links are followed first, since pnpm keeps a package's dependencies beside its real folder. */
  private List<ListedPath> rootsFor(Path folder) {
    List<ListedPath> all = new ArrayList<>(roots);
    for (Path up = inputs.realPath(folder); up != null; up = up.getParent()) {
      all.add(ListedPath.of(up.resolve(FOLDER)));
    }
    return all;
  }

  /** A file that {@code exports} does not list is still found by its path, as Sass finds it. */
  private @Nullable Path findIn(Path folder, String subpath) {
    Node.Mapping manifest = inputs.get(new ReadPackageJson(folder.resolve("package.json")));
    List<String> candidates = new ArrayList<>();
    Node exports = manifest.get("exports");
    if (exports != null) {
      PackageExports table = new PackageExports(exports, conditions);
      candidates.addAll(table.targets(subpath));
      for (String extension : subpath.isEmpty() ? List.<String>of() : extensions) {
        candidates.addAll(table.targets(subpath + extension));
      }
    }
    if (subpath.isEmpty()) {
      List<String> fields = new ArrayList<>(conditions);
      fields.add("main");
      for (String field : fields) {
        if (manifest.get(field) instanceof Node.Scalar path && !path.isNull()) {
          candidates.add(path.text());
        }
      }
    }
    candidates.add(subpath.isEmpty() ? "index" : subpath);
    for (String candidate : candidates) {
      Path file = files.find(folder, candidate);
      if (file != null) {
        return file;
      }
    }
    return null;
  }

  private record ReadPackageJson(Path file) implements Query<Node.Mapping> {
    @Override
    public List<?> key() {
      return List.of(file);
    }

    @Override
    public Node.Mapping compute(Inputs inputs, Diagnostics diagnostics) {
      return inputs.isFile(file)
          ? DataFiles.parse(inputs.text(file), diagnostics).asMapping()
          : Node.Mapping.empty(file);
    }
  }
}
