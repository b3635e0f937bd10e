package dev.kitsmith.internal.tokens;

import static java.util.Objects.requireNonNull;

import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.report.Fault;
import dev.kitsmith.internal.report.Spelling;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The font or grid tokens as the tree in which they were written. Each accessor throws a {@link
 * Fault} if the tree does not have the structure that it expects.
 */
public final class TokenTree {
  private final TokenPath path;
  private final Map<String, TokenTree> children = new LinkedHashMap<>();
  private @Nullable Token token;

  private TokenTree(TokenPath path) {
    this.path = path;
  }

  static TokenTree of(String root, List<Token> members) {
    TokenTree tree = null;
    for (Token member : members) {
      TokenTree node = null;
      for (TokenPath step : member.path().steps()) {
        if (node != null) {
          node = node.children.computeIfAbsent(step.key(), key -> new TokenTree(step));
        } else if (step.isWithin(root)) {
          tree = tree == null ? new TokenTree(step) : tree;
          node = tree;
        }
      }
      requireNonNull(node).token = member;
    }
    return requireNonNull(tree);
  }

  public String key() {
    return path.key();
  }

  /** Where the key is first written. */
  public Span span() {
    return path.span();
  }

  /** Whether this is a single value, and not a map or a list of maps. */
  public boolean isValue() {
    return token != null && token.definition().role().hasValue();
  }

  public Token token() {
    if (token == null || !isValue() || !children.isEmpty()) {
      throw new Fault(Code.WRONG_SHAPE, path + ": expected a value, found a map", span());
    }
    return token;
  }

  /** The members of this map. */
  public Collection<TokenTree> children() {
    if (token != null && isValue()) {
      throw token.expected("a map");
    }
    return Collections.unmodifiableCollection(children.values());
  }

  /** The members of this list of maps. */
  public Collection<TokenTree> items() {
    if (token == null || token.definition().role() != Definition.Role.LIST) {
      throw new Fault(Code.WRONG_SHAPE, path + ": expected a list", span());
    }
    return children();
  }

  public Optional<TokenTree> find(String key) {
    return Optional.ofNullable(children.get(key));
  }

  public TokenTree require(String key) {
    return find(key)
        .orElseThrow(() -> new Fault(Code.MISSING_KEY, path + " needs '" + key + "'", span()));
  }

  /**
   * Reports every key of this map that is not among {@code known}, and then throws if there was
   * one.
   */
  public TokenTree allowOnly(List<String> known, Diagnostics diagnostics) {
    Diagnostic last = null;
    for (TokenTree child : children()) {
      if (!known.contains(child.key())) {
        last = Spelling.unknown(Code.UNKNOWN_KEY, "key", child.key(), known).at(child.span());
        diagnostics.add(last);
      }
    }
    if (last != null) {
      throw new Fault(last);
    }
    return this;
  }
}
