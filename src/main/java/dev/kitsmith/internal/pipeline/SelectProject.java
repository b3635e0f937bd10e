package dev.kitsmith.internal.pipeline;

import dev.kitsmith.bem.Convention;
import dev.kitsmith.bem.Entity;
import dev.kitsmith.internal.blocks.BlockFile;
import dev.kitsmith.internal.blocks.Output;
import dev.kitsmith.internal.blocks.SelectEntities;
import dev.kitsmith.internal.blocks.Selection;
import dev.kitsmith.internal.blocks.Tech;
import dev.kitsmith.internal.blocks.content.ContentScanner;
import dev.kitsmith.internal.blocks.content.Usage;
import dev.kitsmith.internal.blocks.deps.Link;
import dev.kitsmith.internal.io.ListedPath;
import dev.kitsmith.internal.kit.Design;
import dev.kitsmith.internal.kit.Settings;
import dev.kitsmith.internal.pages.Bemhtml;
import dev.kitsmith.internal.pages.Page;
import dev.kitsmith.internal.pages.PageFolders;
import dev.kitsmith.internal.pages.ReadPage;
import dev.kitsmith.internal.query.Identity;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.query.Query;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.widgets.Placeholder;
import dev.kitsmith.internal.widgets.Widget;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The stage {@code select} for one project. A faulty page or widget is reported and left out.
 *
 * @param outputs folders in which nothing counts as content, or one build would feed the next
 */
record SelectProject(Design design, List<Path> outputs) implements Query<SelectedProject> {
  @Override
  public List<?> key() {
    return List.of(new Identity(design), outputs);
  }

  @Override
  public SelectedProject compute(Inputs inputs, Diagnostics diagnostics) {
    Settings settings = design.settings();
    GeneratedRules generated = inputs.get(new GenerateRules(design), diagnostics);
    BundleSelector selector = new BundleSelector(design, generated.entities(), inputs, diagnostics);
    Usage content =
        settings.content() == null
            ? null
            : inputs.get(
                new ScanContent(
                    settings.content(), settings.naming(), notContent(settings.content())),
                diagnostics);
    PageFolders folders = PageFolders.scan(design.project().pages(), inputs, diagnostics);
    Map<Path, String> bemhtml =
        new Bemhtml(design.library(), generated.entities())
            .render(folders.bemjson(), design.project().folder(), inputs, diagnostics);
    return new SelectedProject(
        design,
        generated,
        selector.bundle(content, settings.include(), design.project().styles()),
        diagnostics.attemptEach(
            List.copyOf(folders.pages().entrySet()),
            page -> selector.page(page.getKey(), page.getValue(), folders, bemhtml)),
        folders.files(),
        folders.unknown(),
        diagnostics.attemptEach(settings.widgets(), selector::widget));
  }

  /** The outputs, and the examples and prose of blocks, which must not change a bundle. */
  private List<Path> notContent(List<ListedPath> content) {
    List<BlockFile> forGuide = design.library().files(Tech.PROSE);
    // Markdown with no other file of its name may be a page of the site.
    forGuide.removeIf(
        file ->
            design.library().files(file.entity()).stream()
                .allMatch(other -> other.tech() == Tech.PROSE));
    forGuide.addAll(design.library().files(Tech.EXAMPLES));
    List<Path> excluded = new ArrayList<>(outputs);
    for (BlockFile file : forGuide) {
      if (content.stream().anyMatch(place -> file.path().startsWith(place.path()))) {
        excluded.add(file.path());
      }
    }
    return excluded;
  }

  record BundleSelector(
      Design design, Set<Entity> generated, Inputs inputs, Diagnostics diagnostics) {
    SelectedProject.SelectedPage page(
        String name, Path file, PageFolders folders, Map<Path, String> bemhtml) {
      Page page =
          inputs.get(
              new ReadPage(
                  name,
                  file,
                  folders.files(),
                  design.library().templates(),
                  design.settings().naming(),
                  bemhtml.get(file)),
              diagnostics);
      return new SelectedProject.SelectedPage(
          page, bundle(page.usage(), Usage.EMPTY, design.project().styles()));
    }

    SelectedProject.SelectedWidget widget(Widget widget) {
      Placeholder placeholder = Placeholder.of(widget.block(), design.library());
      Usage usage =
          widget
              .usage(design.library())
              .plus(placeholder.usage(design.settings().naming(), inputs, diagnostics));
      return new SelectedProject.SelectedWidget(
          widget, placeholder, bundle(usage, Usage.EMPTY, List.of()));
    }

    BundleSelection bundle(@Nullable Usage usage, Usage include, List<Path> entries) {
      return new BundleSelection(
          usage,
          entries,
          select(usage, include, Output.STYLES),
          select(usage, include, Output.SCRIPTS),
          design.library().hasBemhtml() ? templatesForScripts(usage, include) : null);
    }

    private Selection templatesForScripts(@Nullable Usage usage, Usage include) {
      return inputs.get(
          new SelectEntities(design.library(), usage, include, generated, Link.BEMHTML, true),
          diagnostics);
    }

    private Selection select(@Nullable Usage usage, Usage include, Output output) {
      return inputs.get(
          new SelectEntities(design.library(), usage, include, generated, output.technology()),
          diagnostics);
    }
  }

  private record GenerateRules(Design design) implements Query<GeneratedRules> {
    @Override
    public List<?> key() {
      return List.of(new Identity(design));
    }

    @Override
    public GeneratedRules compute(Inputs inputs, Diagnostics diagnostics) {
      return new GeneratedRules(
          design, Artifacts.of(design, inputs).iconNames(design), diagnostics);
    }
  }

  private record ScanContent(List<ListedPath> places, Convention naming, List<Path> outputs)
      implements Query<Usage> {
    @Override
    public List<?> key() {
      return List.of(places, naming, outputs);
    }

    @Override
    public Usage compute(Inputs inputs, Diagnostics diagnostics) {
      return new ContentScanner(outputs, inputs, diagnostics).scan(places, naming);
    }
  }
}
