package dev.kitsmith.internal.pages;

import dev.kitsmith.bem.Convention;
import dev.kitsmith.bem.Entity;
import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.diagnostic.SourceText;
import dev.kitsmith.internal.blocks.Templates;
import dev.kitsmith.internal.blocks.content.BemjsonNode;
import dev.kitsmith.internal.data.Node;
import dev.kitsmith.internal.html.Html;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.report.Fault;
import dev.kitsmith.internal.report.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Renders BEMJSON as HTML. A faulty object is reported and left out. */
final class Renderer {
  static final List<String> FIELDS =
      List.of(
          "block",
          "elem",
          "mods",
          "elemMods",
          "mix",
          "cls",
          "tag",
          "attrs",
          "js",
          "content",
          "html");

  private static final List<String> TAG_FIELDS = List.of("block", "elem", "tag", "attrs", "cls");

  /** A browser drops a line break that comes right after these. */
  private static final Set<String> VERBATIM = Set.of("pre", "textarea", "listing");

  private final Templates templates;
  private final Convention convention;
  private final Diagnostics diagnostics;

  Renderer(Templates templates, Convention convention, Diagnostics diagnostics) {
    this.templates = templates;
    this.convention = convention;
    this.diagnostics = diagnostics;
  }

  Html render(Node tree) {
    return Html.trusted(content(tree, null, ContentModel.HTML));
  }

  private String content(Node value, @Nullable Entity block, ContentModel context) {
    StringBuilder out = new StringBuilder();
    // Adjacent texts are escaped together, or "</scr" followed by "ipt>" would get through.
    StringBuilder text = new StringBuilder();
    for (Node item : flatten(value, new ArrayList<>())) {
      if (item instanceof Node.Mapping fields) {
        out.append(context.escape(text.toString()));
        text.setLength(0);
        diagnostics.guard(() -> out.append(object(fields, block, context)));
      } else if (!item.isNull() && !BemjsonNode.isBoolean(item)) {
        text.append(item.asText());
      }
    }
    return out.append(context.escape(text.toString())).toString();
  }

  private static List<Node> flatten(Node value, List<Node> items) {
    if (value instanceof Node.Sequence list) {
      list.items().forEach(item -> flatten(item, items));
    } else {
      items.add(value);
    }
    return items;
  }

  private String object(Node.Mapping fields, @Nullable Entity block, ContentModel context) {
    warnOfUnrenderedFields(fields);
    if (fields.has("html") && TAG_FIELDS.stream().noneMatch(fields::has)) {
      return markup(fields, context);
    }
    if (!context.holdsTags()) {
      throw fields.expected("text, which is all that this tag can hold");
    }
    BemjsonNode node = BemjsonNode.of(fields, block);
    Tag tag = new Tag(node, templates, convention);
    String name = tag.name();
    ContentModel inside = context.inside(name);
    Node content = BemjsonNode.present(fields, "content");
    if (content != null && BemjsonNode.present(fields, "html") != null) {
      diagnostics.add(
          Code.WRONG_SHAPE
              .warning("'html' is not rendered beside 'content'")
              .at(fields.require("html").span())
              .withNote("put {html: ...} into the content"));
    }
    String inner =
        content == null ? markup(fields, inside) : content(content, node.block(), inside);
    if (name.isEmpty()) {
      return inner;
    }
    if (context.isVoid(name)) {
      if (!inner.isEmpty()) {
        throw new Fault(Code.WRONG_SHAPE, "<" + name + "> cannot have content", fields.span());
      }
      return tag.start();
    }
    boolean guarded = inner.startsWith("\n") && VERBATIM.contains(name.toLowerCase(Locale.ROOT));
    return tag.start() + (guarded ? "\n" : "") + inner + "</" + name + ">";
  }

  /**
   * Warns of fields that are not rendered. Pages written for a template engine often keep their
   * text in custom fields.
   */
  private void warnOfUnrenderedFields(Node.Mapping fields) {
    for (Node.Entry field : fields.entries()) {
      if (!FIELDS.contains(field.key()) && !BemjsonNode.isOff(field.value())) {
        Diagnostic warning =
            Code.UNKNOWN_KEY.warning("the field '" + field.key() + "' is not rendered");
        diagnostics.add(Spelling.suggest(warning.at(field.keySpan()), field.key(), FIELDS));
      }
    }
  }

  /** The {@code html} field, as it is. */
  private static String markup(Node.Mapping fields, ContentModel context) {
    Node html = BemjsonNode.present(fields, "html");
    if (html == null) {
      return "";
    }
    if (context.holdsTags()) {
      HtmlPage parsed = HtmlPage.parse(new SourceText(html.span().file(), html.asText()));
      parsed.addresses().forEach(address -> address.check(html.span()));
    }
    return html.asText();
  }
}
