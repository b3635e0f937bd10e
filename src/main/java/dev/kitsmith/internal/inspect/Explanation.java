package dev.kitsmith.internal.inspect;

import dev.kitsmith.internal.data.Json;
import dev.kitsmith.internal.inspect.Finding.Section;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a name means in a kit: in full for most projects, and for the others where they differ. */
public final class Explanation {
  private static final int MOST_ROWS = 100;
  private static final int MOST_ROWS_REPEATED = 5;

  private record Agreement(List<String> projects, List<Finding> findings) {}

  private final Map<String, List<Finding>> byProject;
  private final boolean namesProjects;

  Explanation(Map<String, List<Finding>> byProject, boolean namesProjects) {
    this.byProject = byProject;
    this.namesProjects = namesProjects;
  }

  /** One object for each set of projects that agree. */
  public List<Map<String, Object>> json() {
    List<Map<String, Object>> all = new ArrayList<>();
    for (Agreement agreement : agreements(finding -> true)) {
      Map<String, Object> object = Json.object("projects", agreement.projects());
      agreement.findings().forEach(finding -> object.put(finding.kind(), finding.json()));
      all.add(object);
    }
    return all;
  }

  public String text() {
    return byProject.values().stream()
        .flatMap(List::stream)
        .map(Finding::kind)
        .distinct()
        .map(this::text)
        .collect(Collectors.joining("\n"));
  }

  private String text(String kind) {
    List<Agreement> agreements = agreements(finding -> finding.kind().equals(kind));
    Finding usual = agreements.get(0).findings().get(0);
    StringJoiner text = new StringJoiner("\n");
    text.add(headline(usual.headline(), agreements.get(0)) + whole(usual));
    for (Agreement other : agreements.subList(1, agreements.size())) {
      if (other.findings().isEmpty()) {
        text.add(headline("There is no such " + kind, other));
      } else {
        Finding finding = other.findings().get(0);
        text.add(headline(finding.headline(), other) + differences(usual, finding));
      }
    }
    return text.toString();
  }

  /** The largest first, and that of the projects which have nothing last. */
  private List<Agreement> agreements(Predicate<Finding> considered) {
    Map<List<Finding>, Agreement> found = new LinkedHashMap<>();
    byProject.forEach(
        (project, findings) ->
            found
                .computeIfAbsent(
                    findings.stream().filter(considered).toList(),
                    key -> new Agreement(new ArrayList<>(), key))
                .projects()
                .add(project));
    return found.values().stream()
        .sorted(
            Comparator.comparing((Agreement it) -> it.findings().isEmpty())
                .thenComparing(it -> -it.projects().size()))
        .toList();
  }

  private String headline(String text, Agreement agreement) {
    int count = agreement.projects().size();
    String projects =
        count > 1 && count == byProject.size()
            ? "all " + count + " projects"
            : String.join(", ", agreement.projects());
    return Columns.printable(namesProjects ? text + "  [" + projects + "]" : text) + "\n";
  }

  private static String whole(Finding finding) {
    return finding.sections().stream()
        .map(it -> table(it.heading(), it.rows()))
        .collect(Collectors.joining());
  }

  /** A long table that mostly agrees is cut down to the rows that do not. */
  private static String differences(Finding model, Finding finding) {
    StringBuilder text = new StringBuilder();
    List<Section> usual = model.sections();
    List<Section> sections = finding.sections();
    for (int i = 0; i < sections.size(); i++) {
      Section section = sections.get(i);
      List<List<String>> before = usual.get(i).rows();
      List<List<String>> delta = new ArrayList<>(marked("-", before, section.rows()));
      delta.addAll(marked("+", section.rows(), before));
      if (!delta.isEmpty()) {
        List<List<String>> rows =
            section.rows().isEmpty() ? List.of(List.of("(none)")) : section.rows();
        boolean shorter = rows.size() > MOST_ROWS_REPEATED && delta.size() < rows.size();
        text.append(
            shorter
                ? table(section.heading() + " (as above, but for these)", delta)
                : table(section.heading(), rows));
      }
    }
    return text.toString();
  }

  private static List<List<String>> marked(
      String mark, List<List<String>> rows, List<List<String>> except) {
    Set<List<String>> common = new HashSet<>(except);
    return rows.stream()
        .filter(row -> !common.contains(row))
        .map(row -> Stream.concat(Stream.of(mark), row.stream()).toList())
        .toList();
  }

  private static String table(String heading, List<List<String>> rows) {
    if (heading.isEmpty() || rows.isEmpty()) {
      return Columns.align("  ", rows);
    }
    int left = rows.size() - MOST_ROWS;
    return "\n  "
        + heading
        + "\n"
        + Columns.align("    ", rows.subList(0, Math.min(rows.size(), MOST_ROWS)))
        + (left > 0 ? "    and " + left + " more; --json lists all\n" : "");
  }
}
