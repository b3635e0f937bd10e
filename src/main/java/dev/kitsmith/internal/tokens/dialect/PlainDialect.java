package dev.kitsmith.internal.tokens.dialect;

import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.internal.data.Node;
import dev.kitsmith.internal.data.SplitCalls;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.report.Fault;
import dev.kitsmith.internal.tokens.Definition;
import dev.kitsmith.internal.tokens.Definition.Role;
import dev.kitsmith.internal.tokens.FixedPaths;
import dev.kitsmith.internal.tokens.TokenMetadata;
import dev.kitsmith.internal.tokens.TokenPath;
import dev.kitsmith.internal.tokens.value.Expr;
import dev.kitsmith.internal.tokens.value.FontFamilies;
import dev.kitsmith.internal.tokens.value.Value;
import dev.kitsmith.internal.tokens.value.ValueParser;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reads the plain dialect: nested maps whose leaves are CSS values. */
final class PlainDialect {
  private final List<Definition> definitions = new ArrayList<>();
  private final Diagnostics diagnostics;

  private PlainDialect(Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
  }

  static List<Definition> read(
      @Nullable TokenPath under, Node.Mapping root, Diagnostics diagnostics) {
    PlainDialect reader = new PlainDialect(diagnostics);
    if (!root.entries().stream().allMatch(entry -> isListOfMaps(entry.value()))) {
      reader.group(under, root);
    }
    return reader.definitions;
  }

  /** A file that holds only such lists is another tool's settings, and gives no tokens. */
  private static boolean isListOfMaps(Node node) {
    return node instanceof Node.Sequence list
        && !list.items().isEmpty()
        && list.items().get(0) instanceof Node.Mapping;
  }

  private void group(@Nullable TokenPath parent, Node.Mapping group) {
    for (Node.Entry entry : group.entries()) {
      node(new TokenPath(parent, entry.key(), entry.keySpan()), entry.value());
    }
  }

  private void node(TokenPath path, Node node) {
    if (node instanceof Node.Mapping group) {
      if (group.entries().isEmpty()) {
        define(path, node, Role.EMPTY_GROUP);
      }
      group(path, group);
    } else if (node instanceof Node.Sequence list && isVariant(path)) {
      define(path, node, Role.LIST);
      for (int i = 0; i < list.items().size(); i++) {
        Node item = list.items().get(i);
        node(new TokenPath(path, Integer.toString(i), item.span()), item);
      }
    } else {
      Expr value = diagnostics.attempt(() -> leaf(path, node)).orElse(null);
      definitions.add(new Definition(path, value, node.span(), Role.VALUE, TokenMetadata.PLAIN));
    }
  }

  private void define(TokenPath path, Node node, Role role) {
    definitions.add(
        new Definition(
            path, new Expr.Literal(Value.Text.EMPTY), node.span(), role, TokenMetadata.PLAIN));
  }

  private static boolean isVariant(TokenPath path) {
    return path.parent() != null && path.parent().name().equals(FixedPaths.FONT_VARIANTS);
  }

  private static Expr leaf(TokenPath path, Node node) {
    if (node.isNull()) {
      Diagnostic error = Code.MISSING_VALUE.error(path + " has no value").at(path.span());
      throw new Fault(
          path.key().contains(":")
              ? error.withNote("a key needs a space after its colon")
              : SplitCalls.explain(error, path.span()));
    }
    return value(path.name(), node);
  }

  /** A leaf: a CSS value, or a list of them, which CSS separates with commas. */
  static Expr value(String path, Node node) {
    if (namesFonts(path, node)) {
      return FontFamilies.parse(node, false);
    }
    List<Expr> items = new ArrayList<>(1);
    for (Node item : node.asList()) {
      if (!(item instanceof Node.Scalar scalar) || item.isNull()) {
        throw item.expected("a CSS value for " + path);
      }
      items.add(ValueParser.parse(scalar));
    }
    return Expr.series(Value.Separator.COMMA, items);
  }

  private static boolean namesFonts(String path, Node node) {
    String name = path.toLowerCase(Locale.ROOT);
    boolean aboutType = name.contains("font") || name.contains("typ");
    return (aboutType
            && (name.contains("famil") || name.contains("face") || name.contains("stack")))
        || (name.contains("font") && node instanceof Node.Sequence && !FixedPaths.isFont(path))
        || FontFamilies.endsInGeneric(node);
  }
}
