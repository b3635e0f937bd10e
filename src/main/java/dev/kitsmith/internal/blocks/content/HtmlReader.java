package dev.kitsmith.internal.blocks.content;

import dev.kitsmith.diagnostic.SourceText;
import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.report.Limits;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Comment;
import org.jsoup.nodes.DataNode;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Range;
import org.jsoup.nodes.TextNode;
import org.jsoup.parser.ParseSettings;
import org.jsoup.parser.Parser;
import org.jsoup.parser.Tag;
import org.jsoup.parser.TagSet;

/**
 * Reads the class attributes of HTML. Parts that may produce more classes at run time, such as
 * scripts and bindings, go to {@link TemplateReader}.
 */
final class HtmlReader {
  private static final Set<String> RAW_TEXT = Set.of("script", "style", "textarea", "title");
  private static final List<String> SCRIPTED_ATTRIBUTES =
      List.of("on", "v-", "x-", "ng-", "data-th-", "data-ng-", "data-bind", "data-bem");

  /** The starts of comments whose content Internet Explorer, Thymeleaf or Knockout evaluates. */
  private static final List<String> LIVE_COMMENTS = List.of("[if", "/*/", "ko ");

  private final SourceText source;
  private final ClassReader classes;
  private final TemplateReader templates;

  HtmlReader(SourceText source, ClassReader classes) {
    this.source = source;
    this.classes = classes;
    this.templates = new TemplateReader(classes);
  }

  void read() {
    countTags();
    parser()
        .parseInput(source.text(), "")
        .forEachNode(
            node -> {
              if (node instanceof Element element) {
                element.attributes().forEach(this::attribute);
              } else if (node instanceof DataNode data) {
                text(excerpt(data.getWholeData(), data.sourceRange()), data.parentNameIs("script"));
              } else if (node instanceof TextNode text) {
                text(excerpt(text.getWholeText(), text.sourceRange()), text.parentNameIs("script"));
              } else if (node instanceof Comment comment
                  && startsWithAny(comment.getData().strip(), LIVE_COMMENTS)) {
                templates.read(excerpt(comment.getData(), comment.sourceRange()));
              }
            });
  }

  /** The parser has no limit of its own, and keeps some hundred bytes for each tag. */
  private void countTags() {
    String text = source.text();
    int tags = 0;
    for (int at = text.indexOf('<'); at >= 0; at = text.indexOf('<', at + 1)) {
      if (!text.startsWith("/", at + 1) && ++tags > Limits.NODES) {
        Limits.checkNodes(tags, new Span(source, at, at + 1));
      }
    }
  }

  /**
   * The rules of HTML drop a tag that is out of place, such as the {@code <tr>} of a partial. The
   * XML parser keeps every tag, and only needs telling which ones hold raw text.
   */
  private static Parser parser() {
    TagSet tags =
        new TagSet()
            .onNewTag(
                tag -> {
                  if (RAW_TEXT.contains(tag.normalName())) {
                    tag.set(Tag.Data);
                  }
                });
    return Parser.xmlParser()
        .tagSet(tags)
        .settings(ParseSettings.htmlDefault)
        .setTrackPosition(true);
  }

  private void attribute(Attribute attribute) {
    String name = attribute.getKey().toLowerCase(Locale.ROOT);
    String value = attribute.getValue();
    if (name.equals("class") && !hasAny(value, "{<$@#'")) {
      classes.readList(valueOf(attribute));
    } else if (name.contains("class")
        || hasAny(name, ":@[(")
        || startsWithAny(name, SCRIPTED_ATTRIBUTES)
        || mayHoldClasses(value)) {
      templates.read(valueOf(attribute));
    }
    if (name.contains("class.") || name.contains("class:")) {
      // Angular's [class.menu_open]. The file has the name in its own letter case.
      Span key = excerpt(name, attribute.sourceRange().nameRange()).origin();
      templates.read(new Excerpt(key.text(), key));
    }
  }

  private void text(Excerpt text, boolean script) {
    if (script || mayHoldClasses(text.text())) {
      templates.read(text);
    }
  }

  /** Markup kept as text, as in a {@code <textarea>}, or an expression. */
  private static boolean mayHoldClasses(String text) {
    return text.contains("class=") || text.contains("${");
  }

  private Excerpt valueOf(Attribute attribute) {
    return excerpt(attribute.getValue(), attribute.sourceRange().valueRange());
  }

  private Excerpt excerpt(String text, Range range) {
    int end = Math.max(0, Math.min(range.endPos(), source.text().length()));
    return new Excerpt(text, new Span(source, Math.max(0, Math.min(range.startPos(), end)), end));
  }

  private static boolean hasAny(String text, String characters) {
    for (int i = 0; i < characters.length(); i++) {
      if (text.indexOf(characters.charAt(i)) >= 0) {
        return true;
      }
    }
    return false;
  }

  private static boolean startsWithAny(String text, List<String> prefixes) {
    for (String prefix : prefixes) {
      if (text.startsWith(prefix)) {
        return true;
      }
    }
    return false;
  }
}
