package dev.kitsmith.internal.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.kitsmith.internal.blocks.bundle.Bundler;
import dev.kitsmith.internal.concurrent.Parallel;
import dev.kitsmith.internal.guide.StyleGuide;
import dev.kitsmith.internal.kit.Designer;
import dev.kitsmith.internal.kit.Kit;
import dev.kitsmith.internal.kit.KitReader;
import dev.kitsmith.internal.kit.Project;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.query.Readings;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.report.Fault;
import dev.kitsmith.internal.sass.SassEngines;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The main job: a kit to every project's files, in memory. */
public final class KitCompiler {
  private static final String LEDGER = ".kitsmith";

  private final BuildOptions options;
  private final SassEngines engines;
  private final Inputs inputs;
  private final Diagnostics diagnostics = new Diagnostics();

  KitCompiler(BuildOptions options, SassEngines engines, Inputs inputs) {
    this.options = options;
    this.inputs = inputs;
    this.engines = engines;
  }

  public static Compilation compile(BuildOptions options) {
    return compile(options, new Inputs());
  }

  public static Compilation compile(BuildOptions options, Inputs inputs) {
    try (SassEngines engines = new SassEngines()) {
      return new KitCompiler(options, engines, inputs).compile();
    }
  }

  Compilation compile() {
    Path out = options.root();
    List<OutputFile> files = new ArrayList<>();
    Map<Path, byte[]> locks = Map.of();
    try {
      Kit kit = readKit();
      out = options.out() == null ? kit.out() : options.out();
      OutputGuard.keepApart(out, kit, inputs);
      Designer designer =
          new Designer(kit, List.of(kit.out(), OutputGuard.realPath(out)), inputs, diagnostics);
      Build build =
          new Build(
              kit,
              options,
              new Bundler(engines, inputs, diagnostics),
              inputs,
              diagnostics,
              new StyleGuide(kit, inputs.memory()));
      Parallel.map(
              kit.projects(), project -> diagnostics.attempt(() -> files(project, designer, build)))
          .forEach(built -> built.ifPresent(files::addAll));
      files.add(index(build.guide(), out));
      locks = designer.lockChanges();
    } catch (Fault fault) {
      diagnostics.add(fault.diagnostic());
    }
    return Compilation.of(
        new Compilation.Target(out, LEDGER, options.projects()), files, locks, inputs, diagnostics);
  }

  private Kit readKit() {
    return new Readings(inputs, diagnostics)
        .get(
            Kit.class,
            List.of(options.root(), options.projects()),
            (disk, own) -> KitReader.read(options.root(), options.projects(), disk, own));
  }

  private OutputFile index(StyleGuide guide, Path out) {
    Path earlier = out.resolve(StyleGuide.INDEX);
    boolean isPartial = !options.projects().isEmpty() && inputs.isFile(earlier);
    return OutputFile.text(
        StyleGuide.INDEX,
        isPartial ? guide.updateIndex(new String(inputs.bytes(earlier), UTF_8)) : guide.index());
  }

  private List<OutputFile> files(Project project, Designer designer, Build build) {
    if (designer.hasSass(project)) {
      engines.warmUp(project.settings().sass().engine());
    }
    return ProjectFiles.of(designer.design(project), build);
  }
}
