package dev.kitsmith.internal.pipeline;

import dev.kitsmith.internal.kit.Settings;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What to build.
 *
 * @param out replaces the {@code out} setting, if given
 * @param projects the projects to build; all of them if empty
 * @param minify minifies whatever the settings say
 * @param sourceMap writes source maps whatever the settings say
 * @param bundler whether the output is the input of a bundler; see {@link BundlerEmitter}
 */
public record BuildOptions(
    Path root,
    @Nullable Path out,
    List<String> projects,
    boolean minify,
    boolean sourceMap,
    boolean bundler) {
  public BuildOptions(
      Path root, @Nullable Path out, List<String> projects, boolean minify, boolean sourceMap) {
    this(root, out, projects, minify, sourceMap, false);
  }

  boolean minifies(Settings settings) {
    return minify || settings.css().minify();
  }

  boolean mapsSources(Settings settings) {
    return sourceMap || settings.css().sourceMap();
  }
}
