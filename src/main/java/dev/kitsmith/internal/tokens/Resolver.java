package dev.kitsmith.internal.tokens;

import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.report.Fault;
import dev.kitsmith.internal.report.Limits;
import dev.kitsmith.internal.report.Spelling;
import dev.kitsmith.internal.tokens.Definition.Role;
import dev.kitsmith.internal.tokens.value.Evaluator;
import dev.kitsmith.internal.tokens.value.Expr;
import dev.kitsmith.internal.tokens.value.TokenType;
import dev.kitsmith.internal.tokens.value.Value;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * Resolves definitions, each after those it refers to. The walk keeps its own stack, so a chain of
 * references may be any length. A token that fails takes its dependants with it, without more
 * errors.
 */
final class Resolver implements Evaluator.Scope {
  /** Each suggestion compares against every name, so a flood of errors goes without. */
  private static final int MOST_SUGGESTIONS = 100;

  private static final int MOST_HOPS_SHOWN = 100;

  /** A definition, and how far the walk has got with it. */
  private static final class Slot {
    final Definition definition;
    final List<Expr.Reference> references;
    int followed;
    boolean open;
    boolean done;
    boolean failed;
    @Nullable Value value;
    @Nullable TokenType type;

    Slot(Definition definition) {
      this.definition = definition;
      this.references = definition.value() == null ? List.of() : definition.value().references();
    }
  }

  private final TokenLayer layer;
  private final Diagnostics diagnostics;
  private final Map<String, Slot> slots;
  private final Deque<Slot> stack = new ArrayDeque<>();
  private int suggestions;
  private long size;

  Resolver(TokenLayer layer, Diagnostics diagnostics) {
    this.layer = layer;
    this.diagnostics = diagnostics;
    this.slots = new LinkedHashMap<>(layer.definitions().size() * 4 / 3 + 1);
  }

  Tokens resolve() {
    boolean hasGrid = false;
    for (Definition definition : layer.definitions().values()) {
      hasGrid |= definition.about().plain() && definition.path().isWithin(FixedPaths.BREAKPOINTS);
      slots.put(definition.name(), new Slot(definition));
    }
    Map<String, Token> tokens = new LinkedHashMap<>(slots.size() * 4 / 3 + 1);
    Set<String> failed = new HashSet<>();
    for (Slot slot : slots.values()) {
      walk(slot);
      TokenPath path = slot.definition.path();
      boolean structural =
          slot.definition.about().plain()
              && (FixedPaths.isFont(path.name()) || (hasGrid && path.isWithin(FixedPaths.GRID)));
      if (slot.value == null) {
        failed.add(path.name());
      } else if (structural || slot.definition.role().hasValue()) {
        tokens.put(path.name(), new Token(slot.definition, slot.value, slot.type, structural));
      }
    }
    return new Tokens(tokens, failed, layer.complete());
  }

  @Override
  public @Nullable Value valueOf(String name) {
    Slot slot = slots.get(name);
    return slot == null ? null : slot.value;
  }

  private void walk(Slot start) {
    enter(start);
    while (!stack.isEmpty()) {
      Slot slot = stack.element();
      if (slot.followed < slot.references.size()) {
        follow(slot, slot.references.get(slot.followed));
      } else {
        finish(stack.pop());
      }
    }
  }

  private void enter(Slot slot) {
    if (!slot.done) {
      slot.open = true;
      stack.push(slot);
    }
  }

  private void follow(Slot slot, Expr.Reference reference) {
    Slot target = slots.get(reference.name());
    if (target == null || !target.definition.role().hasValue()) {
      slot.failed |= !reference.optional();
      reportUnknown(reference);
    } else if (target.open) {
      slot.failed = true;
      reportCycle(target);
    } else if (target.done) {
      slot.failed |= target.value == null;
      warnIfDeprecated(slot.definition, reference, target.definition);
    } else {
      enter(target);
      return;
    }
    slot.followed++;
  }

  private void finish(Slot slot) {
    slot.open = false;
    slot.done = true;
    Definition definition = slot.definition;
    if (slot.failed || definition.value() == null || size > Limits.ALL_VALUES_CHARS) {
      return;
    }
    try {
      Value value = Evaluator.evaluate(definition.value(), this, definition.span());
      size += value.css().length();
      if (size > Limits.ALL_VALUES_CHARS) {
        throw new Fault(
            Limits.exceeded("the size of all values", "64 MB for one project")
                .at(definition.span()));
      }
      slot.type = typeOf(definition);
      slot.value = value;
    } catch (Fault fault) {
      diagnostics.add(fault.diagnostic());
    }
  }

  /** A token's own type, else that of its alias's target, else its group's. */
  private @Nullable TokenType typeOf(Definition definition) {
    Expr.Reference alias = definition.alias();
    Slot target = alias == null ? null : slots.get(alias.name());
    TokenMetadata about = definition.about();
    if (target == null || target.type == null) {
      return about.type();
    }
    TokenType own = about.typeIsOwn() ? about.type() : null;
    if (own != null && own != target.type) {
      String problem =
          definition.name()
              + ": expected "
              + own.expectation()
              + ", found the "
              + target.type.word()
              + " {"
              + target.definition.name()
              + "}";
      if (own.clashesWith(target.type)) {
        throw new Fault(Code.WRONG_TYPE, problem, definition.span());
      }
      if (own == TokenType.DIMENSION && target.type != TokenType.NUMBER) {
        diagnostics.add(Code.WRONG_TYPE.warning(problem).at(definition.span()));
        return target.type;
      }
    }
    return about.typeIsOwn() ? about.type() : target.type;
  }

  private void warnIfDeprecated(Definition user, Expr.Reference reference, Definition target) {
    String reason = target.about().deprecated();
    if (reason != null && user.about().deprecated() == null && user.role() != Role.MEMBER) {
      Diagnostic warning =
          Code.DEPRECATED.warning("{" + target.name() + "} is deprecated").at(reference.span());
      diagnostics.add(reason.isEmpty() ? warning : warning.withNote(reason));
    }
  }

  private void reportUnknown(Expr.Reference reference) {
    if (!layer.complete()) {
      return;
    }
    String name = reference.name();
    boolean advise = suggestions++ < MOST_SUGGESTIONS;
    if (!reference.optional()) {
      Collection<String> known = advise ? layer.definitions().keySet() : List.of();
      diagnostics.add(Tokens.unknown(name, known).at(reference.span()));
    } else if (advise && name.contains(".")) {
      Spelling.nearest(name, slots.keySet())
          .ifPresent(
              near ->
                  diagnostics.add(
                      Code.LIKELY_TYPO
                          .warning("{" + name + "} is no token, so it stays text")
                          .at(reference.span())
                          .withNote("did you mean {" + near + "}?")));
    }
  }

  private void reportCycle(Slot first) {
    // A tangle holds many cycles through one token, and one of them is enough to show.
    if (first.failed && first != stack.peek()) {
      return;
    }
    first.failed = true;
    List<Slot> hops = new ArrayList<>();
    for (Slot slot : stack) {
      hops.add(slot);
      if (slot == first) {
        break;
      }
    }
    Collections.reverse(hops);
    List<Slot> shown = hops.subList(0, Math.min(hops.size(), MOST_HOPS_SHOWN));
    StringJoiner chain =
        new StringJoiner(" -> ", "reference cycle: ", " -> " + first.definition.name());
    shown.forEach(hop -> chain.add(hop.definition.name()));
    if (shown.size() < hops.size()) {
      chain.add("(" + (hops.size() - shown.size()) + " more)");
    }
    Diagnostic error =
        Code.REFERENCE_CYCLE
            .error(chain.toString())
            .at(first.references.get(first.followed).span());
    for (Slot hop : shown.subList(1, shown.size())) {
      Expr.Reference next = hop.references.get(hop.followed);
      error =
          error.withNote(hop.definition.name() + " refers to {" + next.name() + "}", next.span());
    }
    diagnostics.add(error);
  }
}
