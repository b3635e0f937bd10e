package dev.kitsmith.internal.maven;

import dev.kitsmith.KitOptions;
import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.internal.report.Plural;
import java.io.File;
import java.util.List;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;

/** The parameters that the goals share, and how a goal reports. */
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
abstract class KitMojo extends AbstractMojo {
  /** The kit's folder. */
  @Parameter(property = "kitsmith.kit", defaultValue = "${project.basedir}/src/main/kitsmith")
  File kit;

  /**
   * The output folder; the kit's own setting is not used. The default puts the files in the jar,
   * where servlet containers and Spring Boot look for static files.
   */
  @Parameter(
      property = "kitsmith.out",
      defaultValue = "${project.build.outputDirectory}/META-INF/resources/kitsmith")
  File out;

  /** The projects to compile; all of them by default. */
  @Parameter(property = "kitsmith.projects")
  List<String> projects = List.of();

  /** Minifies, whatever the kit's settings say. */
  @Parameter(property = "kitsmith.minify", defaultValue = "false")
  boolean minify;

  /** Makes source maps, whatever the kit's settings say. */
  @Parameter(property = "kitsmith.sourceMap", defaultValue = "false")
  boolean sourceMap;

  /** Fails on a warning too. */
  @Parameter(property = "kitsmith.strict", defaultValue = "false")
  boolean strict;

  /** Does nothing. */
  @Parameter(property = "kitsmith.skip", defaultValue = "false")
  boolean skip;

  @Override
  public final void execute() throws MojoFailureException {
    if (skip) {
      getLog().info("Skipped");
      return;
    }
    if (!kit.isDirectory()) {
      throw new MojoFailureException(
          "There is no folder " + kit + "; put the kit there, or name its folder with <kit>");
    }
    run(
        KitOptions.of(kit.toPath())
            .withOut(out.toPath())
            .withProjects(projects)
            .withMinify(minify)
            .withSourceMap(sourceMap)
            .withStrict(strict));
  }

  abstract void run(KitOptions options) throws MojoFailureException;

  /** Logs the diagnostics, and fails if one of them calls for it. */
  final void report(List<Diagnostic> diagnostics) throws MojoFailureException {
    int failures = log(diagnostics);
    if (failures > 0) {
      throw new MojoFailureException(
          Plural.count(failures, "error")
              + (strict ? " (in strict mode a warning is one)" : "")
              + (" for the kit in " + kit + "; see above"));
    }
  }

  /** Logs the diagnostics, and returns how many of them are errors or count as errors. */
  final int log(List<Diagnostic> diagnostics) {
    int failures = 0;
    for (Diagnostic diagnostic : diagnostics) {
      if (strict || diagnostic.isError()) {
        failures++;
        MavenText.lines(diagnostic).forEach(getLog()::error);
      } else {
        MavenText.lines(diagnostic).forEach(getLog()::warn);
      }
    }
    return failures;
  }
}
