package dev.kitsmith.internal.export;

import dev.kitsmith.internal.data.Json;
import dev.kitsmith.internal.export.dtcg.DtcgFile;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.tokens.Theme;
import dev.kitsmith.internal.tokens.shape.LeftOutTokens;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** DTCG files. With themes, a document of the DTCG Resolver Module lists one file for each. */
final class DtcgFormat {
  private DtcgFormat() {}

  static List<ExportFile> write(ExportInput input, Diagnostics diagnostics) {
    List<ExportFile> files =
        new ArrayList<>(
            FilePerTheme.write(
                input,
                "dtcg.json",
                it -> DtcgFile.write(LeftOutTokens.remove(it.tokens()), diagnostics)));
    if (!input.themes().isEmpty()) {
      files.add(new ExportFile("tokens.resolver.json", resolver(input.themes(), files)));
    }
    return files;
  }

  /** The files are in the order of the themes, after the one without a theme. */
  private static String resolver(List<Theme> themes, List<ExportFile> files) {
    List<String> names = new ArrayList<>(themes.stream().map(Theme::name).toList());
    String base = Identifiers.unused("base", names);
    names.add(0, base);
    Map<String, Object> contexts = new LinkedHashMap<>();
    for (int i = 0; i < names.size(); i++) {
      contexts.put(names.get(i), List.of(Map.of("$ref", files.get(i).name())));
    }
    return Json.pretty(
        Json.object(
            "version", "2025.10",
            "modifiers", Map.of("theme", Json.object("contexts", contexts, "default", base)),
            "resolutionOrder", List.of(Map.of("$ref", "#/modifiers/theme"))));
  }
}
