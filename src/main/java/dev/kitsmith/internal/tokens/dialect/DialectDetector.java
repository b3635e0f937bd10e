package dev.kitsmith.internal.tokens.dialect;

import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.data.Node;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.tokens.value.TokenType;
import org.jspecify.annotations.Nullable;

/**
 * Guesses the dialect of a token file from its keys and types. A "value map" here is a map with a
 * {@code value} key, which is how Style Dictionary and Tokens Studio write a token.
 */
final class DialectDetector {
  private @Nullable Span firstValueMap;
  private @Nullable Span firstPlainLeaf;
  private @Nullable Span firstStudioType;
  private int leavesInValueMaps;
  private int plainLeaves;
  private int studioTypes;
  private int foreignTypes;
  private boolean dollarValue;
  private boolean dollarType;
  private boolean studioExtension;
  private boolean ownExtension;

  /** Whether the file uses a feature of DTCG that Tokens Studio never writes. */
  private boolean onlyDtcg;

  /**
   * Whether some map with a {@code value} is clearly a token, and not a group that has a token
   * named "value".
   */
  private boolean clearToken;

  DialectDetector(Node.Mapping root) {
    for (Node.Entry entry : root.entries()) {
      visit(entry, false, false);
    }
  }

  Dialect detect(boolean besideStudioFiles, Diagnostics diagnostics) {
    boolean valueMaps = leavesInValueMaps > plainLeaves;
    if (ownExtension || (onlyDtcg && !studioExtension)) {
      return Dialect.DTCG;
    }
    if ((dollarValue || valueMaps)
        && (besideStudioFiles || studioExtension || studioTypes > foreignTypes)) {
      return Dialect.TOKENS_STUDIO;
    }
    if (dollarValue || (dollarType && !valueMaps)) {
      warnIfAmbiguous(firstStudioType, "DTCG, though this type is Tokens Studio's", diagnostics);
      return Dialect.DTCG;
    }
    if (!valueMaps) {
      warnIfAmbiguous(
          clearToken ? firstValueMap : null,
          "plain, so 'value' is part of a name here",
          diagnostics);
      return Dialect.PLAIN;
    }
    if (clearToken) {
      warnIfAmbiguous(
          firstPlainLeaf, "Style Dictionary's, though this token has no 'value' key", diagnostics);
    } else {
      warnIfAmbiguous(
          firstValueMap, "Style Dictionary's, so keys beside 'value' are no tokens", diagnostics);
    }
    return Dialect.STYLE_DICTIONARY;
  }

  private static void warnIfAmbiguous(
      @Nullable Span where, String reading, Diagnostics diagnostics) {
    if (where != null) {
      diagnostics.add(
          Code.DOUBTFUL_DIALECT
              .warning("this file is read as " + reading)
              .at(where)
              .withNote(
                  "settle it with a top-level $dialect: plain, dtcg, style-dictionary or tokens-studio"));
    }
  }

  private void visit(Node.Entry entry, boolean inToken, boolean groupMetadata) {
    Node value = entry.value();
    switch (entry.key()) {
      case "$ref", "$extends" -> onlyDtcg = true;
      case "$value" -> {
        dollarValue = true;
        onlyDtcg |= value instanceof Node.Mapping map && (map.has("$ref") || map.has("colorSpace"));
      }
      case "$type" -> {
        dollarType = true;
        countType(value);
      }
      case "$extensions" -> {
        studioExtension |= value instanceof Node.Mapping map && map.has(StudioValues.EXTENSION);
        onlyDtcg |= value instanceof Node.Mapping map && map.has("com.figma.modeName");
        ownExtension |= value instanceof Node.Mapping map && map.has(ExtensionFormat.NAME);
      }
      case "$schema", "$dialect" -> {}
      default -> {
        if (value instanceof Node.Mapping map) {
          if (inToken || !groupMetadata) {
            visit(map, entry, inToken);
          }
        } else if (inToken) {
          leavesInValueMaps++;
        } else if (!groupMetadata && plainLeaves++ == 0) {
          firstPlainLeaf = entry.keySpan();
        }
      }
    }
  }

  private void visit(Node.Mapping map, Node.Entry named, boolean inToken) {
    boolean valueMap = map.has("value");
    boolean token = !inToken && valueMap;
    if (valueMap && map.has("type")) {
      countType(map.require("type"));
    }
    if (token && !clearToken) {
      clearToken = map.has("type") || map.has("comment") || hasOnlyTokenKeys(map);
      firstValueMap = clearToken || firstValueMap == null ? named.keySpan() : firstValueMap;
    }
    for (Node.Entry entry : map.entries()) {
      visit(entry, inToken || token, ValueMaps.describesGroup(entry, map));
    }
  }

  private static boolean hasOnlyTokenKeys(Node.Mapping map) {
    for (Node.Entry entry : map.entries()) {
      if (!ValueMaps.TOKEN_KEYS.contains(entry.key()) && !ValueMaps.holdsToken(entry.value())) {
        return false;
      }
    }
    return true;
  }

  private void countType(Node type) {
    if (!(type instanceof Node.Scalar name) || TokenType.named(name.text()) != null) {
      return;
    }
    StudioType studio = StudioType.named(name.text());
    if (studio == null) {
      foreignTypes++;
    } else if (StudioType.isUniqueToStudio(name.text()) && studioTypes++ == 0) {
      firstStudioType = type.span();
    }
  }
}
