package dev.kitsmith.internal.pipeline;

import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.webfonts.FontLinker;
import dev.kitsmith.internal.webfonts.WebFamily;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * Warns of entries of the {@code fonts} setting that no project uses, as when a name is misspelt.
 */
final class UnusedFonts {
  private UnusedFonts() {}

  static void report(List<LinkedProject> projects, Diagnostics diagnostics) {
    Map<Span, Set<String>> unused = new LinkedHashMap<>();
    for (LinkedProject project : projects) {
      for (WebFamily family : project.design().webFonts().families().values()) {
        unused.computeIfAbsent(family.span(), entry -> new TreeSet<>()).add(family.name());
      }
    }
    for (LinkedProject project : projects) {
      Map<String, WebFamily> families = project.design().webFonts().families();
      for (Bundle bundle : unused.isEmpty() ? List.<Bundle>of() : project.bundles()) {
        if (families.values().stream().anyMatch(family -> unused.containsKey(family.span()))) {
          Set<String> named =
              FontLinker.named(families.keySet(), bundle.allRules(project.design().themes()));
          named.stream()
              .filter(families::containsKey)
              .map(families::get)
              .forEach(family -> unused.remove(family.span()));
        }
      }
    }
    unused.forEach(
        (entry, names) ->
            diagnostics.add(
                Code.UNUSED_FONT
                    .warning(
                        "no rule or token names "
                            + String.join(" or ", names)
                            + ", so these fonts are left out")
                    .at(entry)
                    .withNote("to give them another name, write {path: ..., family: ...}")));
  }
}
