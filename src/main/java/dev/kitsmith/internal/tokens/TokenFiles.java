package dev.kitsmith.internal.tokens;

import dev.kitsmith.internal.source.DataFiles;
import dev.kitsmith.internal.source.Diagnostics;
import dev.kitsmith.internal.source.FileNames;
import dev.kitsmith.internal.source.Inputs;
import dev.kitsmith.internal.source.Memo;
import dev.kitsmith.internal.source.Node;
import dev.kitsmith.internal.source.Parallel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Reads token files. Each is parsed once, however many layers and projects use it. */
public final class TokenFiles {
  private static final Set<String> EXTENSIONS =
      Set.of("yaml", "yml", "json", "jsonc", "json5", "tokens");

  private final Inputs inputs;
  private final Diagnostics diagnostics;
  private final Memo<Path, Optional<List<Definition>>> files = new Memo<>();

  public TokenFiles(Inputs inputs, Diagnostics diagnostics) {
    this.inputs = inputs;
    this.diagnostics = diagnostics;
  }

  public static boolean isTokenFile(Path file) {
    return EXTENSIONS.contains(FileNames.extension(file));
  }

  /** The files of one layer, in which no path may be defined twice. */
  public TokenLayer layer(List<Path> paths) {
    List<Optional<List<Definition>>> read =
        Parallel.map(paths, path -> files.get(path, () -> diagnostics.attempt(() -> read(path))));
    List<Definition> definitions = new ArrayList<>();
    boolean complete = true;
    for (Optional<List<Definition>> file : read) {
      file.ifPresent(definitions::addAll);
      complete &= file.isPresent();
    }
    return TokenLayer.of(definitions, complete, diagnostics);
  }

  private List<Definition> read(Path file) {
    Node root = DataFiles.parse(inputs.text(file), diagnostics);
    return PlainDialect.read(root.asMapping(), diagnostics);
  }
}
