package dev.kitsmith.internal.export;

import dev.kitsmith.internal.data.Json;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One flat object from dotted path to CSS value. */
final class JsonFormat {
  private JsonFormat() {}

  static List<ExportFile> write(ExportInput input) {
    Map<String, String> values = new LinkedHashMap<>();
    input.exported().forEach(token -> values.put(token.name(), token.value().css()));
    return List.of(new ExportFile("tokens.json", escapeForScript(Json.pretty(values))));
  }

  /** Escapes JSON so that it can be pasted into a {@code <script>}. */
  static String escapeForScript(String json) {
    return json.replace("<", "\\u003c");
  }
}
