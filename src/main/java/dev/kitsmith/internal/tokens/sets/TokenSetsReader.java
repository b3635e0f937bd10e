package dev.kitsmith.internal.tokens.sets;

import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.concurrent.Parallel;
import dev.kitsmith.internal.data.Node;
import dev.kitsmith.internal.io.FileNames;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.tokens.dialect.ExtensionModes;
import dev.kitsmith.internal.tokens.dialect.TokenFiles;
import dev.kitsmith.internal.tokens.dialect.ValueModes;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Sorts the token files of one layer into set indexes (DTCG resolvers, and the exports of Tokens
 * Studio and Figma), the files that those load, and ordinary token files.
 */
final class TokenSetsReader {
  private final SetOptions options;
  private final TokenFiles files;
  private final Inputs inputs;
  private final Diagnostics diagnostics;
  private final ParsedFiles trees;
  private final Map<Path, SetIndex> indexes = new LinkedHashMap<>();
  private final Set<Path> studioFolders = new LinkedHashSet<>();

  TokenSetsReader(SetOptions options, TokenFiles files, Inputs inputs, Diagnostics diagnostics) {
    this.options = options;
    this.files = files;
    this.inputs = inputs;
    this.diagnostics = diagnostics;
    this.trees = new ParsedFiles(files);
  }

  /** Reads the files. One under {@code knownStudioFolders} is a set, though no index is read. */
  TokenSets read(List<Path> paths, Set<Path> knownStudioFolders) {
    List<Path> documents = new ArrayList<>();
    for (Path path : paths) {
      if (StudioReader.isIndex(path) && inputs.isFile(path)) {
        studioFolders.add(FileNames.folder(path));
      } else {
        documents.add(path);
      }
    }
    List<Node.Mapping> roots = new ArrayList<>();
    Parallel.map(documents, path -> diagnostics.attempt(() -> trees.get(path).asMapping()))
        .forEach(root -> root.ifPresent(roots::add));
    boolean complete = roots.size() == documents.size();
    for (Path folder : studioFolders) {
      indexes.put(folder, new StudioReader(options, diagnostics).readFolder(folder, trees, inputs));
    }
    roots.forEach(this::readIfIndex);
    Set<Path> claimed = trees.claimed();
    indexes.keySet().removeIf(file -> claimed.contains(file.normalize()));
    roots.removeIf(
        root -> indexes.containsKey(file(root)) || claimed.contains(file(root).normalize()));
    takeFigma(roots);
    takeBareSets(roots);
    studioFolders.addAll(knownStudioFolders);
    // A single file is still a Tokens Studio set if that tool's metadata is in its folder.
    if (paths.size() == 1 && StudioReader.hasIndex(FileNames.folder(paths.get(0)), inputs)) {
      studioFolders.add(FileNames.folder(paths.get(0)));
    }
    LooseFiles ordinary = new LooseFiles(ValueModes.rewrite(roots), studioFolders, complete);
    return new TokenSets(
        List.copyOf(indexes.values()),
        claimed,
        ordinary,
        modes(ordinary, claimed),
        options.defaults(),
        files,
        diagnostics);
  }

  /** The choice among the modes that tokens have in their extensions; null if none has any. */
  private @Nullable Modifier modes(LooseFiles ordinary, Set<Path> claimed) {
    Map<String, Span> modes = new LinkedHashMap<>();
    ordinary.roots().forEach(root -> ExtensionModes.collect(root, modes));
    for (Path file : new TreeSet<>(claimed)) {
      if (trees.ifParsed(file) instanceof Node.Mapping root) {
        ExtensionModes.collect(root, modes);
      }
    }
    modes.remove("");
    if (modes.isEmpty()) {
      return null;
    }
    Map<String, String> themes = new LinkedHashMap<>(Map.of("", ""));
    modes
        .keySet()
        .forEach(mode -> themes.put(mode, Modifier.themeName(mode.toLowerCase(Locale.ROOT))));
    return new Modifier(Modifier.MODE, themes, "", modes.values().iterator().next());
  }

  /** All of Figma's files in a layer are one index, since aliases lead from one to another. */
  private void takeFigma(List<Node.Mapping> roots) {
    Predicate<Node.Mapping> isFigma =
        root -> FigmaModeFiles.accepts(root) || FigmaDump.accepts(root);
    List<Node.Mapping> found = new ArrayList<>(roots);
    found.removeIf(root -> !isFigma.test(root));
    if (found.isEmpty()) {
      return;
    }
    List<FigmaCollection> collections =
        new ArrayList<>(
            FigmaModeFiles.read(found.stream().filter(FigmaModeFiles::accepts).toList()));
    found.stream()
        .filter(FigmaDump::accepts)
        .forEach(dump -> collections.addAll(new FigmaDump(dump, diagnostics).read()));
    indexes.put(file(found.get(0)), new FigmaSets(collections, diagnostics));
    roots.removeIf(isFigma);
  }

  private void readIfIndex(Node.Mapping root) {
    if (ResolverReader.accepts(root)) {
      References references = new References(trees, inputs);
      indexes.put(file(root), new ResolverReader(references, diagnostics).read(root));
    } else if (StudioReader.accepts(root)) {
      indexes.put(file(root), new StudioReader(options, diagnostics).readFile(root));
    }
  }

  /**
   * Finds Tokens Studio files without metadata. This is skipped when the layer has a set index,
   * since an unresolved reference may then lead into its sets.
   */
  private void takeBareSets(List<Node.Mapping> roots) {
    if (!indexes.isEmpty()) {
      return;
    }
    for (Node.Mapping root : roots) {
      if (BareSets.accepts(root, roots)) {
        indexes.put(file(root), new StudioReader(options, diagnostics).readFile(root));
        if (!root.has("$dialect")) {
          diagnostics.add(
              Code.DOUBTFUL_DIALECT
                  .warning(
                      "the top keys are taken for Tokens Studio sets, since references omit them")
                  .in(file(root))
                  .withNote("settle it with \"$dialect\": \"tokens-studio\", or another dialect"));
        }
      }
    }
    roots.removeIf(root -> indexes.containsKey(file(root)));
  }

  private static Path file(Node.Mapping root) {
    return root.span().file();
  }
}
