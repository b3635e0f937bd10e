package dev.kitsmith.internal.pages;

import dev.kitsmith.bem.Convention;
import dev.kitsmith.diagnostic.SourceText;
import dev.kitsmith.internal.blocks.Templates;
import dev.kitsmith.internal.blocks.content.ContentScanner;
import dev.kitsmith.internal.blocks.content.Usage;
import dev.kitsmith.internal.data.Node;
import dev.kitsmith.internal.html.Html;
import dev.kitsmith.internal.io.FileNames;
import dev.kitsmith.internal.io.ListedPath;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.query.Query;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.script.DataScripts;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Reads one page, renders it if it is BEMJSON, and finds what it uses.
 *
 * @param files those of the {@code pages} folders, by their paths there
 */
public record ReadPage(
    String name, Path file, Map<String, Path> files, Templates templates, Convention convention)
    implements Query<Page> {
  /** A page's own scripts and stylesheets, which may name classes and custom properties. */
  private static final Set<String> CODE = Set.of("css", "js", "mjs");

  /** HTML needs no templates, so even projects with other templates share such a page. */
  @Override
  public List<?> key() {
    return List.of(name, file, files, isHtml() ? Templates.NONE : templates, convention);
  }

  @Override
  public Page compute(Inputs inputs, Diagnostics diagnostics) {
    SourceText source = inputs.text(file);
    Page page = isHtml() ? html(source, inputs, diagnostics) : bemjson(source, inputs, diagnostics);
    Usage usage = page.usage();
    for (UrlAttribute address : page.html().addresses()) {
      Path own = address.target(name).map(files::get).orElse(null);
      if (own != null && address.isLoaded() && CODE.contains(FileNames.extension(own))) {
        usage =
            usage.plus(
                new ContentScanner(inputs, diagnostics)
                    .scan(List.of(ListedPath.of(own)), convention));
      }
    }
    return new Page(name, source, page.html(), usage);
  }

  private boolean isHtml() {
    return FileNames.extension(file).equals("html");
  }

  private Page html(SourceText source, Inputs inputs, Diagnostics diagnostics) {
    HtmlPage html = HtmlPage.parse(source);
    html.addresses().forEach(address -> diagnostics.guard(() -> address.check(address.span())));
    return new Page(name, source, html, ContentScanner.of(source, convention, inputs, diagnostics));
  }

  private Page bemjson(SourceText source, Inputs inputs, Diagnostics diagnostics) {
    Node tree = DataScripts.read(source, inputs, diagnostics);
    Usage usage = ContentScanner.ofBemjson(tree, convention, diagnostics);
    Html markup = PageBlock.render(tree, new Renderer(templates, convention, diagnostics));
    SourceText rendered = new SourceText(file, markup.markup());
    // The attributes from templates may name custom properties too.
    return new Page(
        name,
        source,
        HtmlPage.parse(rendered),
        usage.plus(new Usage(Map.of(), List.of(), List.of(rendered))));
  }
}
