package dev.kitsmith.internal.lint;

import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.internal.concurrent.Parallel;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.query.ResultStore;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/**
 * Takes a kit through the stages of a build as far as {@code link}, and runs every rule on the
 * result.
 */
public final class Linter {
  /**
   * What to lint.
   *
   * @param also files and folders of a site that uses the kit
   * @param fix whether to rewrite the files for the findings that have a safe fix
   */
  public record Options(Path kit, List<Path> also, boolean fix) {}

  /**
   * What was found.
   *
   * @param diagnostics the kit's errors, and the findings that have not been fixed
   * @param fixed the files that were rewritten
   * @param fixes how many findings were fixed, or without {@code fix} could be
   */
  public record Report(List<Diagnostic> diagnostics, List<Path> fixed, int fixes) {}

  private Linter() {}

  public static Report lint(Options options, ResultStore store) {
    Inputs inputs = new Inputs(store);
    Diagnostics ofKit = new Diagnostics();
    List<LintedProject> projects =
        ofKit.attempt(() -> new ProjectLoader(options, inputs, ofKit).load()).orElse(List.of());

    Diagnostics all = new Diagnostics();
    boolean isSound = true;
    for (Diagnostic diagnostic : ofKit.sorted()) {
      if (diagnostic.isError()) {
        all.add(diagnostic);
        // Any other error hides tokens or rules, and their absence would give false findings.
        isSound &= Code.CONTRAST.matches(diagnostic);
      }
    }
    if (!isSound) {
      return new Report(all.sorted(), List.of(), 0);
    }
    List<LintFinding> findings = findings(projects);
    List<Path> fixed = options.fix() ? Fixer.apply(findings, inputs, all) : List.of();
    int fixes = 0;
    for (LintFinding finding : findings) {
      boolean isFixed = finding.fix() != null && fixed.contains(finding.fix().span().file());
      fixes += isFixed || (finding.fix() != null && !options.fix()) ? 1 : 0;
      if (!isFixed) {
        all.add(finding.diagnostic());
      }
    }
    return new Report(all.sorted(), fixed, fixes);
  }

  private static List<LintFinding> findings(List<LintedProject> projects) {
    LintedKit kit = new LintedKit(projects);
    Findings findings = new Findings(kit);
    List<Consumer<Findings>> rules =
        List.of(
            new PropertyRules(kit)::check,
            new RawColorRule(kit)::check,
            new ScaleRule(kit)::check,
            new ClassRule(kit)::check,
            new ContrastRule(kit)::check,
            new TokenUseRules(kit)::check,
            new DeadOverrideRule(kit)::check);
    Parallel.forEach(rules, rule -> rule.accept(findings));
    for (LintedProject project : projects) {
      project
          .uncompiled()
          .forEach(warning -> findings.add(Code.NOT_COMPILED, project, "", warning));
    }
    return findings.all();
  }
}
