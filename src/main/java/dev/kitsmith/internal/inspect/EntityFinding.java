package dev.kitsmith.internal.inspect;

import dev.kitsmith.internal.source.Json;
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
 * @param sources what it is made from, in the order of the bundle
 */
record EntityFinding(String name, boolean bundled, List<Step> reasons, List<Source> sources)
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
    UNUSED("is in no template and not in 'include', and nothing built needs it"),
    UNDEFINED("has no file on any level, and is not generated");

    private final String words;

    Cause(String words) {
      this.words = words;
    }
  }

  record Step(String entity, Cause cause, @Nullable Place place) {}

  /** Of the kind {@code generated}, {@code style} or {@code script}. */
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
        "sources",
        sources.stream().map(it -> Place.json(it.place(), "kind", it.kind())).toList());
  }

  @Override
  public String headline() {
    return name + (bundled ? " is in the bundle" : " is not in the bundle");
  }

  @Override
  public List<Section> sections() {
    return List.of(
        new Section("Because", reasonRows()),
        new Section(
            bundled ? "Made from, in this order" : "It would be made from",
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
