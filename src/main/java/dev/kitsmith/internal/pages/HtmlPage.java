package dev.kitsmith.internal.pages;

import static java.util.Objects.requireNonNull;

import dev.kitsmith.diagnostic.SourceText;
import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.html.Markup;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.DocumentType;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Range;
import org.jsoup.parser.Parser;
import org.jspecify.annotations.Nullable;

/**
 * A parsed HTML page: its URLs, and the offsets at which stylesheets and scripts can be inserted.
 * Immutable.
 */
public final class HtmlPage {
  private static final Set<String> SCRIPT_TYPES =
      Set.of("", "module", "text/javascript", "application/javascript");

  /** A script inside these elements does not run when the page loads, or is not an HTML script. */
  private static final Set<String> INERT = Set.of("template", "noscript", "svg", "math");

  /** One image of a srcset: a URL, which may have commas inside it, and then its size. */
  private static final Pattern CANDIDATE = Pattern.compile("([^\\s,](?:\\S*[^\\s,])?)[^,]*");

  private final String text;
  private final List<UrlAttribute> addresses = new ArrayList<>();
  private final boolean fragment;
  private final boolean titled;
  private final @Nullable Span charsetTag;
  private final int headStart;
  private final int stylesAt;
  private final int scriptAt;

  private HtmlPage(SourceText source, Document document) {
    this.text = source.text();
    List<Element> live = new ArrayList<>();
    for (Element element : document.getAllElements()) {
      element.attributes().forEach(attribute -> addAddress(source, element, attribute));
      if (!isInert(element)) {
        live.add(element);
      }
    }
    Element head = document.head();
    Element html = requireNonNull(head.parent());
    DocumentType doctype = document.documentType();
    this.fragment = doctype == null && !isWritten(html.sourceRange());
    this.titled = live.stream().anyMatch(element -> element.nameIs("title"));
    this.charsetTag =
        live.stream()
            .filter(HtmlPage::isCharset)
            .findFirst()
            .map(meta -> spanOf(source, meta.sourceRange()))
            .orElse(null);
    int prologue = doctype == null ? 0 : doctype.sourceRange().endPos();
    this.headStart = endOf(head.sourceRange(), endOf(html.sourceRange(), prologue));
    this.stylesAt = stylesAt(head, headStart);
    this.scriptAt =
        live.stream()
            .filter(element -> isInlineScript(element) || isBase(element))
            .map(element -> element.sourceRange().startPos())
            .findFirst()
            .orElse(
                startOf(
                    document.body().endSourceRange(),
                    startOf(html.endSourceRange(), text.length())));
  }

  static HtmlPage parse(SourceText source) {
    Parser parser = Parser.htmlParser().setTrackPosition(true);
    return new HtmlPage(source, parser.parseInput(source.text(), ""));
  }

  private void addAddress(SourceText source, Element element, Attribute attribute) {
    String name = attribute.getKey();
    boolean isSet = name.equals("srcset") || name.equals("imagesrcset");
    if (!isSet && !Markup.holdsAddress(name)) {
      return;
    }
    Span span = spanOf(source, attribute.sourceRange().valueRange());
    int tagEnd = element.sourceRange().endPos();
    if (isSet) {
      for (Matcher each = CANDIDATE.matcher(text).region(span.start(), span.end()); each.find(); ) {
        String url = Parser.unescapeEntities(each.group(1), true);
        addresses.add(
            new UrlAttribute(
                name, url, new Span(source, each.start(1), each.end(1)), tagEnd, true));
      }
    } else {
      boolean loaded =
          name.equals("src") || name.equals("poster") || element.nameIs("use") || isSheet(element);
      addresses.add(new UrlAttribute(name, attribute.getValue(), span, tagEnd, loaded));
    }
  }

  private static Span spanOf(SourceText source, Range range) {
    int start = Math.max(0, range.startPos());
    return new Span(source, start, Math.max(start, range.endPos()));
  }

  /**
   * Where to insert stylesheets: before the author's own, so that those win, or else at the end of
   * the head.
   */
  private static int stylesAt(Element head, int headStart) {
    int end = headStart;
    for (Element child : head.children()) {
      if (isSheet(child) || child.nameIs("style") || isBase(child)) {
        return child.sourceRange().startPos();
      }
      end = endOf(child.endSourceRange(), endOf(child.sourceRange(), end));
    }
    return end;
  }

  private static boolean isInert(Element element) {
    for (Element parent = element.parent(); parent != null; parent = parent.parent()) {
      if (INERT.contains(parent.normalName())) {
        return true;
      }
    }
    return false;
  }

  private static boolean isSheet(Element element) {
    return element.attr("rel").toLowerCase(Locale.ROOT).contains("stylesheet");
  }

  private static boolean isInlineScript(Element element) {
    return element.nameIs("script")
        && !element.hasAttr("src")
        && SCRIPT_TYPES.contains(element.attr("type").strip().toLowerCase(Locale.ROOT));
  }

  /** After a {@code <base href>}, a relative URL no longer leads to the page's own folder. */
  private static boolean isBase(Element element) {
    return element.nameIs("base") && element.hasAttr("href");
  }

  private static boolean isCharset(Element element) {
    return element.nameIs("meta")
        && (element.hasAttr("charset")
            || element.attr("http-equiv").equalsIgnoreCase("content-type"));
  }

  /**
   * Whether the tag is in the source. HTML lets an author leave out those of html, head and body.
   */
  private static boolean isWritten(Range tag) {
    return tag.isTracked() && !tag.isImplicit();
  }

  private static int startOf(Range tag, int otherwise) {
    return isWritten(tag) ? tag.startPos() : otherwise;
  }

  private static int endOf(Range tag, int otherwise) {
    return isWritten(tag) ? tag.endPos() : otherwise;
  }

  String text() {
    return text;
  }

  List<UrlAttribute> addresses() {
    return Collections.unmodifiableList(addresses);
  }

  /** Whether it has neither a doctype nor an {@code <html>}. */
  boolean isFragment() {
    return fragment;
  }

  boolean hasTitle() {
    return titled;
  }

  /** The {@code meta} that declares the encoding, if there is one. */
  @Nullable Span charsetTag() {
    return charsetTag;
  }

  int headStart() {
    return headStart;
  }

  /** Where stylesheets go. */
  int stylesAt() {
    return stylesAt;
  }

  /**
   * Where the script goes: before the first inline script, which may call it, or else at the end of
   * the body.
   */
  int scriptAt() {
    return scriptAt;
  }
}
