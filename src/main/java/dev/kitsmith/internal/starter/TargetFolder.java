package dev.kitsmith.internal.starter;

import dev.kitsmith.internal.io.FileNames;
import dev.kitsmith.internal.kit.Design;
import dev.kitsmith.internal.kit.Project;
import dev.kitsmith.internal.kit.Settings;
import dev.kitsmith.internal.pipeline.BuildOptions;
import dev.kitsmith.internal.pipeline.Pipeline;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.report.Diagnostics;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** What the folder that {@code init} writes into holds already. */
final class TargetFolder {
  private final Path root;
  private final Inputs inputs = new Inputs();

  TargetFolder(Path root) {
    this.root = root;
  }

  Path resolve(String path) {
    return root.resolve(path);
  }

  boolean has(String path) {
    return inputs.isFile(resolve(path)) || inputs.isFolder(resolve(path));
  }

  boolean isKit() {
    return has(Settings.FILE) || has("tokens") || has("icons") || has("blocks");
  }

  List<String> projects() {
    List<String> names = new ArrayList<>();
    if (inputs.isFolder(resolve("projects"))) {
      for (Path child : inputs.children(resolve("projects"))) {
        if (inputs.isFolder(child)) {
          names.add(FileNames.of(child));
        }
      }
    }
    return names;
  }

  /**
   * Whether no project has this token. A kit with errors may have it, and a build reports those.
   */
  boolean lacksToken(String name) {
    Diagnostics faults = new Diagnostics();
    Pipeline pipeline =
        new Pipeline(new BuildOptions(root, null, List.of(), false, false), inputs, faults);
    for (Project project : faults.attempt(() -> pipeline.load().projects()).orElse(List.of())) {
      for (Design design : pipeline.resolve(List.of(project))) {
        if (design.tokens().find(name) != null) {
          return false;
        }
      }
    }
    return !faults.hasErrors();
  }
}
