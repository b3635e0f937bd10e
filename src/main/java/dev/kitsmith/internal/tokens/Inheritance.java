package dev.kitsmith.internal.tokens;

import static java.util.Objects.requireNonNull;

import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.report.Limits;
import dev.kitsmith.internal.report.Spelling;
import dev.kitsmith.internal.tokens.value.Expr;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * Expands {@code $extends}. It runs once the layers are merged, so a group can extend one from any
 * file, and a project's change to that one reaches it too.
 */
final class Inheritance {
  /** One group's {@code $extends}, and how far its expansion has got. */
  private static final class Extension {
    final TokenPath group;
    final Expr.Reference target;
    final List<Definition> inherited = new ArrayList<>();
    boolean started;
    boolean done;

    Extension(Definition definition) {
      this.group = requireNonNull(definition.path().parent());
      this.target = requireNonNull(definition.alias());
    }
  }

  private final TokenLayer layer;
  private final Diagnostics diagnostics;
  private final NavigableMap<String, Definition> tokens = new TreeMap<>();
  private final NavigableMap<String, Extension> extensions = new TreeMap<>();

  /** Where each token stands in the source, or for an inherited one, where its original does. */
  private final IdentityHashMap<Span, Integer> order = new IdentityHashMap<>();

  private final Deque<Extension> open = new ArrayDeque<>();
  private boolean sound = true;

  private Inheritance(TokenLayer layer, Diagnostics diagnostics) {
    this.layer = layer;
    this.diagnostics = diagnostics;
  }

  static TokenLayer expand(TokenLayer layer, Diagnostics diagnostics) {
    for (Definition definition : layer.definitions().values()) {
      if (definition.role() == Definition.Role.EXTENDS) {
        return new Inheritance(layer, diagnostics).expand();
      }
    }
    return layer;
  }

  private TokenLayer expand() {
    NavigableMap<String, Expr.Reference> targets = new TreeMap<>();
    for (Definition definition : layer.definitions().values()) {
      if (definition.role() == Definition.Role.EXTENDS) {
        Extension extension = new Extension(definition);
        extensions.put(extension.group.name(), extension);
        targets.put(extension.group.name(), extension.target);
      } else {
        tokens.put(definition.name(), definition);
        order.putIfAbsent(definition.span(), order.size());
      }
    }
    InheritedSize.check(tokens, targets);
    // Inner groups come later in the order of names, and their own $extends must win.
    extensions.descendingMap().values().forEach(this::apply);
    Map<String, Definition> all = new LinkedHashMap<>();
    for (Definition definition : layer.definitions().values()) {
      if (definition.role() == Definition.Role.EXTENDS) {
        String group = requireNonNull(definition.path().parent()).name();
        requireNonNull(extensions.get(group))
            .inherited
            .forEach(token -> all.put(token.name(), tokens.get(token.name())));
      } else {
        all.put(definition.name(), definition);
      }
    }
    return new TokenLayer(all, layer.complete() && sound);
  }

  /** Running into a limit ends the whole expansion, and not just this group's. */
  private void apply(Extension extension) {
    if (extension.done) {
      return;
    }
    if (extension.started) {
      refuse(cycle(extension));
      return;
    }
    extension.started = true;
    open.addLast(extension);
    Limits.checkNesting(open.size(), extension.target.span());
    String target = extension.target.name();
    if (extension.group.isWithin(target)) {
      refuse(error(extension, extension.group + " cannot extend " + target + ", which holds it"));
    } else {
      feeding(extension).forEach(this::apply);
      copy(extension);
    }
    open.removeLast();
    extension.done = true;
  }

  /** The extensions that can add tokens to the target: those in it, and those around it. */
  private List<Extension> feeding(Extension extension) {
    String target = extension.target.name();
    List<Extension> feeding = new ArrayList<>(under(extensions, target).descendingMap().values());
    for (int end = target.length(); end > 0; end = target.lastIndexOf('.', end - 1)) {
      Extension around = extensions.get(target.substring(0, end));
      if (around != null && (end == target.length() || !around.started)) {
        feeding.add(around);
      }
    }
    return feeding;
  }

  private void copy(Extension extension) {
    String target = extension.target.name();
    List<Definition> originals = new ArrayList<>(under(tokens, target).values());
    Optional.ofNullable(tokens.get(target)).ifPresent(originals::add);
    if (originals.isEmpty() && sound && layer.complete()) {
      refuse(unknownGroup(extension));
    }
    Limits.checkNodes((long) tokens.size() + originals.size(), extension.target.span());
    originals.sort(Comparator.comparing(original -> order.getOrDefault(original.span(), 0)));
    Map<TokenPath, TokenPath> moved = new HashMap<>();
    for (Definition original : originals) {
      Definition copy = original.at(move(original.path(), extension, moved));
      tokens.putIfAbsent(copy.name(), copy);
      extension.inherited.add(copy);
    }
  }

  /** The path with the extending group in the place of the target. */
  private static TokenPath move(
      TokenPath path, Extension extension, Map<TokenPath, TokenPath> groups) {
    TokenPath parent = path.parent();
    if (parent == null || path.name().length() <= extension.target.name().length()) {
      return extension.group;
    }
    TokenPath group = groups.get(parent);
    if (group == null) {
      group = move(parent, extension, groups);
      groups.put(parent, group);
      Limits.checkNesting(group.steps().size(), extension.target.span());
    }
    return new TokenPath(group, path.key(), path.span());
  }

  static <T> NavigableMap<String, T> under(NavigableMap<String, T> map, String group) {
    return map.subMap(group + ".", true, group + "/", false);
  }

  private Diagnostic unknownGroup(Extension extension) {
    Set<String> groups = new TreeSet<>();
    for (Definition token : layer.definitions().values()) {
      for (TokenPath group = token.path().parent(); group != null && groups.add(group.name()); ) {
        group = group.parent();
      }
    }
    String name = extension.target.name();
    Diagnostic error =
        Code.UNKNOWN_TOKEN.error("unknown group {" + name + "}").at(extension.target.span());
    return Spelling.suggest(error, name, groups);
  }

  private Diagnostic cycle(Extension first) {
    StringJoiner hops =
        new StringJoiner(" -> ", "groups extend each other: ", " -> " + first.group);
    open.stream().dropWhile(hop -> hop != first).forEach(hop -> hops.add(hop.group.name()));
    return error(first, hops.toString());
  }

  private static Diagnostic error(Extension extension, String message) {
    return Code.EXTENDS_CYCLE.error(message).at(extension.target.span());
  }

  private void refuse(Diagnostic error) {
    diagnostics.add(error);
    sound = false;
  }
}
