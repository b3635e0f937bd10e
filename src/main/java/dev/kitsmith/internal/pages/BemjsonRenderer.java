package dev.kitsmith.internal.pages;

import dev.kitsmith.internal.blocks.Library;
import dev.kitsmith.internal.blocks.bemhtml.BemXjst;
import dev.kitsmith.internal.blocks.bemhtml.BemhtmlEngine;
import dev.kitsmith.internal.data.Node;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.report.Diagnostics;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Renders any BEMJSON as a project's pages are rendered, within one query. A script engine starts
 * only for a tree whose entities have BEMHTML templates.
 */
public final class BemjsonRenderer implements AutoCloseable {
  private final Bemhtml bemhtml;
  private final Path layer;
  private final Inputs inputs;
  private final Diagnostics diagnostics;
  private @Nullable BemhtmlEngine engine;

  /** {@code layer} is the folder from which to look for bem-xjst. */
  public BemjsonRenderer(Bemhtml bemhtml, Path layer, Inputs inputs, Diagnostics diagnostics) {
    this.bemhtml = bemhtml;
    this.layer = layer;
    this.inputs = inputs;
    this.diagnostics = diagnostics;
  }

  /** Whether an object of BEMJSON can have a field of this name. */
  public static boolean isField(String name) {
    return Renderer.FIELDS.contains(name);
  }

  public String render(Node tree) {
    Library library = bemhtml.library();
    List<Path> templates =
        library.hasBemhtml() ? bemhtml.templatesOf(tree, inputs, diagnostics) : List.of();
    if (!templates.isEmpty()) {
      Path runtime = BemXjst.runtime(layer, templates.get(0), inputs);
      if (runtime != null) {
        if (engine == null) {
          engine = new BemhtmlEngine(runtime, library, inputs, diagnostics);
        }
        return RenderBemhtml.render(tree, bemhtml, engine, inputs, diagnostics);
      }
      diagnostics.add(BemXjst.missing(templates));
    }
    Renderer plain = new Renderer(library.templates(), library.convention(), diagnostics);
    return PageBlock.render(tree, plain).markup();
  }

  @Override
  public void close() {
    if (engine != null) {
      engine.close();
    }
  }
}
