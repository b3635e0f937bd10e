package dev.kitsmith.internal.inspect;

import static java.util.Objects.requireNonNull;

import dev.kitsmith.bem.Convention;
import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.internal.concurrent.Parallel;
import dev.kitsmith.internal.fonts.Fonts;
import dev.kitsmith.internal.inspect.Change.Scope;
import dev.kitsmith.internal.inspect.visual.SiteComparison;
import dev.kitsmith.internal.inspect.visual.VisualDiff;
import dev.kitsmith.internal.kit.Design;
import dev.kitsmith.internal.query.ResultStore;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.sass.SassEngines;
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
  /** How far the blocks' looks are compared. */
  public enum Looks {
    NEVER,
    /** Unless the old kit does not compile. */
    IF_POSSIBLE,
    ALWAYS
  }

  private final InspectedKit before;
  private final InspectedKit after;
  private final FileFacts oldFiles;
  private final FileFacts newFiles;
  private final Diagnostics found;

  private Differ(InspectedKit before, InspectedKit after, Diagnostics found) {
    this.found = found;
    this.before = before;
    this.after = after;
    this.oldFiles = new FileFacts(before.inputs());
    this.newFiles = new FileFacts(after.inputs());
  }

  /**
   * The difference; or nothing if a kit has errors, since what they hide would pass for removed.
   *
   * @param only the projects to compare; all of them if empty
   * @param messages gets those errors, and warnings of what could not be compared
   */
  public static Optional<Difference> diff(
      Path oldKit,
      Path newKit,
      List<String> only,
      Looks looks,
      ResultStore store,
      Diagnostics messages) {
    Diagnostics all = new Diagnostics();
    Optional<Difference> difference =
        all.attempt(
            () ->
                new Differ(
                        new InspectedKit(oldKit, store, all),
                        new InspectedKit(newKit, store, all),
                        all)
                    .diff(only, looks, messages));
    messages.addAll(errorsIn(all));
    return messages.hasErrors() ? Optional.empty() : difference;
  }

  /** Poor contrast fails a build, but hides nothing. */
  private static List<Diagnostic> errorsIn(Diagnostics all) {
    return all.sorted().stream().filter(it -> it.isError() && !Code.CONTRAST.matches(it)).toList();
  }

  private Difference diff(List<String> only, Looks looks, Diagnostics warnings) {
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

    SortedMap<String, CompiledChanges> compiled =
        errorsIn(found).isEmpty() ? compile(only, looks, warnings) : new TreeMap<>();
    Map<String, Map<Change, Set<String>>> reach = new HashMap<>();
    compiled.forEach(
        (name, project) -> {
          List<Change> changes = requireNonNull(compared.get(name));
          changes.addAll(project.beyond(changes));
          reach.put(name, project.reach(changes));
        });
    List<SiteComparison> blocks =
        Parallel.map(
            looks == Looks.NEVER ? List.<CompiledChanges>of() : List.copyOf(compiled.values()),
            it -> new SiteComparison(it.before().version(), it.after().version(), warnings));
    return Difference.of(projects, compared, reach, new VisualDiff(blocks), only.isEmpty());
  }

  /**
   * The projects that both kits have, compiled. The old kit's faults are warnings where they can
   * be: the change may be the one that mends them, and a second checkout often has no packages.
   */
  private SortedMap<String, CompiledChanges> compile(
      List<String> only, Looks looks, Diagnostics warnings) {
    SortedMap<String, CompiledChanges> both = new TreeMap<>();
    Diagnostics oldFaults = new Diagnostics();
    Diagnostics newFaults = new Diagnostics();
    try (SassEngines engines = new SassEngines()) {
      Map<String, CompiledSite> olds = before.compile(only, engines, oldFaults);
      after
          .compile(only, engines, newFaults)
          .forEach(
              (name, site) -> {
                CompiledSite old = olds.get(name);
                if (old != null) {
                  both.put(name, new CompiledChanges(old, site));
                }
              });
    }
    found.addAll(errorsIn(newFaults));
    List<Diagnostic> errors = errorsIn(oldFaults);
    if (looks == Looks.ALWAYS) {
      found.addAll(errors);
    } else if (!errors.isEmpty() && !newFaults.hasErrors()) {
      warnings.add(
          Code.NOT_COMPILED
              .warning("the old kit does not compile, so only the sources are compared")
              .withNote(errors.get(0).message(), errors.get(0).span()));
    }
    return both;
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
