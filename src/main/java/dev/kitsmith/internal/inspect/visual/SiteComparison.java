package dev.kitsmith.internal.inspect.visual;

import dev.kitsmith.internal.guide.Example;
import dev.kitsmith.internal.inspect.visual.BlockChange.ExamplePair;
import dev.kitsmith.internal.report.Diagnostics;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;

/** Compares the blocks of one project in two versions of a kit. */
public final class SiteComparison {
  private final SiteVersion before;
  private final SiteVersion after;
  private final Map<String, List<Example>> oldExamples;
  private final Map<String, List<Example>> newExamples;
  private final SortedSet<String> blocks = new TreeSet<>();
  private final List<BlockChange> changes = new ArrayList<>();

  /** {@code warnings} gets the faults of examples. */
  public SiteComparison(SiteVersion before, SiteVersion after, Diagnostics warnings) {
    this.before = before;
    this.after = after;
    this.oldExamples = before.examples(warnings);
    this.newExamples = after.examples(warnings);
    blocks.addAll(before.blocks());
    blocks.addAll(after.blocks());
    blocks.forEach(this::compare);
  }

  String project() {
    return after.design().project().name();
  }

  Set<String> blocks() {
    return blocks;
  }

  List<BlockChange> changes() {
    return changes;
  }

  /** A font variant is shown only where its change is not that of the usual fonts. */
  private void compare(String block) {
    Set<String> themes = new LinkedHashSet<>(List.of(""));
    Set<String> variants = new LinkedHashSet<>();
    for (SiteVersion side : List.of(after, before)) {
      side.design().themes().forEach(theme -> themes.add(theme.name()));
      variants.addAll(side.design().fonts().variants().keySet());
    }
    for (String theme : themes) {
      Optional<BlockChange> usual = compare(block, new View(theme, ""));
      usual.ifPresent(changes::add);
      for (String variant : variants) {
        compare(block, new View(theme, variant))
            .filter(change -> usual.isEmpty() || !change.repeats(usual.get()))
            .ifPresent(changes::add);
      }
    }
  }

  private Optional<BlockChange> compare(String block, View view) {
    Stage oldStage = before.stage(block, view);
    Stage newStage = after.stage(block, view);
    LookChanges found = new LookChanges(oldStage.rules(), newStage.rules());
    Map<String, Example> olds = examples(block, before, oldExamples);
    Map<String, Example> news = examples(block, after, newExamples);
    Set<String> names = new LinkedHashSet<>(news.keySet());
    names.addAll(olds.keySet());

    boolean changed =
        found.compare(
            before.look(block, view, names.isEmpty()), after.look(block, view, names.isEmpty()));
    if (before.blocks().contains(block) != after.blocks().contains(block)) {
      found.note(after.blocks().contains(block) ? "The block is new here." : "The block is gone.");
      changed = true;
    }
    boolean moved = !oldStage.attributes().equals(newStage.attributes());
    List<ExamplePair> pairs = new ArrayList<>();
    for (String name : names) {
      Example old = olds.get(name);
      Example now = news.get(name);
      if (old == null
          || now == null
          || found.compare(before.look(block, old, view), after.look(block, now, view))
          || moved) {
        pairs.add(
            new ExamplePair(
                name, old == null ? null : old.html(), now == null ? null : now.html()));
      }
    }
    if (moved && !pairs.isEmpty()) {
      found.note("The page around it has other attributes.");
    }
    return changed || !pairs.isEmpty()
        ? Optional.of(
            new BlockChange(
                block, project(), view, oldStage, newStage, pairs, found.rows(), found.notes()))
        : Optional.empty();
  }

  private static Map<String, Example> examples(
      String block, SiteVersion site, Map<String, List<Example>> all) {
    Map<String, Example> byName = new LinkedHashMap<>();
    if (site.blocks().contains(block)) {
      all.getOrDefault(block, List.of()).forEach(example -> byName.put(example.name(), example));
    }
    return byName;
  }
}
