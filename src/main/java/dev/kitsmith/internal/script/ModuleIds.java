package dev.kitsmith.internal.script;

import dev.kitsmith.internal.io.FileNames;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Fault;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What the engine has in place of paths: a number and the file's name, such as {@code 3/index.js}.
 * So a run is the same wherever its files lie.
 */
final class ModuleIds {
  private final Map<Path, String> ids = new HashMap<>();
  private final Map<String, Path> files = new HashMap<>();

  String of(Path file) {
    String id = ids.computeIfAbsent(file, unused -> files.size() + "/" + FileNames.of(file));
    files.put(id, file);
    return id;
  }

  /** A call's arguments with an id for each path, also in lists. */
  List<Object> replacePaths(List<?> arguments) {
    return arguments.stream()
        .<Object>map(
            each ->
                each instanceof Path file
                    ? of(file)
                    : each instanceof List<?> list ? replacePaths(list) : each)
        .toList();
  }

  Path file(String id) {
    Path file = files.get(id);
    if (file == null) {
      throw new Fault(Code.SCRIPT_IMPORT.error("cannot find the module '" + id + "'"));
    }
    return file;
  }
}
