package dev.kitsmith.internal.tokens.dialect;

import dev.kitsmith.internal.css.Urls;
import dev.kitsmith.internal.data.Node;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Fault;
import dev.kitsmith.internal.report.Limits;
import dev.kitsmith.internal.tokens.TokenPath;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Follows the JSON pointers (RFC 6901) of {@code $ref} from one file. Safe for any thread. */
public final class Pointers {
  static final String REF = "$ref";
  private static final String VALUE = "$value";

  /**
   * What a pointer leads to.
   *
   * @param name the name of the token or group, if the pointer leads to a whole one in a file of
   *     this layer; else null
   * @param inValue whether it is a token's value or a part of one, which is a map but no group
   */
  record Target(Node node, @Nullable String name, boolean inValue) {
    boolean isGroup() {
      return !inValue && node instanceof Node.Mapping map && !map.has(VALUE) && !map.has(REF);
    }
  }

  private final Document own;
  private final List<Document> layer;
  private final Function<Path, Node> files;

  /** The children of each node by key, so that many pointers into a large group stay fast. */
  private final IdentityHashMap<Node, Map<String, Node>> indexes = new IdentityHashMap<>();

  private final AtomicLong followed = new AtomicLong();

  /**
   * A pointer without a file before its {@code #} is looked up in {@code own}, and then in the rest
   * of the layer.
   */
  Pointers(Document own, List<Document> layer, Function<Path, Node> files) {
    this.own = own;
    this.layer = layer;
    this.files = files;
  }

  /**
   * The value with every {@code $ref} in it replaced: by an alias if it points to a token, and
   * otherwise by the node that it points to.
   */
  Node inline(Node value) {
    return inline(value, 0);
  }

  private Node inline(Node value, int depth) {
    if (!holdsPointer(value)) {
      return value;
    }
    Limits.checkNodes(followed.incrementAndGet(), value.span());
    if (value instanceof Node.Mapping map) {
      Node pointer = map.get(REF);
      if (pointer != null) {
        return follow(pointer, depth);
      }
      List<Node.Entry> entries = new ArrayList<>(map.entries().size());
      for (Node.Entry entry : map.entries()) {
        entries.add(new Node.Entry(entry.key(), entry.keySpan(), inline(entry.value(), depth + 1)));
      }
      return new Node.Mapping(entries, map.span());
    }
    List<Node> items = new ArrayList<>();
    for (Node item : value.asList()) {
      items.add(inline(item, depth + 1));
    }
    return new Node.Sequence(items, value.span());
  }

  private static boolean holdsPointer(Node value) {
    if (value instanceof Node.Mapping map) {
      for (int i = 0, size = map.entries().size(); i < size; i++) {
        if (holdsPointer(map.entries().get(i).value())) {
          return true;
        }
      }
      return map.has(REF);
    }
    if (value instanceof Node.Sequence list) {
      for (int i = 0, size = list.items().size(); i < size; i++) {
        if (holdsPointer(list.items().get(i))) {
          return true;
        }
      }
    }
    return false;
  }

  private Node follow(Node pointer, int depth) {
    Target target = find(pointer);
    if (target.name() != null) {
      return new Node.Scalar("{" + target.name() + "}", Node.Scalar.Kind.STRING, pointer.span());
    }
    if (depth >= Limits.NESTING) {
      throw new Fault(Code.REFERENCE_CYCLE, "this pointer leads back to itself", pointer.span());
    }
    Node found = target.node();
    return inline(
        found instanceof Node.Mapping token && token.has(VALUE) ? token.require(VALUE) : found,
        depth + 1);
  }

  /** False if this file has no {@code $ref}. */
  boolean mayOccur() {
    return own.root().source().text().contains(REF);
  }

  Target find(Node pointer) {
    return find(pointer, 0);
  }

  private Target find(Node pointer, int depth) {
    Limits.checkNesting(depth, pointer.span());
    String text = pointer.asText();
    int hash = text.contains("#") ? text.indexOf('#') : text.length();
    List<String> keys = keys(text.substring(Math.min(hash + 1, text.length())));
    Path file = hash == 0 ? pointer.span().file() : file(text.substring(0, hash), pointer);
    for (Document document : candidates(file, hash == 0)) {
      Node node = walk(document.root(), keys, depth);
      if (node != null) {
        return new Target(node, name(document.under(), keys), keys.contains(VALUE));
      }
    }
    Node outside = walk(files.apply(file), keys, depth);
    if (outside != null) {
      return new Target(outside, null, keys.contains(VALUE));
    }
    String name = hash == 0 ? name(null, keys) : null;
    if (name == null) {
      throw new Fault(Code.BAD_POINTER, text + " leads to nothing", pointer.span());
    }
    // It may be a token of another layer. If it is not, the resolver reports an unknown token.
    return new Target(pointer, name, false);
  }

  private List<Document> candidates(Path file, boolean anyFile) {
    List<Document> candidates = new ArrayList<>();
    for (Document document : layer) {
      if (document.file().equals(file)) {
        candidates.add(0, document);
      } else if (anyFile && file.equals(own.file())) {
        candidates.add(document);
      }
    }
    return candidates;
  }

  /** The file that the part of a pointer before its {@code #} names. */
  public static Path file(String address, Node pointer) {
    if (!Urls.isRelative(address)) {
      throw new Fault(
          Code.BAD_POINTER,
          "only a path relative to this file is followed, not " + address,
          pointer.span());
    }
    try {
      return pointer.span().file().resolveSibling(Urls.path(address)).normalize();
    } catch (InvalidPathException e) {
      throw pointer.expected("a path");
    }
  }

  /** The keys of a fragment such as {@code /a/b~1c}. */
  public static List<String> keys(String fragment) {
    List<String> keys = new ArrayList<>();
    if (!fragment.isEmpty()) {
      for (String key : fragment.substring(fragment.startsWith("/") ? 1 : 0).split("/", -1)) {
        keys.add((key.contains("%") ? Urls.path(key) : key).replace("~1", "/").replace("~0", "~"));
      }
    }
    return keys;
  }

  private @Nullable Node walk(Node root, List<String> keys, int depth) {
    Node at = root;
    for (int i = 0; at != null && i < keys.size(); i++) {
      Node next = child(at, keys.get(i));
      Node redirect = next == null ? redirect(at) : null;
      if (redirect != null) {
        // The path goes on past an alias or $ref, so continue in the target of that.
        Node target = find(redirect, depth + 1).node();
        Node value = keys.subList(0, i).contains(VALUE) ? child(target, VALUE) : null;
        return target == redirect
            ? null
            : walk(value == null ? target : value, keys.subList(i, keys.size()), depth + 1);
      }
      at = next;
    }
    return at;
  }

  /** The pointer that a {@code $ref} or an alias holds, or null. */
  private static @Nullable Node redirect(Node node) {
    if (node instanceof Node.Mapping map) {
      return map.get(REF);
    }
    return TypedValues.isAlias(node) ? toPointer(node) : null;
  }

  /** An alias such as {@code {a.b}} as a pointer; a pointer stays as it is. */
  static Node toPointer(Node reference) {
    if (!TypedValues.isAlias(reference)) {
      return reference;
    }
    String path = reference.asText().replace("~", "~0").replace("/", "~1").replace('.', '/');
    return new Node.Scalar(
        "#/" + path.substring(1, path.length() - 1), Node.Scalar.Kind.STRING, reference.span());
  }

  private synchronized @Nullable Node child(Node parent, String key) {
    if (parent instanceof Node.Scalar) {
      return null;
    }
    return indexes.computeIfAbsent(parent, Pointers::index).get(key);
  }

  private static Map<String, Node> index(Node parent) {
    Map<String, Node> index = new HashMap<>();
    if (parent instanceof Node.Mapping map) {
      map.entries().forEach(entry -> index.put(entry.key(), entry.value()));
    } else {
      parent.asList().forEach(item -> index.put(Integer.toString(index.size()), item));
    }
    return index;
  }

  /**
   * {@code #/a/b} and {@code #/a/b/$value} both name {@code a.b}; a pointer into a value names
   * nothing.
   */
  private static @Nullable String name(@Nullable TokenPath under, List<String> keys) {
    List<String> path = new ArrayList<>(keys);
    for (String last : List.of(VALUE, "$root")) {
      if (!path.isEmpty() && path.get(path.size() - 1).equals(last)) {
        path.remove(path.size() - 1);
      }
    }
    if (path.isEmpty() || path.stream().anyMatch(key -> key.startsWith("$"))) {
      return null;
    }
    return (under == null ? "" : under.name() + ".") + String.join(".", path);
  }
}
