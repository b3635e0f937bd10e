package dev.kitsmith.internal.pages;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.Objects.requireNonNull;

import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.css.Css;
import dev.kitsmith.internal.css.TextEdits;
import dev.kitsmith.internal.css.Urls;
import dev.kitsmith.internal.html.Html;
import dev.kitsmith.internal.io.FileNames;
import dev.kitsmith.internal.io.Resources;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.report.Spelling;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Writes a page's HTML: its author's text, with links to the files that it needs. */
public final class Linker {
  /**
   * A file that a page must load.
   *
   * @param name its logical name
   * @param equivalents other files that do its job, such as {@code styles.css}
   */
  public record RequiredFile(String name, List<String> equivalents) {}

  private static final String CHARSET = "<meta charset=\"utf-8\">";

  private final Page page;
  private final HtmlPage html;
  private final Map<String, String> published;
  private final TextEdits edits;

  /** The files that the page already loads, each with the offset at which its tag ends. */
  private final Map<String, Integer> loaded = new HashMap<>();

  /**
   * {@code published} maps the logical name of each file of the project to its output name, which
   * may have a hash.
   */
  public Linker(Page page, Map<String, String> published) {
    this.page = page;
    this.html = page.html();
    this.published = published;
    this.edits = new TextEdits(html.text());
  }

  /**
   * The page's HTML with a tag for each of {@code required} that it does not load yet. Stylesheets
   * keep their order.
   */
  public String link(List<RequiredFile> required, Diagnostics diagnostics) {
    complete();
    for (UrlAttribute address : html.addresses()) {
      address.target(page.name()).ifPresent(target -> follow(address, target, diagnostics));
    }
    int stylesAt = html.stylesAt();
    for (RequiredFile file : required) {
      Integer own = ownTag(file);
      if (!file.name().endsWith(".css")) {
        if (own == null) {
          insertTag(html.scriptAt(), "<script src=\"" + addressOf(file) + "\"></script>");
        }
      } else if (own == null) {
        insertTag(stylesAt, "<link rel=\"stylesheet\" href=\"" + addressOf(file) + "\">");
      } else {
        // Later stylesheets go after the page's own tag, since a theme must follow what it
        // overrides.
        stylesAt = Math.max(stylesAt, own);
      }
    }
    return edits.apply();
  }

  /** At the start or the end of a line, the tag gets a line of its own, with the same indent. */
  private void insertTag(int at, String tag) {
    String text = html.text();
    String before = text.substring(text.lastIndexOf('\n', at - 1) + 1, at);
    String indent = before.substring(0, before.length() - before.stripLeading().length());
    if (before.isBlank()) {
      edits.insert(at, tag + "\n" + indent);
    } else if (text.startsWith("\n", at)) {
      edits.insert(at, "\n" + indent + tag);
    } else {
      edits.insert(at, tag);
    }
  }

  private @Nullable Integer ownTag(RequiredFile file) {
    Integer end = loaded.get(file.name());
    for (String equivalent : file.equivalents()) {
      end = loaded.getOrDefault(equivalent, end);
    }
    return end;
  }

  /**
   * Makes a fragment into a document, which needs no tags for html, head and body. A document gets
   * its encoding declared.
   */
  private void complete() {
    if (html.isFragment()) {
      edits.replace(0, 0, Resources.text(Linker.class, "preamble.html"));
      if (!html.hasTitle()) {
        insertTag(html.headStart(), "<title>" + Html.text(page.name()).markup() + "</title>");
      }
    } else {
      declareEncoding();
    }
  }

  /** Declares UTF-8, in which the page is written whatever encoding its source had or declared. */
  private void declareEncoding() {
    Span own = html.charsetTag();
    if (own == null) {
      if (!US_ASCII.newEncoder().canEncode(html.text())) {
        insertTag(html.headStart(), CHARSET);
      }
    } else if (!own.text().toLowerCase(Locale.ROOT).contains("utf-8")) {
      edits.replace(own.start(), own.end(), CHARSET);
    }
  }

  private void follow(UrlAttribute address, String target, Diagnostics diagnostics) {
    String logical = asPublished(target);
    String name = published.get(logical);
    if (name == null) {
      if (address.isLoaded() && !address.value().contains("{")) {
        diagnostics.add(missing(address, target));
      }
      return;
    }
    if (address.isLoaded()) {
      loaded.put(logical, address.tagEnd());
    }
    if (!name.equals(target)) {
      int start = address.span().start();
      String typed = address.span().text().stripTrailing();
      // The parser repeats a misnested tag, so this edit may come twice. It is made once.
      edits.replace(start, start + Urls.endOfPath(typed), addressOf(name));
    }
  }

  /** The name of a file may spell an accented letter in another way than its address does. */
  private String asPublished(String target) {
    if (published.containsKey(target) || FileNames.isAscii(target)) {
      return target;
    }
    String composed = FileNames.composed(target);
    return published.keySet().stream()
        .filter(name -> FileNames.composed(name).equals(composed))
        .min(Comparator.naturalOrder())
        .orElse(target);
  }

  private Diagnostic missing(UrlAttribute address, String target) {
    Diagnostic warning = Code.MISSING_ASSET.warning("the project's output has no file " + target);
    Diagnostic placed =
        address.placeIn(page.source()).map(warning::at).orElse(warning.in(page.file()));
    return Spelling.suggest(placed, target, new TreeSet<>(published.keySet()));
  }

  private String addressOf(RequiredFile file) {
    return addressOf(requireNonNull(published.get(file.name())));
  }

  private String addressOf(String name) {
    String folder = page.name().substring(0, page.name().lastIndexOf('/') + 1);
    String relativePath =
        name.startsWith(folder) ? name.substring(folder.length()) : page.root() + name;
    return Html.text(Css.encodePath(relativePath)).markup();
  }
}
