package dev.kitsmith.internal.inspect.visual;

import dev.kitsmith.internal.data.Json;
import dev.kitsmith.internal.guide.PageTemplate;
import dev.kitsmith.internal.html.Html;
import dev.kitsmith.internal.report.Plural;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** The blocks that may look different, in all the projects that both versions of a kit have. */
public final class VisualDiff {
  private final List<SiteComparison> sites;
  private final SortedMap<String, List<BlockChange>> byBlock = new TreeMap<>();

  public VisualDiff(List<SiteComparison> sites) {
    this.sites = sites;
    for (SiteComparison site : sites) {
      for (BlockChange change : site.changes()) {
        byBlock.computeIfAbsent(change.block(), block -> new ArrayList<>()).add(change);
      }
    }
  }

  /** "14 blocks change on 3 of 13 sites". */
  private String headline() {
    long changed = sites.stream().filter(site -> !site.changes().isEmpty()).count();
    return byBlock.isEmpty()
        ? "No block changes"
        : Plural.count(byBlock.size(), "block")
            + (byBlock.size() == 1 ? " changes on " : " change on ")
            + changed
            + " of "
            + Plural.count(sites.size(), "site");
  }

  /** Each block that changes, with the projects in which it does. */
  public List<Map<String, Object>> json() {
    List<Map<String, Object>> blocks = new ArrayList<>();
    byBlock.forEach(
        (name, changes) ->
            blocks.add(
                Json.object(
                    "name",
                    name,
                    "projects",
                    changes.stream().map(BlockChange::project).distinct().toList())));
    return blocks;
  }

  /**
   * The page, which needs no other file.
   *
   * @param summary a sentence on {@code groups}
   * @param groups the changes to tokens and all else, as {@code Group} in {@code diff.js}
   */
  public String html(String summary, List<Map<String, Object>> groups) {
    PageResources resources = new PageResources();
    List<Object> blocks = new ArrayList<>();
    byBlock.forEach(
        (name, changes) ->
            blocks.add(
                Json.object(
                    "name",
                    name,
                    "changes",
                    changes.stream().map(change -> json(change, resources)).toList())));
    Set<String> unchanged = new HashSet<>();
    sites.forEach(site -> unchanged.addAll(site.blocks()));
    unchanged.removeAll(byBlock.keySet());
    Map<String, Object> data =
        Json.object(
            "sites", sites.stream().map(SiteComparison::project).toList(),
            "blocks", blocks,
            "groups", groups);
    data.putAll(resources.json());
    String rest =
        unchanged.isEmpty()
            ? ""
            : Plural.count(unchanged.size(), byBlock.isEmpty() ? "block" : "other block")
                + (unchanged.size() == 1 ? " looks" : " look")
                + " the same on every site.";
    return new PageTemplate(VisualDiff.class, "diff", List.of("dom"), List.of("frames"))
        .fill(
            Map.of(
                "headline",
                Html.text(headline()),
                "unchanged",
                Html.text(rest),
                "summary",
                Html.text(summary),
                "data",
                Html.json(Json.compact(data))));
  }

  private static Map<String, Object> json(BlockChange change, PageResources resources) {
    List<Object> examples = new ArrayList<>();
    for (BlockChange.ExamplePair pair : change.examples()) {
      examples.add(
          Json.object(
              "name", pair.name(),
              "before", resources.drawing(pair.before(), change.before()),
              "after", resources.drawing(pair.after(), change.after())));
    }
    List<Object> rows = new ArrayList<>();
    for (LookChanges.Row row : change.rows()) {
      rows.add(
          Json.object(
              "rule", String.join(" › ", row.context()),
              "property", row.property(),
              "before", row.before(),
              "after", row.after()));
    }
    return Json.object(
        "site", change.project(),
        "theme", change.view().theme(),
        "variant", change.view().variant(),
        "examples", examples,
        "rows", resources.text(Json.compact(rows)),
        "notes", change.notes());
  }
}
