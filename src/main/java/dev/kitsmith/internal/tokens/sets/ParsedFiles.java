package dev.kitsmith.internal.tokens.sets;

import dev.kitsmith.internal.data.Node;
import dev.kitsmith.internal.query.Memo;
import dev.kitsmith.internal.tokens.dialect.TokenFiles;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;

/** Parses each file of a layer once, and remembers which of them an owner has claimed. */
final class ParsedFiles {
  private final TokenFiles files;
  private final Memo<Path, Node> parsed = new Memo<>();
  private final Set<Path> claimed = new HashSet<>();

  ParsedFiles(TokenFiles files) {
    this.files = files;
  }

  Node get(Path file) {
    return parsed.get(file.normalize(), () -> files.parse(file));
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
