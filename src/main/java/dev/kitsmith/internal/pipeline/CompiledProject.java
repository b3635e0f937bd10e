package dev.kitsmith.internal.pipeline;

import dev.kitsmith.internal.sass.CompiledStylesheet;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * A project after the stage {@code compile}.
 *
 * @param stylesheets the rules of each selected style file that has no error
 */
public record CompiledProject(SelectedProject selected, Map<Path, CompiledStylesheet> stylesheets) {
  List<CompiledStylesheet> stylesheetsOf(List<Path> files) {
    List<CompiledStylesheet> found = new ArrayList<>(files.size());
    for (Path file : files) {
      CompiledStylesheet stylesheet = stylesheets.get(file);
      if (stylesheet != null) {
        found.add(stylesheet);
      }
    }
    return found;
  }
}
