package dev.kitsmith.internal.cli;

import dev.kitsmith.internal.data.Node;
import dev.kitsmith.internal.icons.SpriteOptions;
import dev.kitsmith.internal.icons.glyphs.GlyphOptions;
import dev.kitsmith.internal.io.ListedPath;
import dev.kitsmith.internal.io.PathPattern;
import dev.kitsmith.internal.pipeline.BuildResult;
import dev.kitsmith.internal.pipeline.Compilation;
import dev.kitsmith.internal.pipeline.SpriteCompiler;
import dev.kitsmith.internal.pipeline.Timings;
import dev.kitsmith.internal.query.ResultStore;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.report.Fault;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** {@code kitsmith sprite}. */
final class SpriteCommand implements Command {
  private static final Option OUT = new Option("--out", "DIR", "where to write; required");
  private static final Option EXCLUDE =
      new Option("--exclude", "GLOB", "leave out these files of DIR; may be repeated");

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

  /** The same for the {@code glyphs} setting. */
  private static final List<Option> GLYPH_SETTINGS =
      List.of(
          new Option("--font", "BOOL", "false makes no font of the SVG icons", "true", "false"),
          new Option(
              "--symbols", "BOOL", "false makes no symbols of the SVG icons", "true", "false"),
          new Option(
              "--color",
              "WHICH",
              "of one-colour symbols: original (default) or current",
              "original",
              "current"));

  @Override
  public Syntax syntax() {
    List<Option> options = new ArrayList<>(List.of(OUT, EXCLUDE));
    options.addAll(SETTINGS);
    options.addAll(GLYPH_SETTINGS);
    options.addAll(
        List.of(
            Option.MINIFY,
            Option.FORCE,
            Option.STRICT,
            Option.CHECK,
            Option.NO_CACHE,
            Option.JSON));
    return new Syntax(
        "sprite", List.of("DIR"), "Turn an icon folder into sheets and icons.css", options);
  }

  @Override
  public int run(Arguments arguments, Terminal terminal) {
    Path out = arguments.path(OUT).orElseThrow(() -> arguments.wrong("--out DIR is missing"));
    ResultStore store = BuildOutput.cache(arguments).store();
    Compilation compilation =
        SpriteCompiler.compile(
            icons(arguments),
            out,
            read(arguments, SETTINGS, SpriteOptions.DEFAULTS, SpriteOptions::with),
            read(arguments, GLYPH_SETTINGS, GlyphOptions.DEFAULTS, GlyphOptions::with),
            arguments.has(Option.MINIFY),
            arguments.has(Option.CHECK) ? store.readOnly() : store);
    BuildResult result = BuildOutput.writeOptions(arguments).apply(compilation, new Timings());
    return BuildOutput.report(result, arguments, terminal);
  }

  private static ListedPath icons(Arguments arguments) {
    Path folder = arguments.path(0);
    List<PathPattern> exclusions = new ArrayList<>();
    for (String pattern : arguments.all(EXCLUDE)) {
      try {
        exclusions.add(PathPattern.exclusion(folder, pattern.replace('\\', '/')));
      } catch (IllegalArgumentException e) {
        throw arguments.wrong("--exclude takes a path or a glob, not '" + pattern + "'");
      }
    }
    return new ListedPath(folder, List.copyOf(exclusions));
  }

  /** Lays a section of settings over the options so far. */
  private interface Section<T> {
    T with(T options, Node.Mapping settings, Diagnostics diagnostics);
  }

  private static <T> T read(
      Arguments arguments, List<Option> flags, T defaults, Section<T> section) {
    T options = defaults;
    for (Option flag : flags) {
      T before = options;
      options = arguments.read(flag, value -> with(before, flag, value, section), before);
    }
    return options;
  }

  private static <T> T with(T options, Option flag, Node value, Section<T> section) {
    Node.Entry setting = new Node.Entry(flag.name().substring(2), value.span(), value);
    Diagnostics faults = new Diagnostics();
    T changed = section.with(options, new Node.Mapping(List.of(setting), value.span()), faults);
    if (faults.hasErrors()) {
      throw new Fault(faults.sorted().get(0));
    }
    return changed;
  }
}
