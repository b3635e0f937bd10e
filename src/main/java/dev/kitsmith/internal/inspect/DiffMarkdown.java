package dev.kitsmith.internal.inspect;

import dev.kitsmith.internal.inspect.Difference.Group;
import dev.kitsmith.internal.report.Plural;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** A difference as a comment on a pull request. All that users wrote stands in code spans. */
final class DiffMarkdown {
  /** Well within the 65,536 characters that GitHub allows a comment. */
  private static final int MOST_CHARACTERS = 40_000;

  private static final int MOST_ROWS = 50;
  private static final int MOST_NAMES = 12;
  private static final int MOST_ROWS_UNFOLDED = 10;

  private DiffMarkdown() {}

  static String write(String summary, List<Group> groups) {
    StringBuilder text = new StringBuilder("**Kitsmith:** " + summary + "\n");
    // Where room runs out, it is not the breaking changes that go untold.
    List<Group> ordered =
        groups.stream().sorted(Comparator.comparing(group -> !isBreaking(group))).toList();
    int untold = 0;
    for (Group group : ordered) {
      List<String> rows = new ArrayList<>();
      int room = MOST_CHARACTERS - text.length();
      List<Change> changes = group.rows();
      boolean reaches = changes.stream().anyMatch(change -> !group.blocks(change).isEmpty());
      for (Change change : changes) {
        String blocks = reaches ? " " + list(group.blocks(change), DiffMarkdown::cell) + " |" : "";
        String row = row(change) + blocks + "\n";
        room -= row.length();
        if (room < 0 || rows.size() == MOST_ROWS) {
          break;
        }
        rows.add(row);
      }
      untold += changes.size() - rows.size();
      text.append(rows.isEmpty() ? "" : section(group, rows, reaches));
    }
    if (untold > 0) {
      text.append(
          "\nNot shown: " + Plural.count(untold, "more row") + ". `kitsmith diff` lists all.\n");
    }
    return text.toString();
  }

  private static boolean isBreaking(Group group) {
    return group.changes().stream().anyMatch(Change::breaking);
  }

  private static String section(Group group, List<String> rows, boolean reaches) {
    String heading =
        "\n#### "
            + Objects.requireNonNullElse(group.title(), list(group.projects(), DiffMarkdown::code))
            + "\n\n";
    String head =
        reaches
            ? "| Change | Name | Value | Via | Reaches |\n|---|---|---|---|---|\n"
            : "| Change | Name | Value | Via |\n|---|---|---|---|\n";
    String table = head + String.join("", rows);
    if (rows.size() <= MOST_ROWS_UNFOLDED || isBreaking(group)) {
      return heading + table;
    }
    return heading
        + "<details><summary>"
        + Plural.count(group.changes().size(), "change")
        + "</summary>\n\n"
        + table
        + "\n</details>\n";
  }

  private static String row(Change change) {
    String what = change.kind().word() + " " + change.type().word();
    String scope = change.scope().words();
    List<String> cells =
        List.of(
            change.breaking() ? "**" + what + " (breaking)**" : what,
            cell(change.label()) + (scope.isEmpty() ? "" : " in " + cell(scope)),
            change.values(DiffMarkdown::cell),
            list(change.via(), DiffMarkdown::cell));
    return "| " + String.join(" | ", cells) + " |";
  }

  private static String list(List<String> names, UnaryOperator<String> quote) {
    String shown = names.stream().limit(MOST_NAMES).map(quote).collect(Collectors.joining(", "));
    return names.size() > MOST_NAMES
        ? shown + " and " + (names.size() - MOST_NAMES) + " more"
        : shown;
  }

  /**
   * A pipe ends a cell even inside a code span. Renderers disagree on whether a backslash before
   * the escape undoes it, so a space keeps the two apart.
   */
  private static String cell(String text) {
    return code(text.replace("\\|", "\\ |")).replace("|", "\\|");
  }

  /** A code span, whose fence is longer than any run of backticks inside it. */
  private static String code(String text) {
    String line = Columns.printable(Columns.brief(text));
    String fence = "`";
    while (line.contains(fence)) {
      fence += "`";
    }
    String space = fence.length() > 1 || line.isEmpty() ? " " : "";
    return fence + space + line + space + fence;
  }
}
