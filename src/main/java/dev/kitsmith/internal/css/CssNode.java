package dev.kitsmith.internal.css;

import dev.kitsmith.diagnostic.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A piece of a stylesheet. Selectors, preludes and values are CSS text already: whoever makes a
 * node from users' text passes that through {@link Css} first.
 */
public sealed interface CssNode {
  /** Where in the user's files it comes from, if that is known. */
  default @Nullable Span origin() {
    return null;
  }

  /** {@code a, b { ... }}. Its children are declarations and nested rules. */
  record Rule(List<String> selectors, List<? extends CssNode> children, @Nullable Span origin)
      implements CssNode {
    public Rule(String selector, List<? extends CssNode> children) {
      this(List.of(selector), children, null);
    }

    public Rule(List<String> selectors, List<? extends CssNode> children) {
      this(selectors, children, null);
    }
  }

  /** {@code @media print { ... }}, or without children a statement such as {@code @layer a;}. */
  record AtRule(
      String name,
      String prelude,
      @Nullable List<? extends CssNode> children,
      @Nullable Span origin)
      implements CssNode {
    public AtRule(String name, String prelude, List<? extends CssNode> children) {
      this(name, prelude, children, null);
    }

    public static AtRule media(String query, List<? extends CssNode> children) {
      return new AtRule("media", query, children);
    }

    /** Whether the rule has this name, in any letter case and with or without a vendor's prefix. */
    public boolean is(String standardName) {
      return Css.withoutVendor(name).equals(standardName);
    }

    /** The children, of which a statement has none. */
    public List<? extends CssNode> body() {
      return children == null ? List.of() : children;
    }
  }

  /** {@code property: value}. */
  record Declaration(String property, String value, @Nullable Span origin) implements CssNode {
    public Declaration(String property, String value) {
      this(property, value, null);
    }
  }

  /** Top-level rules that many stylesheets hold, and whose text is therefore made only once. */
  final class Shared implements CssNode {
    private final List<? extends CssNode> nodes;
    private volatile Emitter.@Nullable Part expanded;
    private volatile Emitter.@Nullable Part minified;

    public Shared(List<? extends CssNode> nodes) {
      this.nodes = nodes;
    }

    public List<? extends CssNode> nodes() {
      return nodes;
    }

    Emitter.Part emitted(boolean minify) {
      Emitter.Part part = minify ? minified : expanded;
      if (part == null) {
        part = Emitter.part(nodes, minify);
        if (minify) {
          minified = part;
        } else {
          expanded = part;
        }
      }
      return part;
    }
  }

  /** A comment; any text is safe in it. Minifying keeps only those that start with {@code !}. */
  record Comment(String text) implements CssNode {}
}
