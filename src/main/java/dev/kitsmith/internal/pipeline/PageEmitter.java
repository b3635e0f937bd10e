package dev.kitsmith.internal.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.kitsmith.diagnostic.SourceText;
import dev.kitsmith.internal.blocks.bundle.Asset;
import dev.kitsmith.internal.css.CssNode;
import dev.kitsmith.internal.css.CssTrees;
import dev.kitsmith.internal.css.Urls;
import dev.kitsmith.internal.guide.StyleGuide;
import dev.kitsmith.internal.io.Digests;
import dev.kitsmith.internal.io.LineEnds;
import dev.kitsmith.internal.pages.Linker;
import dev.kitsmith.internal.pages.Page;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.tokens.Theme;
import dev.kitsmith.internal.webfonts.LinkedFonts;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Turns a project's pages into files: for each its HTML, its stylesheets and its script. */
record PageEmitter(
    LinkedProject project, StylesheetEmitter stylesheets, Inputs inputs, Diagnostics diagnostics) {
  /** Names that are the project's even in a build that does not write them. */
  private static final Set<String> RESERVED =
      Set.of("scripts.js", StyleGuide.PAGE, Artifacts.MANIFEST);

  /**
   * The stylesheets of each page with their web fonts, by the names of the page and of the file.
   */
  Map<String, Map<String, LinkedFonts>> stylesheets(FontEmitter fonts) {
    Map<String, Map<String, LinkedFonts>> byPage = new HashMap<>();
    for (LinkedProject.LinkedPage each : project.pages()) {
      Page page = each.page();
      List<String> templates = page.usage().texts().stream().map(SourceText::text).toList();
      Map<String, LinkedFonts> sheets = new LinkedHashMap<>();
      for (String stem : stems(page, ".css")) {
        each.bundle()
            .stylesheets(stem, project.design().settings().css(), inputs, diagnostics)
            .forEach((name, rules) -> sheets.put(name, fonts.stylesheet(rules, templates)));
      }
      byPage.put(page.name(), sheets);
    }
    return byPage;
  }

  /**
   * The files of the pages, which may link to the project's {@code others} and must not clash with
   * them.
   */
  List<Artifact> emit(Map<String, Map<String, LinkedFonts>> styles, List<Artifact> others) {
    Artifacts artifacts = Artifacts.of(project.design(), inputs);
    Map<String, String> published = Artifacts.names(others);
    Set<String> taken = new HashSet<>(published.keySet());
    taken.addAll(RESERVED);
    NameClaims claims = new NameClaims(taken);

    List<Artifact> files = new ArrayList<>();
    List<LinkedProject.LinkedPage> placed = new ArrayList<>();
    for (LinkedProject.LinkedPage each : project.pages()) {
      diagnostics.guard(
          () -> {
            Map<String, LinkedFonts> sheets =
                Objects.requireNonNull(styles.get(each.page().name()));
            List<Artifact> bundle = bundle(each.page(), each.bundle(), sheets, artifacts, claims);
            for (Asset asset : each.bundle().assets()) {
              // Several bundles may bring one asset, and its name holds its hash.
              if (taken.add(asset.name())) {
                files.add(artifacts.asNamed(asset.name(), asset.bytes()));
              }
            }
            files.addAll(bundle);
            placed.add(each);
          });
    }
    project
        .selected()
        .pageFiles()
        .forEach(
            (name, file) ->
                diagnostics.guard(
                    () -> {
                      claims.claim(List.of(name), file);
                      files.add(artifacts.asNamed(name, copy(file)));
                    }));

    published.putAll(Artifacts.names(files));
    placed.forEach(each -> published.put(html(each.page()), html(each.page())));
    for (LinkedProject.LinkedPage each : placed) {
      String html = new Linker(each.page(), published).link(requiredFiles(each), diagnostics);
      files.add(artifacts.asNamed(html(each.page()), html.getBytes(UTF_8)));
    }
    return files;
  }

  /** A file keeps its line ends if a page's {@code integrity} attribute holds it to them. */
  private byte[] copy(Path file) {
    byte[] saved = inputs.bytes(file);
    byte[] normalized = LineEnds.normalize(file, saved);
    if (normalized.length < saved.length) {
      for (String hash : Digests.integrities(saved)) {
        if (project.pages().stream().anyMatch(each -> each.page().source().text().contains(hash))) {
          return saved;
        }
      }
    }
    return normalized;
  }

  private static String html(Page page) {
    return page.name() + ".html";
  }

  private List<Artifact> bundle(
      Page page,
      Bundle bundle,
      Map<String, LinkedFonts> sheets,
      Artifacts artifacts,
      NameClaims claims) {
    List<String> scripts = stems(page, ".js").stream().map(stem -> stem + ".js").toList();
    List<String> names = new ArrayList<>(sheets.keySet());
    names.addAll(scripts);
    names.add(html(page));
    claims.claim(names, page.file());
    List<Artifact> files = new ArrayList<>();
    sheets.forEach(
        (name, sheet) ->
            files.addAll(
                stylesheets.emit(name, seenFrom(page.root(), sheet.rules()), sheet.faces())));
    scripts.forEach(name -> files.add(artifacts.linked(name, bundle.script().getBytes(UTF_8))));
    return files;
  }

  /**
   * The names, without {@code ending}, under which a page's stylesheet or script is written. BEM
   * projects link theirs as {@code hello.min.css}, which is free unless a file or a page has it.
   */
  private List<String> stems(Page page, String ending) {
    String min = page.name() + ".min";
    boolean wanted =
        page.loads(min + ending)
            && !project.selected().pageFiles().containsKey(min + ending)
            && project.pages().stream().noneMatch(other -> other.page().name().equals(min));
    return wanted ? List.of(page.name(), min) : List.of(page.name());
  }

  /** Sprites, fonts and assets are named from the project's folder, and a page may lie below it. */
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

  /**
   * A theme without a selector or a query would always be on, so linking it is left to the author.
   */
  private List<Linker.RequiredFile> requiredFiles(LinkedProject.LinkedPage each) {
    String name = each.page().name();
    List<String> sheets = new ArrayList<>();
    for (String variant : each.bundle().styles().keySet()) {
      stems(each.page(), ".css").forEach(stem -> sheets.add(Bundle.stylesheetName(stem, variant)));
      sheets.add(Bundle.stylesheetName("styles", variant));
    }
    List<Linker.RequiredFile> required =
        new ArrayList<>(List.of(new Linker.RequiredFile(name + ".css", sheets)));
    for (Theme theme : project.design().themes()) {
      if (theme.trigger().hasSwitch() && !project.design().settings().css().inlinesThemes()) {
        required.add(new Linker.RequiredFile("theme." + theme.name() + ".css", List.of()));
      }
    }
    if (!each.bundle().script().isEmpty()) {
      List<String> scripts = new ArrayList<>();
      stems(each.page(), ".js").forEach(stem -> scripts.add(stem + ".js"));
      scripts.add("scripts.js");
      required.add(new Linker.RequiredFile(name + ".js", scripts));
    }
    return required;
  }
}
