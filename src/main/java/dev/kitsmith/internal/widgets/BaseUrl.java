package dev.kitsmith.internal.widgets;

import dev.kitsmith.internal.css.Css;
import dev.kitsmith.internal.css.Urls;
import dev.kitsmith.internal.data.Node;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Where a widget's folder is served.
 *
 * @param origin the scheme and the host; empty for the page's own
 * @param path starts and ends with a slash
 */
public record BaseUrl(String origin, String path) {
  private static final Pattern SHAPE =
      Pattern.compile("(?i)((?:https?:)?//[\\p{L}\\p{N}._:\\[\\]-]+|(?=/(?!/)))(/[^?#]*)?");

  static BaseUrl read(Node node) {
    Matcher url = SHAPE.matcher(node.asText().strip());
    if (!url.matches()) {
      throw node.expected("a folder's address that starts with https://, http:// or /");
    }
    String path = url.group(2) == null ? "" : url.group(2);
    // An escape that is already there stays as it is.
    String encoded =
        Css.encodePath(path).replaceAll("%25(?=\\p{XDigit}{2})", "%").replace("%3A", ":");
    return new BaseUrl(url.group(1), path.endsWith("/") ? encoded : encoded + "/");
  }

  /** The address of a file in the folder. */
  String of(String file) {
    return origin + path + Css.encodePath(file);
  }

  /** What an address would mean to a stylesheet in the folder, spelled to mean that anywhere. */
  String resolve(String url) {
    if (Urls.isRelative(url)) {
      return origin + path + url;
    }
    return url.startsWith("/") && !url.startsWith("//") ? origin + url : url;
  }
}
