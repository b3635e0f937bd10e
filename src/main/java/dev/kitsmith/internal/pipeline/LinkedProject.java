package dev.kitsmith.internal.pipeline;

import dev.kitsmith.internal.kit.Design;
import dev.kitsmith.internal.pages.Page;
import dev.kitsmith.internal.tokens.CustomProperties;
import dev.kitsmith.internal.widgets.Placeholder;
import dev.kitsmith.internal.widgets.Widget;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A project after the stage {@code link}. */
public record LinkedProject(
    SelectedProject selected, Bundle main, List<LinkedPage> pages, List<LinkedWidget> widgets) {
  record LinkedPage(Page page, Bundle bundle) {}

  /** A widget with its own bundle, and with the styles of its placeholder. */
  record LinkedWidget(
      Widget widget, Placeholder placeholder, Bundle bundle, Bundle placeholderStyles) {}

  /** Every style file that has a part in one of its bundles. */
  public Set<Path> styleSources() {
    Set<Path> sources = new HashSet<>();
    bundles().forEach(bundle -> sources.addAll(bundle.sources()));
    return sources;
  }

  List<Bundle> bundles() {
    List<Bundle> all = new ArrayList<>(List.of(main));
    pages.forEach(page -> all.add(page.bundle()));
    widgets.forEach(widget -> all.addAll(List.of(widget.bundle(), widget.placeholderStyles())));
    return all;
  }

  Design design() {
    return selected.design();
  }

  /** The project's custom properties with those of its pages, which share its themes. */
  CustomProperties themedProperties() {
    CustomProperties all = main.properties();
    for (LinkedPage page : pages) {
      all = all.plus(page.bundle().properties());
    }
    return all;
  }
}
