package dev.kitsmith.internal.inspect;

import dev.kitsmith.internal.data.Json;
import dev.kitsmith.internal.report.Plural;
import dev.kitsmith.internal.tokens.Tokens;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The tokens under a path. */
record GroupFinding(String name, List<Member> members) implements Finding {
  record Member(String name, String value, Place place) {}

  static Optional<GroupFinding> of(String name, Tokens tokens, Function<Path, String> paths) {
    List<Member> members =
        tokens.all().stream()
            .filter(
                token ->
                    token.name().startsWith(name + ".") && token.definition().role().hasValue())
            .map(
                token ->
                    new Member(token.name(), token.value().css(), Place.of(token.span(), paths)))
            .toList();
    return members.isEmpty() ? Optional.empty() : Optional.of(new GroupFinding(name, members));
  }

  @Override
  public String kind() {
    return "group";
  }

  @Override
  public Map<String, Object> json() {
    return Json.object(
        "name",
        name,
        "tokens",
        members.stream()
            .map(it -> Place.json(it.place(), "name", it.name(), "value", it.value()))
            .toList());
  }

  @Override
  public String headline() {
    return name + " is a group of " + Plural.count(members.size(), "token");
  }

  @Override
  public List<Section> sections() {
    return List.of(
        new Section(
            "Tokens",
            members.stream()
                .map(it -> List.of(it.name(), Columns.brief(it.value()), it.place().toString()))
                .toList()));
  }
}
