package dev.kitsmith.internal.export;

import dev.kitsmith.internal.data.Json;
import dev.kitsmith.internal.html.Html;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One flat object from dotted path to CSS value. It can be pasted into a {@code <script>}. */
final class JsonFormat {
  private JsonFormat() {}

  static List<ExportFile> write(ExportInput input) {
    return FilePerTheme.write(input, "json", JsonFormat::text);
  }

  private static String text(ExportInput input) {
    Map<String, String> values = new LinkedHashMap<>();
    input.exported().forEach(token -> values.put(token.name(), token.value().css()));
    return Html.json(Json.pretty(values)).markup();
  }
}
