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
 * Expands the {@code $extends} of DTCG groups. It runs after the layers are merged, so a group can
 * extend one from any file, and also inherits what a project overrides in that group.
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

  /**
   * The source order of the tokens, keyed by span so that an inherited copy sorts as its original
   * does.
   */
  private final IdentityHashMap<Span, Integer> order = new IdentityHashMap<>();

  private final Deque<Extension> stack = new ArrayDeque<>();
  private boolean valid = true;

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
    // An inner group sorts after its parent. It is expanded first, so that its own $extends wins.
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
    return new TokenLayer(all, layer.complete() && valid);
  }

  /** Expands one group. Exceeding a limit throws, which ends the expansion of all groups. */
  private void apply(Extension extension) {
    if (extension.done) {
      return;
    }
    if (extension.started) {
      report(cycle(extension));
      return;
    }
    extension.started = true;
    stack.addLast(extension);
    Limits.checkNesting(stack.size(), extension.target.span());
    String target = extension.target.name();
    if (extension.group.isWithin(target)) {
      report(error(extension, extension.group + " cannot extend " + target + ", which holds it"));
    } else {
      prerequisites(extension).forEach(this::apply);
      copy(extension);
    }
    stack.removeLast();
    extension.done = true;
  }

  /**
   * The extensions to expand first, because they can add tokens to the target: those of the groups
   * inside it, its own, and those of the groups that contain it.
   */
  private List<Extension> prerequisites(Extension extension) {
    String target = extension.target.name();
    List<Extension> prerequisites =
        new ArrayList<>(under(extensions, target).descendingMap().values());
    for (int end = target.length(); end > 0; end = target.lastIndexOf('.', end - 1)) {
      Extension enclosing = extensions.get(target.substring(0, end));
      if (enclosing != null && (end == target.length() || !enclosing.started)) {
        prerequisites.add(enclosing);
      }
    }
    return prerequisites;
  }

  private void copy(Extension extension) {
    String target = extension.target.name();
    List<Definition> originals = new ArrayList<>(under(tokens, target).values());
    Optional.ofNullable(tokens.get(target)).ifPresent(originals::add);
    if (originals.isEmpty() && valid && layer.complete()) {
      report(unknownGroup(extension));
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

  /** The path with its prefix, the target group, replaced by the extending group. */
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
    stack.stream().dropWhile(hop -> hop != first).forEach(hop -> hops.add(hop.group.name()));
    return error(first, hops.toString());
  }

  private static Diagnostic error(Extension extension, String message) {
    return Code.EXTENDS_CYCLE.error(message).at(extension.target.span());
  }

  private void report(Diagnostic error) {
    diagnostics.add(error);
    valid = false;
  }
}
