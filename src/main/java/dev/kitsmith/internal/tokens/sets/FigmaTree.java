package dev.kitsmith.internal.tokens.sets;

import static dev.kitsmith.internal.tokens.dialect.TokenTrees.at;
import static dev.kitsmith.internal.tokens.dialect.TokenTrees.text;
import static dev.kitsmith.internal.tokens.dialect.TokenTrees.textAt;

import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.data.Node;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Fault;
import dev.kitsmith.internal.report.Limits;
import dev.kitsmith.internal.tokens.FigmaAliases;
import dev.kitsmith.internal.tokens.value.Coercion;
import dev.kitsmith.internal.tokens.value.Color;
import dev.kitsmith.internal.tokens.value.ColorSpace;
import dev.kitsmith.internal.tokens.value.FontWeights;
import dev.kitsmith.internal.tokens.value.Keywords;
import dev.kitsmith.internal.tokens.value.Quantity;
import dev.kitsmith.internal.tokens.value.Value;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Builds the tree that Figma's own export has for one mode, from the values of Figma's API. */
final class FigmaTree {
  private final Span span;
  private final Map<String, FigmaTree> children = new LinkedHashMap<>();
  private Node.@Nullable Mapping token;

  FigmaTree(Span span) {
    this.span = span;
  }

  /** Adds a token under a variable's name, in which slashes separate the groups. */
  void add(Node name, Node.Mapping added) {
    String[] keys = name.asText().split("/", -1);
    Limits.checkNesting(keys.length, name.span());
    FigmaTree at = this;
    for (String key : keys) {
      at = at.children.computeIfAbsent(key, unused -> new FigmaTree(name.span()));
    }
    if (at.token != null) {
      throw new Fault(
          Code.DUPLICATE_TOKEN, name.asText() + " is defined twice in one collection", name.span());
    }
    at.token = added;
  }

  Node.Mapping toNode() {
    if (token != null && children.isEmpty()) {
      return token;
    }
    List<Node.Entry> entries = new ArrayList<>();
    if (token != null) {
      entries.add(new Node.Entry("$root", span, token));
    }
    children.forEach((key, child) -> entries.add(new Node.Entry(key, child.span, child.toNode())));
    return new Node.Mapping(entries, span);
  }

  /** The token for a variable with one of its values; null if CSS has nothing for its type. */
  static Node.@Nullable Mapping token(String type, Node value, Node.Mapping variable) {
    Span span = value.span();
    Node.Mapping token =
        switch (type) {
          case "color", "string", "boolean", "number" -> typed(type, value(value));
          case "float" -> typed("number", value(value));
          case "typography" -> typed(type, typography(value.asMapping()));
          case "effect" -> shadows(value.asMapping().require("effects"));
          default -> null;
        };
    if (token == null) {
      return null;
    }
    Node.Mapping extensions =
        empty(span).with("com.figma.variableId", text(textAt(variable, "id"), span));
    if (variable.get("scopes") instanceof Node.Sequence scopes) {
      extensions = extensions.with("com.figma.scopes", scopes);
    }
    return token
        .with("$description", text(textAt(variable, "description"), span))
        .with("$extensions", extensions);
  }

  static Node.Mapping withAlias(Node.Mapping token, String id, String collection, String name) {
    Span span = token.span();
    Node.Mapping target =
        empty(span)
            .with("targetVariableId", text(id, span))
            .with(FigmaAliases.TARGET_COLLECTION, text(collection, span))
            .with(FigmaAliases.TARGET_NAME, text(name, span));
    return token.with("$extensions", empty(span).with(FigmaAliases.EXTENSION, target));
  }

  /** A colour's channels as CSS, rounded to bytes as Figma shows them. Other values stay. */
  static Node value(Node value) {
    return value instanceof Node.Mapping color && color.has("r") ? color(color, 1) : value;
  }

  private static Node color(Node.Mapping color, int scale) {
    double[] channels =
        Stream.of("r", "g", "b")
            .mapToDouble(key -> Color.toByte(color.require(key).asNumber() / scale) / 255.0)
            .toArray();
    double alpha = color.read("a", Node::asNumber, 1.0);
    return text(
        Color.of(ColorSpace.SRGB, channels, Math.round(alpha * 1000) / 1000.0).css(), color.span());
  }

  /** A text style, as the plugin variables2json writes one. */
  private static Node typography(Node.Mapping style) {
    Node.Mapping members =
        style.without(
            List.of(
                "lineHeight",
                "lineHeightUnit",
                "letterSpacingUnit",
                "textCase",
                "textDecoration",
                "fontWeight"));
    Span span = style.span();
    String name = textAt(style, "fontWeight");
    Value weight = Coercion.NAMED_WEIGHT.apply(new Value.Text(name, Value.Text.Kind.OTHER));
    members = members.with("fontWeight", text(weight == null ? name : weight.css(), span));
    String slant = FontWeights.slant(name);
    if (slant != null) {
      members = members.with("fontStyle", text(slant, span));
    }
    for (String key : List.of("lineHeight", "letterSpacing")) {
      if (style.get(key) instanceof Node.Scalar amount && !amount.isNull()) {
        boolean relative = textAt(style, key + "Unit").equals("PERCENT");
        String unit = !relative ? "px" : key.equals("lineHeight") ? "" : "em";
        members =
            members.with(
                key,
                text(
                    Quantity.of(amount.asNumber() / (relative ? 100 : 1), unit).css(),
                    amount.span()));
      }
    }
    for (String key : List.of("textCase", "textDecoration")) {
      if (style.get(key) instanceof Node.Scalar keyword) {
        members =
            members.with(
                key,
                text(Keywords.fromFigma(keyword.text()).toLowerCase(Locale.ROOT), keyword.span()));
      }
    }
    return members;
  }

  /**
   * An effect style of the same plugin, whose channels are bytes; null unless it is all shadows.
   */
  private static Node.@Nullable Mapping shadows(Node effects) {
    List<Node> shadows = new ArrayList<>();
    for (Node item : effects.asList()) {
      Node.Mapping effect = item.asMapping();
      if (!textAt(effect, "type").endsWith("_SHADOW")) {
        return null;
      }
      Node.Mapping offset = effect.require("offset").asMapping();
      // Figma lists the lowest shadow first, and CSS the topmost.
      shadows.add(
          0,
          empty(effect.span())
              .with(
                  "inset",
                  text(
                      Boolean.toString(textAt(effect, "type").equals("INNER_SHADOW")),
                      effect.span()))
              .with("offsetX", offset.require("x"))
              .with("offsetY", offset.require("y"))
              .with("blur", effect.require("radius"))
              .with("spread", text(textAt(effect, "spread"), effect.span()))
              .with("color", color(effect.require("color").asMapping(), 255)));
    }
    return typed("shadow", new Node.Sequence(shadows, effects.span()));
  }

  private static Node.Mapping typed(String type, Node value) {
    return empty(value.span()).with("$type", text(type, value.span())).with("$value", value);
  }

  private static Node.Mapping empty(Span span) {
    return new Node.Mapping(List.of(), span);
  }
}
