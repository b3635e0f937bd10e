package dev.kitsmith.internal.kit;

import static java.util.Objects.requireNonNull;

import dev.kitsmith.internal.icons.glyphs.GlyphCompiler;
import dev.kitsmith.internal.icons.glyphs.GlyphFiles;
import dev.kitsmith.internal.icons.glyphs.GlyphLock;
import dev.kitsmith.internal.icons.glyphs.Glyphs;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.report.Diagnostics;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Each project's SVG icons. One lock, at the kit's root, gives all projects the same code points.
 */
final class KitGlyphs {
  private final Map<String, GlyphFiles> byProject = new HashMap<>();
  private final @Nullable GlyphLock lock;
  private final GlyphCompiler compiler;

  KitGlyphs(Kit kit, Inputs inputs, Diagnostics diagnostics) {
    Map<Path, GlyphFiles> byLayer = new LinkedHashMap<>();
    for (Project project : kit.projects()) {
      GlyphFiles files = GlyphFiles.EMPTY;
      for (Layer layer : project.layers()) {
        files =
            files.overriddenBy(
                byLayer.computeIfAbsent(
                    layer.folder(), folder -> GlyphFiles.scan(layer.icons(), inputs, diagnostics)));
      }
      byProject.put(project.name(), files);
    }
    SortedSet<String> names = new TreeSet<>();
    byLayer.values().forEach(files -> names.addAll(files.byName().keySet()));
    List<Path> others = new ArrayList<>(byLayer.keySet());
    others.remove(kit.root());
    // A kit's lock lists what it extends too, so the highest layer knows best.
    Collections.reverse(others);
    this.lock =
        names.isEmpty() ? null : GlyphLock.covering(names, kit.root(), others, inputs, diagnostics);
    this.compiler = new GlyphCompiler(inputs, diagnostics);
  }

  Glyphs of(Project project) {
    return lock == null ? Glyphs.NONE : compiler.compile(files(project), lock);
  }

  Map<Path, byte[]> lockChanges() {
    return lock == null ? Map.of() : lock.changes();
  }

  GlyphFiles files(Project project) {
    return requireNonNull(byProject.get(project.name()));
  }
}
