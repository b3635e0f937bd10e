package dev.kitsmith.internal.tokens.dialect;

import dev.kitsmith.internal.concurrent.Parallel;
import dev.kitsmith.internal.data.Node;
import dev.kitsmith.internal.io.FileNames;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.query.Query;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.report.Limits;
import dev.kitsmith.internal.script.DataScripts;
import dev.kitsmith.internal.tokens.Definition;
import dev.kitsmith.internal.tokens.TokenLayer;
import dev.kitsmith.internal.tokens.TokenPath;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** Reads token files into layers. */
public final class TokenFiles {
  private static final Set<String> EXTENSIONS =
      Set.of("yaml", "yml", "json", "jsonc", "json5", "tokens");

  private final Inputs inputs;
  private final Diagnostics diagnostics;

  /** The one of the {@link ExtensionModes} whose values are read; empty for none. */
  private final String mode;

  public TokenFiles(Inputs inputs, Diagnostics diagnostics) {
    this(inputs, diagnostics, "");
  }

  private TokenFiles(Inputs inputs, Diagnostics diagnostics, String mode) {
    this.mode = mode;
    this.inputs = inputs;
    this.diagnostics = diagnostics;
  }

  /** A reader that gives each token the value that it has for a mode, if it has one. */
  public TokenFiles inMode(String mode) {
    return new TokenFiles(inputs, diagnostics, mode);
  }

  public static boolean isTokenFile(Path file) {
    return EXTENSIONS.contains(FileNames.extension(file));
  }

  /**
   * The parsed files of one layer, in which no path may be defined twice.
   *
   * @param studioFolders those that hold Tokens Studio's metadata
   * @param complete false if other files of the layer could not be parsed
   */
  public TokenLayer layer(List<Node.Mapping> roots, Set<Path> studioFolders, boolean complete) {
    List<Optional<Document>> documents = new ArrayList<>();
    for (Node.Mapping root : roots) {
      boolean beside =
          !studioFolders.isEmpty()
              && studioFolders.stream().anyMatch(root.span().file()::startsWith);
      documents.add(diagnostics.attempt(() -> open(root, null, beside)));
    }
    return layer(documents, complete);
  }

  /** The same for files whose tokens each go under a group, as a block's go under its name. */
  public TokenLayer groupedLayer(Map<Path, String> groups) {
    return layer(
        Parallel.map(
            List.copyOf(groups.keySet()),
            path ->
                diagnostics.attempt(() -> open(parse(path).asMapping(), groups.get(path), false))),
        true);
  }

  /** Sources of which each overrides those before it. Pointers see the result of merging them. */
  public TokenLayer stack(List<Source> sources, boolean studio) {
    Node.Mapping merged = Node.Mapping.empty(Path.of(""));
    List<Optional<Document>> documents = new ArrayList<>();
    for (Source source : sources) {
      Node.Mapping lower = merged;
      documents.add(diagnostics.attempt(() -> above(lower, open(source.tree(), null, studio))));
      merged = Overlay.merge(merged, source.tree());
    }
    List<Document> views = new ArrayList<>();
    for (Source source : sources) {
      views.add(
          new Document(
              new Node.Mapping(merged.entries(), source.tree().span()), null, Dialect.DTCG));
    }
    List<TokenLayer> layers = Parallel.map(documents, document -> alone(document, views));
    TokenLayer stack = TokenLayer.EMPTY;
    for (int i = 0; i < layers.size(); i++) {
      stack = stack.replacedBy(sources.get(i).hidden() ? layers.get(i).hidden() : layers.get(i));
    }
    return stack;
  }

  private static Document above(Node.Mapping lower, Document document) {
    return document.dialect() == Dialect.DTCG
        ? new Document(Overlay.withGroupTypes(lower, document.root()), null, Dialect.DTCG)
        : document;
  }

  /** An empty source is no mistake: it is how a context says that it changes nothing. */
  private TokenLayer alone(Optional<Document> source, List<Document> views) {
    if (source.isPresent() && source.get().root().entries().isEmpty()) {
      return TokenLayer.EMPTY;
    }
    Optional<List<Definition>> definitions =
        source.flatMap(document -> diagnostics.attempt(() -> read(document, views)));
    return TokenLayer.of(definitions.orElse(List.of()), definitions.isPresent(), diagnostics);
  }

  private TokenLayer layer(List<Optional<Document>> opened, boolean parsed) {
    List<Document> documents = new ArrayList<>();
    opened.forEach(document -> document.ifPresent(documents::add));
    List<Definition> definitions = new ArrayList<>();
    boolean complete = parsed && documents.size() == opened.size();
    // Each file may be within the limit, and a hundred of them still not fit in memory.
    AtomicLong count = new AtomicLong();
    for (Optional<List<Definition>> file :
        Parallel.map(
            documents,
            document ->
                count.get() > Limits.NODES
                    ? Optional.<List<Definition>>empty()
                    : diagnostics.attempt(() -> counted(read(document, documents), count)))) {
      file.ifPresent(definitions::addAll);
      complete &= file.isPresent();
    }
    return TokenLayer.of(definitions, complete, diagnostics);
  }

  private static List<Definition> counted(List<Definition> definitions, AtomicLong count) {
    count.addAndGet(definitions.size());
    return definitions;
  }

  private Document open(Node.Mapping root, @Nullable String group, boolean studio) {
    TokenPath under = group == null ? null : new TokenPath(null, group, root.span());
    UnreadFormats.check(root, diagnostics);
    Node.Mapping tokens = root.without(List.of("$schema", "$dialect"));
    return new Document(
        mode.isEmpty() ? tokens : ExtensionModes.apply(tokens, mode),
        under,
        Dialect.of(root, studio, diagnostics));
  }

  private List<Definition> read(Document document, List<Document> layer) {
    List<Definition> definitions =
        document.dialect().read(document, pointers(document, layer), diagnostics);
    for (Definition definition : definitions) {
      if (definition.role() != Definition.Role.EMPTY_GROUP) {
        return definitions;
      }
    }
    diagnostics.add(
        Code.NO_TOKENS
            .warning("this file has no tokens: " + whyEmpty(document))
            .in(document.file()));
    return definitions;
  }

  private static String whyEmpty(Document document) {
    if (document.root().entries().isEmpty()) {
      return "it is empty";
    }
    return document.dialect().whyEmpty();
  }

  private Pointers pointers(Document document, List<Document> layer) {
    return new Pointers(
        document, layer, file -> inputs.get(new ParseReferredFile(file), diagnostics));
  }

  /** The names of the tokens in one parsed file. */
  public Set<String> namesIn(Node tree) {
    Set<String> names = new LinkedHashSet<>();
    for (Definition definition :
        layer(List.of(tree.asMapping()), Set.of(), true).definitions().values()) {
      if (definition.role() != Definition.Role.EMPTY_GROUP) {
        names.add(definition.name());
      }
    }
    return names;
  }

  public Node parse(Path file) {
    return DataScripts.read(inputs.text(file), inputs, diagnostics);
  }

  /**
   * Only files that pointers lead to are kept for reuse, since the trees of token files are large.
   */
  private record ParseReferredFile(Path file) implements Query<Node> {
    @Override
    public List<?> key() {
      return List.of(file);
    }

    @Override
    public Node compute(Inputs inputs, Diagnostics diagnostics) {
      return DataScripts.read(inputs.text(file), inputs, diagnostics);
    }
  }
}
