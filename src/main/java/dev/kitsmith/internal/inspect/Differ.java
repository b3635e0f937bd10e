package dev.kitsmith.internal.inspect;

import dev.kitsmith.bem.Convention;
import dev.kitsmith.internal.fonts.Fonts;
import dev.kitsmith.internal.inspect.Change.Scope;
import dev.kitsmith.internal.kit.Design;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.tokens.Theme;
import dev.kitsmith.internal.tokens.Tokens;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;

/** Compares two versions of a kit, project by project. */
public final class Differ {
  private final InspectedKit before;
  private final InspectedKit after;
  private final FileFacts oldFiles;
  private final FileFacts newFiles;

  private Differ(InspectedKit before, InspectedKit after) {
    this.before = before;
    this.after = after;
    this.oldFiles = new FileFacts(before.inputs());
    this.newFiles = new FileFacts(after.inputs());
  }

  /**
   * The difference; or nothing if a kit has errors, since what they hide would pass for removed.
   *
   * @param only the projects to compare; all of them if empty
   * @param errors gets those errors
   */
  public static Optional<Difference> diff(
      Path oldKit, Path newKit, List<String> only, Diagnostics errors) {
    Diagnostics all = new Diagnostics();
    Optional<Difference> difference =
        all.attempt(
            () ->
                new Differ(new InspectedKit(oldKit, all), new InspectedKit(newKit, all))
                    .diff(only));
    // Poor contrast fails a build, but hides nothing.
    errors.addAll(
        all.sorted().stream().filter(it -> it.isError() && !Code.CONTRAST.matches(it)).toList());
    return errors.hasErrors() ? Optional.empty() : difference;
  }

  private Difference diff(List<String> only) {
    Set<String> names = new TreeSet<>(before.projectNames());
    names.addAll(after.projectNames());
    InspectedKit.requireProjects(only, names);
    Map<String, Site> left = new LinkedHashMap<>();
    before.sites(only).forEach(site -> left.put(site.name(), site));
    SortedMap<String, List<Change>> compared = new TreeMap<>();
    List<Change> projects = new ArrayList<>();
    for (Site site : after.sites(only)) {
      Site old = left.remove(site.name());
      if (old == null) {
        projects.add(Change.added(Fact.of(Fact.Kind.PROJECT, site.name()), Scope.BASE));
      } else {
        compared.put(site.name(), compare(old, site));
      }
    }
    left.keySet()
        .forEach(
            name -> projects.add(Change.removed(Fact.of(Fact.Kind.PROJECT, name), Scope.BASE)));
    return Difference.of(projects, compared, only.isEmpty());
  }

  private List<Change> compare(Site old, Site site) {
    Convention naming = old.design().settings().naming();
    List<Change> changes =
        Changes.between(
            facts(old, site, oldFiles, naming), facts(site, old, newFiles, naming), Scope.BASE);
    Map<List<Object>, Change> base = new HashMap<>();
    changes.forEach(change -> base.put(change.subject(), change));
    Map<Scope, List<Fact>> oldScopes = scopes(old.design());
    scopes(site.design())
        .forEach(
            (scope, facts) -> {
              for (Change change :
                  Changes.between(oldScopes.getOrDefault(scope, facts), facts, scope)) {
                Change usual = base.get(change.subject());
                if (usual == null || !change.repeats(usual)) {
                  changes.add(change);
                }
              }
            });
    return changes;
  }

  private static List<Fact> facts(Site site, Site other, FileFacts files, Convention naming) {
    Design design = site.design();
    List<Fact> facts = values(design.tokens(), design.fonts());
    facts.addAll(Facts.settings(site));
    facts.addAll(Facts.grid(design.grid()));
    facts.addAll(files.pagesAndWidgets(site));
    facts.addAll(files.stylesheets(site));
    facts.addAll(files.faces(site));
    facts.addAll(files.icons(site));
    facts.addAll(files.entities(site, other, naming));
    return facts;
  }

  /** What each theme and font variant may have differently. */
  private static Map<Scope, List<Fact>> scopes(Design design) {
    Map<Scope, List<Fact>> scopes = new LinkedHashMap<>();
    for (Theme theme : design.themes()) {
      scopes.put(new Scope(theme.name(), null), values(theme.tokens(), design.fonts()));
    }
    design
        .fonts()
        .variants()
        .forEach(
            (name, styles) ->
                scopes.put(new Scope(null, name), Facts.fonts(styles, design.tokens())));
    return scopes;
  }

  private static List<Fact> values(Tokens tokens, Fonts fonts) {
    List<Fact> facts = new ArrayList<>(Facts.tokens(tokens));
    facts.addAll(Facts.fonts(fonts.styles(), tokens));
    return facts;
  }
}
