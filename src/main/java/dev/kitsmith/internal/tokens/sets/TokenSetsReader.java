package dev.kitsmith.internal.tokens.sets;

import dev.kitsmith.internal.concurrent.Parallel;
import dev.kitsmith.internal.data.Node;
import dev.kitsmith.internal.io.FileNames;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.tokens.TokenLayer;
import dev.kitsmith.internal.tokens.dialect.TokenFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Sorts the token files of one layer into set indexes (DTCG resolvers and Tokens Studio exports),
 * the files that those load, and ordinary token files.
 */
final class TokenSetsReader {
  private final TokenFiles files;
  private final Inputs inputs;
  private final Diagnostics diagnostics;
  private final ParsedFiles trees;
  private final Map<Path, SetIndex> indexes = new LinkedHashMap<>();
  private final Set<Path> studioFolders = new LinkedHashSet<>();

  TokenSetsReader(TokenFiles files, Inputs inputs, Diagnostics diagnostics) {
    this.files = files;
    this.inputs = inputs;
    this.diagnostics = diagnostics;
    this.trees = new ParsedFiles(files);
  }

  TokenSets read(List<Path> paths) {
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
      indexes.put(folder, new StudioReader(diagnostics).readFolder(folder, trees, inputs));
    }
    roots.forEach(this::readIfIndex);
    Set<Path> claimed = trees.claimed();
    indexes.keySet().removeIf(file -> claimed.contains(file.normalize()));
    roots.removeIf(
        root -> indexes.containsKey(file(root)) || claimed.contains(file(root).normalize()));
    takeBareSets(roots);
    // A single file is still a Tokens Studio set if that tool's metadata is in its folder.
    if (paths.size() == 1 && StudioReader.hasIndex(FileNames.folder(paths.get(0)), inputs)) {
      studioFolders.add(FileNames.folder(paths.get(0)));
    }
    TokenLayer ordinary = files.layer(roots, studioFolders, complete);
    return new TokenSets(List.copyOf(indexes.values()), claimed, ordinary, files, diagnostics);
  }

  private void readIfIndex(Node.Mapping root) {
    if (ResolverReader.accepts(root)) {
      References references = new References(trees, inputs);
      indexes.put(file(root), new ResolverReader(references, diagnostics).read(root));
    } else if (StudioReader.accepts(root)) {
      indexes.put(file(root), new StudioReader(diagnostics).readFile(root));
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
        indexes.put(file(root), new StudioReader(diagnostics).readFile(root));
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
