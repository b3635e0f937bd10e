package dev.kitsmith.internal.maven;

import dev.kitsmith.KitOptions;
import dev.kitsmith.KitResult;
import dev.kitsmith.Kitsmith;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;

/** Compiles a kit into every project's files. */
@Mojo(name = "build", defaultPhase = LifecyclePhase.GENERATE_RESOURCES, threadSafe = true)
public final class BuildMojo extends KitMojo {
  @Override
  void run(KitOptions options) throws MojoFailureException {
    KitResult result = Kitsmith.build(options);
    report(result.diagnostics());
    String files = MavenText.count(result.files().size(), "file");
    int changed = result.changed().size();
    getLog().info(files + " in " + out + ", " + (changed == 0 ? "none" : changed) + " changed");
  }
}
