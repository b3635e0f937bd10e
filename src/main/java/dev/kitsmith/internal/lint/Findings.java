package dev.kitsmith.internal.lint;

import static java.util.Objects.requireNonNull;

import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.kit.LintLevels;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Where;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Collects what the rules find, from any thread. What holds in several projects or themes is one
 * finding.
 */
final class Findings {
  private static final Pattern IGNORE =
      Pattern.compile("kitsmith-ignore(?![\\w-])((?:[ \\t,]+[a-z]+(?:-[a-z]+)+)*)");

  /** One finding, with the projects and themes in which it holds. */
  private static final class Merged {
    final Code rule;
    Diagnostic diagnostic;
    LintFinding.@Nullable Fix fix;
    final Set<String> projects = new TreeSet<>();
    final Set<String> themes = new TreeSet<>();
    LintLevels.Level level = LintLevels.Level.WARNING;

    Merged(Code rule, Diagnostic diagnostic) {
      this.rule = rule;
      this.diagnostic = diagnostic;
    }
  }

  private final LintedKit kit;
  private final Map<List<?>, Merged> all = new HashMap<>();

  Findings(LintedKit kit) {
    this.kit = kit;
  }

  /** Adds a warning that holds in a project under a theme, or under none if that is empty. */
  void add(Code rule, LintedProject project, String theme, Diagnostic warning) {
    add(rule, project, theme, warning, null);
  }

  synchronized void add(
      Code rule,
      LintedProject project,
      String theme,
      Diagnostic warning,
      LintFinding.@Nullable Fix fix) {
    LintLevels.Level level = project.design().settings().lint().of(rule);
    LintedKit.Shared<LintedFile> file = kit.file(requireNonNull(warning.file()));
    Span span = warning.span();
    if (level == LintLevels.Level.OFF
        || (file != null && file.item().owner() == LintedFile.Owner.LIBRARY)
        || (span != null && isIgnored(rule, span))) {
      return;
    }
    Merged merged =
        all.computeIfAbsent(
            List.of(rule, warning.file(), span == null ? -1 : span.start(), warning.message()),
            unused -> new Merged(rule, warning));
    merged.projects.add(project.name());
    merged.themes.add(theme);
    merged.level = level == LintLevels.Level.ERROR ? level : merged.level;
    merged.fix = file != null && file.item().owner() == LintedFile.Owner.USER ? fix : null;
  }

  /** The same for every project of a list, when the finding does not depend on the project. */
  void addForAll(
      Code rule, List<LintedProject> projects, Diagnostic warning, LintFinding.@Nullable Fix fix) {
    projects.forEach(project -> add(rule, project, "", warning, fix));
  }

  synchronized List<LintFinding> all() {
    List<LintFinding> findings = new ArrayList<>();
    for (Merged merged : all.values()) {
      Diagnostic warning = merged.diagnostic;
      LintedKit.Shared<LintedFile> file = kit.file(requireNonNull(warning.file()));
      int total = file == null ? merged.projects.size() : file.projects().size();
      String where =
          Where.of(merged.projects, total, merged.themes.contains("") ? Set.of() : merged.themes);
      Diagnostic.Severity severity =
          merged.level == LintLevels.Level.ERROR
              ? Diagnostic.Severity.ERROR
              : Diagnostic.Severity.WARNING;
      String message = warning.message() + (where.isEmpty() ? "" : " (" + where + ")");
      findings.add(
          new LintFinding(
              new Diagnostic(
                  severity,
                  merged.rule.id(),
                  message,
                  warning.file(),
                  warning.span(),
                  warning.notes()),
              merged.fix));
    }
    return findings;
  }

  /** Whether the line above has a comment that names the rule, or that names no rule. */
  private static boolean isIgnored(Code rule, Span span) {
    Matcher comment = IGNORE.matcher(span.line() == 1 ? "" : span.source().line(span.line() - 1));
    return comment.find()
        && (comment.group(1).isEmpty()
            || List.of(comment.group(1).split("[ \\t,]+", -1)).contains(rule.id()));
  }
}
