package dev.kitsmith.internal.sass;

import dev.kitsmith.internal.io.FileNames;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.sass.engine.CallbackException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the file that a load names, by Sass's rules. */
final class SassImports {
  private final Inputs inputs;

  SassImports(Inputs inputs) {
    this.inputs = inputs;
  }

  /** The file that {@code url} names from {@code folder}: itself, a partial or an index. */
  @Nullable Path find(Path folder, String url, boolean isImport) {
    try {
      if (url.endsWith(".scss") || url.endsWith(".sass") || url.endsWith(".css")) {
        return only(folder, url, "");
      }
      Path file = withExtension(folder, url, isImport);
      return file != null ? file : withExtension(folder, url + "/index", isImport);
    } catch (InvalidPathException noSuchName) {
      return null;
    }
  }

  private @Nullable Path withExtension(Path folder, String url, boolean isImport) {
    Path file = isImport ? only(folder, url, ".import.scss", ".import.sass") : null;
    file = file != null ? file : only(folder, url, ".scss", ".sass");
    return file != null ? file : only(folder, url, ".css");
  }

  private @Nullable Path only(Path folder, String url, String... extensions) {
    int name = url.lastIndexOf('/') + 1;
    Path found = null;
    for (String extension : extensions) {
      for (String stem : List.of(url.substring(0, name) + "_" + url.substring(name), url)) {
        Path file = inputs.onDisk(folder.resolve(stem + extension).normalize());
        if (inputs.isFile(file)) {
          if (found != null) {
            throw new CallbackException(
                "'" + url + "' could be " + FileNames.of(found) + " or " + FileNames.of(file));
          }
          found = file;
        }
      }
    }
    return found;
  }
}
