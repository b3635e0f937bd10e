package dev.kitsmith.internal.tokens.dialect;

import dev.kitsmith.internal.data.Node;
import dev.kitsmith.internal.tokens.TokenPath;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A parsed token file.
 *
 * @param under the group that its tokens go under, if they are a block's
 */
record Document(Node.Mapping root, @Nullable TokenPath under, Dialect dialect) {
  Path file() {
    return root.span().file();
  }
}
