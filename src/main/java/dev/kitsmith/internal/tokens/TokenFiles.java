package dev.kitsmith.internal.tokens;

import dev.kitsmith.internal.source.DataFiles;
import dev.kitsmith.internal.source.Diagnostics;
import dev.kitsmith.internal.source.FileNames;
import dev.kitsmith.internal.source.Inputs;
import dev.kitsmith.internal.source.Node;
import dev.kitsmith.internal.source.Parallel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads token files into layers. */
public final class TokenFiles {
  private static final Set<String> EXTENSIONS =
      Set.of("yaml", "yml", "json", "jsonc", "json5", "tokens");

  private final Inputs inputs;
  private final Diagnostics diagnostics;

  public TokenFiles(Inputs inputs, Diagnostics diagnostics) {
    this.inputs = inputs;
    this.diagnostics = diagnostics;
  }

  public static boolean isTokenFile(Path file) {
    return EXTENSIONS.contains(FileNames.extension(file));
  }

  /** The files of one layer, in which no path may be defined twice. */
  public TokenLayer layer(List<Path> paths) {
    return layer(paths, Map.of());
  }

  /** The same for files whose tokens each go under a group, as a block's go under its name. */
  public TokenLayer groupedLayer(Map<Path, String> groups) {
    return layer(List.copyOf(groups.keySet()), groups);
  }

  private TokenLayer layer(List<Path> paths, Map<Path, String> groups) {
    List<Optional<List<Definition>>> read =
        Parallel.map(paths, path -> diagnostics.attempt(() -> read(path, groups.get(path))));
    List<Definition> definitions = new ArrayList<>();
    boolean complete = true;
    for (Optional<List<Definition>> file : read) {
      file.ifPresent(definitions::addAll);
      complete &= file.isPresent();
    }
    return TokenLayer.of(definitions, complete, diagnostics);
  }

  private List<Definition> read(Path file, @Nullable String group) {
    Node root = DataFiles.parse(inputs.text(file), diagnostics);
    TokenPath under = group == null ? null : new TokenPath(null, group, root.span());
    return PlainDialect.read(under, root.asMapping(), diagnostics);
  }
}
