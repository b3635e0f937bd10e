package dev.kitsmith.internal.css;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.kitsmith.internal.css.CssNode.AtRule;
import dev.kitsmith.internal.css.CssNode.Comment;
import dev.kitsmith.internal.css.CssNode.Declaration;
import dev.kitsmith.internal.css.CssNode.Rule;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns rules into text. Every stylesheet that Kitsmith writes goes through here. */
public final class Emitter {
  /** Without this, a browser would read a file in the encoding of the page that links it. */
  private static final String CHARSET = "@charset \"UTF-8\";\n";

  /** The text before {@link #out}. */
  private final List<Utf8Text> chunks = new ArrayList<>();

  private final StringBuilder out = new StringBuilder();
  private final boolean minify;
  private final @Nullable SourceMap map;

  private Emitter(boolean minify, @Nullable SourceMap map) {
    this.minify = minify;
    this.map = map;
  }

  public static String emit(List<? extends CssNode> nodes, boolean minify) {
    return new String(encode(nodes, minify), UTF_8);
  }

  /** The same as the bytes of a file. */
  public static byte[] encode(List<? extends CssNode> nodes, boolean minify) {
    Utf8Text css = part(nodes, minify).text();
    return (css.isAscii() ? css : Utf8Text.join(List.of(Utf8Text.of(CHARSET), css))).bytes();
  }

  /** The text, noting in {@code map} where each node came from. */
  public static String emit(List<? extends CssNode> nodes, boolean minify, SourceMap map) {
    Emitter emitter = new Emitter(minify, map);
    emitter.nodes(nodes, 0);
    String css = emitter.out.toString();
    if (Utf8Text.of(css).isAscii()) {
      return css;
    }
    map.insertFirstLine();
    return CHARSET + css;
  }

  /** The text of some nodes, and the last of them that is not empty. */
  record Part(Utf8Text text, @Nullable CssNode last) {}

  static Part part(List<? extends CssNode> nodes, boolean minify) {
    Emitter emitter = new Emitter(minify, null);
    CssNode last = emitter.nodes(nodes, 0);
    emitter.flush();
    return new Part(Utf8Text.join(emitter.chunks), last);
  }

  private void flush() {
    chunks.add(Utf8Text.of(out.toString()));
    out.setLength(0);
  }

  /** Returns the last node that it wrote, if any. */
  private @Nullable CssNode nodes(List<? extends CssNode> nodes, int depth) {
    CssNode previous = null;
    for (int i = 0, size = nodes.size(); i < size; i++) {
      CssNode node = nodes.get(i);
      // A source map needs the place of every node, so with one no text is reused.
      Part part =
          map == null && node instanceof CssNode.Shared shared ? shared.emitted(minify) : null;
      if (part == null ? isEmpty(node) : part.last() == null) {
        continue;
      }
      if (minify && previous instanceof Declaration) {
        out.append(';');
      } else if (!minify && (previous instanceof Rule || previous instanceof AtRule)) {
        out.append('\n');
      }
      if (part != null) {
        flush();
        chunks.add(part.text());
        previous = part.last();
      } else if (node instanceof CssNode.Shared shared) {
        previous = nodes(shared.nodes(), 0);
      } else {
        indent(depth);
        if (map != null) {
          map.mark(out, node.origin());
        }
        node(node, depth);
        layout('\n');
        previous = node;
      }
    }
    return previous;
  }

  private void node(CssNode node, int depth) {
    if (node instanceof Declaration declaration) {
      declaration(declaration);
    } else if (node instanceof Rule rule) {
      rule(rule, depth);
    } else if (node instanceof AtRule rule) {
      atRule(rule, depth);
    } else if (node instanceof Comment comment) {
      comment(comment.text());
    }
  }

  private void declaration(Declaration declaration) {
    out.append(declaration.property()).append(':');
    // Older browsers need the space to accept an empty custom property.
    if (!minify || declaration.value().isEmpty()) {
      out.append(' ');
    }
    text(declaration.value(), ",");
    layout(';');
  }

  private void rule(Rule rule, int depth) {
    for (int i = 0; i < rule.selectors().size(); i++) {
      if (i > 0) {
        out.append(',');
        layout('\n');
        indent(depth);
      }
      text(rule.selectors().get(i), ",>+~");
    }
    block(rule.children(), depth);
  }

  private void atRule(AtRule rule, int depth) {
    out.append('@').append(rule.name());
    if (!rule.prelude().isEmpty()) {
      out.append(' ');
      text(rule.prelude(), ",");
    }
    if (rule.children() == null) {
      out.append(';');
    } else {
      block(rule.children(), depth);
    }
  }

  private void block(List<? extends CssNode> children, int depth) {
    out.append(minify ? "{" : " {\n");
    nodes(children, depth + 1);
    indent(depth);
    out.append('}');
  }

  private void comment(String text) {
    out.append(text.startsWith("!") || text.startsWith("*") ? "/*" : "/* ");
    out.append(escapeEndTags(text.strip().replace("*/", "* /"))).append(" */");
  }

  private void text(String css, String separators) {
    out.append(escapeEndTags(minify ? CssText.minify(css, separators) : css));
  }

  /** A stylesheet may be pasted into a page, where these two end tags would cut it short. */
  private static String escapeEndTags(String css) {
    return css.indexOf('<') >= 0 ? css.replaceAll("(?i)</(?=style|script)", "<\\\\/") : css;
  }

  /** An empty {@code @layer} still sets the order of layers, so it does not count as empty. */
  private boolean isEmpty(CssNode node) {
    if (node instanceof Declaration) {
      return false;
    }
    if (node instanceof CssNode.Shared shared) {
      return areEmpty(shared.nodes());
    }
    if (node instanceof Rule rule) {
      return areEmpty(rule.children());
    }
    if (node instanceof AtRule rule) {
      return rule.name().equals("media") && rule.children() != null && areEmpty(rule.children());
    }
    // A file's link to its own source map is wrong in a bundle.
    return node instanceof Comment comment
        && (minify ? !comment.text().startsWith("!") : comment.text().startsWith("# source"));
  }

  private boolean areEmpty(List<? extends CssNode> nodes) {
    for (int i = 0; i < nodes.size(); i++) {
      if (!isEmpty(nodes.get(i))) {
        return false;
      }
    }
    return true;
  }

  private void indent(int depth) {
    for (int i = 0; i < 2 * depth; i++) {
      layout(' ');
    }
  }

  private void layout(char c) {
    if (!minify) {
      out.append(c);
    }
  }
}
