package dev.kitsmith.internal.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.kitsmith.internal.concurrent.Parallel;
import dev.kitsmith.internal.guide.FontFaces;
import dev.kitsmith.internal.guide.Index;
import dev.kitsmith.internal.guide.RenderGuide;
import dev.kitsmith.internal.guide.StyleGuide;
import dev.kitsmith.internal.kit.Design;
import dev.kitsmith.internal.kit.Kit;
import dev.kitsmith.internal.kit.ProjectFaults;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.webfonts.WebFace;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The stage {@code emit}: each project's files with its style guide and manifest, and then the
 * index.
 */
record KitEmitter(Kit kit, BuildOptions options, Inputs inputs, Diagnostics diagnostics) {
  private record EmittedProject(LinkedProject project, List<Artifact> artifacts) {}

  List<OutputFile> emit(List<LinkedProject> projects, Path out, ProjectFaults faults) {
    List<EmittedProject> emitted = new ArrayList<>();
    Parallel.map(projects, project -> emit(project, faults.of(project.design().project())))
        .forEach(result -> result.ifPresent(emitted::add));
    faults.reportTo(diagnostics);
    // A guide takes the design to be sound. After an error the files are only checked for clashes.
    List<StyleGuide> guides =
        diagnostics.hasErrors() ? List.of() : Parallel.map(emitted, this::guide);

    List<OutputFile> files = new ArrayList<>();
    for (int i = 0; i < emitted.size(); i++) {
      String folder = emitted.get(i).project().design().project().name() + "/";
      List<Artifact> artifacts = emitted.get(i).artifacts();
      artifacts.forEach(each -> files.add(new OutputFile(folder + each.name(), each.bytes())));
      if (!guides.isEmpty()) {
        files.add(new OutputFile(folder + StyleGuide.PAGE, guides.get(i).page()));
      }
      // The manifest comes last, so that it never names a file that is not yet written.
      files.add(OutputFile.text(folder + Artifacts.MANIFEST, Artifacts.manifest(artifacts)));
    }
    files.add(OutputFile.text(Index.PAGE, Index.html(guides, earlierIndex(out))));
    return files;
  }

  private Optional<EmittedProject> emit(LinkedProject project, Diagnostics own) {
    return own.attempt(
        () ->
            new EmittedProject(
                project, inputs.get(new EmitProject(project, options, kit.out()), own)));
  }

  private StyleGuide guide(EmittedProject emitted) {
    Design design = emitted.project().design();
    List<String> pages = new ArrayList<>();
    emitted.project().pages().forEach(each -> pages.add(each.page().name()));
    String faces = FontFaces.offline(emitted.project().main().styles().getOrDefault("", List.of()));
    Map<List<String>, WebFace> webFaces = new LinkedHashMap<>();
    for (Artifact artifact : emitted.artifacts()) {
      for (WebFace face : artifact.fonts()) {
        webFaces.putIfAbsent(List.of(face.family(), face.file().name()), face);
      }
    }
    Map<String, String> iconNames = Artifacts.names(Artifacts.of(design, inputs).icons(design));
    return inputs.get(
        new RenderGuide(
            design, kit.root(), faces, List.copyOf(webFaces.values()), pages, iconNames));
  }

  /** A build of some projects keeps the others in the index. */
  private String earlierIndex(Path out) {
    Path index = out.resolve(Index.PAGE);
    return options.projects().isEmpty() || !inputs.isFile(index)
        ? ""
        : new String(inputs.bytes(index), UTF_8);
  }
}
