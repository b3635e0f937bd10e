package dev.kitsmith.internal.export;

import dev.kitsmith.internal.data.Json;
import dev.kitsmith.internal.html.Html;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.tokens.CustomProperties;
import dev.kitsmith.internal.tokens.Theme;
import dev.kitsmith.internal.tokens.Token;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * An ES module and its types: a constant for each token, all by path as the default export, and the
 * same for each theme in {@code themes}.
 */
final class JsFormat {
  /** What a module cannot declare. */
  private static final Set<String> RESERVED =
      Set.of(
          """
          arguments await break case catch class const continue debugger default delete do else \
          enum eval export extends false finally for function if implements import in instanceof \
          interface let new null package private protected public return static super switch this \
          throw true try typeof var void while with yield"""
              .split(" "));

  private JsFormat() {}

  static List<ExportFile> write(ExportInput input, Export.Values values, Diagnostics diagnostics) {
    List<Token> tokens = input.exported();
    Map<String, String> names =
        Identifiers.distinct(tokens, token -> name(input.options().prefix(), token), diagnostics);
    StringBuilder module = new StringBuilder("// " + TokenComments.GENERATED + "\n\n");
    StringBuilder types = new StringBuilder(module);
    StringBuilder object = new StringBuilder("\nexport default {\n");
    StringBuilder objectType = new StringBuilder("\ndeclare const _tokens: {\n");
    CustomProperties properties = input.properties();
    for (Token token : tokens) {
      String name = names.get(token.name());
      String comment = TokenComments.docComment(token, "", JsFormat::inComment);
      String value =
          string(
              values == Export.Values.VAR
                  ? "var(" + properties.name(token) + ")"
                  : token.value().css());
      String path = string(token.name());
      module.append(comment + "export const " + name + " = " + value + ";\n");
      types.append(comment + "export declare const " + name + ": " + value + ";\n");
      object.append("  " + key(token.name()) + ": " + name + ",\n");
      objectType.append("  readonly " + path + ": typeof " + name + ";\n");
    }
    if (!input.themes().isEmpty()) {
      addThemes(Identifiers.unused("themes", names.values()), input, module, types);
    }
    return List.of(
        new ExportFile("tokens.js", module.append(object).append("};\n").toString()),
        new ExportFile(
            "tokens.d.ts",
            types.append(objectType).append("};\nexport default _tokens;\n").toString()));
  }

  /** Themes always hold values, since a {@code var()} is the same in all of them. */
  private static void addThemes(
      String name, ExportInput input, StringBuilder module, StringBuilder types) {
    module.append("\nexport const " + name + " = {\n");
    types.append("\nexport declare const " + name + ": {\n");
    for (Theme theme : input.themes()) {
      module.append("  " + key(theme.name()) + ": {\n");
      types.append("  readonly " + string(theme.name()) + ": {\n");
      for (Token token : input.in(theme).exported()) {
        String value = string(token.value().css());
        module.append("    " + key(token.name()) + ": " + value + ",\n");
        types.append("    readonly " + string(token.name()) + ": " + value + ";\n");
      }
      module.append("  },\n");
      types.append("  };\n");
    }
    module.append("};\n");
    types.append("};\n");
  }

  /** A literal "__proto__" key would set the object's prototype, but a computed one does not. */
  private static String key(String name) {
    return name.equals("__proto__") ? "[" + string(name) + "]" : string(name);
  }

  static String name(String prefix, Token token) {
    String name = Identifiers.camel(Identifiers.kebab(prefix, token.path(), true));
    // A module that exports "then" is taken for a promise by import().
    return RESERVED.contains(name) || name.equals("then") || name.equals("undefined")
        ? name + "_"
        : name;
  }

  static String string(String text) {
    return Html.json(Json.compact(text)).markup();
  }

  static String inComment(String text) {
    return text.replace("*/", "*\\/").replace("<", "&lt;").replace("@", "\\@");
  }
}
