package dev.kitsmith.internal.lint;

import dev.kitsmith.bem.Convention;
import dev.kitsmith.bem.Entity;
import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.diagnostic.SourceText;
import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.blocks.content.ContentScanner;
import dev.kitsmith.internal.blocks.content.Usage;
import dev.kitsmith.internal.css.Css;
import dev.kitsmith.internal.io.FileNames;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.query.Query;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.report.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The rule {@code unknown-class}. Templates are full of classes that only scripts use, so a class
 * is reported only if it belongs to a generated block, or if it is one typo away from a class of
 * its block.
 */
record ClassRule(LintedKit kit) {
  private static final Pattern IN_CLASS_ATTRIBUTE =
      Pattern.compile("(?i)class\\w*\\s*[=:]\\s*\\{?\\s*[\"'`][^\"'`<>]*$");
  private static final int LONGEST_ATTRIBUTE = 500;

  /** Shorter words, such as the sizes s and m, differ by one letter on purpose. */
  private static final int SHORTEST_MISSPELLED = 4;

  void check(Findings findings) {
    for (LintedProject project : kit.projects()) {
      Convention naming = project.design().settings().naming();
      Map<String, Set<Entity>> byBlock = new HashMap<>();
      Stream.concat(project.generated().stream(), project.design().library().entities().stream())
          .forEach(
              entity ->
                  byBlock.computeIfAbsent(entity.block(), unused -> new TreeSet<>()).add(entity));
      for (LintedFile file : project.files()) {
        if (!file.isStylesheet()) {
          project
              .inputs()
              .get(new FindClasses(file.source(), naming))
              .entities()
              .forEach(
                  (entity, span) ->
                      check(
                          entity,
                          span,
                          byBlock.getOrDefault(entity.block(), Set.of()),
                          project,
                          findings));
        }
      }
    }
  }

  private void check(
      Entity entity, Span first, Set<Entity> siblings, LintedProject project, Findings findings) {
    Convention naming = project.design().settings().naming();
    if (siblings.isEmpty() || entity.type() == Entity.Type.BLOCK || siblings.contains(entity)) {
      return;
    }
    String name = naming.stringify(entity);
    List<Entity> generated = siblings.stream().filter(project.generated()::contains).toList();
    boolean isWrongValue =
        entity.value().isPresent()
            && generated.stream()
                .anyMatch(
                    each ->
                        each.scope().equals(entity.scope())
                            && each.modifier().equals(entity.modifier()));
    Optional<String> near =
        Spelling.nearest(name, siblings.stream().map(naming::stringify).toList());
    boolean isTypo = siblings.stream().anyMatch(each -> isTypoOf(entity, each));
    for (Span place : places(entity, name, first)) {
      boolean isSuspect =
          isWrongValue || isTypo || (!generated.isEmpty() && isInClassAttribute(place));
      if (isSuspect && !isStyled(name, project)) {
        Diagnostic warning =
            Code.UNKNOWN_CLASS.warning("no stylesheet has the class " + name).at(place);
        findings.add(
            Code.UNKNOWN_CLASS,
            project,
            "",
            near.map(other -> warning.withNote("did you mean " + other + "?")).orElse(warning));
      }
    }
  }

  /** Whether two entities differ in just one word, and that by one letter. */
  private static boolean isTypoOf(Entity typed, Entity known) {
    List<Optional<String>> a = List.of(typed.element(), typed.modifier(), typed.value());
    List<Optional<String>> b = List.of(known.element(), known.modifier(), known.value());
    int typos = 0;
    for (int i = 0; i < a.size(); i++) {
      String one = a.get(i).orElse("");
      String other = b.get(i).orElse("");
      // A plural, or a numbered sibling, is another word.
      boolean isVariant =
          one.replaceFirst("(s|\\d+)$", "").equals(other.replaceFirst("(s|\\d+)$", ""));
      boolean isTypo =
          other.length() >= SHORTEST_MISSPELLED
              && !isVariant
              && Spelling.distance(one, other, 1) == 1;
      typos += one.equals(other) ? 0 : isTypo ? 1 : 2;
    }
    return typos == 1;
  }

  /**
   * Each place where the whole class stands in quotes or in a list of classes; in BEMJSON, its
   * object.
   */
  private static List<Span> places(Entity entity, String name, Span first) {
    String text = first.source().text();
    List<Span> places = new ArrayList<>();
    for (int at = text.indexOf(name, first.start()); at > 0; at = text.indexOf(name, at + 1)) {
      int end = at + name.length();
      boolean isWhole =
          "\"'`. \t\r\n".indexOf(text.charAt(at - 1)) >= 0
              && (end == text.length() || "\"'`. \t\r\n>".indexOf(text.charAt(end)) >= 0);
      if (isWhole) {
        places.add(new Span(first.source(), at, end));
      }
    }
    boolean isBemjson =
        FileNames.of(first.file()).contains(".bemjson.") && entity.value().isPresent();
    return places.isEmpty() && isBemjson ? List.of(first) : places;
  }

  private static boolean isInClassAttribute(Span place) {
    return IN_CLASS_ATTRIBUTE
        .matcher(place.source().text())
        .region(Math.max(0, place.start() - LONGEST_ATTRIBUTE), place.start())
        .find();
  }

  /** Whether any selector of the project has the class. */
  private boolean isStyled(String name, LintedProject project) {
    Pattern selector = Pattern.compile(Pattern.quote("." + Css.identifier(name)) + "(?![\\w-])");
    return kit.rules().stream()
        .filter(shared -> shared.projects().contains(project))
        .flatMap(shared -> shared.item().blocks().stream())
        .flatMap(block -> block.context().stream())
        .anyMatch(text -> selector.matcher(text).find());
  }

  private record FindClasses(SourceText source, Convention naming) implements Query<Usage> {
    @Override
    public List<?> key() {
      return List.of(source, naming);
    }

    @Override
    public Usage compute(Inputs inputs, Diagnostics diagnostics) {
      return ContentScanner.of(source, naming, inputs, diagnostics);
    }
  }
}
