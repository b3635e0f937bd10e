package dev.kitsmith.internal.maven;

import dev.kitsmith.KitOptions;
import dev.kitsmith.Kitsmith;
import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.internal.report.Code;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/**
 * Fails if the kit has errors or what is committed is out of date: the glyph lock, and the output
 * unless that is in the build folder. It writes nothing, and runs before a build could mend them.
 */
@Mojo(name = "check", defaultPhase = LifecyclePhase.VALIDATE, threadSafe = true)
public final class CheckMojo extends KitMojo {

  /** Maven's build folder, where nothing is committed. */
  @Parameter(defaultValue = "${project.build.directory}", readonly = true)
  @SuppressWarnings("NullAway.Init") // Maven sets it.
  File target;

  @Override
  void run(KitOptions options) throws MojoFailureException {
    List<Diagnostic> diagnostics = new ArrayList<>();
    for (Diagnostic diagnostic : Kitsmith.check(options).diagnostics()) {
      if (!Code.STALE_OUTPUT.matches(diagnostic)) {
        diagnostics.add(diagnostic);
      } else if (!isInTarget(diagnostic.file())) {
        diagnostics.add(diagnostic.withNote("run mvn kitsmith:build, and commit the change"));
      }
    }
    report(diagnostics);
    boolean committed = !isInTarget(out.toPath());
    getLog().info("The kit has no errors" + (committed ? ", and " + out + " is up to date" : ""));
  }

  private boolean isInTarget(@Nullable Path file) {
    return file != null && file.normalize().startsWith(target.toPath().normalize());
  }
}
