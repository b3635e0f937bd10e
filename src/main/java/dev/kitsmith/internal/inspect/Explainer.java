package dev.kitsmith.internal.inspect;

import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.internal.query.ResultStore;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.report.Fault;
import dev.kitsmith.internal.report.Spelling;
import dev.kitsmith.internal.tokens.Theme;
import dev.kitsmith.internal.tokens.Token;
import dev.kitsmith.internal.tokens.Tokens;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Finds what a name means in each project of a kit. */
public final class Explainer {
  /**
   * What is asked.
   *
   * @param projects all of them if empty
   */
  public record Question(String name, List<String> projects, @Nullable String theme) {}

  private final String name;
  private final @Nullable String theme;
  private final Mentions mentions;
  private final Function<Path, String> paths;

  private Explainer(Question question, Mentions mentions, Function<Path, String> paths) {
    this.name = bare(question.name().strip());
    this.theme = question.theme();
    this.mentions = mentions;
    this.paths = paths;
  }

  /**
   * Explains as much as the kit's faults allow, which go to {@code diagnostics}. Throws a {@link
   * Fault} if there is nothing to explain.
   *
   * @param paths spells files for the user
   */
  public static Explanation explain(
      Path folder,
      Question question,
      Function<Path, String> paths,
      ResultStore store,
      Diagnostics diagnostics) {
    InspectedKit kit = new InspectedKit(folder, store, diagnostics);
    InspectedKit.requireProjects(question.projects(), kit.projectNames());
    Explainer explainer = new Explainer(question, new Mentions(kit.inputs(), diagnostics), paths);
    return explainer.explain(
        explainer.withTheme(kit.sites(question.projects())), kit.projectNames().size() > 1);
  }

  /** {@code {a.b}}, {@code var(--a-b)} and {@code .a_b} without what surrounds the name. */
  private static String bare(String name) {
    if (name.startsWith("{") && name.endsWith("}")) {
      return name.substring(1, name.length() - 1);
    }
    if (name.startsWith("var(") && name.endsWith(")")) {
      return name.substring("var(".length(), name.length() - 1).strip();
    }
    return name.startsWith(".") ? name.substring(1) : name;
  }

  private List<Site> withTheme(List<Site> sites) {
    if (theme == null) {
      return sites;
    }
    List<Site> chosen = sites.stream().filter(site -> theme(site).isPresent()).toList();
    if (chosen.isEmpty()) {
      List<String> known =
          sites.stream()
              .flatMap(site -> site.design().themes().stream())
              .map(Theme::name)
              .distinct()
              .toList();
      throw new Fault(Spelling.unknown(Code.UNKNOWN_THEME, "theme", theme, known));
    }
    return chosen;
  }

  private Optional<Theme> theme(Site site) {
    return site.design().themes().stream().filter(it -> it.name().equals(theme)).findFirst();
  }

  private Tokens tokens(Site site) {
    return theme(site).map(Theme::tokens).orElse(site.design().tokens());
  }

  private Explanation explain(List<Site> sites, boolean namesProjects) {
    Map<String, List<Finding>> projects = new LinkedHashMap<>();
    sites.forEach(site -> projects.put(site.name(), findings(site)));
    if (projects.values().stream().allMatch(List::isEmpty)) {
      throw new Fault(unknown(sites));
    }
    return new Explanation(projects, namesProjects);
  }

  private List<Finding> findings(Site site) {
    List<Finding> findings = new ArrayList<>();
    TokenTracer tokens =
        new TokenTracer(
            site, tokens(site), theme == null ? site.design().themes() : List.of(), paths);
    tokens.find(name).ifPresent(token -> findings.add(tokens.trace(token, mentions)));
    GroupFinding.of(name, tokens(site), paths).ifPresent(findings::add);
    EntityTracer entities = new EntityTracer(site, paths);
    site.design()
        .settings()
        .naming()
        .parse(name)
        .filter(entity -> entities.exists(entity) || (findings.isEmpty() && site.bundles(entity)))
        .ifPresent(entity -> findings.add(entities.trace(entity)));
    return findings;
  }

  private Diagnostic unknown(List<Site> sites) {
    Diagnostic error =
        Code.UNKNOWN_NAME.error("no token, group or entity is called '" + name + "'");
    Set<String> known = new LinkedHashSet<>();
    for (Site site : sites) {
      for (Theme other : site.design().themes()) {
        if (new TokenTracer(site, other.tokens(), List.of(), paths).find(name).isPresent()) {
          return error.withNote("a theme has it; add --theme " + other.name());
        }
      }
      for (Token token : tokens(site).all()) {
        token.path().steps().forEach(step -> known.add(step.name()));
        known.add(Objects.requireNonNullElse(site.property(token), token.name()));
      }
      site.entities().forEach(entity -> known.add(site.spell(entity)));
    }
    if (sites.stream().anyMatch(site -> tokens(site).hasErrorsAt(name))) {
      return Code.UNRESOLVED_NAME.error("the kit's errors leave '" + name + "' without a value");
    }
    return Spelling.nearest(name, known)
        .or(
            () ->
                known.stream()
                    .filter(it -> it.endsWith("." + name) || it.endsWith("_" + name))
                    .findFirst())
        .map(near -> error.withNote("did you mean " + near + "?"))
        .orElse(error);
  }
}
