package dev.kitsmith.internal.icons.svg;

import dev.kitsmith.diagnostic.Span;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** What a file's own DOCTYPE declares. The DTD that it names is never read. */
final class Doctype {
  private final Entities entities;
  private final Map<String, Map<String, String>> defaults = new HashMap<>();

  Doctype(Entities entities) {
    this.entities = entities;
  }

  /** Reads what follows {@code <!DOCTYPE}. */
  void read(XmlScanner in) {
    skipWords(in);
    if (in.take("[")) {
      for (in.skipSpaceAndRemarks(); !in.take("]"); in.skipSpaceAndRemarks()) {
        declaration(in);
      }
      in.skipSpace();
    }
    in.expect(">");
  }

  /** Adds the attributes that an element has by default. */
  void addDefaults(String element, Map<String, String> attributes, Span span) {
    Map<String, String> declared = defaults.get(element);
    if (declared != null) {
      for (Map.Entry<String, String> attribute : declared.entrySet()) {
        entities.charge(attribute.getKey().length() + attribute.getValue().length(), span);
        attributes.putIfAbsent(attribute.getKey(), attribute.getValue());
      }
    }
  }

  private void declaration(XmlScanner in) {
    if (in.take("%")) {
      in.name("an entity's name");
      in.expect(";");
      return;
    }
    if (in.take("<!ENTITY")) {
      entity(in);
    } else if (in.take("<!ATTLIST")) {
      attributeList(in);
    } else if (!in.take("<!")) {
      throw in.expected("a declaration or ']'");
    }
    skipWords(in);
    in.expect(">");
  }

  private void entity(XmlScanner in) {
    in.skipSpace();
    if (!in.take("%")) {
      String name = in.name("an entity's name");
      in.skipSpace();
      boolean external = in.sees("SYSTEM") || in.sees("PUBLIC");
      entities.declare(name, external ? Optional.empty() : Optional.of(entityText(in)));
    }
  }

  /** Character references count at once; all else is read where the entity is used. */
  private static String entityText(XmlScanner in) {
    int start = in.position();
    char quote = in.quote();
    StringBuilder text = new StringBuilder();
    for (text.append(in.plain(quote)); in.peek() != quote; text.append(in.plain(quote))) {
      if (in.atEnd()) {
        throw in.fault("this value is not closed", start);
      } else if (in.take("&#")) {
        text.appendCodePoint(Entities.character(in));
      } else {
        text.append(in.next());
      }
    }
    in.next();
    return text.toString();
  }

  private void attributeList(XmlScanner in) {
    in.skipSpace();
    Map<String, String> declared =
        defaults.computeIfAbsent(in.name("an element's name"), name -> new LinkedHashMap<>());
    for (in.skipSpace(); !in.sees(">"); in.skipSpace()) {
      String name = in.name("an attribute's name");
      while (!in.atEnd() && "#\"'>".indexOf(in.peek()) < 0) {
        in.next();
      }
      if (!in.take("#REQUIRED") && !in.take("#IMPLIED")) {
        in.take("#FIXED");
        in.skipSpace();
        declared.putIfAbsent(name, entities.attributeValue(in));
      }
    }
  }

  private static void skipWords(XmlScanner in) {
    while (!in.atEnd() && "[<>".indexOf(in.peek()) < 0) {
      char c = in.next();
      if (c == '"' || c == '\'') {
        in.upTo(String.valueOf(c), "value");
      }
    }
  }
}
