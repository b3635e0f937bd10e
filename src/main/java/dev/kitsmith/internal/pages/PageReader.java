package dev.kitsmith.internal.pages;

import dev.kitsmith.bem.Convention;
import dev.kitsmith.diagnostic.SourceText;
import dev.kitsmith.internal.blocks.Templates;
import dev.kitsmith.internal.blocks.content.ContentScanner;
import dev.kitsmith.internal.blocks.content.Usage;
import dev.kitsmith.internal.data.DataFiles;
import dev.kitsmith.internal.data.Node;
import dev.kitsmith.internal.html.Html;
import dev.kitsmith.internal.io.FileNames;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.report.Diagnostics;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** Reads a project's pages. Each is parsed once, however many projects have it. */
public final class PageReader {
  /** A page's own scripts and stylesheets, which may name classes and custom properties. */
  private static final Set<String> CODE = Set.of("css", "js", "mjs");

  private final Templates templates;
  private final Convention convention;
  private final Inputs inputs;
  private final Diagnostics diagnostics;

  public PageReader(
      Templates templates, Convention convention, Inputs inputs, Diagnostics diagnostics) {
    this.templates = templates;
    this.convention = convention;
    this.inputs = inputs;
    this.diagnostics = diagnostics;
  }

  /** {@code files} are those of the {@code pages} folders, by their paths there. */
  public Page read(String name, Path file, Map<String, Path> files) {
    SourceText source = inputs.text(file);
    Page page =
        FileNames.extension(file).equals("html") ? html(name, source) : bemjson(name, source);
    Usage usage = page.usage();
    for (Address address : page.html().addresses()) {
      Path own = address.target(name).map(files::get).orElse(null);
      if (own != null && address.isLoaded() && CODE.contains(FileNames.extension(own))) {
        usage = usage.plus(usageOf(own));
      }
    }
    return new Page(name, source, page.html(), usage);
  }

  private Page html(String name, SourceText source) {
    HtmlPage html = once(HtmlPage.class, List.of(source), own -> checked(source, own));
    Usage usage =
        once(
            Usage.class,
            List.of(source, convention),
            own -> ContentScanner.of(source, convention, own));
    return new Page(name, source, html, usage);
  }

  private static HtmlPage checked(SourceText source, Diagnostics diagnostics) {
    HtmlPage html = HtmlPage.parse(source);
    html.addresses().forEach(address -> diagnostics.guard(() -> address.check(address.span())));
    return html;
  }

  private Page bemjson(String name, SourceText source) {
    Node tree = once(Node.class, List.of(source), own -> DataFiles.parse(source, own));
    Usage usage =
        once(
            Usage.class,
            List.of(source, convention),
            own -> ContentScanner.ofBemjson(tree, convention, own));
    Html markup = PageBlock.render(tree, new Renderer(templates, convention, diagnostics));
    SourceText rendered = new SourceText(source.file(), markup.markup());
    HtmlPage html = once(HtmlPage.class, List.of(rendered), own -> HtmlPage.parse(rendered));
    // The attributes from templates may name custom properties too.
    return new Page(
        name, source, html, usage.plus(new Usage(Map.of(), List.of(), List.of(rendered))));
  }

  private Usage usageOf(Path file) {
    List<Path> files = List.of(file);
    return once(
        Usage.class,
        List.of(inputs.keyOf(files), convention),
        own -> new ContentScanner(inputs, own).scan(files, convention));
  }

  private <V> V once(Class<V> type, List<?> key, Function<Diagnostics, V> work) {
    return inputs.memory().get(type, key, diagnostics, work);
  }
}
