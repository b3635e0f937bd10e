package dev.kitsmith.internal.kit;

import dev.kitsmith.internal.data.DataFiles;
import dev.kitsmith.internal.data.Node;
import dev.kitsmith.internal.io.FileNames;
import dev.kitsmith.internal.io.ListedPath;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.report.Fault;
import dev.kitsmith.internal.report.Limits;
import dev.kitsmith.internal.webfonts.FontSource;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;

/** Reads layers, each once, and puts under each the layers that it extends. */
final class LayerReader {
  private final Inputs inputs;
  private final Diagnostics diagnostics;
  private final PathLists paths;
  private final Map<Path, Layer> layers = new HashMap<>();
  private final Set<Path> sources = new HashSet<>();

  LayerReader(Inputs inputs, Diagnostics diagnostics) {
    this.inputs = inputs;
    this.diagnostics = diagnostics;
    this.paths = new PathLists(inputs, diagnostics);
  }

  /** The files and folders that the layers so far name as their sources. */
  Set<Path> sources() {
    return Set.copyOf(sources);
  }

  /** {@code below}, then what the folder extends, then the folder. No layer comes twice. */
  List<Layer> stack(List<Layer> below, Path folder) {
    Map<Path, Layer> stack = new LinkedHashMap<>();
    below.forEach(layer -> stack.put(layer.folder(), layer));
    push(inputs.realPath(folder), new ArrayList<>(), stack);
    return List.copyOf(stack.values());
  }

  private void push(Path folder, List<Path> extending, Map<Path, Layer> stack) {
    if (stack.containsKey(folder)) {
      return;
    }
    Layer layer = layers.computeIfAbsent(folder, this::read);
    extending.add(folder);
    for (Node base : layer.settings().read("extends", Node::asList, List.<Node>of())) {
      Limits.checkNesting(extending.size(), base.span());
      push(extended(base, extending), extending, stack);
    }
    extending.remove(folder);
    stack.put(folder, layer);
  }

  private Path extended(Node base, List<Path> extending) {
    Path folder = inputs.onDisk(base.asPath());
    if (!inputs.isFolder(folder)) {
      throw new Fault(Code.MISSING_PATH, "there is no folder " + base.asText(), base.span());
    }
    Path real = inputs.realPath(folder);
    if (extending.contains(real)) {
      StringJoiner hops = new StringJoiner(" -> ", "layers extend each other: ", "");
      extending
          .subList(extending.indexOf(real), extending.size())
          .forEach(hop -> hops.add(FileNames.of(hop)));
      throw new Fault(Code.EXTENDS_CYCLE, hops.add(FileNames.of(real)).toString(), base.span());
    }
    return real;
  }

  private Layer read(Path folder) {
    Node.Mapping settings = settings(folder);
    Path tokens = folder.resolve("tokens");
    List<Path> styles = EntryStylesheets.read(settings, inputs, diagnostics);
    sources.addAll(styles);
    List<FontSource> fonts = FontSources.read(settings, paths, inputs, diagnostics);
    fonts.forEach(font -> sources.add(font.place().path()));
    TokenSources found =
        TokenSources.scan(sourcePaths(settings, "tokens", tokens), tokens, inputs, diagnostics);
    TokenSources tokenFiles = ThemeFiles.take(found, settings, inputs, diagnostics);
    sources.addAll(tokenFiles.listedFiles());
    return new Layer(
        folder,
        settings,
        tokenFiles,
        sourcePaths(settings, "icons", folder.resolve("icons")),
        fonts,
        sourcePaths(settings, "levels", folder.resolve("blocks")),
        styles,
        pages(settings, folder.resolve("pages")));
  }

  /**
   * The usual folder is a source even before it exists, or output there would be the next build's
   * pages.
   */
  private List<ListedPath> pages(Node.Mapping settings, Path usual) {
    if (!settings.has("pages")) {
      sources.add(usual);
    }
    return sourcePaths(settings, "pages", usual);
  }

  private List<ListedPath> sourcePaths(Node.Mapping settings, String key, Path usual) {
    List<ListedPath> found = paths.read(settings, key, usual);
    sources.addAll(ListedPath.paths(found));
    return found;
  }

  private Node.Mapping settings(Path folder) {
    Path file = folder.resolve(Settings.FILE);
    if (inputs.isFile(file)) {
      Node root = DataFiles.parse(inputs.text(file), diagnostics);
      return root.asMapping().allowOnly(Settings.KEYS, diagnostics);
    }
    Path misnamed = folder.resolve("kitsmith.yml");
    if (inputs.isFile(misnamed)) {
      diagnostics.add(
          Code.MISNAMED_FILE
              .error("settings are read from " + Settings.FILE)
              .in(misnamed)
              .withNote("rename this file"));
    }
    return Node.Mapping.empty(file);
  }
}
