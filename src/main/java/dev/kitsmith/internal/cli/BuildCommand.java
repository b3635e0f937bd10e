package dev.kitsmith.internal.cli;

import dev.kitsmith.internal.build.BuildOptions;
import dev.kitsmith.internal.build.KitCompiler;
import java.util.List;

/** {@code kitsmith build}. */
final class BuildCommand implements Command {
  private static final Option PROJECT =
      new Option("--project", "NAME", "build only this project; may be repeated");
  private static final Option OUT = new Option("--out", "DIR", "write here, not to the kit's out");

  private static final Option SOURCE_MAP =
      Option.flag("--source-map", "write a source map beside each stylesheet");

  @Override
  public Syntax syntax() {
    return new Syntax(
        "build",
        List.of("[DIR]"),
        "Compile a kit into every project's files",
        List.of(PROJECT, OUT, Option.MINIFY, SOURCE_MAP, Option.STRICT, Option.CHECK, Option.JSON));
  }

  @Override
  public int run(Arguments arguments, Terminal terminal) {
    BuildOptions options =
        new BuildOptions(
            arguments.path(0),
            arguments.path(OUT).orElse(null),
            arguments.all(PROJECT),
            arguments.has(Option.MINIFY),
            arguments.has(SOURCE_MAP));
    return Delivery.deliver(KitCompiler.compile(options), arguments, terminal);
  }
}
