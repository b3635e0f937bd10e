package dev.kitsmith.internal.blocks.bundle;

import dev.kitsmith.internal.blocks.BlockFile;
import dev.kitsmith.internal.blocks.Tech;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.sass.Compiled;
import dev.kitsmith.internal.sass.SassCompiler;
import dev.kitsmith.internal.sass.SassContext;
import dev.kitsmith.internal.sass.SassEngines;
import dev.kitsmith.internal.sass.SassOptions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/** Compiles blocks' style files and joins them, on any thread. */
public final class Bundler {
  private final Diagnostics diagnostics;
  private final StyleFiles styleFiles;
  private final SassCompiler sass;

  /** Projects in which a file reads the same values get the same object from Sass. */
  private final Map<Compiled, StyleFile> linked =
      Collections.synchronizedMap(new IdentityHashMap<>());

  public Bundler(SassEngines engines, Inputs inputs, Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
    this.styleFiles = new StyleFiles(inputs, diagnostics);
    this.sass = new SassCompiler(engines, inputs, diagnostics);
  }

  /**
   * The files' rules in their order. A file with a fault is reported and left out.
   *
   * @param origins whether rules from Sass must know where they were written, which takes longer
   */
  public StyleBundle bundle(
      List<BlockFile> files, SassOptions options, SassContext context, boolean origins) {
    List<Path> sassFiles = new ArrayList<>();
    for (BlockFile file : files) {
      if (file.tech() == Tech.SASS) {
        sassFiles.add(file.path());
      }
    }
    Map<Path, Compiled> compiled = new HashMap<>();
    if (!sassFiles.isEmpty()) {
      for (Compiled each : sass.compile(sassFiles, options, context, origins)) {
        compiled.put(each.sources().get(0).file(), each);
      }
    }
    StyleBundle bundle = new StyleBundle(styleFiles, diagnostics);
    for (BlockFile file : files) {
      Compiled result = compiled.get(file.path());
      if (result != null) {
        bundle.add(link(result));
      } else if (file.tech() == Tech.CSS) {
        diagnostics.guard(() -> bundle.add(styleFiles.read(file.path())));
      }
    }
    return bundle;
  }

  private StyleFile link(Compiled compiled) {
    return compiled.hasAddresses()
        ? linked.computeIfAbsent(compiled, each -> styleFiles.link(each.nodes(), each.sources()))
        : new StyleFile(compiled.nodes(), List.of(), compiled.sources());
  }
}
