package dev.kitsmith.internal.lint;

import static java.util.Objects.requireNonNull;

import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.css.CssTrees;
import dev.kitsmith.internal.kit.Settings;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.sass.CompiledStylesheet;
import dev.kitsmith.internal.tokens.Definition;
import dev.kitsmith.internal.tokens.PropertyMentions;
import dev.kitsmith.internal.tokens.Token;
import dev.kitsmith.internal.tokens.value.Expr;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The rules {@code deprecated-token} and {@code unused-token}. */
record TokenUseRules(LintedKit kit) {
  void check(Findings findings) {
    for (LintedKit.Shared<LintedFile> file : kit.files()) {
      file.item().names().uses().forEach(use -> checkDeprecated(use, file, findings));
    }
    kit.projects().forEach(project -> checkDeprecatedReferences(project, findings));
    checkUnused(findings);
  }

  private static void checkDeprecated(
      NameUses.Use use, LintedKit.Shared<LintedFile> file, Findings findings) {
    for (LintedProject project : file.projects()) {
      Token token = find(use, project.base());
      if (token != null && token.metadata().deprecated() != null) {
        findings.add(
            Code.DEPRECATED_TOKEN,
            project,
            "",
            deprecated(token, use.span()),
            fix(use, token, file));
      }
    }
  }

  private static void checkDeprecatedReferences(LintedProject project, Findings findings) {
    for (LintedProject.Scope scope : project.scopes()) {
      for (Token user : scope.tokens().all()) {
        boolean counts =
            user.metadata().deprecated() == null && !user.definition().role().isGenerated();
        for (Expr.Reference reference : counts ? references(user) : List.<Expr.Reference>of()) {
          Token target = scope.tokens().find(reference.name());
          if (target != null
              && target.metadata().deprecated() != null
              && project.owns(user.span().file())) {
            findings.add(Code.DEPRECATED_TOKEN, project, "", deprecated(target, reference.span()));
          }
        }
      }
    }
  }

  private static Diagnostic deprecated(Token token, Span use) {
    String reason = requireNonNull(token.metadata().deprecated());
    Diagnostic warning = Code.DEPRECATED_TOKEN.warning(token.name() + " is deprecated").at(use);
    return reason.isBlank() ? warning : warning.withNote(reason);
  }

  /**
   * A deprecated token that is an alias of a current one, in every project and theme, can give way
   * to it.
   */
  private static LintFinding.@Nullable Fix fix(
      NameUses.Use use, Token token, LintedKit.Shared<LintedFile> file) {
    Expr.Reference alias = token.definition().alias();
    Set<String> names = new HashSet<>();
    for (LintedProject project : file.projects()) {
      for (LintedProject.Scope scope : project.scopes()) {
        Token old = find(use, scope);
        Token target = alias == null ? null : scope.tokens().find(alias.name());
        if (old == null
            || target == null
            || target.metadata().deprecated() != null
            || !target.hasProperty()
            || !old.value().css().equals(target.value().css())) {
          return null;
        }
        String property = project.design().properties().name(target);
        if (project.declares(property)
            || project.declares(project.design().properties().name(old))
            || (project.design().settings().css().properties() == Settings.Properties.USED
                && !file.item().bundled())) {
          return null;
        }
        names.add(use.isProperty() ? property : "'" + target.name() + "'");
      }
    }
    String name = names.iterator().next();
    return names.size() == 1 && name.matches("--.*|'[\\p{L}\\p{N}._ -]+'")
        ? new LintFinding.Fix(use.span(), name)
        : null;
  }

  private static @Nullable Token find(NameUses.Use use, LintedProject.Scope scope) {
    return use.isProperty() ? scope.byProperty().get(use.name()) : scope.tokens().find(use.name());
  }

  /**
   * A token that any project reaches is in use. So is each token of a project that exports them.
   */
  private void checkUnused(Findings findings) {
    Set<String> reached = new HashSet<>();
    for (LintedProject project : kit.projects()) {
      boolean isRead =
          project.design().settings().exports().isEmpty() && !project.files().isEmpty();
      reached.addAll(
          isRead ? reachedIn(project) : allTokens(project).stream().map(Token::name).toList());
    }
    for (LintedProject project : kit.projects()) {
      for (Token token : allTokens(project)) {
        Definition first = token.definition();
        while (first.replaced() != null) {
          first = first.replaced();
        }
        boolean standsAlone =
            !token.definition().role().isGenerated() && token.metadata().deprecated() == null;
        if (standsAlone && !reached.contains(token.name()) && project.owns(first.span().file())) {
          findings.add(
              Code.UNUSED_TOKEN,
              project,
              "",
              Code.UNUSED_TOKEN.warning("nothing uses " + token.name()).at(first.path().span()));
        }
      }
    }
  }

  private Set<String> reachedIn(LintedProject project) {
    PropertyMentions mentions = new PropertyMentions();
    Deque<String> pending = new ArrayDeque<>();
    for (CompiledStylesheet stylesheet : project.stylesheets()) {
      pending.addAll(stylesheet.tokens());
      CssTrees.forEachText(stylesheet.nodes(), mentions::scan);
    }
    for (LintedFile file : project.files()) {
      if (!file.isStylesheet()) {
        mentions.scan(file.source().text());
      }
      for (NameUses.Use use : file.names().uses()) {
        mentions.scan(use.name());
        pending.add(use.name());
      }
    }
    project
        .design()
        .settings()
        .contrast()
        .forEach(pair -> pending.addAll(List.of(pair.text().name(), pair.background().name())));

    Map<String, List<String>> texts = new HashMap<>();
    Map<String, List<String>> needs = new HashMap<>();
    for (Token token : allTokens(project)) {
      String property = project.design().properties().name(token);
      texts.computeIfAbsent(property, unused -> new ArrayList<>()).add(token.value().css());
      needs.computeIfAbsent(property, unused -> new ArrayList<>()).add(token.name());
      List<String> own = needs.computeIfAbsent(token.name(), unused -> new ArrayList<>());
      references(token).forEach(reference -> own.add(reference.name()));
      if (token.definition().role() == Definition.Role.MEMBER && token.path().parent() != null) {
        own.add(token.path().parent().name());
      }
      if (token.structural()) {
        pending.add(token.name());
        mentions.scan(token.value().css());
      }
    }
    pending.addAll(mentions.among(texts));
    Set<String> reached = new HashSet<>();
    while (!pending.isEmpty()) {
      String name = pending.pop();
      if (reached.add(name)) {
        pending.addAll(needs.getOrDefault(name, List.of()));
      }
    }
    return reached;
  }

  private static List<Token> allTokens(LintedProject project) {
    List<Token> tokens = new ArrayList<>();
    project.scopes().forEach(scope -> tokens.addAll(scope.tokens().all()));
    return tokens;
  }

  private static List<Expr.Reference> references(Token token) {
    Expr value = token.definition().value();
    return value == null ? List.of() : value.references();
  }
}
