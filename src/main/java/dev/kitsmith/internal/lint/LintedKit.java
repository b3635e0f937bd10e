package dev.kitsmith.internal.lint;

import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.query.Identity;
import dev.kitsmith.internal.sass.CompiledStylesheet;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The projects of a kit, and each file and each compiled stylesheet with the projects that have it.
 */
final class LintedKit {
  /** Something that several projects have. */
  record Shared<T>(T item, List<LintedProject> projects) {}

  private final List<LintedProject> projects;
  private final Map<Path, Shared<LintedFile>> files = new LinkedHashMap<>();
  private final List<Shared<CompiledRules>> rules = new ArrayList<>();

  LintedKit(List<LintedProject> projects) {
    this.projects = projects;
    Map<Identity, Shared<CompiledRules>> byStylesheet = new LinkedHashMap<>();
    for (LintedProject project : projects) {
      for (LintedFile file : project.files()) {
        files
            .computeIfAbsent(file.path(), unused -> new Shared<>(file, new ArrayList<>()))
            .projects()
            .add(project);
      }
      for (CompiledStylesheet stylesheet : project.stylesheets()) {
        CompiledRules flat = project.inputs().get(new CompiledRules.Flatten(stylesheet));
        byStylesheet
            .computeIfAbsent(new Identity(flat), unused -> new Shared<>(flat, new ArrayList<>()))
            .projects()
            .add(project);
      }
    }
    rules.addAll(byStylesheet.values());
    for (Shared<LintedFile> file : files.values()) {
      rules.add(new Shared<>(CompiledRules.of(file.item().embedded()), file.projects()));
    }
  }

  List<LintedProject> projects() {
    return projects;
  }

  Collection<Shared<LintedFile>> files() {
    return files.values();
  }

  /** The file with this path; null if it is no stylesheet, template or script. */
  @Nullable Shared<LintedFile> file(Path path) {
    return files.get(path);
  }

  /** The rules of each compiled stylesheet, and those that each template holds. */
  List<Shared<CompiledRules>> rules() {
    return rules;
  }

  /**
   * The statement of the source in which a compiled node was written; null if that is not known.
   */
  @Nullable Statement statementAt(Span origin) {
    Shared<LintedFile> file = files.get(origin.file());
    List<Statement> statements = file == null ? List.of() : file.item().statements();
    for (Statement statement : statements) {
      if (statement.span(0, 0).start() <= origin.start()
          && origin.start() < statement.span(0, statement.tokens().size() - 1).end()) {
        return statement;
      }
    }
    return null;
  }

  /**
   * The token with this text in the statement that a compiled node came from; else the node's
   * origin.
   */
  Span find(String text, Span origin) {
    Statement statement = statementAt(origin);
    for (int at = 0; statement != null && at < statement.tokens().size(); at++) {
      if (statement.tokens().get(at).text().equals(text)) {
        return statement.span(at, at);
      }
    }
    return origin;
  }
}
