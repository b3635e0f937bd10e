package dev.kitsmith.internal.build;

import dev.kitsmith.internal.kit.Designer;
import dev.kitsmith.internal.kit.Kit;
import dev.kitsmith.internal.kit.KitReader;
import dev.kitsmith.internal.kit.Project;
import dev.kitsmith.internal.source.Diagnostics;
import dev.kitsmith.internal.source.Fault;
import dev.kitsmith.internal.source.Inputs;
import dev.kitsmith.internal.source.Parallel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The main job: a kit to every project's files, in memory. */
public final class KitCompiler {
  private static final String LEDGER = ".kitsmith";

  private final BuildOptions options;
  private final Inputs inputs = new Inputs();
  private final Diagnostics diagnostics = new Diagnostics();
  private final Designer designer = new Designer(inputs, diagnostics);

  private KitCompiler(BuildOptions options) {
    this.options = options;
  }

  public static Compilation compile(BuildOptions options) {
    return new KitCompiler(options).compile();
  }

  private Compilation compile() {
    Path out = options.root();
    List<OutputFile> files = new ArrayList<>();
    try {
      Kit kit = KitReader.read(options.root(), options.projects(), inputs, diagnostics);
      out = options.out() == null ? kit.out() : options.out();
      OutputGuard.keepApart(out, kit);
      Parallel.map(kit.projects(), this::project).forEach(files::addAll);
    } catch (Fault fault) {
      diagnostics.add(fault.diagnostic());
    }
    return Compilation.of(
        new Compilation.Target(out, LEDGER, options.projects()), files, inputs, diagnostics);
  }

  private List<OutputFile> project(Project project) {
    return diagnostics
        .attempt(() -> ProjectFiles.of(designer.design(project), options, diagnostics))
        .orElse(List.of());
  }
}
