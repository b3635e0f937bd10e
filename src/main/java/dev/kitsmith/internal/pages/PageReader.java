package dev.kitsmith.internal.pages;

import dev.kitsmith.internal.blocks.content.Content;
import dev.kitsmith.bem.Convention;
import dev.kitsmith.internal.source.DataFiles;
import dev.kitsmith.internal.source.Diagnostics;
import dev.kitsmith.internal.source.FileNames;
import java.util.function.Function;
import dev.kitsmith.internal.source.Inputs;
import java.util.List;
import java.util.Map;
import dev.kitsmith.internal.source.Node;
import java.nio.file.Path;
import dev.kitsmith.diagnostic.SourceText;
import dev.kitsmith.internal.blocks.Templates;
import dev.kitsmith.internal.blocks.content.Usage;

/** Reads a project's pages. Each is parsed once, however many projects have it. */
public final class PageReader {
  private final Templates templates;
  private final Convention convention;
  private final Inputs inputs;
  private final Diagnostics diagnostics;

  public PageReader(Templates templates, Convention convention, Inputs inputs, Diagnostics diagnostics) {
this.templates = templates;
this.convention = convention;
    this.inputs = inputs;
    this.diagnostics = diagnostics;
  }

  public Page read(String name, Path file) {
    SourceText source = inputs.text(file);
    if (FileNames.extension(file).equals("html")) {
      Usage usage =
          once(Usage.class, List.of(source, convention), own -> Content.of(source, convention, own));
      return new Page(name, source, parse(source), usage);
    }
    Node tree = once(Node.class, List.of(source), own -> DataFiles.parse(source, own));
    Usage usage =
        once(
            Usage.class,
            List.of(source, convention),
            own -> Content.ofBemjson(tree, convention, own));
    Renderer renderer = new Renderer(templates, convention, diagnostics);
    SourceText rendered = new SourceText(file, PageBlock.render(tree, renderer).markup());
    // The attributes from templates may name custom properties too.
    Usage mentions = new Usage(Map.of(), List.of(), List.of(rendered));
    HtmlPage html = inputs.memory().get(HtmlPage.class, List.of(rendered), () -> HtmlPage.parse(rendered));
    return new Page(name, source, html, usage.plus(mentions));
  }

  private HtmlPage parse(SourceText source) {
    return once(
        HtmlPage.class,
        List.of(source),
        own -> {
          HtmlPage page = HtmlPage.parse(source);
          page.addresses().forEach(address -> own.guard(() -> address.check(address.span())));
          return page;
        });
  }

  private <V> V once(Class<V> type, List<?> key, Function<Diagnostics, V> work) {
    return inputs.memory().get(type, key, diagnostics, work);
  }
}
