package dev.kitsmith.internal.pipeline;

import dev.kitsmith.internal.kit.Design;
import dev.kitsmith.internal.pages.Page;
import dev.kitsmith.internal.tokens.CustomProperties;
import dev.kitsmith.internal.widgets.Placeholder;
import dev.kitsmith.internal.widgets.Widget;
import java.util.ArrayList;
import java.util.List;

/** A project after the stage {@code link}. */
record LinkedProject(
    SelectedProject selected, Bundle main, List<LinkedPage> pages, List<LinkedWidget> widgets) {
  record LinkedPage(Page page, Bundle bundle) {}

  /** A widget with its own bundle, and with the styles of its placeholder. */
  record LinkedWidget(
      Widget widget, Placeholder placeholder, Bundle bundle, Bundle placeholderStyles) {}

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
