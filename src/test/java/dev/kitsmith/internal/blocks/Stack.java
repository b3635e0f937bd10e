package dev.kitsmith.internal.blocks;

import dev.kitsmith.bem.Convention;
import dev.kitsmith.bem.Entity;
import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.diagnostic.SourceText;
import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.blocks.content.Usage;
import dev.kitsmith.internal.data.Node;
import dev.kitsmith.internal.io.FileNames;
import dev.kitsmith.internal.io.ListedPath;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.testing.Kits;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Levels on disk, and what is selected from them. */
final class Stack {
  final Diagnostics diagnostics = new Diagnostics();
  private final Path root;
  private final Convention convention;
  private final SortedSet<String> levels = new TreeSet<>();
  private Set<Entity> generated = Set.of();

  /** Takes paths and contents in turn. Each top folder is a level, in the order of names. */
  Stack(Path root, Convention convention, String... files) {
    this.root = Kits.write(root, files);
    this.convention = convention;
    for (int i = 0; i < files.length; i += 2) {
      levels.add(files[i].substring(0, files[i].indexOf('/')));
    }
  }

  Stack(Path root, String... files) {
    this(root, Convention.ORIGIN, files);
  }

  /** Adds an empty style file to the level {@code l1} for each name. */
  Stack styled(String names) {
    levels.add("l1");
    words(names).forEach(name -> Kits.write(root, "l1/" + name + ".css", ""));
    return this;
  }

  Stack generating(String names) {
    generated = words(names).stream().map(Stack::entity).collect(Collectors.toSet());
    return this;
  }

  static Entity entity(String name) {
    return Convention.ORIGIN.parse(name).orElseThrow();
  }

  Library library() {
    return new Inputs()
        .get(
            new StackLevels(
                levels.stream().map(root::resolve).map(ListedPath::of).toList(), convention),
            diagnostics);
  }

  /** A null {@code content} selects everything. */
  Selection select(String content, String include, Output output) {
    Usage used = content == null ? null : usage(content);
    return new Inputs()
        .get(
            new SelectEntities(library(), used, usage(include), generated, output.technology()),
            diagnostics);
  }

  /** The entities of the styles for a page that uses {@code content}. */
  String order(String content) {
    return select(content, "", Output.STYLES).entities().stream()
        .map(convention::stringify)
        .collect(Collectors.joining(" "));
  }

  List<String> paths(List<BlockFile> files) {
    return files.stream().map(file -> FileNames.relative(root, file.path())).toList();
  }

  /** Each diagnostic as {@code file:line message; note...}. */
  List<String> messages() {
    List<String> messages = new ArrayList<>();
    for (Diagnostic diagnostic : diagnostics.sorted()) {
      StringBuilder text = new StringBuilder(FileNames.of(diagnostic.file()));
      text.append(diagnostic.span() == null ? "" : ":" + diagnostic.span().line());
      text.append(" ").append(diagnostic.message());
      for (Diagnostic.Note note : diagnostic.notes()) {
        Span span = note.span();
        text.append("; ");
        text.append(span == null ? "" : FileNames.of(span.file()) + ":" + span.line() + " ");
        text.append(note.message());
      }
      messages.add(text.toString());
    }
    return messages;
  }

  private Usage usage(String names) {
    List<Node> items = new ArrayList<>();
    for (String name : words(names)) {
      Span span = new Span(new SourceText(root.resolve("page"), name), 0, name.length());
      items.add(new Node.Scalar(name, Node.Scalar.Kind.STRING, span));
    }
    return Usage.include(items, convention, diagnostics);
  }

  private static List<String> words(String text) {
    return text.isEmpty() ? List.of() : List.of(text.split(" "));
  }
}
