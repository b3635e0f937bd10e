package dev.kitsmith.internal.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.kitsmith.internal.css.CssNode;
import dev.kitsmith.internal.css.Emitter;
import dev.kitsmith.internal.css.SourceMap;
import dev.kitsmith.internal.io.FileNames;
import dev.kitsmith.internal.kit.Design;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.webfonts.WebFace;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Emits a project's stylesheets as its settings say, each with its source map if one is asked for.
 */
final class StylesheetEmitter {
  private final Artifacts artifacts;

  private final boolean minify;
  private final @Nullable Path mapFolder;

  /**
   * Sources are named from the folder that the kit's settings give the project, and not from the
   * one that this build writes to, so that the bytes are the same everywhere.
   */
  StylesheetEmitter(Design design, BuildOptions options, Path kitOut, Inputs inputs) {
    // A bundler knows a stylesheet by its path, and can swap it only while that stays the same.
    this.artifacts =
        options.bundler() ? new Artifacts(false, inputs) : Artifacts.of(design, inputs);

    this.minify = options.minifies(design.settings());
    this.mapFolder =
        options.mapsSources(design.settings()) ? kitOut.resolve(design.project().name()) : null;
  }

  List<Artifact> emit(String name, List<CssNode> rules, List<WebFace> fonts) {
    if (mapFolder == null) {
      return List.of(artifacts.linked(name, Emitter.encode(rules, minify)).with(fonts));
    }
    SourceMap map = new SourceMap();
    String css = Emitter.emit(rules, minify, map);
    String json = map.json(FileNames.folder(mapFolder.resolve(name)));
    Artifact mapFile = artifacts.linked(name + ".map", json.getBytes(UTF_8));
    css += SourceMap.link(mapFile.name().substring(mapFile.name().lastIndexOf('/') + 1));
    return List.of(mapFile, artifacts.linked(name, css.getBytes(UTF_8)).with(fonts));
  }
}
