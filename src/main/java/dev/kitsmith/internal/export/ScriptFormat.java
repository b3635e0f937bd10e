package dev.kitsmith.internal.export;

import dev.kitsmith.internal.data.Json;
import dev.kitsmith.internal.data.Node;
import dev.kitsmith.internal.export.dtcg.Types;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.report.Fault;
import dev.kitsmith.internal.script.DataScripts;
import dev.kitsmith.internal.script.Sandbox;
import dev.kitsmith.internal.tokens.CustomProperties;
import dev.kitsmith.internal.tokens.Theme;
import dev.kitsmith.internal.tokens.Token;
import dev.kitsmith.internal.tokens.Tokens;
import dev.kitsmith.internal.tokens.value.Expr;
import dev.kitsmith.internal.tokens.value.TokenType;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A team's own format: a script that turns the tokens into text. {@code src/dist/types/format.d.ts}
 * describes what it gets.
 *
 * @param path the setting that names the script
 * @param file the name of the result in a project's folder
 */
public record ScriptFormat(Node path, String file) {
  private static final Sandbox.Driver DRIVER = new Sandbox.Driver(ScriptFormat.class, "format.js");

  /** No part may be hidden or lead upwards, or hold what Windows refuses in a name. */
  private static final String FILE_NAME_PART = "[^./\\\\:*?\"<>|\\p{Cc}][^/\\\\:*?\"<>|\\p{Cc}]*";

  static ScriptFormat read(Node.Mapping setting) {
    Node file = setting.require("file");
    for (String part : file.asText().split("/", -1)) {
      if (!part.matches(FILE_NAME_PART)) {
        throw file.expected(
            "the name of a file inside the project's output, such as ios/Colors.plist");
      }
    }
    return new ScriptFormat(setting.require("path"), file.asText());
  }

  List<ExportFile> write(ExportInput input, Inputs inputs, Diagnostics diagnostics) {
    Path script = inputs.onDisk(path.asPath());
    if (!DataScripts.isScript(script)) {
      throw path.expected("a .js, .mjs or .cjs file");
    }
    if (!inputs.isFile(script)) {
      throw new Fault(Code.MISSING_PATH, "there is no file " + path.asText(), path.span());
    }
    Map<String, Object> context =
        Json.object("themes", input.themes().stream().map(Theme::name).toList(), "file", file);
    try (Sandbox sandbox = new Sandbox(inputs, diagnostics)) {
      Node.Mapping result =
          sandbox.call(DRIVER, "write", script, script, tokens(input), context).asMapping();
      if (result.has("problem")) {
        throw new Fault(Code.SCRIPT_ERROR, result.require("problem").asText(), result.span());
      }
      return List.of(new ExportFile(file, result.require("text").asText()));
    }
  }

  private static List<Map<String, @Nullable Object>> tokens(ExportInput input) {
    Types types = new Types(input.tokens());
    CustomProperties properties = input.properties();
    List<Map<String, @Nullable Object>> all = new ArrayList<>();
    for (Token token : input.exported()) {
      TokenType type = token.type() != null ? token.type() : types.of(token);
      Map<String, @Nullable Object> data = new LinkedHashMap<>();
      data.put("path", token.path().keys());
      data.put("name", properties.name(token).substring("--".length()));
      data.put("type", type == null ? null : type.word());
      data.put("value", token.value().css());
      data.put("references", references(token, input.tokens()));
      data.put("description", token.metadata().description());
      data.put("themes", valuesByTheme(token, input.themes()));
      all.add(data);
    }
    return all;
  }

  private static List<String> references(Token token, Tokens tokens) {
    Expr value = token.definition().value();
    return (value == null ? List.<Expr.Reference>of() : value.references())
        .stream()
            .map(Expr.Reference::name)
            .filter(name -> tokens.find(name) != null)
            .distinct()
            .toList();
  }

  private static Map<String, String> valuesByTheme(Token token, List<Theme> themes) {
    Map<String, String> values = new LinkedHashMap<>();
    for (Theme theme : themes) {
      Token themed = theme.tokens().find(token.name());
      values.put(theme.name(), (themed == null ? token : themed).value().css());
    }
    return values;
  }
}
