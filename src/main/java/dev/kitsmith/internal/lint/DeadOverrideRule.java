package dev.kitsmith.internal.lint;

import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.tokens.Definition;
import dev.kitsmith.internal.tokens.Token;
import dev.kitsmith.internal.tokens.Tokens;
import dev.kitsmith.internal.tokens.value.Expr;
import dev.kitsmith.internal.tokens.value.Value;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The rule {@code dead-override}: a definition that gives what it replaces, wherever it applies.
 */
record DeadOverrideRule(LintedKit kit) {
  private record Candidate(Token token, Definition replaced, List<LintedProject> projects) {}

  void check(Findings findings) {
    Map<List<?>, Candidate> dead = new LinkedHashMap<>();
    Set<List<?>> alive = new HashSet<>();
    for (LintedProject project : kit.projects()) {
      for (LintedProject.Scope scope : project.scopes()) {
        for (Token token : scope.tokens().all()) {
          Definition replaced = token.definition().replaced();
          if (replaced != null && project.owns(token.span().file())) {
            List<?> place = List.of(token.span().file(), token.span().start());
            dead.computeIfAbsent(place, unused -> new Candidate(token, replaced, new ArrayList<>()))
                .projects()
                .add(project);
            if (!gives(replaced, token.value(), scope.tokens())) {
              alive.add(place);
            }
          }
        }
      }
    }
    dead.keySet().removeAll(alive);
    for (Candidate each : dead.values()) {
      Diagnostic warning =
          Code.DEAD_OVERRIDE
              .warning("this override of " + each.token().name() + " changes nothing")
              .at(each.token().span())
              .withNote("it has that value already", each.replaced().span());
      findings.addForAll(Code.DEAD_OVERRIDE, each.projects(), warning, null);
    }
  }

  private static boolean gives(Definition definition, Value value, Tokens tokens) {
    Expr expr = definition.value();
    if (expr == null
        || expr.references().stream()
            .anyMatch(reference -> tokens.find(reference.name()) == null)) {
      return false;
    }
    return new Diagnostics()
        .attempt(
            () -> Colors.areSame(tokens.evaluate(expr, token -> null, definition.span()), value))
        .orElse(false);
  }
}
