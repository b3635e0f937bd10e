package dev.kitsmith.internal.tokens.dialect;

import dev.kitsmith.internal.data.Node;
import dev.kitsmith.internal.tokens.dialect.ValueMaps.RawToken;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Rewrites the {@code custom-} types of Design Tokens, a Figma plugin whose files are otherwise
 * Style Dictionary's. Its lengths are bare numbers of pixels.
 */
final class FigmaPluginTokens {
  private static final Set<String> LENGTHS =
      Set.of(
          """
      fontSize lineHeight letterSpacing paragraphIndent paragraphSpacing radius offsetX offsetY \
      spread top right bottom left topLeft topRight bottomLeft bottomRight weight sectionSize \
      gutterSize offset"""
              .split(" "));

  private FigmaPluginTokens() {}

  /** The tokens that stand for this one in standard types. Any other token is returned as it is. */
  static List<RawToken> standardize(RawToken token) {
    if (!token.type().startsWith("custom-") || !(token.value() instanceof Node.Mapping object)) {
      return List.of(token);
    }
    List<Node.Entry> members = new ArrayList<>();
    for (Node.Entry member : object.entries()) {
      if (!member.value().isNull() && !member.value().asList().isEmpty()) {
        members.add(withUnit(member, token.type()));
      }
    }
    RawToken measured = token.with(new Node.Mapping(members, object.span()));
    return switch (token.type()) {
      case "custom-fontStyle" -> List.of(typed(measured, "typography", measured.value()));
      case "custom-shadow" -> List.of(typed(token, "shadow", shadow(object)), measured);
      default -> List.of(measured);
    };
  }

  private static RawToken typed(RawToken token, String type, Node value) {
    return new RawToken(token.path(), value, type, token.metadata());
  }

  private static Node.Entry withUnit(Node.Entry member, String type) {
    boolean time = type.equals("custom-transition") && member.key().equals("duration");
    if ((time || LENGTHS.contains(member.key()))
        && member.value() instanceof Node.Scalar number
        && number.kind() == Node.Scalar.Kind.NUMBER
        && number.asNumber() != 0) {
      Node measure =
          new Node.Scalar(
              number.text() + (time ? "s" : "px"), Node.Scalar.Kind.STRING, number.span());
      return new Node.Entry(member.key(), member.keySpan(), measure);
    }
    return member;
  }

  private static Node shadow(Node.Mapping effect) {
    Node.Mapping shadow = effect.without(List.of("shadowType", "radius"));
    Node radius = effect.get("radius");
    if (radius != null) {
      shadow = shadow.with("blur", radius);
    }
    return effect.get("shadowType") instanceof Node.Scalar kind && kind.text().equals("innerShadow")
        ? shadow.with("inset", new Node.Scalar("true", Node.Scalar.Kind.BOOLEAN, kind.span()))
        : shadow;
  }
}
