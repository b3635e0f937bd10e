package dev.kitsmith;

import dev.kitsmith.internal.pipeline.BuildOptions;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Which kit to compile, and how. Options are immutable: each {@code with} method returns new ones.
 *
 * <pre>{@code
 * KitOptions release =
 *     KitOptions.of(Path.of("ui-kit"))
 *         .withOut(Path.of("build/ui"))
 *         .withProjects(List.of("shop", "blog"))
 *         .withMinify(true)
 *         .withStrict(true);
 * }</pre>
 *
 * <p>Relative paths start at the working folder. All else is set in {@code kitsmith.yaml}.
 */
public final class KitOptions {
  private final Path kit;
  private final @Nullable Path out;
  private final List<String> projects;
  private final boolean minify;
  private final boolean sourceMap;
  private final boolean strict;
  private final boolean force;

  private KitOptions(
      Path kit,
      @Nullable Path out,
      List<String> projects,
      boolean minify,
      boolean sourceMap,
      boolean strict,
      boolean force) {
    this.kit = kit;
    this.out = out;
    this.projects = projects;
    this.minify = minify;
    this.sourceMap = sourceMap;
    this.strict = strict;
    this.force = force;
  }

  /** Every project of the kit in this folder, as its own settings say. */
  public static KitOptions of(Path kit) {
    return new KitOptions(kit.toAbsolutePath(), null, List.of(), false, false, false, false);
  }

  /** Uses this output folder in place of the kit's {@code out} setting. */
  public KitOptions withOut(Path out) {
    return new KitOptions(kit, out.toAbsolutePath(), projects, minify, sourceMap, strict, force);
  }

  /** Compiles only these projects, and leaves the output of others alone. Empty means all. */
  public KitOptions withProjects(Collection<String> projects) {
    return new KitOptions(kit, out, List.copyOf(projects), minify, sourceMap, strict, force);
  }

  /** If true, minifies whatever the kit's settings say; if false, they decide. */
  public KitOptions withMinify(boolean minify) {
    return new KitOptions(kit, out, projects, minify, sourceMap, strict, force);
  }

  /** If true, makes source maps whatever the kit's settings say; if false, they decide. */
  public KitOptions withSourceMap(boolean sourceMap) {
    return new KitOptions(kit, out, projects, minify, sourceMap, strict, force);
  }

  /** If true, a warning fails as an error does. */
  public KitOptions withStrict(boolean strict) {
    return new KitOptions(kit, out, projects, minify, sourceMap, strict, force);
  }

  /**
   * If true, {@link Kitsmith#build} replaces files in the output folder that Kitsmith did not
   * write. If false, each one that is in the way is an error with the code {@code file-in-the-way}.
   */
  public KitOptions withForce(boolean force) {
    return new KitOptions(kit, out, projects, minify, sourceMap, strict, force);
  }

  boolean isForced() {
    return force;
  }

  boolean isStrict() {
    return strict;
  }

  BuildOptions toBuildOptions() {
    return new BuildOptions(kit, out, projects, minify, sourceMap);
  }
}
