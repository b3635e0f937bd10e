package dev.kitsmith.internal.inspect;

import dev.kitsmith.internal.data.Json;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where a token's value comes from, and where it goes.
 *
 * @param layers each definition, the one that counts last
 * @param references depth first, each token once
 * @param themes those that give it another value
 */
record TokenFinding(
    String name,
    String value,
    @Nullable String property,
    About about,
    List<Layer> layers,
    List<Reference> references,
    List<Themed> themes,
    List<Use> uses)
    implements Finding {
  private static final int DEEPEST_INDENT = 12;

  /** What the token's file says of it. */
  record About(@Nullable String description, @Nullable String deprecated) {}

  record Layer(String written, Place place) {}

  /** A token that is referred to, at depth 1 by the explained one itself. */
  record Reference(int depth, String name, String value, String written, Place place) {}

  record Themed(String theme, String value, String written, Place place) {}

  /**
   * Something that the token's value reaches.
   *
   * @param through the token that it names, if that is not the explained one
   * @param theme the theme in which alone it does
   */
  record Use(
      String kind, String name, Place place, @Nullable String through, @Nullable String theme) {}

  @Override
  public String kind() {
    return "token";
  }

  @Override
  public Map<String, Object> json() {
    return Json.object(
        "name",
        name,
        "value",
        value,
        "property",
        property,
        "description",
        about.description(),
        "deprecated",
        about.deprecated(),
        "layers",
        layers.stream().map(it -> Place.json(it.place(), "written", it.written())).toList(),
        "references",
        references.stream()
            .map(
                it ->
                    Place.json(
                        it.place(),
                        "name",
                        it.name(),
                        "value",
                        it.value(),
                        "written",
                        it.written(),
                        "depth",
                        it.depth()))
            .toList(),
        "themes",
        themes.stream()
            .map(
                it ->
                    Place.json(
                        it.place(),
                        "name",
                        it.theme(),
                        "value",
                        it.value(),
                        "written",
                        it.written()))
            .toList(),
        "uses",
        uses.stream()
            .map(
                it ->
                    Place.json(
                        it.place(),
                        "kind",
                        it.kind(),
                        "name",
                        it.name(),
                        "through",
                        it.through(),
                        "theme",
                        it.theme()))
            .toList());
  }

  @Override
  public String headline() {
    return name + " = " + Columns.brief(value);
  }

  @Override
  public List<Section> sections() {
    List<List<String>> direct = useRows(false);
    return List.of(
        new Section("", aboutRows()),
        new Section("Set in", layerRows()),
        new Section("Refers to", references.stream().map(TokenFinding::row).toList()),
        new Section(
            "In themes",
            themes.stream()
                .map(it -> valueRow(it.theme(), it.value(), it.written(), it.place()))
                .toList()),
        new Section("Used by", direct.isEmpty() ? List.of(List.of("nothing in the kit")) : direct),
        new Section("Used indirectly by", useRows(true)));
  }

  private List<List<String>> aboutRows() {
    String deprecated = about.deprecated() == null ? null : "Deprecated. " + about.deprecated();
    return Stream.of(
            property == null ? null : "var(" + property + ")", about.description(), deprecated)
        .filter(Objects::nonNull)
        .map(List::of)
        .toList();
  }

  private List<List<String>> layerRows() {
    List<List<String>> rows = new ArrayList<>();
    for (Layer layer : layers) {
      boolean last = rows.size() == layers.size() - 1;
      rows.add(
          List.of(
              layer.place().toString(),
              Columns.brief(layer.written()),
              last ? "" : "(overridden)"));
    }
    return rows;
  }

  private static List<String> row(Reference it) {
    String indent = "  ".repeat(Math.min(it.depth() - 1, DEEPEST_INDENT));
    return valueRow(indent + it.name(), it.value(), it.written(), it.place());
  }

  private static List<String> valueRow(String label, String value, String written, Place place) {
    return List.of(
        label,
        Columns.brief(value),
        place.toString(),
        written.equals(value) ? "" : Columns.brief(written));
  }

  /** Uses that differ only in their line share a row. */
  private List<List<String>> useRows(boolean indirect) {
    Map<Use, StringJoiner> lines = new LinkedHashMap<>();
    for (Use use : uses) {
      if ((use.through() != null) == indirect) {
        Place file = new Place(use.place().file(), 0);
        lines
            .computeIfAbsent(
                new Use(use.kind(), use.name(), file, use.through(), use.theme()),
                unused -> new StringJoiner(", ", file + ":", ""))
            .add(Integer.toString(use.place().line()));
      }
    }
    return lines.entrySet().stream().map(it -> row(it.getKey(), it.getValue().toString())).toList();
  }

  private static List<String> row(Use use, String places) {
    String through = use.through() == null ? "" : "via " + use.through();
    String theme = use.theme() == null ? "" : " in " + use.theme();
    return List.of(use.kind(), use.name(), places, (through + theme).strip());
  }
}
