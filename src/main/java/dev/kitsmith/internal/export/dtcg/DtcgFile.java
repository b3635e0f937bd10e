package dev.kitsmith.internal.export.dtcg;

import static java.util.Objects.requireNonNull;

import dev.kitsmith.internal.data.Json;
import dev.kitsmith.internal.data.Node;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.report.Fault;
import dev.kitsmith.internal.tokens.Definition.Role;
import dev.kitsmith.internal.tokens.Names;
import dev.kitsmith.internal.tokens.OmittedTokens;
import dev.kitsmith.internal.tokens.Token;
import dev.kitsmith.internal.tokens.TokenMetadata;
import dev.kitsmith.internal.tokens.TokenPath;
import dev.kitsmith.internal.tokens.Tokens;
import dev.kitsmith.internal.tokens.dialect.ExtensionFormat;
import dev.kitsmith.internal.tokens.value.Expr;
import dev.kitsmith.internal.tokens.value.TokenType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Writes {@code tokens.dtcg.json}. Each standard {@code $value} is parsed again at once, and the
 * token gets a {@code dev.kitsmith} extension with its exact value only if the result is different
 * CSS.
 */
public final class DtcgFile {
  private static final String STUDIO = "studio.tokens";

  private final List<Token> tokens = new ArrayList<>();
  private final GroupTree groups = new GroupTree();

  /** The type of each token that is written as a standard DTCG token. */
  private final Map<String, TokenType> types = new HashMap<>();

  /**
   * For each token that the file's groups put out of order, the name of the token that comes before
   * it.
   */
  private final Map<String, String> predecessors = new HashMap<>();

  private final ExpressionValues expressions;
  private final StandardValues standard;
  private final Diagnostics diagnostics;

  private DtcgFile(Tokens all, Diagnostics diagnostics) {
    this.expressions = new ExpressionValues(all);
    this.standard =
        new StandardValues(
            expressions,
            (target, type) -> types.get(target.name()) == type ? groups.alias(target) : null);
    this.diagnostics = diagnostics;
    all.all().stream()
        .filter(token -> token.definition().role() != Role.MEMBER)
        .forEach(tokens::add);
  }

  public static String write(Tokens tokens, Diagnostics diagnostics) {
    DtcgFile file = new DtcgFile(tokens, diagnostics);
    file.place();
    file.order();
    file.warnOfUnlisted();
    return Json.pretty(file.json());
  }

  private void place() {
    Types inference = new Types(expressions);
    for (Token token : tokens) {
      TokenType type = token.definition().role().hasValue() ? inference.of(token) : null;
      if (type != null && groups.add(token)) {
        types.put(token.name(), type);
      }
    }
    tokens.forEach(groups::describeGroupsOf);
  }

  private void warnOfUnlisted() {
    List<Token> unlisted = new ArrayList<>(tokens);
    unlisted.removeIf(token -> types.containsKey(token.name()) || !token.hasProperty());
    OmittedTokens.warn(
        unlisted,
        "other DTCG tools will not see",
        "tokens that the standard cannot hold are listed in the export's "
            + ExtensionFormat.NAME
            + " extension",
        diagnostics);
  }

  private void order() {
    Map<String, Integer> positions = new HashMap<>();
    groups.tokens().forEach(token -> positions.put(token.name(), positions.size()));
    int reached = -1;
    String previous = "";
    for (Token token : tokens) {
      int position = positions.getOrDefault(token.name(), -1);
      if (position > reached) {
        reached = position;
      } else {
        predecessors.put(token.name(), previous);
      }
      previous = token.name();
    }
  }

  private Map<String, Object> json() {
    Map<String, Object> file = groups.json(this::listed);
    List<Map<String, Object>> unlisted =
        tokens.stream()
            .filter(token -> !types.containsKey(token.name()))
            .map(this::unlisted)
            .toList();
    // A file with another tool's extension could be read back in that tool's dialect, unless it
    // has our extension too.
    if (!unlisted.isEmpty()
        || groups.hasExtensions()
        || tokens.stream().anyMatch(DtcgFile::isFromStudio)) {
      Map<Object, Object> extensions = new LinkedHashMap<>();
      if (file.get("$extensions") instanceof Map<?, ?> others) {
        extensions.putAll(others);
      }
      extensions.put(ExtensionFormat.NAME, Map.of(ExtensionFormat.TOKENS, unlisted));
      file.put("$extensions", extensions);
    }
    return file;
  }

  private static boolean isFromStudio(Token token) {
    return token.metadata().extensions() instanceof Node.Mapping all && all.has(STUDIO);
  }

  private Map<String, Object> listed(Token token) {
    TokenType type = requireNonNull(types.get(token.name()));
    Object value = requireNonNull(standard.of(type, ExpressionValues.expr(token)));
    Node read = NodeBuilder.of(value);
    Map<String, Object> extension = placement(token, keepsName(token));
    if (!givesSameCss(token, () -> ExtensionFormat.standard(type, read, token.name()))) {
      extension.put(ExtensionFormat.VALUE, typed(token));
      extension.put(ExtensionFormat.CHECK, ExtensionFormat.check(read));
    }
    Map<String, Object> json = Json.object("$type", type.word(), "$value", value);
    json.putAll(metadata(token.metadata(), extension));
    return json;
  }

  private Map<String, Object> unlisted(Token token) {
    Map<String, Object> json = placement(token, false);
    json.put(
        ExtensionFormat.VALUE,
        switch (token.definition().role()) {
          case LIST -> List.of();
          case EMPTY_GROUP -> Map.of();
          default -> typed(token);
        });
    if (token.type() != null) {
      json.put("$type", token.type().word());
    }
    json.putAll(metadata(token.metadata(), Map.of()));
    return json;
  }

  private Map<String, Object> placement(Token token, boolean named) {
    return Json.object(
        ExtensionFormat.PATH, named ? null : token.path().keys(),
        ExtensionFormat.AFTER, predecessors.get(token.name()),
        ExtensionFormat.STRUCTURAL, token.structural() ? true : null);
  }

  /** Whether the keys that DTCG allows give the token's name, and its property or class. */
  private static boolean keepsName(Token token) {
    TokenPath path = null;
    for (String key : GroupTree.keys(token)) {
      path = new TokenPath(path, key, NodeBuilder.NOWHERE);
    }
    return token.structural()
        ? GroupTree.keys(token).equals(token.path().keys())
        : requireNonNull(path).name().equals(token.name())
            && Names.property("", path).equals(Names.property("", token.path()));
  }

  private static Map<String, Object> metadata(
      TokenMetadata metadata, Map<String, Object> extension) {
    Map<String, Object> extensions = new LinkedHashMap<>();
    if (metadata.extensions() instanceof Node.Mapping others) {
      others.entries().forEach(entry -> extensions.put(entry.key(), entry.value()));
    }
    extensions.remove(ExtensionFormat.NAME);
    // The value has had this modifier applied already, and must not get it twice.
    if (extensions.get(STUDIO) instanceof Node.Mapping studio) {
      extensions.put(STUDIO, studio.without(List.of("modify")));
    }
    if (!extension.isEmpty()) {
      extensions.put(ExtensionFormat.NAME, extension);
    }
    return Json.object(
        "$description", metadata.description().isEmpty() ? null : metadata.description(),
        "$deprecated", "".equals(metadata.deprecated()) ? true : metadata.deprecated(),
        "$extensions", extensions.isEmpty() ? null : extensions);
  }

  private Object typed(Token token) {
    Object typed = new ExpressionWriter(expressions).of(ExpressionValues.expr(token));
    if (!givesSameCss(token, () -> ExtensionFormat.typed(NodeBuilder.of(typed)))) {
      diagnostics.add(
          Code.INEXACT_EXPORT
              .warning(token.name() + " will not read back from DTCG as the same CSS")
              .at(token.span()));
    }
    return typed;
  }

  private boolean givesSameCss(Token token, Supplier<Expr> readBack) {
    try {
      Expr expr = readBack.get();
      return expr.references().stream().allMatch(expressions::isKnown)
          && expressions.same(expr, ExpressionValues.expr(token));
    } catch (Fault unreadable) {
      return false;
    }
  }
}
