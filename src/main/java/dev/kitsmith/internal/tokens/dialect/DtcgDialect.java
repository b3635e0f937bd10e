package dev.kitsmith.internal.tokens.dialect;

import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.concurrent.Parallel;
import dev.kitsmith.internal.data.Node;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.report.Fault;
import dev.kitsmith.internal.report.Limits;
import dev.kitsmith.internal.report.Spelling;
import dev.kitsmith.internal.tokens.Definition;
import dev.kitsmith.internal.tokens.TokenMetadata;
import dev.kitsmith.internal.tokens.TokenPath;
import dev.kitsmith.internal.tokens.value.Expr;
import dev.kitsmith.internal.tokens.value.TokenType;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Reads the DTCG 2025.10 Format Module, and the drafts before it. */
final class DtcgDialect {
  private static final String VALUE = "$value";
  private static final String ROOT = "$root";
  private static final String EXTENDS = "$extends";
  private static final List<String> KEYS =
      List.of(
          VALUE,
          ROOT,
          EXTENDS,
          Pointers.REF,
          "$type",
          "$description",
          "$deprecated",
          "$extensions");

  /**
   * The properties that a group passes down to its tokens and inner groups.
   *
   * @param bases the groups that {@code $extends} merges into it, the nearest last
   */
  private record Inherited(
      @Nullable TokenType type, @Nullable String deprecated, List<Node.Mapping> bases) {}

  private final List<Definition> definitions = new ArrayList<>();
  private final Document document;

  /** Where each key that is not DTCG, and that holds a list, is first written. */
  private final Map<String, Span> foreignKeys;

  private final Pointers pointers;
  private final TypedValues values;
  private final FigmaValues figma;
  private final Diagnostics diagnostics;

  private DtcgDialect(
      Document document,
      Pointers pointers,
      Map<String, Span> foreignKeys,
      Diagnostics diagnostics) {
    this.document = document;
    this.foreignKeys = foreignKeys;
    this.pointers = pointers;
    this.values = new TypedValues(diagnostics);
    this.figma = new FigmaValues(diagnostics);
    this.diagnostics = diagnostics;
  }

  static List<Definition> read(Document document, Pointers pointers, Diagnostics diagnostics) {
    DtcgDialect reader =
        new DtcgDialect(document, pointers, new ConcurrentHashMap<>(), diagnostics);
    reader.node(document.under(), document.root(), new Inherited(null, null, List.of()));
    reader.foreignKeys.forEach(
        (key, span) ->
            diagnostics.add(
                Code.UNKNOWN_KEY
                    .warning("'" + key + "' is not DTCG, and has no effect anywhere in this file")
                    .at(span)));
    return KitsmithExtension.apply(document, reader.definitions, diagnostics);
  }

  private void node(@Nullable TokenPath path, Node.Mapping node, Inherited above) {
    if (!node.has(VALUE) && !pointsToToken(node)) {
      group(path, node, above);
    } else if (path == null) {
      throw new Fault(Code.WRONG_SHAPE, "a token needs a name; put it under a key", node.span());
    } else {
      token(path, node, above);
    }
  }

  private boolean pointsToToken(Node.Mapping node) {
    Node pointer = node.get(Pointers.REF);
    return pointer != null && !pointers.find(pointer).isGroup();
  }

  private void group(@Nullable TokenPath path, Node.Mapping group, Inherited above) {
    Node base = group.has(EXTENDS) ? group.get(EXTENDS) : group.get(Pointers.REF);
    Inherited own = inherited(group, base == null ? above : extend(path, base, above));
    // Pointers count towards one limit, and the same token must reach that in every run.
    if (path != document.under() || pointers.mayOccur()) {
      for (Node.Entry entry : group.entries()) {
        member(path, group, entry, own);
      }
      return;
    }
    // The top groups of a file are read side by side.
    Parallel.map(
            group.entries(),
            entry -> {
              DtcgDialect part = new DtcgDialect(document, pointers, foreignKeys, diagnostics);
              part.member(path, group, entry, own);
              return part.definitions;
            })
        .forEach(definitions::addAll);
  }

  private void member(
      @Nullable TokenPath path, Node.Mapping group, Node.Entry entry, Inherited own) {
    boolean root = entry.key().equals(ROOT);
    if (!root && entry.key().startsWith("$") && !holdsTokens(entry)) {
      checkSpelling(entry);
    } else if (entry.value() instanceof Node.Mapping inner) {
      TokenPath child = root ? path : new TokenPath(path, entry.key(), entry.keySpan(), group);
      try {
        node(child, inner, root ? own : within(own, entry.key()));
      } catch (Fault fault) {
        diagnostics.add(fault.diagnostic());
        if (child != null) {
          definitions.add(
              new Definition(
                  child, null, inner.span(), Definition.Role.VALUE, TokenMetadata.PLAIN));
        }
      }
    } else {
      diagnostics.add(
          Code.NOT_A_TOKEN
              .warning("'" + entry.key() + "' is neither a token nor a group, and is passed over")
              .at(entry.keySpan())
              .withNote("a token is a map with " + VALUE));
    }
  }

  /**
   * Records an {@code $extends}. Returns the type and deprecation that the base group passes down,
   * or {@code above} if the base is in another layer.
   */
  private Inherited extend(@Nullable TokenPath path, Node base, Inherited above) {
    Node pointer = base instanceof Node.Mapping map ? map.require(Pointers.REF) : base;
    Pointers.Target target = pointers.find(Pointers.toPointer(pointer));
    if (target.node() instanceof Node.Mapping && !target.isGroup()) {
      throw new Fault(
          Code.WRONG_SHAPE,
          "only a group can be extended, and " + pointer.asText() + " is a token",
          pointer.span());
    }
    if (target.name() == null || path == null) {
      throw new Fault(
          Code.BAD_POINTER,
          "a named group can extend one of the files being read, and "
              + pointer.asText()
              + " is none",
          pointer.span());
    }
    Expr reference = new Expr.Reference(target.name(), pointer.span(), false);
    definitions.add(
        new Definition(
            new TokenPath(path, EXTENDS, base.span()),
            reference,
            base.span(),
            Definition.Role.EXTENDS,
            TokenMetadata.PLAIN));
    List<Node.Mapping> bases = new ArrayList<>(above.bases());
    addBase(target.node(), bases);
    return merged(bases, above);
  }

  /**
   * Adds a group, after those that it extends. A cycle is reported when the groups are expanded.
   */
  private void addBase(@Nullable Node node, List<Node.Mapping> bases) {
    int place = bases.size();
    Node at = node;
    while (at instanceof Node.Mapping group && !group.has(VALUE) && bases.size() < Limits.NESTING) {
      bases.add(place, group);
      at =
          group.get(EXTENDS) instanceof Node.Scalar next
              ? pointers.find(Pointers.toPointer(next)).node()
              : null;
    }
  }

  /**
   * What a group passes down to its member {@code key}, which is merged with those of its bases.
   */
  private Inherited within(Inherited group, String key) {
    if (group.bases().isEmpty()) {
      return group;
    }
    List<Node.Mapping> bases = new ArrayList<>();
    group.bases().forEach(base -> addBase(base.get(key), bases));
    return merged(bases, group);
  }

  private static Inherited merged(List<Node.Mapping> bases, Inherited above) {
    Inherited all = new Inherited(above.type(), above.deprecated(), bases);
    for (Node.Mapping base : bases) {
      all = inherited(base, all);
    }
    return all;
  }

  private void token(TokenPath path, Node.Mapping token, Inherited above) {
    Node written = Objects.requireNonNullElse(token.get(VALUE), token);
    for (int i = 0, size = token.entries().size(); i < size; i++) {
      Node.Entry entry = token.entries().get(i);
      if (entry.key().startsWith("$")) {
        checkSpelling(entry);
      } else {
        checkExtraKey(path, entry);
      }
    }
    Inherited own = inherited(token, above);
    boolean typed = token.has("$type");
    Node value = pointers.inline(written);
    TokenType type = own.type() == null && !typed ? TypedValues.guessType(value) : own.type();
    if (value instanceof Node.Mapping parts && TypedValues.isMapOfStrings(type, parts)) {
      split(path, parts, own);
      return;
    }
    FigmaValues.Typed variable = figma.read(token, value, path.name());
    // An alias takes its target's type in preference to its group's, so it is coerced only to a
    // type of its own. A dimension needs no coercion.
    boolean converts = !TypedValues.isAlias(value) || (typed && type != TokenType.DIMENSION);
    Expr expr =
        variable != null
            ? variable.value()
            : values.read(converts ? type : null, TypedValues.withoutSemicolon(value), path.name());
    TokenMetadata metadata =
        new TokenMetadata(
            false,
            variable != null ? variable.type() : type,
            typed,
            token.read("$description", DtcgDialect::text, ""),
            own.deprecated(),
            FigmaValues.extensionsToKeep(
                token,
                (variable != null && type == TokenType.NUMBER) || type == TokenType.DIMENSION));
    definitions.add(
        new Definition(
            path, values.withAlpha(expr, token), written.span(), Definition.Role.VALUE, metadata));
  }

  /**
   * Makes a token of each member of an object such as {@code {x: .5rem, y: 1rem}}, which is not a
   * valid DTCG value.
   */
  private void split(TokenPath path, Node.Mapping parts, Inherited own) {
    TokenMetadata metadata =
        new TokenMetadata(false, own.type(), false, "", own.deprecated(), null);
    for (Node.Entry part : parts.entries()) {
      TokenPath member = new TokenPath(path, part.key(), part.keySpan());
      Expr value = values.read(own.type(), part.value(), member.name());
      definitions.add(
          new Definition(member, value, part.value().span(), Definition.Role.VALUE, metadata));
    }
    diagnostics.add(splitWarning(path, parts));
  }

  static Diagnostic splitWarning(TokenPath path, Node.Mapping parts) {
    return Code.SPLIT_TOKEN
        .warning(path + " is an object of no DTCG type, so each member is a token")
        .at(parts.span());
  }

  private static Inherited inherited(Node.Mapping node, Inherited above) {
    Node type = node.get("$type");
    Node deprecated = node.get("$deprecated");
    if (type == null && deprecated == null) {
      return above;
    }
    return new Inherited(
        type == null ? above.type() : TokenType.named(text(type)),
        deprecated == null ? above.deprecated() : reason(deprecated),
        above.bases());
  }

  private static @Nullable String reason(Node deprecated) {
    if (deprecated instanceof Node.Scalar flag && flag.kind() == Node.Scalar.Kind.BOOLEAN) {
      return flag.asBoolean() ? "" : null;
    }
    return deprecated.isNull() ? null : deprecated.asText();
  }

  private static String text(Node node) {
    return node.isNull() ? "" : node.asText();
  }

  /**
   * Whether a key such as {@code $brand} holds tokens. The specification forbids such a name, but
   * its tokens are read anyway.
   */
  private static boolean holdsTokens(Node.Entry entry) {
    return !KEYS.contains(entry.key()) && !entry.key().equals("$defs") && holdsValue(entry.value());
  }

  private static boolean holdsValue(Node node) {
    return node instanceof Node.Mapping map
        && (map.has(VALUE) || map.entries().stream().anyMatch(entry -> holdsValue(entry.value())));
  }

  /**
   * Reports a {@code $} key that is nearly a DTCG one, since its value would be lost. Other unknown
   * keys belong to other tools, and are ignored.
   */
  private void checkSpelling(Node.Entry entry) {
    if (KEYS.contains(entry.key()) || entry.key().equals("$defs")) {
      return;
    }
    for (String known : KEYS) {
      if (Spelling.distance(entry.key().toLowerCase(Locale.ROOT), known, 1) <= 1) {
        diagnostics.add(
            Code.UNKNOWN_KEY
                .error("unknown key '" + entry.key() + "'")
                .at(entry.keySpan())
                .withNote("did you mean '" + known + "'?"));
      }
    }
  }

  private void checkExtraKey(TokenPath path, Node.Entry entry) {
    if (holdsValue(entry.value())) {
      diagnostics.add(
          Code.WRONG_SHAPE
              .error(path + " has both a value and the child '" + entry.key() + "'")
              .at(entry.keySpan())
              .withNote("a group's own value goes under " + ROOT));
    } else if (entry.value() instanceof Node.Sequence) {
      foreignKeys.merge(entry.key(), entry.keySpan(), (a, b) -> a.start() <= b.start() ? a : b);
    }
  }
}
