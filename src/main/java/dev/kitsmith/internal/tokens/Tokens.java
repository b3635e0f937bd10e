package dev.kitsmith.internal.tokens;

import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.concurrent.Lazy;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Spelling;
import dev.kitsmith.internal.tokens.value.Evaluator;
import dev.kitsmith.internal.tokens.value.Expr;
import dev.kitsmith.internal.tokens.value.FluidRange;
import dev.kitsmith.internal.tokens.value.Value;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The resolved tokens of one project, or of one of its themes, in source order. */
public final class Tokens {
  private final Map<String, Token> byName;
  private final Set<String> failed;
  private final boolean complete;
  private final FluidRange fluidRange;
  private final @Nullable Tokens unshaped;
  private final Lazy<List<Token>> structural = new Lazy<>(this::findStructural);

  Tokens(Map<String, Token> byName, Set<String> failed, boolean complete, FluidRange fluidRange) {
    this(byName, failed, complete, fluidRange, null);
  }

  private Tokens(
      Map<String, Token> byName,
      Set<String> failed,
      boolean complete,
      FluidRange fluidRange,
      @Nullable Tokens unshaped) {
    this.unshaped = unshaped;
    this.byName = byName;
    this.failed = failed;
    this.complete = complete;
    this.fluidRange = fluidRange;
  }

  public Collection<Token> all() {
    return Collections.unmodifiableCollection(byName.values());
  }

  /** The same tokens in another shape. The map is not copied. */
  public Tokens with(Map<String, Token> shaped) {
    return new Tokens(shaped, failed, complete, fluidRange, unshaped());
  }

  /** The tokens as they were resolved. */
  public Tokens unshaped() {
    return unshaped == null ? this : unshaped;
  }

  /** All tokens, each after those that it refers to. A chain may be any length. */
  public List<Token> inOrderOfUse() {
    List<Token> ordered = new ArrayList<>(byName.size());
    Map<String, Boolean> listed = new HashMap<>();
    Deque<Token> pending = new ArrayDeque<>(byName.values());
    while (!pending.isEmpty()) {
      Token token = pending.element();
      Expr value = token.definition().value();
      if (listed.putIfAbsent(token.name(), false) == null && value != null) {
        for (Expr.Reference reference : value.references()) {
          Token target = find(reference.name());
          if (target != null && !listed.containsKey(target.name())) {
            pending.push(target);
          }
        }
      } else if (listed.replace(pending.pop().name(), false, true)) {
        ordered.add(token);
      }
    }
    return ordered;
  }

  public @Nullable Token find(String name) {
    return byName.get(name);
  }

  /**
   * Evaluates an expression among these tokens.
   *
   * @param links gives the custom property that stands for a token, or null to write its value
   */
  public Value evaluate(Expr expr, Function<Token, @Nullable String> links, Span span) {
    Evaluator.Scope scope =
        new Evaluator.Scope() {
          @Override
          public @Nullable Value valueOf(String name) {
            Token token = find(name);
            return token == null ? null : token.value();
          }

          @Override
          public @Nullable String linkTo(String name) {
            Token token = find(name);
            return token == null ? null : links.apply(token);
          }

          @Override
          public FluidRange fluidRange() {
            return fluidRange;
          }
        };
    return Evaluator.evaluate(expr, scope, span);
  }

  /**
   * Whether a token at or under {@code path} may be missing because of an error that has already
   * been reported.
   */
  public boolean hasErrorsAt(String path) {
    return !complete
        || failed.contains(path)
        || (!failed.isEmpty() && failed.stream().anyMatch(name -> name.startsWith(path + ".")));
  }

  /**
   * The error for an unknown name that was given without braces, as to {@code token()}. The caller
   * adds the source location.
   */
  public Diagnostic unknown(String name) {
    String bare = name.replaceAll("^[{$]+|}+$", "");
    return byName.containsKey(bare)
        ? Code.UNKNOWN_TOKEN
            .error("unknown token '" + name + "'")
            .withNote("write only the name here: " + bare)
        : unknown(name, byName.keySet(), UnaryOperator.identity());
  }

  /** The same for a reference in braces. */
  static Diagnostic unknownReference(String name, Collection<String> known) {
    return unknown(name, known, other -> "{" + other + "}");
  }

  /** A suggestion is spelt as it must be typed in the place of the mistake. */
  private static Diagnostic unknown(
      String name, Collection<String> known, UnaryOperator<String> spelling) {
    Diagnostic error = Code.UNKNOWN_TOKEN.error("unknown token {" + name + "}");
    for (String other : known) {
      if (other.startsWith(name + ".")) {
        return error.withNote(
            name + " is a group; name a token in it, such as " + spelling.apply(other));
      }
    }
    if (known.contains(name)) {
      return error.withNote(name + " is a group, and has no tokens");
    }
    return Spelling.nearest(name, known)
        .map(near -> error.withNote("did you mean " + spelling.apply(near) + "?"))
        .orElse(error);
  }

  /** The structural tokens under one of the {@link FixedPaths}, if there are any. */
  public Optional<TokenTree> tree(String path) {
    List<Token> members = new ArrayList<>(structural.get());
    members.removeIf(token -> !token.path().isWithin(path));
    return members.isEmpty() ? Optional.empty() : Optional.of(TokenTree.of(path, members));
  }

  private List<Token> findStructural() {
    List<Token> found = new ArrayList<>();
    for (Token token : byName.values()) {
      if (token.structural()) {
        found.add(token);
      }
    }
    return found;
  }
}
