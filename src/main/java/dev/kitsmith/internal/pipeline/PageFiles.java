package dev.kitsmith.internal.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.kitsmith.internal.css.CssNode;
import dev.kitsmith.internal.css.CssTrees;
import dev.kitsmith.internal.css.Urls;
import dev.kitsmith.internal.guide.StyleGuide;
import dev.kitsmith.internal.kit.Design;
import dev.kitsmith.internal.pages.Linker;
import dev.kitsmith.internal.pages.Page;
import dev.kitsmith.internal.pages.PageFolders;
import dev.kitsmith.internal.pages.PageReader;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.tokens.CustomProperties;
import dev.kitsmith.internal.tokens.Theme;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Turns a project's pages into files: for each its HTML, its stylesheets and its script. */
final class PageFiles {
  private record Bundled(Page page, Bundle bundle) {}

  /** Names that are the project's even in a build that does not write them. */
  private static final Set<String> RESERVED =
      Set.of("scripts.js", StyleGuide.PAGE, Publisher.MANIFEST);

  private final Design design;
  private final Inputs inputs;
  private final Diagnostics diagnostics;
  private final Publisher publisher;
  private final Stylesheets stylesheets;
  private final PageFolders folders;
  private final List<Bundled> pages = new ArrayList<>();

  PageFiles(Design design, Build build, Publisher publisher, Stylesheets stylesheets) {
    this.design = design;
    this.inputs = build.inputs();
    this.diagnostics = build.diagnostics();
    this.publisher = publisher;
    this.stylesheets = stylesheets;
    this.folders = PageFolders.scan(design.project().pages(), inputs, diagnostics);
  }

  /** Reads the pages, and selects what each needs. A faulty one is reported and left out. */
  PageFiles bundle(ProjectBundler bundler) {
    PageReader reader =
        new PageReader(
            design.library().templates(), design.settings().naming(), inputs, diagnostics);
    for (Map.Entry<String, Path> file : folders.pages().entrySet()) {
      diagnostics
          .attempt(() -> reader.read(file.getKey(), file.getValue(), folders.files()))
          .ifPresent(page -> pages.add(new Bundled(page, bundler.bundleOnly(page.usage()))));
    }
    return this;
  }

  Set<String> names() {
    return folders.pages().keySet();
  }

  /** The project's custom properties with those of its pages, which share its themes. */
  CustomProperties plusProperties(CustomProperties own) {
    CustomProperties all = own;
    for (Bundled each : pages) {
      all = all.plus(each.bundle().properties());
    }
    return all;
  }

  /** Comes after all other files, so that a clash is the page's fault and links can be followed. */
  void publish() {
    Set<String> taken = new HashSet<>(publisher.publishedNames().keySet());
    taken.addAll(RESERVED);
    NameClaims claims = new NameClaims(taken);
    List<Bundled> placed = new ArrayList<>();
    for (Bundled each : pages) {
      diagnostics.guard(
          () -> {
            addBundle(each.page(), each.bundle(), claims);
            placed.add(each);
          });
    }
    folders.files().forEach((name, file) -> diagnostics.guard(() -> copy(name, file, claims)));
    Map<String, String> published = publisher.publishedNames();
    placed.forEach(each -> published.put(html(each.page()), html(each.page())));
    for (Bundled each : placed) {
      String html = new Linker(each.page(), published).link(needs(each), diagnostics);
      publisher.addAsNamed(html(each.page()), html.getBytes(UTF_8));
    }
  }

  private static String html(Page page) {
    return page.name() + ".html";
  }

  private void addBundle(Page page, Bundle bundle, NameClaims claims) {
    Map<String, List<CssNode>> sheets =
        bundle.stylesheets(page.name(), inputs.memory(), diagnostics);
    List<String> names = new ArrayList<>(sheets.keySet());
    names.addAll(List.of(page.name() + ".js", html(page)));
    claims.claim(names, page.file());
    bundle.assets().forEach(asset -> publisher.addOnce(asset.name(), asset.bytes()));
    sheets.forEach((name, rules) -> stylesheets.add(name, seenFrom(page.root(), rules)));
    publisher.add(page.name() + ".js", bundle.script().getBytes(UTF_8));
  }

  private void copy(String name, Path file, NameClaims claims) {
    claims.claim(List.of(name), file);
    publisher.addAsNamed(name, inputs.bytes(file));
  }

  /** Sprites, fonts and assets are named from the project's folder. */
  private static List<CssNode> seenFrom(String root, List<CssNode> rules) {
    if (root.isEmpty()) {
      return rules;
    }
    return List.copyOf(
        CssTrees.mapDeclarations(
            rules,
            old ->
                new CssNode.Declaration(
                    old.property(),
                    Urls.replace(old.value(), url -> Urls.isRelative(url) ? root + url : url),
                    old.origin())));
  }

  /** A theme without a selector or a query would always be on, so that is left to the author. */
  private List<Linker.Need> needs(Bundled each) {
    String name = each.page().name();
    List<String> sheets = new ArrayList<>();
    for (String variant : each.bundle().styles().keySet()) {
      sheets.add(Bundle.stylesheetName(name, variant));
      sheets.add(Bundle.stylesheetName("styles", variant));
    }
    List<Linker.Need> needs = new ArrayList<>(List.of(new Linker.Need(name + ".css", sheets)));
    for (Theme theme : design.themes()) {
      if (theme.trigger().selector() != null || theme.trigger().media() != null) {
        needs.add(new Linker.Need("theme." + theme.name() + ".css", List.of()));
      }
    }
    if (!each.bundle().script().isEmpty()) {
      needs.add(new Linker.Need(name + ".js", List.of("scripts.js")));
    }
    return needs;
  }
}
