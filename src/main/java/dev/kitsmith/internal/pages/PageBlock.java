package dev.kitsmith.internal.pages;

import dev.kitsmith.internal.blocks.content.BemjsonNode;
import dev.kitsmith.internal.data.Node;
import dev.kitsmith.internal.html.Html;
import dev.kitsmith.internal.html.Template;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Fault;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The root block {@code page}, which stands for the whole document. */
final class PageBlock {
  private static final List<String> DOCUMENT_FIELDS = List.of("title", "lang", "head");
  private static final Pattern DOCUMENT = Pattern.compile("(?i)<(!doctype|html)[\\s>]");

  private PageBlock() {}

  /** A document if the root is such a block, and otherwise a fragment. */
  static Html render(Node tree, Renderer renderer) {
    Node.Mapping page = pageIn(tree);
    return page == null ? renderer.render(tree) : document(page, renderer, renderer::render);
  }

  /** The same through BEMHTML, whose own template for the block may write the whole document. */
  static Html render(Node tree, Renderer renderer, Function<Node, Html> bemhtml) {
    Html whole = bemhtml.apply(tree);
    Node.Mapping page = pageIn(tree);
    return page == null || DOCUMENT.matcher(whole.markup()).find()
        ? whole
        : document(page, renderer, bemhtml);
  }

  private static Node.@Nullable Mapping pageIn(Node tree) {
    List<Node> roots = tree.asList();
    return roots.size() == 1 && roots.get(0) instanceof Node.Mapping root && isPage(root)
        ? root
        : null;
  }

  private static boolean isPage(Node.Mapping root) {
    return text(root, "block", "").equals("page") && !root.has("elem") && root.has("title");
  }

  private static Html document(Node.Mapping page, Renderer renderer, Function<Node, Html> body) {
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
                "body",
                    body.apply(tag(withScripts(page.without(DOCUMENT_FIELDS), renderer), "body"))));
  }

  /**
   * Moves the field {@code scripts} to the end of the content. One that holds anything but scripts
   * stays, and gets the warning of a field that is not rendered.
   */
  private static Node.Mapping withScripts(Node.Mapping body, Renderer renderer) {
    Node scripts = BemjsonNode.present(body, "scripts");
    if (scripts == null) {
      return body;
    }
    Node own = BemjsonNode.present(body, "content");
    Node.Entry html = body.entry("html");
    List<Node> content = new ArrayList<>();
    if (own != null) {
      content.add(own);
    } else if (html != null) {
      content.add(new Node.Mapping(List.of(html), html.keySpan()));
    }
    for (Node item : scripts.asList()) {
      if (item instanceof Node.Mapping script && isScript(script)) {
        Node markup = word(renderer.render(headTag(script)).markup(), script);
        content.add(new Node.Mapping(List.of(), script.span()).with("html", markup));
      } else if (!BemjsonNode.isOff(item)) {
        return body;
      }
    }
    return body.without(own == null ? List.of("scripts", "html") : List.of("scripts"))
        .with("content", new Node.Sequence(content, scripts.span()));
  }

  private static boolean isScript(Node.Mapping item) {
    return text(item, "elem", "").equals("js") || text(item, "tag", "").equals("script");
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
