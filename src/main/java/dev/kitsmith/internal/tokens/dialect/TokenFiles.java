package dev.kitsmith.internal.tokens.dialect;

import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.internal.source.DataFiles;
import dev.kitsmith.internal.source.Diagnostics;
import dev.kitsmith.internal.source.FileNames;
import dev.kitsmith.internal.source.Inputs;
import dev.kitsmith.internal.source.Memo;
import dev.kitsmith.internal.source.Node;
import dev.kitsmith.internal.source.Parallel;
import dev.kitsmith.internal.tokens.Definition;
import dev.kitsmith.internal.tokens.TokenLayer;
import dev.kitsmith.internal.tokens.TokenPath;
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

  /** The files that pointers lead to. Others are not kept, since their trees are large. */
  private final Memo<Path, Node> referred = new Memo<>();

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
    List<Document> documents = new ArrayList<>();
    Parallel.map(paths, path -> diagnostics.attempt(() -> open(path, groups.get(path))))
        .forEach(document -> document.ifPresent(documents::add));
    List<Definition> definitions = new ArrayList<>();
    boolean complete = documents.size() == paths.size();
    for (Optional<List<Definition>> file :
        Parallel.map(documents, document -> diagnostics.attempt(() -> read(document, documents)))) {
      file.ifPresent(definitions::addAll);
      complete &= file.isPresent();
    }
    return TokenLayer.of(definitions, complete, diagnostics);
  }

  private Document open(Path file, @Nullable String group) {
    Node.Mapping root = parse(file).asMapping();
    TokenPath under = group == null ? null : new TokenPath(null, group, root.span());
    return new Document(
        root.without(List.of("$schema", "$dialect")), under, Dialect.of(root, false, diagnostics));
  }

  private List<Definition> read(Document document, List<Document> layer) {
    List<Definition> definitions =
        document.dialect().read(document, pointers(document, layer), diagnostics);
    if (definitions.stream().allMatch(each -> each.role() == Definition.Role.EMPTY_GROUP)) {
      diagnostics.add(
          Diagnostic.warning("no-tokens", "this file has no tokens: " + whyEmpty(document))
              .in(document.file()));
    }
    return definitions;
  }

  private static String whyEmpty(Document document) {
    if (document.root().entries().isEmpty()) {
      return "it is empty";
    }
    return document.dialect().whyEmpty();
  }

  private Pointers pointers(Document document, List<Document> layer) {
    return new Pointers(document, layer, file -> referred.get(file, () -> parse(file)));
  }

  private Node parse(Path file) {
    return DataFiles.parse(inputs.text(file), diagnostics);
  }
}
