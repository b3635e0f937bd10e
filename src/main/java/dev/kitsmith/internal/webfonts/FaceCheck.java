package dev.kitsmith.internal.webfonts;

import dev.kitsmith.internal.css.CssNode;
import dev.kitsmith.internal.css.GlobalNames;
import dev.kitsmith.internal.css.NameGrammar;
import dev.kitsmith.internal.fonts.FontStyle;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.tokens.Token;
import dev.kitsmith.internal.tokens.Tokens;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Warns of font styles that ask for a weight or for italics that no file has. */
public final class FaceCheck {
  private FaceCheck() {}

  /**
   * Checks the styles with the values that they have among {@code tokens}, which may be a theme's.
   */
  public static void check(
      WebFonts fonts, List<FontStyle> styles, Tokens tokens, Diagnostics diagnostics) {
    GlobalNames names = new GlobalNames(List.of(), fonts.families().keySet());
    for (FontStyle style : styles) {
      List<Map<String, Token>> states = new ArrayList<>(List.of(Map.of()));
      states.addAll(style.adaptive().values());
      for (Map<String, Token> changes : states) {
        Map<String, Token> properties = new LinkedHashMap<>(style.properties());
        properties.putAll(changes);
        properties.replaceAll(
            (name, token) -> Objects.requireNonNullElse(tokens.find(token.name()), token));
        check(fonts, properties, names, diagnostics);
      }
    }
  }

  private static void check(
      WebFonts fonts, Map<String, Token> properties, GlobalNames names, Diagnostics diagnostics) {
    List<CssNode> declarations = new ArrayList<>();
    properties.forEach(
        (name, token) -> declarations.add(new CssNode.Declaration(name, token.value().css())));
    Token stack = properties.getOrDefault("font-family", properties.get("font"));
    if (stack == null) {
      return;
    }
    // Later families draw only the characters that the first one lacks.
    List<NameGrammar.Name> named =
        names.references(
            properties.containsKey("font-family") ? "font-family" : "font", stack.value().css());
    WebFamily family = named.isEmpty() ? null : fonts.families().get(named.get(0).key());
    if (family == null) {
      return;
    }
    for (FontUse.Request request :
        new FontUse(List.of(new CssNode.Rule("*", declarations)), names, Set.of()).requests()) {
      List<FaceFiles> faces = new ArrayList<>(family.faces());
      faces.removeIf(
          face -> request.italic ? !face.italic() && !face.hasAxis("slnt") : face.italic());
      String style = request.italic ? "italic " : "";
      if (faces.isEmpty() && request.italic) {
        diagnostics.add(
            Code.MISSING_FACE
                .warning(
                    "no file of "
                        + family.name()
                        + " is italic, so browsers will slant an upright one")
                .at(properties.getOrDefault("font-style", stack).span()));
      }
      // Several weights are the guesses for a value that only the browser knows.
      int weight = request.weights.size() == 1 ? request.weights.first() : 0;
      if (weight > 0
          && !faces.isEmpty()
          && faces.stream().noneMatch(face -> face.nearestWeight(weight) == weight)) {
        diagnostics.add(
            Code.MISSING_FACE
                .warning(
                    "no "
                        + style
                        + "file of "
                        + family.name()
                        + " has the weight "
                        + weight
                        + ", so browsers will fake it or use another")
                .at(properties.getOrDefault("font-weight", stack).span())
                .withNote("the " + style + "files have " + weights(faces)));
      }
    }
  }

  private static String weights(List<FaceFiles> faces) {
    return String.join(
        ", ",
        faces.stream()
            .sorted(Comparator.comparingInt(FaceFiles::minWeight))
            .map(face -> face.weight().replace(" ", " to "))
            .distinct()
            .toList());
  }
}
