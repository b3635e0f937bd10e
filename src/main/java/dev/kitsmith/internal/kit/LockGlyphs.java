package dev.kitsmith.internal.kit;

import dev.kitsmith.internal.icons.glyphs.GlyphLock;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.query.Query;
import dev.kitsmith.internal.report.Diagnostics;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * Gives every icon in a kit's fonts its code point. One lock, at the kit's root, serves all
 * projects. A kit without such icons has none.
 */
public record LockGlyphs(LoadKit source) implements Query<Optional<GlyphLock>> {
  @Override
  public List<?> key() {
    return source.key();
  }

  @Override
  public Optional<GlyphLock> compute(Inputs inputs, Diagnostics diagnostics) {
    Kit kit = inputs.get(source);
    SortedSet<String> names = new TreeSet<>();
    Set<Path> layers = new LinkedHashSet<>();
    for (Project project : kit.projects()) {
      if (project.settings().glyphs().font()) {
        // Each project reports the faults of its own icons.
        names.addAll(ProjectIcons.glyphFiles(project, inputs, new Diagnostics()).byName().keySet());
      }
      project.layers().forEach(layer -> layers.add(layer.folder()));
    }
    List<Path> others = new ArrayList<>(layers);
    others.remove(kit.root());
    // A kit's lock also lists the icons of the kits that it extends, so the highest layer goes
    // first.
    Collections.reverse(others);
    return names.isEmpty()
        ? Optional.empty()
        : Optional.of(GlyphLock.covering(names, kit.root(), others, inputs, diagnostics));
  }
}
