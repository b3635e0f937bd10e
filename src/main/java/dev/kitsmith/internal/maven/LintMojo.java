package dev.kitsmith.internal.maven;

import dev.kitsmith.KitOptions;
import dev.kitsmith.KitResult;
import dev.kitsmith.Kitsmith;
import dev.kitsmith.internal.report.Plural;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/**
 * Reports what is probably wrong in a kit's styles, templates and tokens. It always judges every
 * project.
 */
@Mojo(name = "lint", defaultPhase = LifecyclePhase.VERIFY, threadSafe = true)
public final class LintMojo extends KitMojo {
  /** The site's own CSS, Sass or templates: files and folders. */
  @Parameter(property = "kitsmith.also")
  List<File> also = List.of();

  /** Applies the fixes that keep every computed value. */
  @Parameter(property = "kitsmith.fix", defaultValue = "false")
  boolean fix;

  @Override
  void run(KitOptions options) throws MojoFailureException {
    List<Path> site = also.stream().map(File::toPath).toList();
    KitResult result = fix ? Kitsmith.fix(options, site) : Kitsmith.lint(options, site);
    result.changed().forEach(file -> getLog().info("Fixed " + file));
    report(result.diagnostics());
    getLog().info(Plural.count(result.diagnostics().size(), "finding"));
  }
}
