package dev.kitsmith.internal.pipeline;

import dev.kitsmith.internal.blocks.Library;
import dev.kitsmith.internal.blocks.StrayStyle;
import dev.kitsmith.internal.blocks.StyleFiles;
import dev.kitsmith.internal.io.FileNames;
import dev.kitsmith.internal.io.ListedPath;
import dev.kitsmith.internal.kit.Kit;
import dev.kitsmith.internal.kit.Layer;
import dev.kitsmith.internal.kit.Settings;
import dev.kitsmith.internal.npm.Packages;
import dev.kitsmith.internal.query.Identity;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.query.Query;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.report.Plural;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Warns of stylesheets in a kit that have no part in any bundle. */
final class UnbuiltStyles {
  /**
   * Where sites keep their stylesheets: in a folder of one of these names, under one of these
   * parents.
   */
  private static final List<String> USUAL_NAMES =
      List.of("scss", "sass", "css", "styles", "style", "stylesheets");

  private static final List<String> USUAL_PARENTS =
      List.of("", "src", "assets", "src/assets", "app/assets", "resources");

  /** Folders of other people's files, and of what tools have built. */
  private static final Set<String> NOT_SOURCES =
      Set.of(Packages.FOLDER, "vendor", "target", "build", "dist");

  private static final int DEEPEST = 3;

  private final Set<Path> built = new HashSet<>();
  private final Set<Path> accountedFor = new HashSet<>();
  private final Inputs inputs;

  private UnbuiltStyles(Inputs inputs) {
    this.inputs = inputs;
  }

  static void report(
      Kit kit, Path out, List<LinkedProject> projects, Inputs inputs, Diagnostics diagnostics) {
    UnbuiltStyles check = new UnbuiltStyles(inputs);
    check.accountedFor.addAll(List.of(kit.out(), inputs.realPath(out)));
    check.accountedFor.addAll(kit.sources());
    Map<Path, Layer> layers = new LinkedHashMap<>();
    for (LinkedProject project : projects) {
      check.built.addAll(project.styleSources());
      Settings settings = project.design().settings();
      check.accountedFor.addAll(settings.sass().prelude());
      check.accountedFor.addAll(ListedPath.paths(settings.sass().loadPaths()));
      check.accountedFor.addAll(
          settings.content() == null ? List.of() : ListedPath.paths(settings.content()));
      project.design().project().layers().forEach(layer -> layers.put(layer.folder(), layer));
    }
    projects.forEach(project -> check.reportStrays(project, diagnostics));
    ForeignStyles.report(projects, check.built, diagnostics);
    UnknownPageFiles.report(projects, check.built, diagnostics);
    var unused =
        inputs.get(
            new ReportFolders(List.copyOf(layers.values()), check.built, check.accountedFor),
            diagnostics);
  }

  /** All that it finds is in its diagnostics. */
  private record ReportFolders(List<Layer> layers, Set<Path> built, Set<Path> accountedFor)
      implements Query<Boolean> {
    @Override
    public List<?> key() {
      return List.of(Identity.ofEach(layers), built, accountedFor);
    }

    @Override
    public Boolean compute(Inputs inputs, Diagnostics diagnostics) {
      UnbuiltStyles check = new UnbuiltStyles(inputs);
      check.built.addAll(built);
      check.accountedFor.addAll(accountedFor);
      layers.forEach(layer -> check.reportFolders(layer, diagnostics));
      return true;
    }
  }

  /** In the folder of a block that no bundle holds, a file may be imported without our knowing. */
  private void reportStrays(LinkedProject project, Diagnostics diagnostics) {
    Library library = project.design().library();
    for (StrayStyle stray : library.strays()) {
      boolean mayBeImported =
          stray.owner() != null
              && library.files(stray.owner()).stream()
                  .anyMatch(file -> file.tech().isStyle() && !built.contains(file.path()));
      if (!built.contains(stray.file()) && !mayBeImported) {
        diagnostics.add(stray.warning());
      }
    }
  }

  /** A layer that has the setting has said what it wants built. */
  private void reportFolders(Layer layer, Diagnostics diagnostics) {
    for (Path folder :
        layer.settings().has("styles") ? List.<Path>of() : placesToLook(layer.folder())) {
      List<Path> entries = new ArrayList<>();
      // A folder that cannot be listed is none of the build's sources.
      new Diagnostics().guard(() -> collect(folder, 0, entries));
      if (!entries.isEmpty() && built.stream().noneMatch(file -> file.startsWith(folder))) {
        // Of Sass and the CSS that was made of it, Sass is the source.
        entries.sort(
            Comparator.comparing((Path file) -> !StyleFiles.isSass(file))
                .thenComparing(Path::getNameCount));
        diagnostics.add(
            Code.UNBUILT_STYLES
                .warning(
                    "nothing builds this stylesheet"
                        + (entries.size() == 1
                            ? ""
                            : ", or the " + Plural.count(entries.size() - 1, "other") + " near it"))
                .in(entries.get(0))
                .withNote(
                    "to build it, add styles: ["
                        + FileNames.relative(layer.folder(), entries.get(0))
                        + "] to "
                        + Settings.FILE
                        + "; styles: [] says that none is wanted"));
        return;
      }
    }
  }

  /**
   * A kit may share its folder with a whole site, so all of it is searched only if it builds no
   * stylesheet.
   */
  private List<Path> placesToLook(Path layer) {
    if (built.isEmpty()) {
      return List.of(layer);
    }
    List<Path> places = new ArrayList<>();
    for (String parent : USUAL_PARENTS) {
      if (inputs.isFolder(layer.resolve(parent))) {
        USUAL_NAMES.forEach(name -> places.add(layer.resolve(parent).resolve(name)));
      }
    }
    return places;
  }

  private void collect(Path path, int depth, List<Path> entries) {
    if (accountedFor.contains(path) || (depth > 0 && NOT_SOURCES.contains(FileNames.of(path)))) {
      return;
    }
    if (StyleFiles.isEntry(path) && inputs.isFile(path)) {
      entries.add(path);
    } else if (depth <= DEEPEST && isSourceFolder(path, depth)) {
      inputs.children(path).forEach(child -> collect(child, depth + 1, entries));
    }
  }

  /** Neither the output of an earlier build nor another kit. */
  private boolean isSourceFolder(Path path, int depth) {
    return inputs.isFolder(path)
        && !inputs.isFile(path.resolve(Pipeline.LEDGER))
        && !inputs.isFile(path.resolve(SpriteCompiler.LEDGER))
        && (depth == 0 || !inputs.isFile(path.resolve(Settings.FILE)));
  }
}
