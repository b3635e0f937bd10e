package dev.kitsmith.internal.guide;

import dev.kitsmith.internal.css.CssNode;
import dev.kitsmith.internal.css.Emitter;
import dev.kitsmith.internal.css.Urls;
import dev.kitsmith.internal.query.Identity;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.query.Query;
import dev.kitsmith.internal.report.Diagnostics;
import java.util.ArrayList;
import java.util.List;

/**
 * Gives the kit's own {@code @font-face} rules that need no network, as CSS, so that the type scale
 * is set in them.
 */
public record FindOfflineFaces(List<? extends CssNode> styles) implements Query<String> {
  @Override
  public List<?> key() {
    return List.of(new Identity(styles));
  }

  @Override
  public String compute(Inputs inputs, Diagnostics diagnostics) {
    StringBuilder faces = new StringBuilder();
    for (CssNode node : styles) {
      if (node instanceof CssNode.Shared shared) {
        faces.append(inputs.get(new FindOfflineFaces(shared.nodes())));
      } else if (node instanceof CssNode.AtRule rule && rule.name().equals("font-face")) {
        String css = Emitter.emit(List.of(rule), true);
        faces.append(isOffline(css) ? css : "");
      }
    }
    return faces.toString();
  }

  private static boolean isOffline(String css) {
    List<String> remote = new ArrayList<>();
    Urls.replace(
        css,
        url -> {
          if (!Urls.isRelative(url) && !url.startsWith("data:")) {
            remote.add(url);
          }
          return url;
        });
    return remote.isEmpty();
  }
}
