package dev.kitsmith.internal.sass;

import dev.kitsmith.diagnostic.SourceText;
import dev.kitsmith.internal.io.FileNames;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.query.Memo;
import dev.kitsmith.internal.report.Fault;
import dev.kitsmith.internal.sass.engine.CallbackException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds files by Sass's rules, and reads each once in a build. Safe for any thread. */
final class SassFiles {
  /** One call of {@link #find}, with its result. */
  record Search(Path folder, String url, boolean isImport, @Nullable Path found) {}

  private final Inputs inputs;
  private final Memo<Path, SassFile> files = new Memo<>();

  SassFiles(Inputs inputs) {
    this.inputs = inputs;
  }

  SassFile read(Path file) {
    return files.get(
        file,
        () -> {
          SourceText source = inputs.text(file);
          return inputs.memory().get(SassFile.class, List.of(source), () -> SassFile.of(source));
        });
  }

  /** Whether every load of an earlier build would find the same file, with the same text. */
  boolean confirms(List<Search> searches, List<SourceText> sources) {
    try {
      for (Search search : searches) {
        if (!Objects.equals(
            find(search.folder(), search.url(), search.isImport()), search.found())) {
          return false;
        }
      }
      for (SourceText source : sources) {
        if (!read(source.file()).source().equals(source)) {
          return false;
        }
      }
      return true;
    } catch (Fault | CallbackException changed) {
      return false;
    }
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
        Path file = folder.resolve(stem + extension).normalize();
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
