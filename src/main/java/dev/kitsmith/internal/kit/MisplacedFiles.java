package dev.kitsmith.internal.kit;

import dev.kitsmith.internal.blocks.StyleFiles;
import dev.kitsmith.internal.io.FileNames;
import dev.kitsmith.internal.io.ListedPath;
import dev.kitsmith.internal.npm.Packages;
import dev.kitsmith.internal.query.Identity;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.query.Query;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.report.PassedOver;
import dev.kitsmith.internal.report.Spelling;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * Warns of files that look like a layer's sources, but lie where nothing reads them. A kit may
 * share its folder with a whole site, so a file counts only by what it holds or by its folder's
 * name. A layer that has a setting such as {@code tokens} has said what it wants read.
 */
public final class MisplacedFiles {
  /** Folders beside {@code tokens} that people put token files in. */
  private static final List<String> TOKEN_FOLDERS = List.of("themes", "design-tokens");

  private final Kit kit;
  private final Inputs inputs;
  private final Diagnostics diagnostics;
  private final Set<Path> accountedFor = new HashSet<>();
  private final List<Path> dataFiles = new ArrayList<>();
  private final Map<String, List<Path>> byRightFolder = new TreeMap<>();

  private MisplacedFiles(Kit kit, Inputs inputs, Diagnostics diagnostics) {
    this.kit = kit;
    this.inputs = inputs;
    this.diagnostics = diagnostics;
  }

  /** Checks the kit's root and its projects. A kit that it extends is checked by its own build. */
  public static void report(
      Kit kit, Path out, List<Design> designs, Inputs inputs, Diagnostics diagnostics) {
    List<Path> dataFiles =
        inputs.get(new FindMisplacedFiles(kit, inputs.realPath(out)), diagnostics);
    reportTokens(dataFiles, designs, inputs, diagnostics);
  }

  /** Reports what needs no design, and gives the data files that nothing reads. */
  private record FindMisplacedFiles(Kit kit, Path realOut) implements Query<List<Path>> {
    @Override
    public List<?> key() {
      return List.of(new Identity(kit), realOut);
    }

    @Override
    public List<Path> compute(Inputs inputs, Diagnostics diagnostics) {
      return find(kit, realOut, inputs, diagnostics);
    }
  }

  private static List<Path> find(Kit kit, Path realOut, Inputs inputs, Diagnostics diagnostics) {
    MisplacedFiles check = new MisplacedFiles(kit, inputs, diagnostics);
    check.accountedFor.addAll(List.of(kit.out(), realOut));
    check.accountedFor.addAll(kit.sources());
    Map<Path, Layer> layers = new LinkedHashMap<>();
    for (Project project : kit.projects()) {
      Settings settings = project.settings();
      check.accountedFor.addAll(settings.sass().prelude());
      check.accountedFor.addAll(ListedPath.paths(settings.sass().loadPaths()));
      check.accountedFor.addAll(ListedPath.paths(settings.assets()));
      for (Layer layer : project.layers()) {
        check.accountedFor.add(layer.folder());
        if (layer.folder().equals(kit.root())
            || layer.folder().startsWith(kit.root().resolve("projects"))) {
          layers.put(layer.folder(), layer);
        }
      }
    }
    List<Path> unknownFormats = new ArrayList<>();
    for (Layer layer : layers.values()) {
      // A folder that cannot be listed is none of the build's sources.
      new Diagnostics().guard(() -> check.search(layer));
      for (Path file : layer.tokens().unread()) {
        if (!StyleFiles.isStyle(file) || !check.isUsedAsStyle(file)) {
          unknownFormats.add(file);
        }
      }
    }
    TokenSources.reportUnread(unknownFormats, diagnostics);
    check.reportFolders();
    return check.dataFiles;
  }

  /**
   * Any stylesheet may load one from the tokens' folder, so only a kit without any is sure not to.
   */
  private boolean isUsedAsStyle(Path file) {
    for (Project project : kit.projects()) {
      if (!project.styles().isEmpty() || !project.levels().isEmpty()) {
        return true;
      }
    }
    return accountedFor.contains(file);
  }

  /**
   * The root is never listed whole, or the output folder would change what the next build reads.
   */
  private void search(Layer layer) {
    Path folder = layer.folder();
    boolean isRoot = folder.equals(kit.root());
    for (Path file : inputs.filesIn(folder)) {
      checkSettings(file);
    }
    if (!layer.settings().has("tokens")) {
      addDataFiles(folder, isRoot ? 0 : 2);
    }
    if (isRoot && !layer.settings().has("tokens")) {
      inputs.lookAlikes(folder.resolve("tokens")).forEach(other -> addFolder(other, 1));
      TOKEN_FOLDERS.forEach(name -> addFolder(folder.resolve(name), 0));
    }
    if (isRoot && inputs.isFolder(folder.resolve("projects"))) {
      addDataFiles(folder.resolve("projects"), 0);
    } else if (isRoot) {
      addLookAlikes(folder.resolve("projects"), Set.of("yaml", "yml"));
    }
    if (!layer.settings().has("icons")) {
      addLookAlikes(folder.resolve("icons"), Set.of("svg", "png"));
    }
    if (!layer.settings().has("levels")) {
      addLookAlikes(folder.resolve("blocks"), Set.of("css", "scss", "sass"));
    }
    if (!layer.settings().has("pages")) {
      addLookAlikes(folder.resolve("pages"), Set.of("html"));
    }
  }

  /** A {@code kitsmith.yml} that stands alone is an error of the layer itself. */
  private void checkSettings(Path file) {
    String name = FileNames.of(file);
    boolean hasSettings = inputs.isFile(file.resolveSibling(Settings.FILE));
    boolean misnamed =
        name.equals("kitsmith.yml")
            ? hasSettings
            : !hasSettings
                && !name.startsWith("_")
                && (name.equals("kitsmith.json")
                    || name.equals("kitsmith.toml")
                    || name.equals(Settings.FILE + ".txt")
                    || Spelling.distance(name, Settings.FILE, 1) <= 1);
    if (misnamed) {
      diagnostics.add(
          PassedOver.warning(
              Code.UNREAD_FILE, "settings are read from " + Settings.FILE, List.of(file)));
    }
  }

  private void addFolder(Path folder, int depth) {
    if (mayHoldSources(folder)) {
      addDataFiles(folder, depth);
    }
  }

  private void addDataFiles(Path folder, int depth) {
    for (Path child : depth == 0 ? inputs.filesIn(folder) : inputs.children(folder)) {
      if (inputs.isFolder(child)) {
        addFolder(child, depth - 1);
      } else if (TokenLikeness.mayBeTokens(child) && !accountedFor.contains(child)) {
        dataFiles.add(child);
      }
    }
  }

  private void addLookAlikes(Path usual, Set<String> extensions) {
    for (Path other : inputs.isFolder(usual) ? List.<Path>of() : inputs.lookAlikes(usual)) {
      for (Path file : mayHoldSources(other) ? inputs.filesUnder(other) : List.<Path>of()) {
        if (extensions.contains(FileNames.extension(file))) {
          byRightFolder.computeIfAbsent(FileNames.of(usual), unused -> new ArrayList<>()).add(file);
        }
      }
    }
  }

  private boolean mayHoldSources(Path folder) {
    String name = FileNames.of(folder);
    return !accountedFor.contains(folder)
        && !name.startsWith("_")
        && !name.equals(Packages.FOLDER)
        && inputs.isFolder(folder)
        && !inputs.isFile(folder.resolve(Settings.FILE));
  }

  private void reportFolders() {
    byRightFolder.forEach(
        (name, files) ->
            diagnostics.add(
                PassedOver.warning(Code.UNREAD_FILE, name + " are read from " + name + "/", files)
                    .withNote("rename the folder, or start its name with _ to leave it out")));
  }

  private static void reportTokens(
      List<Path> dataFiles, List<Design> designs, Inputs inputs, Diagnostics diagnostics) {
    if (dataFiles.isEmpty()) {
      return;
    }
    TokenLikeness likeness = new TokenLikeness(designs, inputs);
    List<Path> files = new ArrayList<>(new LinkedHashSet<>(dataFiles));
    files.removeIf(file -> !likeness.holdsUnreadTokens(file));
    if (!files.isEmpty()) {
      diagnostics.add(
          PassedOver.warning(
                  Code.UNREAD_FILE,
                  "tokens are read from the folder tokens/ of a kit or a project",
                  files)
              .withNote(
                  "move it there, or list it under tokens in "
                      + Settings.FILE
                      + "; a name that starts with _ says that it is left out"));
    }
  }
}
