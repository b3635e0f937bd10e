package dev.kitsmith.internal.pages;

import dev.kitsmith.bem.Convention;
import dev.kitsmith.diagnostic.SourceText;
import dev.kitsmith.internal.blocks.Templates;
import dev.kitsmith.internal.blocks.content.ContentScanner;
import dev.kitsmith.internal.blocks.content.Usage;
import dev.kitsmith.internal.data.Node;
import dev.kitsmith.internal.io.FileNames;
import dev.kitsmith.internal.io.ListedPath;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.query.Query;
import dev.kitsmith.internal.report.Diagnostics;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads one page, renders it if it is BEMJSON, and finds what it uses.
 *
 * @param files those of the page folders, by their paths there
 * @param bemhtml its HTML, if {@link Bemhtml} has given that
 */
public record ReadPage(
    String name,
    Path file,
    Map<String, Path> files,
    Templates templates,
    Convention convention,
    @Nullable String bemhtml)
    implements Query<Page> {
  /** A page's own scripts and stylesheets, which may name classes and custom properties. */
  private static final Set<String> CODE = Set.of("css", "js", "mjs");

  /** HTML needs no templates, so even projects with other templates share such a page. */
  @Override
  public List<?> key() {
    return List.of(
        name,
        file,
        files,
        isHtml(file) ? Templates.NONE : templates,
        convention,
        Optional.ofNullable(bemhtml));
  }

  @Override
  public Page compute(Inputs inputs, Diagnostics diagnostics) {
    SourceText source = inputs.text(file);
    Page page =
        isHtml(file) ? html(source, inputs, diagnostics) : bemjson(source, inputs, diagnostics);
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

  static boolean isHtml(Path file) {
    return FileNames.extension(file).equals("html");
  }

  private Page html(SourceText source, Inputs inputs, Diagnostics diagnostics) {
    HtmlPage html = HtmlPage.parse(source);
    html.addresses().forEach(address -> diagnostics.guard(() -> address.check(address.span())));
    return new Page(name, source, html, ContentScanner.of(source, convention, inputs, diagnostics));
  }

  private Page bemjson(SourceText source, Inputs inputs, Diagnostics diagnostics) {
    Node tree = inputs.get(new ReadBemjson(file), diagnostics);
    Usage usage = ContentScanner.ofBemjson(tree, convention, diagnostics);
    String markup =
        bemhtml != null
            ? bemhtml
            : PageBlock.render(tree, new Renderer(templates, convention, diagnostics)).markup();
    SourceText rendered = new SourceText(file, markup);
    HtmlPage html = HtmlPage.parse(rendered);
    if (bemhtml != null) {
      html.addresses()
          .forEach(
              address ->
                  diagnostics.guard(
                      () -> address.check(address.placeIn(source).orElse(tree.span()))));
      usage = usage.plus(ContentScanner.ofRendered(markup, tree.span(), convention));
    }
    // The attributes from templates may name custom properties too.
    return new Page(
        name, source, html, usage.plus(new Usage(Map.of(), List.of(), List.of(rendered))));
  }
}
