package dev.kitsmith.internal.tokens.dialect;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.kitsmith.internal.data.Json;
import dev.kitsmith.internal.data.Node;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.tokens.value.Composites;
import dev.kitsmith.internal.tokens.value.Expr;
import dev.kitsmith.internal.tokens.value.Quantity;
import dev.kitsmith.internal.tokens.value.TokenType;
import dev.kitsmith.internal.tokens.value.ValueParser;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.CRC32;

/**
 * The format of the {@code dev.kitsmith} DTCG extension, shared by the {@code dtcg} export and its
 * reader. Users keep exported files, so nothing here may change its meaning.
 */
public final class ExtensionFormat {
  /** The key under {@code $extensions}. */
  public static final String NAME = "dev.kitsmith";

  public static final String VALUE = "value";
  public static final String CHECK = "check";
  public static final String PATH = "path";
  public static final String AFTER = "after";
  public static final String STRUCTURAL = "structural";
  public static final String TOKENS = "tokens";

  private ExtensionFormat() {}

  /** Parses a standard {@code $value} of the given type. */
  public static Expr standard(TokenType type, Node value, String subject) {
    return new TypedValues(new Diagnostics()).read(type, value, subject);
  }

  /** Parses the extension's {@code value}: CSS text, or a map with the members of typography. */
  public static Expr typed(Node value) {
    if (!(value instanceof Node.Mapping style)) {
      return css(value);
    }
    Map<String, Expr> members = new LinkedHashMap<>();
    style.entries().forEach(member -> members.put(member.key(), css(member.value())));
    return Composites.of(TokenType.TYPOGRAPHY, members);
  }

  private static Expr css(Node value) {
    if (value instanceof Node.Scalar text && !text.isNull()) {
      return ValueParser.parse(text);
    }
    throw value.expected("a CSS value");
  }

  /** A path in keys that DTCG allows: {@code 0.5} nests, and {@code $a} becomes {@code _a}. */
  public static List<String> allowedKeys(List<String> keys) {
    List<String> allowed = new ArrayList<>();
    for (String key : keys) {
      for (String part : key.replace('{', '_').replace('}', '_').split("\\.", -1)) {
        allowed.add(part.isEmpty() ? "_" : part.startsWith("$") ? "_" + part.substring(1) : part);
      }
    }
    return allowed;
  }

  /**
   * A checksum of a {@code $value}, to detect that it was edited after the export. Layout, key
   * order and the spelling of numbers do not affect it.
   */
  public static String check(Node value) {
    CRC32 crc = new CRC32();
    crc.update(Json.compact(canonical(value)).getBytes(UTF_8));
    return HexFormat.of().toHexDigits((int) crc.getValue());
  }

  private static Object canonical(Node node) {
    if (node instanceof Node.Mapping map) {
      Map<String, Object> sorted = new TreeMap<>();
      map.entries().forEach(entry -> sorted.put(entry.key(), canonical(entry.value())));
      return sorted;
    }
    if (node instanceof Node.Scalar scalar) {
      Quantity number =
          scalar.kind() == Node.Scalar.Kind.NUMBER ? Quantity.parse(scalar.text()) : null;
      // Numbers are hashed as whole millionths, since Java versions print doubles differently.
      return number == null ? scalar : Long.valueOf(Math.round(number.number() * 1e6));
    }
    return node.asList().stream().map(ExtensionFormat::canonical).toList();
  }
}
