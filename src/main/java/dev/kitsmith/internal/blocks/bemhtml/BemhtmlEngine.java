package dev.kitsmith.internal.blocks.bemhtml;

import dev.kitsmith.internal.blocks.Library;
import dev.kitsmith.internal.data.Node;
import dev.kitsmith.internal.html.Html;
import dev.kitsmith.internal.io.Resources;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.script.Sandbox;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Renders BEMJSON with bem-xjst, within one query. Each set of templates is compiled once. */
public final class BemhtmlEngine implements AutoCloseable {
  private static final Sandbox.Driver DRIVER = new Sandbox.Driver(BemhtmlEngine.class, "render.js");

  private final Path runtime;
  private final Library library;
  private final Inputs inputs;
  private final Diagnostics diagnostics;
  private @Nullable Sandbox sandbox;

  /** {@code runtime} is from {@link BemXjst#runtime}. */
  public BemhtmlEngine(Path runtime, Library library, Inputs inputs, Diagnostics diagnostics) {
    this.runtime = runtime;
    this.library = library;
    this.inputs = inputs;
    this.diagnostics = diagnostics;
  }

  /** The HTML of a tree. What a template throws is a {@link Fault} at its line. */
  public Html render(List<Path> templates, Node tree) {
    Path page = tree.span().file();
    if (sandbox == null) {
      sandbox = new Sandbox(inputs, diagnostics);
      String compile = Resources.text(BemhtmlEngine.class, "compile.js");
      sandbox.call(DRIVER, "prepare", page, compile, BemXjst.describe(library, library.entities()));
    }
    return Html.trusted(
        sandbox.call(DRIVER, "render", page, runtime, templates, withoutUndefined(tree)).asText());
  }

  /**
   * JSON would make null of it, and {@code tag: null} is no tag while undefined is the usual one.
   */
  private static Node withoutUndefined(Node node) {
    if (node instanceof Node.Sequence list) {
      return new Node.Sequence(
          list.items().stream().map(BemhtmlEngine::withoutUndefined).toList(), list.span());
    }
    if (node instanceof Node.Mapping fields) {
      List<Node.Entry> defined = new ArrayList<>();
      for (Node.Entry field : fields.entries()) {
        if (!(field.value() instanceof Node.Scalar value
            && value.isNull()
            && value.text().equals("undefined"))) {
          defined.add(
              new Node.Entry(field.key(), field.keySpan(), withoutUndefined(field.value())));
        }
      }
      return new Node.Mapping(defined, fields.span());
    }
    return node;
  }

  @Override
  public void close() {
    if (sandbox != null) {
      sandbox.close();
    }
  }
}
