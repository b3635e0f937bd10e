package dev.kitsmith.internal.icons.svg;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The prefixes that one element declares, on top of those in force around it. */
record Namespaces(Map<String, String> declared, @Nullable Namespaces outer) {
  static final String XLINK = "http://www.w3.org/1999/xlink";
  private static final String XML = "http://www.w3.org/XML/1998/namespace";

  /** Markup that was copied out of a page uses these without declaring them. */
  static final Namespaces USUAL =
      new Namespaces(
          Map.of("", SvgElement.SVG, "svg", SvgElement.SVG, "xlink", XLINK, "xml", XML), null);

  /** The namespaces inside an element, whose declarations are taken out of its attributes. */
  Namespaces enter(Map<String, String> attributes) {
    Map<String, String> own = new HashMap<>();
    for (var all = attributes.entrySet().iterator(); all.hasNext(); ) {
      Map.Entry<String, String> attribute = all.next();
      String name = attribute.getKey();
      if (name.equals("xmlns") || name.startsWith("xmlns:")) {
        String address = attribute.getValue();
        own.put(
            name.equals("xmlns") ? "" : local(name), address.isEmpty() ? SvgElement.SVG : address);
        all.remove();
      }
    }
    return own.isEmpty() ? this : new Namespaces(own, this);
  }

  /** The namespace of an element's name. A prefix that nobody declares stands for itself. */
  String of(String name) {
    String prefix = name.substring(0, Math.max(name.indexOf(':'), 0));
    for (Namespaces scope = this; scope != null; scope = scope.outer) {
      String address = scope.declared.get(prefix);
      if (address != null) {
        return address;
      }
    }
    return prefix;
  }

  /** The attributes under the keys that {@link SvgElement} promises. */
  Map<String, String> keyed(Map<String, String> attributes) {
    Map<String, String> keyed = new LinkedHashMap<>();
    for (Map.Entry<String, String> attribute : attributes.entrySet()) {
      String name = attribute.getKey();
      keyed.put(
          name.indexOf(':') < 0 ? name : prefixFor(of(name)) + local(name), attribute.getValue());
    }
    return Collections.unmodifiableMap(keyed);
  }

  static String local(String name) {
    return name.substring(name.indexOf(':') + 1);
  }

  private static String prefixFor(String address) {
    return switch (address) {
      case XLINK -> "xlink:";
      case XML -> "xml:";
      default -> "{" + address + "}:";
    };
  }
}
