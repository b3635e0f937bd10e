package dev.kitsmith.internal.kit;

import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.diagnostic.SourceText;
import dev.kitsmith.internal.data.DataFiles;
import dev.kitsmith.internal.data.Node;
import dev.kitsmith.internal.io.FileNames;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.report.Fault;
import dev.kitsmith.internal.report.Spelling;
import dev.kitsmith.internal.tokens.dialect.TokenFiles;
import dev.kitsmith.internal.tokens.sets.TokenSets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Finds a kit's projects, and the layers and settings of each. */
final class KitReader {
  private static final String DEFAULT_PROJECT = "default";

  /** Settings that describe a site, and so are not taken from a kit that it extends. */
  private static final List<String> NOT_INHERITED = List.of("out", "content");

  private final String overrides;
  private final Inputs inputs;
  private final Diagnostics diagnostics;
  private final LayerReader layers;

  private KitReader(String overrides, Inputs inputs, Diagnostics diagnostics) {
    this.overrides = overrides;
    this.inputs = inputs;
    this.diagnostics = diagnostics;
    this.layers = new LayerReader(inputs, diagnostics);
  }

  /**
   * Reads the kit in a folder. A fault in one project is reported and leaves that project out; one
   * in the root is thrown.
   *
   * @param only the projects to read; all of them if empty
   * @param overrides settings in YAML that win over those of every layer; may be empty
   */
  static Kit read(
      Path folder, List<String> only, String overrides, Inputs inputs, Diagnostics diagnostics) {
    if (!inputs.isFolder(folder)) {
      throw new Fault(Code.NO_KIT.error("there is no such folder").in(folder));
    }
    return new KitReader(overrides, inputs, diagnostics).kit(inputs.realPath(folder), only);
  }

  private Kit kit(Path root, List<String> only) {
    List<Layer> base = layers.stack(List.of(), root);
    Node.Mapping settings = base.get(base.size() - 1).settings();
    Map<String, Path> folders = projectFolders(root);
    for (String name : only) {
      if (!folders.containsKey(name)) {
        diagnostics.add(Spelling.unknown(Code.UNKNOWN_PROJECT, "project", name, folders.keySet()));
      }
    }
    List<Project> projects = new ArrayList<>();
    folders.forEach(
        (name, folder) -> {
          if (only.isEmpty() || only.contains(name)) {
            diagnostics.guard(() -> projects.add(project(name, root, layers.stack(base, folder))));
          }
        });
    if (only.isEmpty() && !diagnostics.hasErrors()) {
      refuseEmpty(root);
      checkThemeNames(projects);
    }
    Set<Path> sources = new HashSet<>(layers.sources());
    sources.add(root.resolve("projects"));
    Path out = settings.read("out", Node::asPath, root.resolve("out"), diagnostics);
    return new Kit(root, out, List.copyOf(projects), Set.copyOf(sources));
  }

  private Map<String, Path> projectFolders(Path root) {
    Map<String, Path> folders = new LinkedHashMap<>();
    Path projects = root.resolve("projects");
    if (inputs.isFolder(projects)) {
      for (Path folder : inputs.children(projects)) {
        if (inputs.isFolder(folder)) {
          folders.put(FileNames.of(folder), folder);
        }
      }
    }
    return folders.isEmpty() ? Map.of(DEFAULT_PROJECT, root) : folders;
  }

  private Project project(String name, Path root, List<Layer> stack) {
    Layer top = stack.get(stack.size() - 1);
    Node.Entry out = top.settings().entry("out");
    if (out != null && !top.folder().equals(root)) {
      diagnostics.add(
          Code.MISPLACED_KEY
              .error("'out' belongs in the root's " + Settings.FILE)
              .at(out.keySpan()));
    }
    Node.Mapping merged = Node.Mapping.empty(root.resolve(Settings.FILE));
    for (Layer layer : stack) {
      boolean own = layer.folder().equals(root) || layer.folder().equals(top.folder());
      merged =
          merged.overriddenBy(own ? layer.settings() : layer.settings().without(NOT_INHERITED));
    }
    if (!overrides.isEmpty()) {
      SourceText text = new SourceText(root.resolve(Settings.FILE), overrides);
      merged = merged.overriddenBy(DataFiles.parse(text, diagnostics).asMapping());
    }
    return new Project(
        name,
        new SettingsReader(inputs, diagnostics).read(merged),
        stack,
        EntryStylesheets.of(stack, inputs));
  }

  private void refuseEmpty(Path root) {
    if (!inputs.isFile(root.resolve(Settings.FILE))
        && layers.sources().stream()
            .noneMatch(path -> inputs.isFolder(path) || inputs.isFile(path))) {
      throw new Fault(
          Code.NO_KIT
              .error("there is no kit in this folder")
              .in(root)
              .withNote("a kit has a kitsmith.yaml, or tokens/, icons/ or blocks/")
              .withNote(
                  "for a site's own stylesheet, a kitsmith.yaml with styles: [scss/main.scss] will do"));
    }
  }

  /** A theme may exist in just one project, so its setting is checked against all of them. */
  private void checkThemeNames(List<Project> projects) {
    Map<Path, TokenSources> sources = new HashMap<>();
    List<Node.Entry> settings = new ArrayList<>();
    for (Project project : projects) {
      for (Layer layer : project.layers()) {
        sources.put(layer.folder(), layer.tokens());
        settings.addAll(layer.settings().section("themes", diagnostics).entries());
      }
    }
    Set<String> known = themeNames(sources.values(), settings);
    for (Node.Entry setting : settings) {
      if (!known.contains(setting.key())) {
        Diagnostic warning =
            Code.UNKNOWN_THEME
                .warning("no project has a theme '" + setting.key() + "'")
                .at(setting.keySpan());
        diagnostics.add(
            known.isEmpty() || Spelling.nearest(setting.key(), known).isPresent()
                ? Spelling.suggest(warning, setting.key(), known)
                : warning.withNote("the themes are " + String.join(", ", known)));
      }
    }
  }

  /** Token files are opened only where the names of files cannot vouch for every setting. */
  private Set<String> themeNames(Collection<TokenSources> layers, List<Node.Entry> settings) {
    Set<String> known = new TreeSet<>();
    boolean doubt = false;
    for (TokenSources layer : layers) {
      known.addAll(layer.themes().keySet());
      known.addAll(layer.listed().keySet());
      for (Path file : layer.files()) {
        doubt |= !settings.isEmpty() && TokenSets.isNamedAsIndex(file);
      }
    }
    for (Node.Entry setting : settings) {
      doubt |= !known.contains(setting.key());
    }
    if (doubt) {
      known.clear();
      // Faults in the files are reported when the projects are built.
      Diagnostics unheard = new Diagnostics();
      for (TokenSources layer : layers) {
        TokenSets sets =
            TokenSets.read(layer.files(), new TokenFiles(inputs, unheard), inputs, unheard);
        sets.groups().forEach(known::addAll);
        known.remove("");
        known.addAll(layer.listed().keySet());
        known.addAll(layer.themesBeside(sets).keySet());
      }
    }
    return known;
  }
}
