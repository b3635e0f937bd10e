package dev.kitsmith.internal.tokens.sets;

import dev.kitsmith.internal.data.Node;
import dev.kitsmith.internal.tokens.TokenLayer;
import dev.kitsmith.internal.tokens.dialect.TokenFiles;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/**
 * The token files of a layer that no {@link SetIndex} loads.
 *
 * @param studioFolders those that hold Tokens Studio's metadata
 * @param complete false if other files of the layer could not be parsed
 */
record LooseFiles(List<Node.Mapping> roots, Set<Path> studioFolders, boolean complete) {
  TokenLayer layer(TokenFiles files) {
    return files.layer(roots, studioFolders, complete);
  }
}
