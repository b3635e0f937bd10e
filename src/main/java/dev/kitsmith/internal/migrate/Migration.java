package dev.kitsmith.internal.migrate;

import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.internal.io.FileNames;
import dev.kitsmith.internal.kit.Design;
import dev.kitsmith.internal.kit.Settings;
import dev.kitsmith.internal.pipeline.BuildOptions;
import dev.kitsmith.internal.pipeline.KitSession;
import dev.kitsmith.internal.pipeline.Pipeline;
import dev.kitsmith.internal.pipeline.WriteOptions;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.report.Fault;
import dev.kitsmith.internal.tokens.sets.SetOptions;
import dev.kitsmith.internal.tokens.shape.Shape;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes a kit's settings from a team's sources and CSS, builds the kit in memory, and compares.
 */
public final class Migration {
  /**
   * What came of it.
   *
   * @param config the old tool's settings, if they were read
   * @param comparison null if there was no CSS to compare with
   */
  public record Result(Path settings, @Nullable Path config, @Nullable Comparison comparison) {}

  private Migration() {}

  /**
   * Migrates to a kit in a folder. What stops it before the settings are written is a {@link
   * Fault}.
   *
   * @param tokens files and folders; without any, those that the old tool's settings name
   * @param against stylesheets; likewise
   */
  public static Result run(
      Path folder, List<Path> tokens, List<Path> against, Diagnostics diagnostics) {
    Inputs inputs = new Inputs();
    Path kit = inputs.realPath(folder);
    Path settings = kit.resolve(Settings.FILE);
    if (Files.exists(settings, LinkOption.NOFOLLOW_LINKS)) {
      throw new Fault(
          Code.FILE_IN_THE_WAY
              .error("this file exists, and migrate overwrites nothing")
              .in(settings)
              .withNote("remove it, or name another folder"));
    }
    ToolConfig config = tokens.isEmpty() || against.isEmpty() ? ToolConfig.find(kit, inputs) : null;
    List<Path> places =
        existing(tokens.isEmpty() && config != null ? config.tokens() : tokens, inputs);
    List<Path> stylesheets =
        existing(against.isEmpty() && config != null ? config.css() : against, inputs);
    SourceFiles sources = new SourceFiles(places, kit, SetOptions.Written.ENABLED, inputs);
    if (sources.isEmpty()) {
      throw new Fault(noSources(places).in(places.isEmpty() ? kit : places.get(0)));
    }
    ShippedCss css =
        stylesheets.isEmpty() ? null : ShippedCss.read(stylesheets, inputs, diagnostics);
    Plan plan =
        css != null
            ? Planner.best(places, sources, css)
            : config != null
                ? config.plan(places)
                : new Plan(
                    places,
                    List.of(),
                    SetOptions.Written.ENABLED,
                    "",
                    false,
                    Shape.PLAIN,
                    List.of());
    create(settings, SettingsFile.write(plan, kit, inputs));

    BuildOptions options = new BuildOptions(kit, null, List.of(), false, false);
    diagnostics.addAll(KitSession.buildOnce(options, WriteOptions.IN_MEMORY).diagnostics());
    if (css == null) {
      diagnostics.add(
          Code.NOT_COMPARED
              .warning(
                  "there is no CSS to learn from, so names and units may differ from the old tool's")
              .in(settings)
              .withNote(
                  "run the old tool once, remove this file, and pass its CSS with --against"));
    }
    return new Result(
        settings,
        config == null ? null : config.file(),
        css == null ? null : compare(css, plan, options));
  }

  private static List<Path> existing(List<Path> paths, Inputs inputs) {
    for (Path path : paths) {
      if (!inputs.isFile(path) && !inputs.isFolder(path)) {
        throw new Fault(Code.MISSING_PATH.error("there is no such file or folder").in(path));
      }
    }
    return paths.stream().map(inputs::realPath).distinct().toList();
  }

  private static Diagnostic noSources(List<Path> places) {
    return places.isEmpty()
        ? Code.NO_TOKENS
            .error("no settings of Style Dictionary or Terrazzo here name token files")
            .withNote("name them with --tokens PATH, and the CSS that you ship with --against FILE")
        : Code.NO_TOKENS.error("there are no token files here");
  }

  private static void create(Path file, String text) {
    try {
      Files.createDirectories(FileNames.folder(file));
      Files.writeString(file, text, StandardOpenOption.CREATE_NEW);
    } catch (IOException e) {
      throw Fault.io("write this file", file, e);
    }
  }

  /** A design is there even after errors in some tokens, which the build has reported. */
  private static @Nullable Comparison compare(ShippedCss css, Plan plan, BuildOptions options) {
    Diagnostics unheard = new Diagnostics();
    Pipeline pipeline = new Pipeline(options, new Inputs(), unheard);
    List<Design> designs =
        unheard.attempt(() -> pipeline.resolve(pipeline.load().projects())).orElse(List.of());
    return designs.isEmpty() ? null : new Comparison(css, plan, designs.get(0));
  }
}
