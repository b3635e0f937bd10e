package dev.kitsmith.internal.widgets;

import dev.kitsmith.bem.Convention;
import dev.kitsmith.bem.Entity;
import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.blocks.Library;
import dev.kitsmith.internal.blocks.content.Usage;
import dev.kitsmith.internal.data.Node;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.report.Fault;
import dev.kitsmith.internal.report.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;

/**
 * One entry of the {@code widgets} setting.
 *
 * @param name names its folder
 * @param span where the block is named
 * @param global the variable that the block's script sets; empty if pages call nothing
 * @param methods those that a page may call before the script has come
 */
public record Widget(
    String name, Entity block, Span span, String global, List<String> methods, BaseUrl baseUrl) {
  private static final Pattern FOLDER = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}_-]*");
  private static final Pattern IDENTIFIER = Pattern.compile("[\\p{L}$_][\\p{L}\\p{N}$_]*");

  /** Reads the setting. A faulty entry is reported and left out, and {@code false} drops one. */
  public static List<Widget> readAll(
      Node.Mapping setting, Convention naming, Diagnostics diagnostics) {
    List<Widget> widgets = new ArrayList<>();
    for (Node.Entry entry : setting.entries()) {
      if (!(entry.value() instanceof Node.Scalar word && word.text().equalsIgnoreCase("false"))) {
        diagnostics.attempt(() -> read(entry, naming, diagnostics)).ifPresent(widgets::add);
      }
    }
    return List.copyOf(widgets);
  }

  private static Widget read(Node.Entry entry, Convention naming, Diagnostics diagnostics) {
    if (!FOLDER.matcher(entry.key()).matches()) {
      throw new Fault(
          Code.BAD_NAME,
          "a widget's name is that of its folder: use letters, digits, - and _",
          entry.keySpan());
    }
    Node.Mapping fields = entry.value().asMapping();
    fields.allowOnly(List.of("block", "global", "methods", "baseUrl"), diagnostics);
    List<String> methods = fields.readAll("methods", Widget::identifier, diagnostics);
    String global = fields.read("global", Widget::identifier, "", diagnostics);
    if (!methods.isEmpty()) {
      diagnostics.guard(() -> fields.require("global"));
    }
    Node ownName = new Node.Scalar(entry.key(), Node.Scalar.Kind.STRING, entry.keySpan());
    Node block = fields.read("block", node -> node, ownName);
    return new Widget(
        entry.key(),
        naming
            .parse(block.asText())
            .filter(entity -> entity.type() == Entity.Type.BLOCK)
            .orElseThrow(() -> block.expected("the name of a block")),
        block.span(),
        global,
        methods,
        BaseUrl.read(fields.require("baseUrl")));
  }

  private static String identifier(Node node) {
    if (!IDENTIFIER.matcher(node.asText()).matches()) {
      throw node.expected("a JavaScript name such as portalMenu");
    }
    return node.asText();
  }

  /**
   * The block with all its elements and modifiers, since its script may set any. One that a {@code
   * noDeps} names is left to the dependencies.
   */
  public Usage usage(Library library) {
    Map<Entity, Span> parts = new TreeMap<>();
    SortedSet<String> blocks = new TreeSet<>();
    for (Entity entity : library.entities()) {
      blocks.add(entity.block());
      if (entity.block().equals(block.block()) && library.removals(entity).isEmpty()) {
        parts.put(entity, span);
      }
    }
    if (!blocks.contains(block.block())) {
      Diagnostic error = Code.UNKNOWN_BLOCK.error("no level has the block " + block.block());
      throw new Fault(Spelling.suggest(error.at(span), block.block(), blocks));
    }
    parts.put(block, span);
    return new Usage(parts, List.of(), List.of());
  }
}
