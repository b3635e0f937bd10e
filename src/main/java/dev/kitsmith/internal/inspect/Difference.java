package dev.kitsmith.internal.inspect;

import dev.kitsmith.internal.data.Json;
import dev.kitsmith.internal.inspect.visual.VisualDiff;
import dev.kitsmith.internal.report.Plural;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** What a change to a kit does. Each change is held once, with all the projects that share it. */
public final class Difference {
  private static final int MOST_ALIKE = 3;
  private static final int MOST_BLOCKS = 12;

  /**
   * The changes that just these projects have.
   *
   * @param title words that stand for the projects, if their names need not be listed
   * @param reach the blocks that a changed token reaches in any of them
   */
  record Group(
      @Nullable String title,
      List<String> projects,
      List<Change> changes,
      Map<Change, SortedSet<String>> reach) {
    List<String> blocks(Change change) {
      return List.copyOf(reach.getOrDefault(change, Collections.emptySortedSet()));
    }

    String heading() {
      return Objects.requireNonNullElse(title, String.join(", ", projects));
    }

    /** The changes for people: a new font family is one row, and not one for each style. */
    List<Change> rows() {
      Map<Change, List<Change>> alike = new LinkedHashMap<>();
      for (Change change : changes) {
        boolean merges = change.kind() == Fact.Kind.FONT && change.type() == Change.Type.CHANGED;
        alike
            .computeIfAbsent(merges ? change.named("") : change, unused -> new ArrayList<>())
            .add(change);
      }
      List<Change> rows = new ArrayList<>();
      alike.forEach(
          (key, all) ->
              rows.addAll(
                  all.size() <= MOST_ALIKE ? all : List.of(key.named(all.size() + " styles"))));
      return rows;
    }
  }

  private final List<Group> groups;
  private final List<String> unchanged;
  private final VisualDiff looks;

  private Difference(List<Group> groups, List<String> unchanged, VisualDiff looks) {
    this.looks = looks;
    this.groups = groups;
    this.unchanged = unchanged;
  }

  /**
   * Groups changes, those of the most projects first.
   *
   * @param projects the projects that came or went
   * @param compared the changes of the others
   * @param reach for each of those, the blocks that each changed token reaches
   * @param whole whether no project was left out
   */
  static Difference of(
      List<Change> projects,
      SortedMap<String, List<Change>> compared,
      Map<String, Map<Change, Set<String>>> reach,
      VisualDiff looks,
      boolean whole) {
    Map<Change, List<String>> sharers = new LinkedHashMap<>();
    compared.forEach(
        (name, changes) ->
            changes.forEach(
                change -> sharers.computeIfAbsent(change, unused -> new ArrayList<>()).add(name)));
    Map<List<String>, List<Change>> shared = new LinkedHashMap<>();
    sharers.forEach(
        (change, names) -> shared.computeIfAbsent(names, unused -> new ArrayList<>()).add(change));
    List<Group> groups = new ArrayList<>();
    String all = projects.isEmpty() ? "All projects" : "All other projects";
    shared.forEach(
        (names, changes) ->
            groups.add(
                new Group(
                    whole && names.size() == compared.size() ? all : null,
                    names,
                    sorted(changes),
                    reachIn(names, reach))));
    groups.sort(
        Comparator.comparing((Group it) -> -it.projects().size())
            .thenComparing(it -> String.join(" ", it.projects())));
    if (!projects.isEmpty()) {
      groups.add(0, new Group("Projects", List.of(), sorted(projects), Map.of()));
    }
    List<String> unchanged = new ArrayList<>(compared.keySet());
    groups.forEach(group -> unchanged.removeAll(group.projects()));
    return new Difference(groups, unchanged, looks);
  }

  private static Map<Change, SortedSet<String>> reachIn(
      List<String> projects, Map<String, Map<Change, Set<String>>> reach) {
    Map<Change, SortedSet<String>> all = new HashMap<>();
    for (String project : projects) {
      reach
          .getOrDefault(project, Map.of())
          .forEach(
              (change, blocks) ->
                  all.computeIfAbsent(change, unused -> new TreeSet<>()).addAll(blocks));
    }
    return all;
  }

  private static List<Change> sorted(List<Change> changes) {
    return changes.stream().sorted(Change.ORDER).toList();
  }

  /** How many of the changes take something away. */
  public long breaking() {
    return groups.stream()
        .flatMap(group -> group.changes().stream())
        .filter(Change::breaking)
        .count();
  }

  public List<Map<String, Object>> json() {
    List<Map<String, Object>> all = new ArrayList<>();
    for (Group group : groups) {
      for (Change change : group.changes()) {
        all.add(
            change.json(
                group.projects().isEmpty() ? List.of(change.name()) : group.projects(),
                group.blocks(change)));
      }
    }
    return all;
  }

  /** The blocks that may look different, as JSON. */
  public List<Map<String, Object>> blocks() {
    return looks.json();
  }

  public String html() {
    List<Map<String, Object>> tables = new ArrayList<>();
    for (Group group : groups) {
      List<Map<String, Object>> rows =
          group.rows().stream().map(row -> row.json(List.of(), group.blocks(row))).toList();
      tables.add(Json.object("title", group.heading(), "rows", rows));
    }
    return looks.html(summary(), tables);
  }

  public String markdown() {
    return DiffMarkdown.write(summary(), groups);
  }

  public String text() {
    StringBuilder text = new StringBuilder();
    for (Group group : groups) {
      text.append(Columns.printable(group.heading())).append('\n');
      List<Change> rows = group.rows();
      Iterator<String> lines =
          Columns.align("  ", rows.stream().map(Difference::row).toList()).lines().iterator();
      for (Change change : rows) {
        text.append(lines.next()).append('\n').append(reachLine(group.blocks(change)));
      }
      text.append('\n');
    }
    text.append(summary());
    if (!groups.isEmpty() && !unchanged.isEmpty()) {
      text.append(" Unchanged: ")
          .append(Columns.printable(String.join(", ", unchanged)))
          .append('.');
    }
    return text.append('\n').toString();
  }

  private static String reachLine(List<String> blocks) {
    if (blocks.isEmpty()) {
      return "";
    }
    int more = blocks.size() - MOST_BLOCKS;
    String names = String.join(", ", more > 0 ? blocks.subList(0, MOST_BLOCKS) : blocks);
    return "      reaches "
        + Columns.printable(names)
        + (more > 0 ? " and " + more + " more" : "")
        + "\n";
  }

  private static List<String> row(Change change) {
    String scope = change.scope().words();
    String via = change.via().isEmpty() ? "" : "via " + String.join(", ", change.via());
    return List.of(
        change.type().sign + " " + change.kind().word(),
        change.label() + (scope.isEmpty() ? "" : " (" + scope + ")"),
        change.values(UnaryOperator.identity()),
        change.breaking() ? "BREAKING" : via);
  }

  private String summary() {
    int count = groups.stream().mapToInt(group -> group.changes().size()).sum();
    return count == 0
        ? "No changes."
        : Plural.count(count, "change")
            + ", "
            + (breaking() == 0 ? "none" : breaking())
            + " breaking.";
  }
}
