package dev.kitsmith.internal.inspect;

import dev.kitsmith.internal.data.Json;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Why an entity is in a project's bundle, or is not.
 *
 * @param reasons if it is, a shortest chain that ends with it; else what keeps it out
 * @param sides the pages and widgets that have it
 * @param sources what it is made from, in the order of the bundle
 */
record EntityFinding(
    String name, boolean bundled, List<Step> reasons, List<Side> sides, List<Source> sources)
    implements Finding {
  /** What stands behind one step, with the words that follow the entity's name. */
  enum Cause {
    DECLARED("exists, and with no 'content' setting everything is built"),
    CONTENT("is used in a template"),
    INCLUDED("is named by 'include'"),
    OWNER("owns"),
    MUST("is in the mustDeps of"),
    SHOULD("is in the shouldDeps of"),
    REMOVED("is named by a noDeps"),
    UNUSED("is not in 'content' or 'include', and nothing in the bundle needs it"),
    UNDEFINED("has no file on any level, and is not generated");

    private final String words;

    Cause(String words) {
      this.words = words;
    }
  }

  record Step(String entity, Cause cause, @Nullable Place place) {}

  /**
   * A page or a widget that has the entity in a bundle of its own.
   *
   * @param through the entity that it asks for, if that is another
   * @param place where it asks
   */
  record Side(String kind, String name, @Nullable String through, @Nullable Place place) {
    Map<String, Object> json() {
      return Place.json(place, "kind", kind, "name", name, "through", through);
    }

    List<String> row() {
      return List.of(
          kind, name, Objects.toString(place, ""), through == null ? "" : "via " + through);
    }
  }

  /** Of the kind {@code generated}, {@code style}, {@code script} or {@code template}. */
  record Source(String kind, @Nullable Place place) {}

  @Override
  public String kind() {
    return "entity";
  }

  @Override
  public Map<String, Object> json() {
    return Json.object(
        "name",
        name,
        "bundled",
        bundled,
        "reasons",
        reasons.stream()
            .map(
                it ->
                    Place.json(
                        it.place(),
                        "entity",
                        it.entity(),
                        "kind",
                        it.cause().name().toLowerCase(Locale.ROOT)))
            .toList(),
        "bundles",
        sides.stream().map(Side::json).toList(),
        "sources",
        sources.stream().map(it -> Place.json(it.place(), "kind", it.kind())).toList());
  }

  @Override
  public String headline() {
    if (bundled) {
      return name + " is in the bundle";
    }
    return name
        + (sides.isEmpty() ? " is not in the bundle" : " is built only for pages or widgets");
  }

  @Override
  public List<Section> sections() {
    return List.of(
        new Section(
            bundled || sides.isEmpty() ? "Because" : "Not in the project's bundle, because",
            reasonRows()),
        new Section(
            bundled ? "Also built for" : "Built for", sides.stream().map(Side::row).toList()),
        new Section(
            bundled || !sides.isEmpty() ? "Made from, in this order" : "It would be made from",
            sources.stream()
                .map(it -> List.of(it.kind(), Objects.toString(it.place(), "by Kitsmith")))
                .toList()));
  }

  private List<List<String>> reasonRows() {
    List<List<String>> rows = new ArrayList<>();
    String previous = "";
    for (Step step : reasons) {
      boolean follows = EnumSet.of(Cause.OWNER, Cause.MUST, Cause.SHOULD).contains(step.cause());
      String sentence = step.entity() + " " + step.cause().words + (follows ? " " + previous : "");
      rows.add(List.of(sentence, Objects.toString(step.place(), "")));
      previous = step.entity();
    }
    return rows;
  }
}
