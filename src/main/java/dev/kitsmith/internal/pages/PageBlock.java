package dev.kitsmith.internal.pages;

import dev.kitsmith.internal.blocks.content.BemjsonNode;
import dev.kitsmith.internal.data.Node;
import dev.kitsmith.internal.html.Html;
import dev.kitsmith.internal.html.Template;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Fault;
import java.util.List;
import java.util.Map;

/** The root block {@code page}, which stands for the whole document. */
final class PageBlock {
  private static final List<String> DOCUMENT_FIELDS = List.of("title", "lang", "head");

  private PageBlock() {}

  /** A document if the root is such a block, and otherwise a fragment. */
  static Html render(Node tree, Renderer renderer) {
    List<Node> roots = tree.asList();
    if (roots.size() == 1 && roots.get(0) instanceof Node.Mapping root && isPage(root)) {
      return document(root, renderer);
    }
    return renderer.render(tree);
  }

  private static boolean isPage(Node.Mapping root) {
    return text(root, "block", "").equals("page") && !root.has("elem") && root.has("title");
  }

  private static Html document(Node.Mapping page, Renderer renderer) {
    StringBuilder head = new StringBuilder();
    for (Node item : page.read("head", Node::asList, List.<Node>of())) {
      if (!BemjsonNode.isOff(item)) {
        head.append('\n').append(renderer.render(headTag(item.asMapping())).markup());
      }
    }
    return Template.load(PageBlock.class, "document.html")
        .fill(
            Map.of(
                "lang", Html.text(text(page, "lang", "en")),
                "title", Html.text(text(page, "title", "")),
                "head", Html.trusted(head.toString()),
                "body", renderer.render(tag(page.without(DOCUMENT_FIELDS), "body"))));
  }

  /** Older pages write {@code {elem: 'meta'}} and {@code {elem: 'css', url: 'a.css'}}. */
  private static Node headTag(Node.Mapping item) {
    Node url = item.get("url");
    return switch (text(item, "elem", "")) {
      case "meta", "link" -> tag(item, item.require("elem").asText());
      case "css" -> url == null ? tag(item, "style") : stylesheet(item, url);
      case "js" ->
          url == null
              ? tag(item, "script")
              : tag(item, "script").with("attrs", attrs(item).with("src", url));
      default -> {
        if (!item.has("tag") && !item.has("html")) {
          throw new Fault(Code.MISSING_KEY, "an item of the head needs a 'tag'", item.span());
        }
        yield item;
      }
    };
  }

  private static Node stylesheet(Node.Mapping item, Node url) {
    Node attrs = attrs(item).with("rel", word("stylesheet", item)).with("href", url);
    return tag(item, "link").with("attrs", attrs);
  }

  private static Node.Mapping tag(Node.Mapping item, String name) {
    return item.without(List.of("elem", "url")).with("tag", word(name, item));
  }

  private static Node.Mapping attrs(Node.Mapping item) {
    return item.read("attrs", Node::asMapping, new Node.Mapping(List.of(), item.span()));
  }

  private static Node word(String text, Node place) {
    return new Node.Scalar(text, Node.Scalar.Kind.STRING, place.span());
  }

  private static String text(Node.Mapping fields, String key, String fallback) {
    Node value = BemjsonNode.present(fields, key);
    return value == null ? fallback : value.asText();
  }
}
