package dev.kitsmith.internal.blocks.content;

import dev.kitsmith.bem.Entity;
import dev.kitsmith.internal.data.Node;
import dev.kitsmith.internal.report.Diagnostics;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Collects the entities in a BEMJSON tree. It searches unknown fields too, since a block's template
 * can render any of them.
 */
final class BemjsonReader {
  private final UsageBuilder usage;
  private final ClassReader classes;
  private final Diagnostics diagnostics;

  BemjsonReader(UsageBuilder usage, ClassReader classes, Diagnostics diagnostics) {
    this.usage = usage;
    this.classes = classes;
    this.diagnostics = diagnostics;
  }

  void read(Node tree) {
    walk(tree, null);
  }

  private void walk(Node value, @Nullable Entity block) {
    if (value instanceof Node.Sequence list) {
      list.items().forEach(item -> walk(item, block));
    } else if (value instanceof Node.Mapping fields) {
      diagnostics.guard(() -> visit(BemjsonNode.of(fields, block)));
    }
  }

  private void visit(BemjsonNode node) {
    if (node.block() != null) {
      // An element brings its block, as it does in ENB, for which such pages were written.
      usage.use(node.block(), node.fields().span());
    }
    diagnostics.guard(() -> node.entities().forEach(usage::use));
    for (Node.Entry field : node.fields().entries()) {
      Node value = field.value();
      switch (field.key()) {
        case "js", "attrs", "mods", "elemMods" -> {}
        case "mix" -> mix(value, node);
        case "cls" -> readText(value, classes::readList, node);
        case "html" -> readText(value, new TemplateReader(classes)::read, node);
        default -> walk(value, node.block());
      }
    }
  }

  private void mix(Node value, BemjsonNode host) {
    if (value instanceof Node.Sequence list) {
      list.items().forEach(item -> mix(item, host));
    } else if (value instanceof Node.Mapping fields) {
      diagnostics.guard(() -> visit(host.mixed(fields)));
    } else {
      readText(value, classes::readList, host);
    }
  }

  private void readText(Node value, Consumer<Excerpt> reader, BemjsonNode holder) {
    for (Node item : value.asList()) {
      if (item instanceof Node.Scalar scalar && scalar.kind() == Node.Scalar.Kind.STRING) {
        reader.accept(Excerpt.of(scalar));
      } else {
        walk(item, holder.block());
      }
    }
  }
}
