package dev.kitsmith.internal.maven;

import dev.kitsmith.KitOptions;
import dev.kitsmith.KitResult;
import dev.kitsmith.Kitsmith;
import dev.kitsmith.internal.pipeline.OutputFile;
import dev.kitsmith.internal.report.Plural;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;

/** Compiles a kit into every project's files. */
@Mojo(name = "build", defaultPhase = LifecyclePhase.GENERATE_RESOURCES, threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
public final class BuildMojo extends KitMojo {
  /** Replaces files in the way that Kitsmith did not write. */
  @Parameter(property = "kitsmith.force", defaultValue = "false")
  boolean force;

  /** Adds the classes of the {@code java} export to the module's sources. */
  @Parameter(property = "kitsmith.compileJava", defaultValue = "true")
  boolean compileJava;

  @Parameter(defaultValue = "${project}", readonly = true)
  MavenProject project;

  @Parameter(defaultValue = "${project.packaging}", readonly = true)
  String packaging;

  @Parameter(defaultValue = "${project.build.directory}", readonly = true)
  File target;

  @Parameter(defaultValue = "${project.build.outputDirectory}", readonly = true)
  File classes;

  @Parameter(defaultValue = "${mojo.executionId}", readonly = true)
  String executionId;

  @Override
  void run(KitOptions options) throws MojoFailureException {
    KitResult result = Kitsmith.build(options.withForce(force));
    report(result.diagnostics());
    String files = Plural.count(result.files().size(), "file");
    int changed = result.changed().size();
    getLog().info(files + " in " + out + ", " + (changed == 0 ? "none" : changed) + " changed");
    warnIfHiddenInWar();
    if (compileJava) {
      addJavaSources(result);
    }
  }

  private void warnIfHiddenInWar() {
    if ("war".equals(packaging)
        && out.toPath().normalize().startsWith(classes.toPath().resolve("META-INF/resources"))) {
      getLog()
          .warn(
              "With war packaging the kit's files land in WEB-INF/classes, which a servlet container does not serve");
      getLog()
          .warn("  set <out> to ${project.build.directory}/${project.build.finalName}/kitsmith");
    }
  }

  /** Each named execution has a folder of its own, since it may build another kit. */
  private void addJavaSources(KitResult result) throws MojoFailureException {
    String name = executionId.matches("default(-cli)?") ? "kitsmith" : "kitsmith-" + executionId;
    Path folder = target.toPath().resolve("generated-sources").resolve(name);
    List<Path> otherRoots =
        project.getCompileSourceRoots().stream()
            .map(Path::of)
            .filter(root -> !root.equals(folder))
            .toList();
    List<OutputFile> sources =
        new JavaSources(out.toPath(), otherRoots, getLog()::warn).select(result);
    if (!sources.isEmpty() || Files.exists(folder)) {
      report(JavaSources.write(sources, folder));
      project.addCompileSourceRoot(folder.toString());
    }
  }
}
