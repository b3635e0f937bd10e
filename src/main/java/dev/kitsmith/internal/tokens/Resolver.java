package dev.kitsmith.internal.tokens;

import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.internal.css.CssProblem;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.report.Fault;
import dev.kitsmith.internal.report.Limits;
import dev.kitsmith.internal.report.Spelling;
import dev.kitsmith.internal.tokens.value.Evaluator;
import dev.kitsmith.internal.tokens.value.Expr;
import dev.kitsmith.internal.tokens.value.FluidRange;
import dev.kitsmith.internal.tokens.value.TokenType;
import dev.kitsmith.internal.tokens.value.Value;
import dev.kitsmith.internal.tokens.value.ValueTypos;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates definitions depth first, each after those that it refers to. The traversal has an
 * explicit stack, so a chain of references may be any length. When a token fails, those that depend
 * on it fail too, without further errors.
 */
final class Resolver implements Evaluator.Scope, ValueTypos.TokenNames {
  /** A "did you mean" suggestion compares against every name, so only the first errors get one. */
  private static final int MOST_SUGGESTIONS = 100;

  private static final int MOST_HOPS_SHOWN = 100;

  /** A definition, and the state of its resolution. */
  private static final class State {
    final Definition definition;
    final List<Expr.Reference> references;
    int followed;
    boolean onStack;
    boolean done;
    boolean failed;
    @Nullable Value value;
    @Nullable TokenType type;
    List<CssProblem> problems = List.of();

    State(Definition definition) {
      this.definition = definition;
      this.references = definition.value() == null ? List.of() : definition.value().references();
    }
  }

  private final TokenLayer layer;
  private final FluidRange fluidRange;
  private final Diagnostics diagnostics;
  private final Map<String, State> states;
  private final Deque<State> stack = new ArrayDeque<>();
  private int suggestions;
  private long size;

  Resolver(TokenLayer layer, FluidRange fluidRange, Diagnostics diagnostics) {
    this.layer = layer;
    this.fluidRange = fluidRange;
    this.diagnostics = diagnostics;
    this.states = new LinkedHashMap<>(layer.definitions().size() * 4 / 3 + 1);
  }

  Tokens resolve() {
    boolean hasGrid = false;
    for (Definition definition : layer.definitions().values()) {
      hasGrid |=
          definition.metadata().plain() && definition.path().isWithin(FixedPaths.BREAKPOINTS);
      states.put(definition.name(), new State(definition));
    }
    addValueParts();
    Map<String, Token> tokens = new LinkedHashMap<>(states.size() * 4 / 3 + 1);
    Set<String> failed = new HashSet<>();
    for (State state : states.values()) {
      walk(state);
      TokenPath path = state.definition.path();
      boolean structural =
          state.definition.metadata().plain()
              && (FixedPaths.isFont(path.name()) || (hasGrid && path.isWithin(FixedPaths.GRID)));
      if (state.value == null) {
        failed.add(path.name());
      } else if (structural || state.definition.role().hasValue()) {
        tokens.put(path.name(), new Token(state.definition, state.value, state.type, structural));
      }
    }
    return new Tokens(tokens, failed, layer.complete(), fluidRange);
  }

  private void addValueParts() {
    for (State state : List.copyOf(states.values())) {
      for (Expr.Reference reference : state.references) {
        if (!states.containsKey(reference.name())) {
          Definition part = ValueParts.find(reference.name(), layer.definitions());
          if (part != null) {
            states.put(part.name(), new State(part));
          }
        }
      }
    }
  }

  @Override
  public FluidRange fluidRange() {
    return fluidRange;
  }

  @Override
  public @Nullable Value valueOf(String name) {
    State state = states.get(name);
    return state == null ? null : state.value;
  }

  @Override
  public Optional<String> nearest(String name) {
    if (states.containsKey(name)) {
      return Optional.of(name);
    }
    return suggestions++ < MOST_SUGGESTIONS
        ? Spelling.nearest(name, states.keySet())
        : Optional.empty();
  }

  private void walk(State start) {
    enter(start);
    while (!stack.isEmpty()) {
      State state = stack.element();
      if (state.followed < state.references.size()) {
        follow(state, state.references.get(state.followed));
      } else {
        finish(stack.pop());
      }
    }
  }

  private void enter(State state) {
    if (!state.done) {
      state.onStack = true;
      stack.push(state);
    }
  }

  private void follow(State state, Expr.Reference reference) {
    State target = states.get(reference.name());
    if (target == null || !target.definition.role().hasValue()) {
      state.failed |= !reference.optional();
      reportUnknown(reference);
    } else if (target.onStack) {
      state.failed = true;
      reportCycle(target);
    } else if (target.done) {
      state.failed |= target.value == null;
      warnIfDeprecated(state.definition, reference, target.definition);
    } else {
      enter(target);
      return;
    }
    state.followed++;
  }

  private void finish(State state) {
    state.onStack = false;
    state.done = true;
    Definition definition = state.definition;
    if (state.failed || definition.value() == null || size > Limits.ALL_VALUES_CHARS) {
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
      state.type = typeOf(definition);
      state.value = value;
      warnOfTypos(state, value);
    } catch (Fault fault) {
      diagnostics.add(fault.diagnostic());
    }
  }

  /** Warns where a typo is written, and not again in each token that takes it over. */
  private void warnOfTypos(State state, Value value) {
    Definition definition = state.definition;
    boolean isCss = state.type != null || FixedPaths.isFontProperty(definition.path());
    state.problems = ValueTypos.problemsIn(value, definition.span(), isCss, this);
    for (CssProblem problem : state.problems) {
      if (!isTakenOver(problem, state)) {
        diagnostics.add(problem.at(definition.span()));
      }
    }
  }

  private boolean isTakenOver(CssProblem problem, State state) {
    return state.references.stream()
        .map(reference -> states.get(reference.name()))
        .filter(Objects::nonNull)
        .flatMap(target -> target.problems.stream())
        .anyMatch(earlier -> earlier.message().equals(problem.message()));
  }

  /** A token's own type, else that of its alias's target, else its group's. */
  private @Nullable TokenType typeOf(Definition definition) {
    Expr.Reference alias = definition.alias();
    State target = alias == null ? null : states.get(alias.name());
    TokenMetadata metadata = definition.metadata();
    if (target == null || target.type == null) {
      return metadata.type();
    }
    TokenType own = metadata.typeIsOwn() ? metadata.type() : null;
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
    return metadata.typeIsOwn() ? metadata.type() : target.type;
  }

  private void warnIfDeprecated(Definition user, Expr.Reference reference, Definition target) {
    String reason = target.metadata().deprecated();
    if (reason != null && user.metadata().deprecated() == null && !user.role().isGenerated()) {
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
    boolean suggest = suggestions++ < MOST_SUGGESTIONS;
    if (!reference.optional()) {
      Collection<String> known = suggest ? layer.definitions().keySet() : List.of();
      diagnostics.add(Tokens.unknownReference(name, known).at(reference.span()));
    } else if (suggest && name.contains(".")) {
      Spelling.nearest(name, states.keySet())
          .ifPresent(
              near ->
                  diagnostics.add(
                      Code.LIKELY_TYPO
                          .warning("{" + name + "} is no token, so it stays text")
                          .at(reference.span())
                          .withNote("did you mean {" + near + "}?")));
    }
  }

  private void reportCycle(State first) {
    // Many cycles can pass through one token, and it is enough to report one of them.
    if (first.failed && first != stack.peek()) {
      return;
    }
    first.failed = true;
    List<State> hops = new ArrayList<>();
    for (State state : stack) {
      hops.add(state);
      if (state == first) {
        break;
      }
    }
    Collections.reverse(hops);
    List<State> shown = hops.subList(0, Math.min(hops.size(), MOST_HOPS_SHOWN));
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
    for (State hop : shown.subList(1, shown.size())) {
      Expr.Reference next = hop.references.get(hop.followed);
      error =
          error.withNote(hop.definition.name() + " refers to {" + next.name() + "}", next.span());
    }
    diagnostics.add(error);
  }
}
