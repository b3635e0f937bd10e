package dev.kitsmith.internal.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.kitsmith.internal.export.ExportFile;
import dev.kitsmith.internal.export.Format;
import dev.kitsmith.internal.export.IconsModule;
import dev.kitsmith.internal.kit.Design;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Adds {@code icons.js} to the {@code js} export of a project that has SVG icons. */
final class IconsModuleEmitter {
  private IconsModuleEmitter() {}

  static List<Artifact> emit(LinkedProject project, Artifacts artifacts, Diagnostics diagnostics) {
    Design design = project.design();
    if (design.glyphs().names().isEmpty()
        || design.settings().exports().stream().noneMatch(it -> it.format() == Format.JS)) {
      return List.of();
    }
    Path rival = rival(project.selected());
    if (rival != null) {
      diagnostics.add(
          Code.PAGE_CLASH
              .warning(
                  "the js export leaves out icons.js and icons.d.ts, because this takes one of their names")
              .in(rival)
              .withNote("rename this file"));
      return List.of();
    }
    List<Artifact> files = new ArrayList<>();
    for (ExportFile file : IconsModule.write(design.glyphs(), artifacts.iconNames(design))) {
      files.add(artifacts.asNamed(file.name(), file.text().getBytes(UTF_8)));
    }
    return files;
  }

  /** A page named {@code icons} has a script of the module's name, and keeps it. */
  private static @Nullable Path rival(SelectedProject project) {
    Map<String, Path> sources = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    sources.putAll(project.pageFiles());
    project.pages().forEach(each -> sources.put(each.page().name() + ".js", each.page().file()));
    return sources.getOrDefault(IconsModule.MODULE, sources.get(IconsModule.TYPES));
  }
}
