package dev.kitsmith.internal.tokens.dialect;

import dev.kitsmith.internal.data.Node;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.tokens.Definition;
import dev.kitsmith.internal.tokens.TokenMetadata;
import dev.kitsmith.internal.tokens.TokenPath;
import dev.kitsmith.internal.tokens.value.Expr;
import dev.kitsmith.internal.tokens.value.TokenType;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Finds the tokens of Style Dictionary and Tokens Studio: maps with a {@code value}, whose keys may
 * each be spelled with a {@code $} or without.
 */
final class ValueMaps {
  /** The keys of a token that those tools define. They allow any others beside them. */
  static final Set<String> TOKEN_KEYS =
      Set.of(
          "value",
          "type",
          "comment",
          "description",
          "deprecated",
          "deprecated_comment",
          "attributes",
          "name",
          "themeable",
          "private",
          "original",
          "path",
          "filePath",
          "isSource");

  private static final String EXTENSIONS = "extensions";
  private static final Set<String> GROUP_KEYS = Set.of("type", "comment", "description");

  /**
   * A token as it is written, before its dialect interprets the type and the value.
   *
   * @param type the name of its own type or its group's; empty if there is none
   * @param metadata its metadata, with the type still unset
   */
  record RawToken(TokenPath path, Node value, String type, TokenMetadata metadata) {
    RawToken with(Node other) {
      return new RawToken(path, other, type, metadata);
    }

    RawToken withoutExtension(String name) {
      if (!(metadata.extensions() instanceof Node.Mapping all)) {
        return this;
      }
      TokenMetadata rest =
          new TokenMetadata(
              metadata.plain(),
              null,
              metadata.typeIsOwn(),
              metadata.description(),
              metadata.deprecated(),
              all.without(List.of(name)));
      return new RawToken(path, value, type, rest);
    }

    /** The token for one key of this token's value, where that is an object of several tokens. */
    RawToken member(Node.Entry entry, String memberType) {
      TokenMetadata own = new TokenMetadata(false, null, true, "", metadata.deprecated(), null);
      return new RawToken(
          new TokenPath(path, entry.key(), entry.keySpan()), entry.value(), memberType, own);
    }

    /**
     * The definition of this token, with the value that {@code reader} gives. A fault in the reader
     * is reported.
     */
    Definition define(@Nullable TokenType known, Supplier<Expr> reader, Diagnostics diagnostics) {
      Expr expr = diagnostics.attempt(reader).orElse(null);
      // These tools do not check types, and teams give the type border to a border's colour too.
      TokenMetadata typed =
          new TokenMetadata(
              metadata.plain(),
              known,
              metadata.typeIsOwn()
                  && known != null
                  && !(known == TokenType.BORDER && TypedValues.isAlias(value)),
              metadata.description(),
              metadata.deprecated(),
              metadata.extensions());
      return new Definition(path, expr, value.span(), Definition.Role.VALUE, typed);
    }
  }

  private final List<RawToken> found = new ArrayList<>();
  private final Diagnostics diagnostics;

  private ValueMaps(Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
  }

  static List<RawToken> find(Document document, Diagnostics diagnostics) {
    ValueMaps finder = new ValueMaps(diagnostics);
    finder.visit(
        document.under(), document.root().without(List.of("$themes", "$metadata")), "", null);
    return finder.found;
  }

  /**
   * Whether the entry is metadata of a group, such as its {@code type}, and not one of its tokens.
   */
  static boolean describesGroup(Node.Entry entry, Node.Mapping group) {
    if (entry.value() instanceof Node.Scalar) {
      return entry.key().startsWith("$")
          || (GROUP_KEYS.contains(entry.key())
              && (entry.value().isNull() || hasExtensions(group) || holdsToken(group)));
    }
    return entry.key().equals(EXTENSIONS) && hasExtensions(group);
  }

  /** Whether a group has other tools' data, each under a name such as {@code org.example.tool}. */
  private static boolean hasExtensions(Node.Mapping group) {
    return group.get(EXTENSIONS) instanceof Node.Mapping all
        && all.entries().stream()
            .allMatch(
                tool ->
                    tool.key().contains(".")
                        && tool.value() instanceof Node.Mapping data
                        && !data.has("value"));
  }

  static boolean holdsToken(Node node) {
    if (node instanceof Node.Mapping map) {
      for (Node.Entry entry : map.entries()) {
        if (entry.key().equals("value")
            || entry.key().equals("$value")
            || holdsToken(entry.value())) {
          return true;
        }
      }
    }
    return false;
  }

  /** The value with {@code change} applied to each scalar in it. The spans are kept. */
  static Node rewrite(Node value, Function<Node.Scalar, String> change) {
    if (value instanceof Node.Scalar scalar) {
      return new Node.Scalar(change.apply(scalar), scalar.kind(), scalar.span());
    }
    if (value instanceof Node.Mapping map) {
      List<Node.Entry> entries = new ArrayList<>();
      for (Node.Entry entry : map.entries()) {
        entries.add(new Node.Entry(entry.key(), entry.keySpan(), rewrite(entry.value(), change)));
      }
      return new Node.Mapping(entries, map.span());
    }
    return new Node.Sequence(
        value.asList().stream().map(item -> rewrite(item, change)).toList(), value.span());
  }

  private void visit(
      @Nullable TokenPath path,
      Node.Mapping map,
      String groupType,
      @Nullable String groupDeprecated) {
    Node.Entry value = path == null ? null : valueOf(map);
    String ownType = text(map, "$type", "type");
    String type = ownType.isEmpty() ? groupType : ownType;
    String deprecated = deprecation(map, value != null, groupDeprecated);
    if (path != null && value != null) {
      String description = text(map, "$description", "description", "comment");
      TokenMetadata metadata =
          new TokenMetadata(
              false,
              null,
              !ownType.isEmpty(),
              description,
              deprecated,
              FigmaValues.extensionsToKeep(map, StudioType.named(type) == StudioType.SIZE));
      found.add(new RawToken(path, value.value(), type, metadata));
    }
    for (Node.Entry entry : map.entries()) {
      String key = entry.key();
      if (key.equals("$extends") || key.equals("$ref")) {
        diagnostics.add(
            Code.UNKNOWN_KEY.error(key + " works only in a DTCG file").at(entry.keySpan()));
      } else if (value == null ? isMember(entry, map) : isChild(entry, value)) {
        TokenPath child =
            key.equals("$root") && path != null ? path : new TokenPath(path, key, entry.keySpan());
        if (entry.value() instanceof Node.Mapping inner) {
          visit(child, inner, value == null ? type : groupType, deprecated);
        } else {
          found.add(new RawToken(child, entry.value(), "", TokenMetadata.PLAIN));
        }
      }
    }
  }

  private static boolean isMember(Node.Entry entry, Node.Mapping group) {
    return entry.key().startsWith("$")
        ? !entry.key().equals("$extensions") && holdsToken(entry.value())
        : !describesGroup(entry, group);
  }

  private static boolean isChild(Node.Entry entry, Node.Entry value) {
    return !entry.key().equals(value.key())
        && !List.of("$extensions", "attributes", "original").contains(entry.key())
        && holdsToken(entry.value());
  }

  /**
   * The entry that holds a token's value, or null if the map is a group. In {@code slider: {value:
   * {value: 4px}}} the first {@code value} is a token's name.
   */
  private static Node.@Nullable Entry valueOf(Node.Mapping map) {
    if (map.has("$value")) {
      return map.entry("$value");
    }
    boolean name =
        map.get("value") instanceof Node.Mapping inner
            && (inner.has("$value") || (inner.has("value") && !inner.has("unit")));
    return name ? null : map.entry("value");
  }

  private static @Nullable String deprecation(
      Node.Mapping map, boolean token, @Nullable String inherited) {
    String flag = token ? text(map, "$deprecated", "deprecated") : text(map, "$deprecated");
    return switch (flag) {
      case "" -> inherited;
      case "false" -> null;
      case "true" -> text(map, "deprecated_comment");
      default -> flag;
    };
  }

  /** The text at the first of the keys that has one; else empty. */
  private static String text(Node.Mapping map, String... keys) {
    for (String key : keys) {
      if (map.get(key) instanceof Node.Scalar scalar && !scalar.isNull()) {
        return scalar.text();
      }
    }
    return "";
  }
}
