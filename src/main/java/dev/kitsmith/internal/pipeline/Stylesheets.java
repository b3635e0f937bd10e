package dev.kitsmith.internal.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.kitsmith.internal.css.CssNode;
import dev.kitsmith.internal.css.Emitter;
import dev.kitsmith.internal.css.SourceMap;
import dev.kitsmith.internal.io.FileNames;
import dev.kitsmith.internal.kit.Project;
import dev.kitsmith.internal.kit.Settings;
import dev.kitsmith.internal.query.Memory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Emits a project's stylesheets as its settings say, each with its source map if one is asked for.
 */
final class Stylesheets {
  private final Publisher publisher;
  private final Memory memory;
  private final boolean minify;
  private final @Nullable Path mapFolder;

  /**
   * Sources are named from the folder that the kit's settings give the project, and not from the
   * one that this build writes to, so that the bytes are the same everywhere.
   */
  Stylesheets(Project project, Build build, Publisher publisher) {
    this.memory = build.inputs().memory();
    Settings.Stylesheets css = project.settings().css();
    this.publisher = publisher;
    this.minify = build.minifies(project.settings());
    this.mapFolder =
        build.options().sourceMap() || css.sourceMap()
            ? build.kit().out().resolve(project.name())
            : null;
  }

  boolean areMapped() {
    return mapFolder != null;
  }

  void add(String name, List<CssNode> rules) {
    if (mapFolder == null) {
      List<Object> key = new ArrayList<>(List.of(minify));
      rules.forEach(rule -> key.add(new Memory.Same(rule)));
      publisher.add(name, memory.get(byte[].class, key, () -> Emitter.encode(rules, minify)));
      return;
    }
    SourceMap map = new SourceMap();
    String css = Emitter.emit(rules, minify, map);
    String json = map.json(FileNames.folder(mapFolder.resolve(name)));
    String published = publisher.add(name + ".map", json.getBytes(UTF_8));
    css += SourceMap.link(published.substring(published.lastIndexOf('/') + 1));
    publisher.add(name, css.getBytes(UTF_8));
  }
}
