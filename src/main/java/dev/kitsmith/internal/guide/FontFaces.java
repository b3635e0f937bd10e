package dev.kitsmith.internal.guide;

import dev.kitsmith.internal.css.CssNode;
import dev.kitsmith.internal.css.Emitter;
import dev.kitsmith.internal.css.Urls;
import java.util.ArrayList;
import java.util.List;

/** The kit's own web fonts, so that the type scale is set in them. */
public final class FontFaces {
  private FontFaces() {}

  /** The {@code @font-face} rules that need no network, as CSS. */
  public static String offline(List<? extends CssNode> styles) {
    StringBuilder faces = new StringBuilder();
    for (CssNode node : styles) {
      if (node instanceof CssNode.Shared shared) {
        faces.append(offline(shared.nodes()));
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
