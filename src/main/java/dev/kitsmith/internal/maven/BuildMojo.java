package dev.kitsmith.internal.maven;

import dev.kitsmith.KitOptions;
import dev.kitsmith.KitResult;
import dev.kitsmith.Kitsmith;
import dev.kitsmith.internal.report.Plural;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/** Compiles a kit into every project's files. */
@Mojo(name = "build", defaultPhase = LifecyclePhase.GENERATE_RESOURCES, threadSafe = true)
public final class BuildMojo extends KitMojo {
  /** Replaces files in the way that Kitsmith did not write. */
  @Parameter(property = "kitsmith.force", defaultValue = "false")
  boolean force;

  @Override
  void run(KitOptions options) throws MojoFailureException {
    KitResult result = Kitsmith.build(options.withForce(force));
    report(result.diagnostics());
    String files = Plural.count(result.files().size(), "file");
    int changed = result.changed().size();
    getLog().info(files + " in " + out + ", " + (changed == 0 ? "none" : changed) + " changed");
  }
}
