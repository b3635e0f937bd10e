package dev.kitsmith.internal.pipeline;

import dev.kitsmith.internal.guide.DescribeBlocks;
import dev.kitsmith.internal.guide.Example;
import dev.kitsmith.internal.guide.FindOfflineFaces;
import dev.kitsmith.internal.guide.ReadExamples;
import dev.kitsmith.internal.guide.RenderGuide;
import dev.kitsmith.internal.guide.StyleGuide;
import dev.kitsmith.internal.kit.Design;
import dev.kitsmith.internal.kit.Kit;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.webfonts.WebFace;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Gathers what a project's style guide shows, and makes its files. */
record GuideEmitter(Kit kit, ExampleBundler bundler, Inputs inputs) {
  /**
   * The guide of a project that has no errors.
   *
   * @param artifacts the files that its manifest lists
   */
  StyleGuide emit(
      CompiledProject compiled,
      LinkedProject project,
      List<Artifact> artifacts,
      Diagnostics diagnostics) {
    Design design = project.design();
    Map<String, List<Example>> examples =
        inputs.get(
            new ReadExamples(
                design.library(),
                project.selected().generated().entities(),
                design.project().folder()),
            diagnostics);
    ExampleBundler.Result drawn = bundler.bundle(compiled, examples, artifacts, diagnostics);
    List<String> pages = new ArrayList<>();
    project.pages().forEach(each -> pages.add(each.page().name()));
    StyleGuide guide =
        inputs.get(
            new RenderGuide(
                design,
                kit.root(),
                inputs.get(
                    new FindOfflineFaces(project.main().styles().getOrDefault("", List.of()))),
                webFaces(artifacts),
                pages,
                Artifacts.names(Artifacts.of(design, inputs).icons(design)),
                inputs.get(
                    DescribeBlocks.of(design.library(), drawn.stylesheets(), inputs), diagnostics),
                examples,
                drawn.names()));
    Map<String, byte[]> files = new LinkedHashMap<>(drawn.newFiles());
    files.putAll(guide.files());
    return new StyleGuide(files, guide.indexLine());
  }

  private static List<WebFace> webFaces(List<Artifact> artifacts) {
    Map<List<String>, WebFace> faces = new LinkedHashMap<>();
    for (Artifact artifact : artifacts) {
      for (WebFace face : artifact.fonts()) {
        faces.putIfAbsent(List.of(face.family(), face.file().name()), face);
      }
    }
    return List.copyOf(faces.values());
  }
}
