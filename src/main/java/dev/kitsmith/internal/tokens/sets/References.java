package dev.kitsmith.internal.tokens.sets;

import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.internal.data.Node;
import dev.kitsmith.internal.io.FileNames;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Fault;
import dev.kitsmith.internal.report.Limits;
import dev.kitsmith.internal.report.Spelling;
import dev.kitsmith.internal.tokens.dialect.Pointers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;

/** Follows the {@code $ref} objects of a DTCG resolver. */
final class References {
  private static final String REF = "$ref";

  private final ParsedFiles trees;
  private final Inputs inputs;

  /** Pointers that are being followed, outermost first. */
  private final List<Node> stack = new ArrayList<>();

  private final Set<Node> reached = Collections.newSetFromMap(new IdentityHashMap<>());
  private long followed;

  References(ParsedFiles trees, Inputs inputs) {
    this.trees = trees;
    this.inputs = inputs;
  }

  /** Whether any pointer so far has led to or through the node. */
  boolean hasReached(Node node) {
    return reached.contains(node);
  }

  /**
   * Follows the node's {@code $ref}, if it has one, and gives the target to {@code reader}. The
   * pointer stays on the stack while the reader runs, so a set that includes itself is reported as
   * a cycle.
   *
   * @param inOrder whether the node is an entry of {@code resolutionOrder}
   */
  <T> T read(Node node, boolean inOrder, Function<Node, T> reader) {
    if (!(node instanceof Node.Mapping map) || !map.has(REF)) {
      return reader.apply(node);
    }
    Node pointer = map.require(REF);
    enter(pointer);
    try {
      return read(target(pointer, inOrder), inOrder, found -> reader.apply(extended(found, map)));
    } finally {
      stack.remove(stack.size() - 1);
    }
  }

  /** The last key of an entry's pointer, which is the name of the set or modifier it leads to. */
  static String nameOf(Node.Mapping entry) {
    List<String> keys = keys(entry.require(REF).asText());
    return keys.isEmpty() ? entry.require(REF).asText() : keys.get(keys.size() - 1);
  }

  private void enter(Node pointer) {
    Limits.checkNesting(stack.size(), pointer.span());
    Limits.checkNodes(++followed, pointer.span());
    for (int i = 0; i < stack.size(); i++) {
      if (stack.get(i).span().equals(pointer.span())) {
        StringJoiner chain = new StringJoiner(" -> ", "reference cycle: ", "");
        stack.subList(i, stack.size()).forEach(hop -> chain.add(hop.asText()));
        throw new Fault(
            Code.REFERENCE_CYCLE, chain.add(pointer.asText()).toString(), pointer.span());
      }
    }
    stack.add(pointer);
  }

  private Node target(Node pointer, boolean inOrder) {
    Node at = document(pointer);
    List<String> keys = keys(pointer.asText());
    if (!keys.isEmpty() && at instanceof Node.Mapping root && root.has(ResolverReader.ORDER)) {
      checkAllowed(keys.get(0), inOrder, pointer);
    }
    for (String key : keys) {
      at = read(at, inOrder, parent -> child(parent, key, pointer));
      reached.add(at);
    }
    return at;
  }

  private Node document(Node pointer) {
    String address = pointer.asText().split("#", -1)[0];
    Path own = pointer.span().file();
    Path file = address.isEmpty() ? own : inputs.onDisk(Pointers.file(address, pointer));
    if (file.equals(own.normalize()) || address.isEmpty()) {
      return trees.get(own);
    }
    if (!inputs.isFile(file)) {
      Diagnostic error = Code.BAD_POINTER.error("there is no file " + address).at(pointer.span());
      Path folder = FileNames.folder(file);
      List<Path> near = inputs.isFolder(folder) ? inputs.children(folder) : List.of();
      throw new Fault(
          Spelling.suggest(error, FileNames.of(file), near.stream().map(FileNames::of).toList()));
    }
    return trees.claim(file);
  }

  private static void checkAllowed(String section, boolean inOrder, Node pointer) {
    if (section.equals(ResolverReader.ORDER)) {
      throw new Fault(Code.BAD_POINTER, "nothing may refer into resolutionOrder", pointer.span());
    }
    if (section.equals("modifiers") && !inOrder) {
      throw new Fault(
          Code.BAD_POINTER, "only resolutionOrder may refer to a modifier", pointer.span());
    }
  }

  private static Node child(Node parent, String key, Node pointer) {
    Map<String, Node> children = new LinkedHashMap<>();
    if (parent instanceof Node.Mapping map) {
      map.entries().forEach(entry -> children.put(entry.key(), entry.value()));
    } else if (parent instanceof Node.Sequence list) {
      list.items().forEach(item -> children.put(Integer.toString(children.size()), item));
    }
    Node child = children.get(key);
    if (child == null) {
      Diagnostic error =
          Code.BAD_POINTER.error(pointer.asText() + " leads to nothing").at(pointer.span());
      throw new Fault(Spelling.suggest(error, key, children.keySet()));
    }
    return child;
  }

  /** The keys beside {@code $ref} replace those of the target, and are not merged with them. */
  private static Node extended(Node target, Node.Mapping reference) {
    if (reference.entries().size() == 1) {
      return target;
    }
    Map<String, Node.Entry> entries = new LinkedHashMap<>();
    target.asMapping().entries().forEach(entry -> entries.put(entry.key(), entry));
    reference.without(List.of(REF)).entries().forEach(entry -> entries.put(entry.key(), entry));
    return new Node.Mapping(List.copyOf(entries.values()), target.span());
  }

  private static List<String> keys(String pointer) {
    int hash = pointer.indexOf('#');
    return hash < 0 ? List.of() : Pointers.keys(pointer.substring(hash + 1));
  }
}
