package dev.kitsmith.internal.guide;

import dev.kitsmith.diagnostic.SourceText;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Fault;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.DefaultUrlSanitizer;
import org.commonmark.renderer.html.HtmlRenderer;

/**
 * Renders a block's Markdown. The HTML runs no script and loads nothing: raw HTML becomes text, and
 * an image becomes a link. No other class uses commonmark, so it loads only for a kit with prose.
 */
final class Prose {
  private static final List<Extension> TABLES = List.of(TablesExtension.create());
  private static final Parser PARSER = Parser.builder().extensions(TABLES).build();
  private static final HtmlRenderer RENDERER =
      HtmlRenderer.builder()
          .extensions(TABLES)
          .escapeHtml(true)
          .sanitizeUrls(true)
          .urlSanitizer(new DefaultUrlSanitizer(List.of("http", "https", "mailto")))
          .build();

  /** A relative link to the prose of another block. */
  private static final Pattern TO_BLOCK = Pattern.compile("(?:[^:]*/)?([\\w-]+)\\.md(?:#.*)?");

  /** On the page, the name of the block is a heading of the level above this one. */
  private static final int TOP_HEADING = 4;

  private Prose() {}

  static String html(SourceText markdown, String block) {
    try {
      Node document = PARSER.parse(markdown.text());
      if (document.getFirstChild() instanceof Heading title && isJust(title, block)) {
        title.unlink();
      }
      document.accept(new FitIntoPage());
      return RENDERER.render(document);
    } catch (StackOverflowError tooDeep) {
      // The library has no limit of its own, and recurses even while it parses.
      throw new Fault(Code.LIMIT.error("this Markdown is nested too deeply").in(markdown.file()));
    }
  }

  private static boolean isJust(Heading heading, String name) {
    return heading.getFirstChild() instanceof Text text
        && text.getNext() == null
        && text.getLiteral().equalsIgnoreCase(name);
  }

  private static final class FitIntoPage extends AbstractVisitor {
    private int shift = -1;

    @Override
    public void visit(Heading heading) {
      shift = shift < 0 ? Math.max(0, TOP_HEADING - heading.getLevel()) : shift;
      heading.setLevel(Math.min(6, Math.max(TOP_HEADING, heading.getLevel() + shift)));
      visitChildren(heading);
    }

    @Override
    public void visit(Link link) {
      Matcher block = TO_BLOCK.matcher(link.getDestination());
      if (block.matches()) {
        link.setDestination("?block=" + block.group(1) + "#blocks");
      }
      visitChildren(link);
    }

    @Override
    public void visit(Image image) {
      visitChildren(image);
      Link link = new Link(image.getDestination(), image.getTitle());
      if (image.getFirstChild() == null) {
        link.appendChild(new Text(image.getDestination()));
      }
      while (image.getFirstChild() != null) {
        link.appendChild(image.getFirstChild());
      }
      image.insertBefore(link);
      image.unlink();
    }
  }
}
