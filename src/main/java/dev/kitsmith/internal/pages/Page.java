package dev.kitsmith.internal.pages;

import dev.kitsmith.diagnostic.SourceText;
import dev.kitsmith.internal.blocks.content.Usage;
import java.nio.file.Path;

/**
 * A page that has been read, and is not yet linked to its bundle.
 *
 * @param name its path in its page folder without the ending, such as {@code docs/intro}
 * @param usage what it needs of the library
 */
public record Page(String name, SourceText source, HtmlPage html, Usage usage) {
  public Path file() {
    return source.file();
  }

  /** Whether the browser loads this file of the project's folder with the page. */
  public boolean loads(String path) {
    for (UrlAttribute address : html.addresses()) {
      if (address.isLoaded() && address.target(name).filter(path::equals).isPresent()) {
        return true;
      }
    }
    return false;
  }

  /**
   * The relative path from the page's folder up to the project's: {@code ../} for {@code
   * docs/intro}.
   */
  public String root() {
    return "../".repeat(name.length() - name.replace("/", "").length());
  }
}
