package dev.kitsmith.internal.cli;

import dev.kitsmith.internal.data.Node;
import dev.kitsmith.internal.icons.SpriteOptions;
import dev.kitsmith.internal.pipeline.BuildResult;
import dev.kitsmith.internal.pipeline.Compilation;
import dev.kitsmith.internal.pipeline.SpriteCompiler;
import dev.kitsmith.internal.pipeline.Timings;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.report.Fault;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** {@code kitsmith sprite}. */
final class SpriteCommand implements Command {
  private static final Option OUT = new Option("--out", "DIR", "where to write; required");

  /** Each is named after the {@code sprite} setting that it stands for. */
  private static final List<Option> SETTINGS =
      List.of(
          new Option(
              "--engine",
              "NAME",
              "builtin (default), or graphicsmagick for more than PNG",
              "builtin",
              "graphicsmagick"),
          new Option("--padding", "PIXELS", "the space between icons (2)"),
          new Option("--retina", "RATIO", "the pixel ratio from which the 2x sheet shows (1.5)"),
          new Option(
              "--unpaired",
              "WHAT",
              "without a 1x and a 2x file: skip (default), scale or error",
              "skip",
              "scale",
              "error"),
          new Option(
              "--layout", "NAME", "packed (default), row or column", "packed", "row", "column"),
          new Option(
              "--format", "NAME", "png (default), or webp with graphicsmagick", "png", "webp"));

  @Override
  public Syntax syntax() {
    List<Option> options = new ArrayList<>(List.of(OUT));
    options.addAll(SETTINGS);
    options.addAll(List.of(Option.MINIFY, Option.FORCE, Option.STRICT, Option.CHECK, Option.JSON));
    return new Syntax(
        "sprite", List.of("DIR"), "Turn an icon folder into sheets and icons.css", options);
  }

  @Override
  public int run(Arguments arguments, Terminal terminal) {
    Path out = arguments.path(OUT).orElseThrow(() -> arguments.wrong("--out DIR is missing"));
    SpriteOptions options = SpriteOptions.DEFAULTS;
    for (Option option : SETTINGS) {
      SpriteOptions before = options;
      options = arguments.read(option, value -> with(before, option, value), before);
    }
    Compilation compilation =
        SpriteCompiler.compile(arguments.path(0), out, options, arguments.has(Option.MINIFY));
    BuildResult result = BuildOutput.writeOptions(arguments).apply(compilation, new Timings());
    return BuildOutput.report(result, arguments, terminal);
  }

  private static SpriteOptions with(SpriteOptions options, Option option, Node value) {
    Node.Entry setting = new Node.Entry(option.name().substring(2), value.span(), value);
    Diagnostics faults = new Diagnostics();
    SpriteOptions changed = options.with(new Node.Mapping(List.of(setting), value.span()), faults);
    if (faults.hasErrors()) {
      throw new Fault(faults.sorted().get(0));
    }
    return changed;
  }
}
