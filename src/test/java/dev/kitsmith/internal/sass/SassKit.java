package dev.kitsmith.internal.sass;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.internal.css.CssNode;
import dev.kitsmith.internal.css.Emitter;
import dev.kitsmith.internal.io.FileNames;
import dev.kitsmith.internal.io.ListedPath;
import dev.kitsmith.internal.kit.FindProject;
import dev.kitsmith.internal.kit.LoadKit;
import dev.kitsmith.internal.kit.ResolveSassContext;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.query.Query;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.testing.Kits;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A kit on disk with tokens of every kind, and one build's compiler over it. */
final class SassKit {
  private static final String TOKENS =
      """
      color: {accent: '#1060c0', veil: 'rgba(0, 0, 0, 0.5)', page: '#fefefe', hsl: 'hsl(210, 50%, 40%)', vivid: 'oklch(0.7 0.35 150)'}
      space: {base: 4px, pair: 0 -1px, ratio: 16 / 9, fluid: 'calc(1px + 2vw)'}
      text: {stack: '"Open Sans", sans-serif', odd: '"it''s #1 é"', round: false}
      font:
        sets:
          light:
            _default: {font-weight: 300}
            13: {font-size: 13px, line-height: 18px, _media: {font-size: 15px, line-height: 22px}}
        variants:
          windows: [{set: light, use: {font-weight: 400}}]
      grid:
        gutter: 20px
        default: medium
        breakpoints:
          small: {media: {max: 999px}, cols: 1..10, wrapper: 100px}
          medium: {media: {min: 1000px}, cols: 1..10, wrapper: 200px}
      """;

  final Path root;
  final Inputs inputs = new Inputs();
  final Diagnostics diagnostics = new Diagnostics();
  private final SassEngines engines;
  private final SassOptions.Kind engine;
  List<Path> prelude = List.of();

  SassKit(Path root, SassEngines engines, SassOptions.Kind engine) throws IOException {
    this.root = root;
    this.engine = engine;
    this.engines = engines;
    engines.startBuild();
    write(
        "tokens/all.yaml", TOKENS,
        "tokens/themes/dark.yaml", "color: {page: '#111111'}",
        "projects/a/tokens/own.yaml", "own: 1",
        "projects/b/tokens/own.yaml", "color: {accent: '#c01060'}");
    icon("check.png", 8);
    icon("check@2x.png", 16);
  }

  private void icon(String name, int size) throws IOException {
    Files.createDirectories(root.resolve("icons"));
    javax.imageio.ImageIO.write(
        new java.awt.image.BufferedImage(size, size, java.awt.image.BufferedImage.TYPE_INT_RGB),
        "png",
        root.resolve("icons").resolve(name).toFile());
  }

  SassKit write(String... pathThenContent) {
    Kits.write(root, pathThenContent);
    return this;
  }

  Query<SassContext> project(String name) {
    return new ResolveSassContext(new FindProject(new LoadKit(root, List.of()), name));
  }

  /** The rules of one file in each of these projects; nothing where it has an error. */
  List<Optional<CompiledStylesheet>> variants(String file, boolean origins, String... projects) {
    SassOptions options =
        new SassOptions(engine, prelude, List.of(ListedPath.of(root.resolve("lib"))));
    SassRequest request = new SassRequest(engines, root.resolve(file), options, origins);
    CompileSassVariants query =
        new CompileSassVariants(
            request, new ProjectGroup(Stream.of(projects).map(this::project).toList()));
    return diagnostics.attempt(() -> inputs.get(query, diagnostics)).orElse(List.of()).stream()
        .map(CompileSassVariants.Outcome::stylesheet)
        .toList();
  }

  /** The rules of those files that compile in project a. */
  List<CompiledStylesheet> compile(boolean origins, String... files) {
    return Stream.of(files)
        .flatMap(file -> variants(file, origins, "a").stream())
        .flatMap(Optional::stream)
        .toList();
  }

  /** The mixins of project a, in the font variant of that name. */
  Mixins mixins(String variant) {
    SassContext context = inputs.get(project("a"));
    return Mixins.of(
        context,
        context.fonts().variants().getOrDefault(variant, context.fonts().styles()),
        name -> name,
        inputs);
  }

  /** The minified CSS of files in project a, which must compile without a word. */
  String css(String... files) {

    List<CssNode> nodes = new ArrayList<>();
    compile(false, files).forEach(compiled -> nodes.addAll(compiled.nodes()));
    assertThat(messages()).isEmpty();
    return Emitter.emit(List.of(mixins("").expand(nodes, inputs)), true)
        .replace("@charset \"UTF-8\";", "")
        .strip();
  }

  String cssOf(String scss) {
    return write("a.scss", scss).css("a.scss");
  }

  List<String> messagesOf(String... files) {
    compile(false, files);
    return messages();
  }

  /** Each diagnostic as "file:line code: message | note". */
  List<String> messages() {
    List<String> messages = new ArrayList<>();
    for (Diagnostic each : diagnostics.sorted()) {
      StringBuilder text = new StringBuilder(FileNames.of(each.file()));
      text.append(each.span() == null ? "" : ":" + each.span().line());
      text.append(" ").append(each.code()).append(": ").append(each.message());
      each.notes().forEach(note -> text.append(" | ").append(note.message()));
      messages.add(text.toString());
    }
    return messages;
  }
}
