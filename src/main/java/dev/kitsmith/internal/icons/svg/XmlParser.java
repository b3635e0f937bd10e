package dev.kitsmith.internal.icons.svg;

import dev.kitsmith.diagnostic.SourceText;
import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.report.Fault;
import dev.kitsmith.internal.report.Limits;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Parses XML into elements. The JDK's parser words its errors by the locale and knows no offsets;
 * this one also has no means of opening anything.
 */
final class XmlParser {
  private final Entities entities = new Entities();
  private final Doctype doctype = new Doctype(entities);
  private int nodes;

  private XmlParser() {}

  static SvgElement parse(SourceText source) {
    return new XmlParser().document(new XmlScanner(source));
  }

  private SvgElement document(XmlScanner in) {
    in.skipSpaceAndRemarks();
    if (in.take("<!DOCTYPE") || in.take("<!doctype")) {
      doctype.read(in);
      in.skipSpaceAndRemarks();
    }
    if (!in.sees("<")) {
      throw in.expected("<svg>");
    }
    SvgElement root = element(in, Namespaces.USUAL, 1);
    in.skipSpaceAndRemarks();
    if (!in.atEnd()) {
      throw in.fault("nothing may follow the root element", in.position());
    }
    return root;
  }

  private SvgElement element(XmlScanner in, Namespaces outer, int depth) {
    int start = in.position();
    in.next();
    String name = in.name("an element's name");
    Span span = in.spanFrom(start);
    Limits.checkNesting(depth, span);
    Limits.checkNodes(++nodes, span);
    Map<String, String> attributes = attributes(in);
    doctype.addDefaults(name, attributes, span);
    Namespaces namespaces = outer.enter(attributes);
    List<SvgNode> content = new ArrayList<>();
    if (!in.take("/>")) {
      in.expect(">");
      StringBuilder text = new StringBuilder();
      content(in, namespaces, depth, content, text);
      flush(text, content);
      endTag(in, name, span);
    }
    return new SvgElement(
        namespaces.of(name),
        Namespaces.local(name),
        namespaces.keyed(attributes),
        List.copyOf(content),
        span);
  }

  private Map<String, String> attributes(XmlScanner in) {
    Map<String, String> attributes = new LinkedHashMap<>();
    while (in.skipSpace() && in.peek() != '>' && in.peek() != '/') {
      int start = in.position();
      String name = in.name("an attribute or '>'");
      Limits.checkNodes(++nodes, in.spanFrom(start));
      in.skipSpace();
      in.expect("=");
      in.skipSpace();
      if (attributes.put(name, entities.attributeValue(in)) != null) {
        throw in.fault("the attribute " + name + " is given twice", start);
      }
    }
    return attributes;
  }

  /** Reads up to an end tag or the end of the text. */
  private void content(
      XmlScanner in, Namespaces namespaces, int depth, List<SvgNode> content, StringBuilder text) {
    while (!in.atEnd() && !in.sees("</")) {
      if (in.peek() == '&') {
        entities.resolve(
            in,
            text,
            entity -> {
              content(entity, namespaces, depth, content, text);
              if (!entity.atEnd()) {
                throw entity.fault("this entity closes an element that it did not open", 0);
              }
            });
      } else if (in.peek() != '<') {
        text.append(in.plain('<'));
      } else if (in.take("<![CDATA[")) {
        text.append(in.upTo("]]>", "CDATA section"));
      } else if (!in.skipRemark()) {
        flush(text, content);
        content.add(element(in, namespaces, depth + 1));
      }
    }
  }

  private static void flush(StringBuilder text, List<SvgNode> content) {
    if (!text.isEmpty()) {
      content.add(new SvgNode.Text(text.toString()));
      text.setLength(0);
    }
  }

  private static void endTag(XmlScanner in, String name, Span opened) {
    int start = in.position();
    if (!in.take("</")) {
      throw new Fault(XmlScanner.error("<" + name + "> is not closed").at(opened));
    }
    String found = in.name("an element's name");
    if (!found.equals(name)) {
      throw new Fault(
          XmlScanner.error("expected </" + name + "> but found </" + found + ">")
              .at(in.spanFrom(start))
              .withNote("<" + name + "> opens here", opened));
    }
    in.skipSpace();
    in.expect(">");
  }
}
