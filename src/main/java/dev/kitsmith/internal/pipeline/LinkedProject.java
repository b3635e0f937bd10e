package dev.kitsmith.internal.pipeline;

import dev.kitsmith.internal.kit.Design;
import dev.kitsmith.internal.pages.Page;
import dev.kitsmith.internal.tokens.CustomProperties;
import dev.kitsmith.internal.widgets.Placeholder;
import dev.kitsmith.internal.widgets.Widget;
import java.util.List;

/**
 * A project after the stage {@code link}. Its pages and widgets are in the order of {@code
 * selected}.
 */
record LinkedProject(
    SelectedProject selected, Bundle main, List<LinkedPage> pages, List<LinkedWidget> widgets) {
  record LinkedPage(Page page, Bundle bundle) {}

  /** A widget with its own bundle, and with the styles of its placeholder. */
  record LinkedWidget(
      Widget widget, Placeholder placeholder, Bundle bundle, Bundle placeholderStyles) {}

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
