package dev.kitsmith.internal.export;

import static java.util.Objects.requireNonNull;

import dev.kitsmith.internal.css.Css;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.tokens.Token;
import dev.kitsmith.internal.tokens.value.Color;
import dev.kitsmith.internal.tokens.value.Quantity;
import dev.kitsmith.internal.tokens.value.TokenType;
import dev.kitsmith.internal.tokens.value.Value;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** Android colour and dimension resources. Every other token is named in a comment. */
final class AndroidFormat {
  /** One element of the file, with {@code color} or {@code dimen} for its kind. */
  private record Resource(String kind, String value) {}

  private AndroidFormat() {}

  static List<ExportFile> write(ExportInput input, Diagnostics diagnostics) {
    List<Token> expressible = new ArrayList<>(input.exported());
    expressible.removeIf(token -> resource(token) == null);
    String prefix = input.options().prefix();
    Identifiers.distinct(expressible, token -> reference(prefix, token), diagnostics);

    StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"utf-8\"?>\n");
    xml.append("<!-- " + TokenComments.GENERATED + " -->\n<resources>\n");
    List<Token> omitted = new ArrayList<>();
    for (Token token : input.exported()) {
      Resource resource = resource(token);
      if (resource == null) {
        xml.append(comment("Left out: " + token.name() + " = " + token.value().css()));
        omitted.add(token);
      } else {
        xml.append(comment(TokenComments.of(token)))
            .append("  <" + resource.kind() + " name=\"" + name(prefix, token) + "\">")
            .append(content(token, resource, input) + "</" + resource.kind() + ">\n");
      }
    }
    warnOfOmitted(omitted, diagnostics);
    return List.of(new ExportFile("tokens.xml", xml.append("</resources>\n").toString()));
  }

  /**
   * Warns of colours and lengths that are left out. Other types, such as fonts and shadows, are not
   * expected in this file.
   */
  private static void warnOfOmitted(List<Token> leftOut, Diagnostics diagnostics) {
    List<Token> expected = leftOut.stream().filter(AndroidFormat::isColorOrLength).toList();
    if (!expected.isEmpty()) {
      Token first = expected.get(0);
      String others = expected.size() == 1 ? "" : ", or " + (expected.size() - 1) + " more like it";
      diagnostics.add(
          Code.NOT_EXPORTED
              .warning(
                  "Android cannot express "
                      + first.name()
                      + " ("
                      + first.value().css()
                      + ")"
                      + others)
              .at(first.span())
              .withNote("a comment in the export names each token that is left out"));
    }
  }

  private static boolean isColorOrLength(Token token) {
    return token.type() == TokenType.COLOR
        || token.type() == TokenType.DIMENSION
        || (token.value() instanceof Quantity quantity
            && quantity.isLength()
            && !quantity.isUnitless())
        || (token.value() instanceof Value.Text text && text.kind() == Value.Text.Kind.MATH);
  }

  private static @Nullable Resource resource(Token token) {
    if (token.value() instanceof Color color) {
      StringBuilder hex = new StringBuilder("#").append(hex(color.alpha()));
      for (double channel : color.inSrgbGamut()) {
        hex.append(hex(channel));
      }
      return new Resource("color", hex.toString());
    }
    return token.value() instanceof Quantity quantity ? dimension(token, quantity) : null;
  }

  private static String hex(double channel) {
    return HexFormat.of().withUpperCase().toHexDigits((byte) Color.toByte(channel));
  }

  /**
   * A length as a {@code dimen}, or null. An {@code em} has none, since it depends on the element's
   * font size.
   */
  private static @Nullable Resource dimension(Token token, Quantity quantity) {
    if (quantity.unit().equals("dp") || quantity.unit().equals("sp")) {
      return new Resource("dimen", Css.number(quantity.number()) + quantity.unit());
    }
    OptionalDouble pixels = quantity.pixels();
    boolean plainNumber =
        quantity.isUnitless() && token.type() != null && token.type() != TokenType.DIMENSION;
    if (pixels.isEmpty()
        || plainNumber
        || (quantity.unit().equals("em") && quantity.number() != 0)) {
      return null;
    }
    String words = Identifiers.words("", token.path(), false);
    boolean text = Namespace.TEXT.isIn(words) || Namespace.LEADING.isIn(words);
    return new Resource("dimen", Css.number(pixels.getAsDouble()) + (text ? "sp" : "dp"));
  }

  /**
   * The text of the XML element. An alias becomes a resource reference unless the two resources
   * differ, as when a font size in sp refers to a spacing in dp.
   */
  private static String content(Token token, Resource resource, ExportInput input) {
    LinkedValue linked = LinkedValue.of(token, input);
    Token target = linked.target(linked.value().css());
    return target != null && resource.equals(resource(target))
        ? reference(input.options().prefix(), target)
        : resource.value();
  }

  private static String reference(String prefix, Token token) {
    return "@" + requireNonNull(resource(token)).kind() + "/" + name(prefix, token);
  }

  /**
   * The resource's name. It becomes a field of the class {@code R}, so it must be valid in Java.
   */
  private static String name(String prefix, Token token) {
    String name = Identifiers.kebab(prefix, token.path(), false).replace('-', '_');
    return JavaNames.isReserved(name) ? name + "_" : name;
  }

  /**
   * An XML comment. It may not hold two hyphens in a row, and must be safe in Java too, since
   * Android's tools copy it there.
   */
  private static String comment(String text) {
    String safe = TokenComments.oneLine(text).replaceAll("-(?=-)|\\*(?=/)|\\\\(?=u)", "$0 ");
    return safe.isEmpty() ? "" : "  <!-- " + safe + " -->\n";
  }
}
