package dev.kitsmith.internal.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.kitsmith.internal.concurrent.Parallel;
import dev.kitsmith.internal.guide.Index;
import dev.kitsmith.internal.guide.StyleGuide;
import dev.kitsmith.internal.kit.Kit;
import dev.kitsmith.internal.kit.ProjectFaults;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.report.Diagnostics;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The stage {@code emit}: each project's files with its style guide and manifest, and then the
 * index.
 */
record KitEmitter(
    Kit kit, BuildOptions options, GuideEmitter guides, Inputs inputs, Diagnostics diagnostics) {
  private record EmittedProject(LinkedProject project, List<Artifact> artifacts) {
    String name() {
      return project.design().project().name();
    }
  }

  List<OutputFile> emit(
      List<CompiledProject> compiled,
      List<LinkedProject> projects,
      Path out,
      ProjectFaults faults) {
    List<EmittedProject> emitted = new ArrayList<>();
    Parallel.map(projects, project -> emit(project, faults.of(project.design().project())))
        .forEach(result -> result.ifPresent(emitted::add));
    faults.reportTo(diagnostics);
    // A guide takes the design to be sound. After an error the files are only checked for clashes.
    Map<String, StyleGuide> guided = diagnostics.hasErrors() ? Map.of() : guides(compiled, emitted);
    List<OutputFile> files = new ArrayList<>();
    Map<String, String> indexLines = new HashMap<>();
    for (EmittedProject project : emitted) {
      String folder = project.name() + "/";
      List<Artifact> artifacts = project.artifacts();
      artifacts.forEach(each -> files.add(new OutputFile(folder + each.name(), each.bytes())));
      StyleGuide guide = guided.get(project.name());
      if (guide != null) {
        guide.files().forEach((name, bytes) -> files.add(new OutputFile(folder + name, bytes)));
      }
      indexLines.put(project.name(), guide == null ? "" : guide.indexLine());
      // The manifest comes last, so that it never names a file that is not yet written.
      files.add(OutputFile.text(folder + Artifacts.MANIFEST, Artifacts.manifest(artifacts)));
    }
    Index.html(indexLines, earlierIndex(out))
        .ifPresent(html -> files.add(OutputFile.text(Index.PAGE, html)));
    return files;
  }

  private Optional<EmittedProject> emit(LinkedProject project, Diagnostics own) {
    return own.attempt(
        () ->
            new EmittedProject(
                project, inputs.get(new EmitProject(project, options, kit.out()), own)));
  }

  /** The guides of the projects that want one, by their names. */
  private Map<String, StyleGuide> guides(
      List<CompiledProject> compiled, List<EmittedProject> emitted) {
    Map<String, CompiledProject> byName = new HashMap<>();
    compiled.forEach(each -> byName.put(each.selected().design().project().name(), each));
    List<EmittedProject> wanted = new ArrayList<>(emitted);
    wanted.removeIf(each -> !each.project().design().settings().guide().enabled());
    Map<String, StyleGuide> made = new HashMap<>();
    for (Map.Entry<String, StyleGuide> guide :
        diagnostics.attemptEach(
            wanted,
            each ->
                Map.entry(
                    each.name(),
                    guides.emit(
                        requireNonNull(byName.get(each.name())),
                        each.project(),
                        each.artifacts(),
                        diagnostics)))) {
      made.put(guide.getKey(), guide.getValue());
    }
    return made;
  }

  /** A build of some projects keeps the others in the index. */
  private String earlierIndex(Path out) {
    Path index = out.resolve(Index.PAGE);
    return options.projects().isEmpty() || !inputs.isFile(index)
        ? ""
        : new String(inputs.bytes(index), UTF_8);
  }
}
