package dev.kitsmith.internal.tokens.sets;

import dev.kitsmith.internal.data.Node;
import dev.kitsmith.internal.tokens.dialect.TokenFiles;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Parses each file of a layer once, and remembers which of them a {@link SetIndex} has claimed. */
final class ParsedFiles {
  private final TokenFiles files;
  private final Map<Path, Node> parsed = new ConcurrentHashMap<>();
  private final Set<Path> claimed = new HashSet<>();

  ParsedFiles(TokenFiles files) {
    this.files = files;
  }

  Node get(Path file) {
    Node tree = parsed.get(file.normalize());
    if (tree == null) {
      tree = files.parse(file);
      parsed.put(file.normalize(), tree);
    }
    return tree;
  }

  /** Null if the file has not been parsed, or could not be. */
  @Nullable Node ifParsed(Path file) {
    return parsed.get(file.normalize());
  }

  /** The tree of a file that from now on loads only through the caller. */
  Node claim(Path file) {
    claimed.add(file.normalize());
    return get(file);
  }

  Set<Path> claimed() {
    return Set.copyOf(claimed);
  }
}
