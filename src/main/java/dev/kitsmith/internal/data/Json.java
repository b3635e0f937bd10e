package dev.kitsmith.internal.data;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes maps, lists, strings, numbers, booleans, nulls and {@link Node}s as JSON. */
public final class Json {
  /** A number from a file. It stays text, since its size and length have no bound. */
  private record Digits(String text) {
    /** Normalises numbers that YAML and JavaScript allow and JSON does not: +1, 050, .5 and 1. */
    static Digits of(String typed) {
      String unsigned = typed.replaceFirst("^[-+]?0*", "").replaceFirst("\\.(?!\\d)", "");
      boolean whole = !unsigned.isEmpty() && Character.isDigit(unsigned.charAt(0));
      return new Digits((typed.startsWith("-") ? "-" : "") + (whole ? "" : "0") + unsigned);
    }
  }

  private final StringBuilder out = new StringBuilder();
  private final boolean indented;

  private Json(boolean indented) {
    this.indented = indented;
  }

  /** On one line, with no spaces. */
  public static String compact(@Nullable Object value) {
    return new Json(false).value(value, 0).toString();
  }

  /** Indented by two spaces, and ending in a line break. */
  public static String pretty(@Nullable Object value) {
    return new Json(true).value(value, 0).append('\n').toString();
  }

  /** An object of alternating keys and values, in that order. Null values are left out. */
  public static Map<String, Object> object(@Nullable Object... keysAndValues) {
    Map<String, Object> object = new LinkedHashMap<>();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      Object value = keysAndValues[i + 1];
      if (value != null) {
        object.put(String.valueOf(keysAndValues[i]), value);
      }
    }
    return object;
  }

  private StringBuilder value(@Nullable Object value, int depth) {
    if (value instanceof Node node) {
      return value(plain(node), depth);
    }
    if (value instanceof Map<?, ?> map) {
      return members('{', map.entrySet(), '}', depth);
    }
    if (value instanceof Collection<?> items) {
      return members('[', items, ']', depth);
    }
    if (value instanceof Map.Entry<?, ?> entry) {
      string(String.valueOf(entry.getKey())).append(indented ? ": " : ":");
      return value(entry.getValue(), depth);
    }
    if (value instanceof Double number) {
      return out.append(BigDecimal.valueOf(number).stripTrailingZeros().toPlainString());
    }
    if (value instanceof Digits digits) {
      return out.append(digits.text());
    }
    if (value == null || value instanceof Number || value instanceof Boolean) {
      return out.append(value);
    }
    return string((String) value);
  }

  private static @Nullable Object plain(Node node) {
    if (node instanceof Node.Scalar scalar) {
      return switch (scalar.kind()) {
        case STRING -> scalar.text();
        case NUMBER -> Digits.of(scalar.text());
        case BOOLEAN -> scalar.asBoolean();
        case NULL -> null;
      };
    }
    if (node instanceof Node.Mapping mapping) {
      Map<String, Node> object = new LinkedHashMap<>();
      mapping.entries().forEach(entry -> object.put(entry.key(), entry.value()));
      return object;
    }
    return node.asList();
  }

  private StringBuilder members(char open, Collection<?> members, char close, int depth) {
    out.append(open);
    String separator = "";
    for (Object member : members) {
      out.append(separator);
      newLine(depth + 1);
      value(member, depth + 1);
      separator = ",";
    }
    if (!members.isEmpty()) {
      newLine(depth);
    }
    return out.append(close);
  }

  private void newLine(int depth) {
    if (indented) {
      out.append('\n').append("  ".repeat(depth));
    }
  }

  private StringBuilder string(String text) {
    JsonStringEncoder.getInstance().quoteAsString(text, out.append('"'));
    return out.append('"');
  }
}
