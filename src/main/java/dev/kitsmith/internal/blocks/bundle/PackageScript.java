package dev.kitsmith.internal.blocks.bundle;

import dev.kitsmith.internal.npm.Packages;
import dev.kitsmith.internal.query.Inputs;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds a script of an npm package that blocks rely on without naming it. */
public final class PackageScript {
  private PackageScript() {}

  /** The file as Node would find it from the first of these folders that sees it. */
  public static @Nullable Path find(String specifier, List<Path> folders, Inputs inputs) {
    Packages packages =
        new Packages(
            inputs,
            List.of(),
            List.of(),
            List.of(".js"),
            (folder, path) -> {
              Path file = folder.resolve(path.endsWith(".js") ? path : path + ".js").normalize();
              return inputs.isFile(file) ? file : null;
            });
    for (Path folder : folders) {
      Path file = packages.find(specifier, folder);
      if (file != null) {
        return file;
      }
    }
    return null;
  }
}
