package dev.kitsmith.internal.tokens;

import dev.kitsmith.diagnostic.SourceText;
import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.data.Node;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The path of a token or group, such as {@code color.primary}, with the source span of each key.
 */
public final class TokenPath {
  private final @Nullable TokenPath parent;
  private final String key;
  private final SourceText source;
  private final int start;
  private final int end;
  private final String name;
  private final NameStyle style;
  private final Node.@Nullable Mapping group;

  public TokenPath(@Nullable TokenPath parent, String key, Span span) {
    this(parent, key, span, null);
  }

  public TokenPath(
      @Nullable TokenPath parent, String key, Span span, Node.@Nullable Mapping group) {
    this(parent, key, span, group, NameStyle.DEFAULT);
  }

  private TokenPath(
      @Nullable TokenPath parent,
      String key,
      Span span,
      Node.@Nullable Mapping group,
      NameStyle style) {
    this.style = style;
    this.group = group;
    this.parent = parent;
    this.key = key;
    this.source = span.source();
    this.start = span.start();
    this.end = span.end();
    this.name = parent == null ? key : parent.name + "." + key;
  }

  /** The same path, from which names are made in another way. */
  TokenPath in(NameStyle other) {
    return new TokenPath(parent, key, span(), group, other);
  }

  NameStyle style() {
    return style;
  }

  public @Nullable TokenPath parent() {
    return parent;
  }

  /** The last key. It may hold a dot, as {@code 0.5} does in {@code space.0.5}. */
  public String key() {
    return key;
  }

  /** Where the last key is written. */
  public Span span() {
    return new Span(source, start, end);
  }

  /** The DTCG group that the last key is written in, for its metadata; null in other dialects. */
  public Node.@Nullable Mapping group() {
    return group;
  }

  /** The keys joined by dots, as a reference spells them. */
  public String name() {
    return name;
  }

  /** This path and the groups above it, outermost first. */
  public List<TokenPath> steps() {
    List<TokenPath> steps = parent == null ? new ArrayList<>() : parent.steps();
    steps.add(this);
    return steps;
  }

  public List<String> keys() {
    return steps().stream().map(TokenPath::key).toList();
  }

  /** Whether this is {@code group} or lies under it. */
  public boolean isWithin(String group) {
    return name.startsWith(group)
        && (name.length() == group.length() || name.charAt(group.length()) == '.');
  }

  @Override
  public String toString() {
    return name;
  }
}
