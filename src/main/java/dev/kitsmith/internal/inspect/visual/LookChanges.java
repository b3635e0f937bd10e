package dev.kitsmith.internal.inspect.visual;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Says how the looks of one block differ, for people to read. Each thing is said once. */
final class LookChanges {
  /** A property of a rule that has another value, or has come or gone. */
  record Row(
      List<String> context, String property, @Nullable String before, @Nullable String after) {}

  private final RuleIndex oldRules;
  private final RuleIndex newRules;
  private final Map<Object, Row> rows = new LinkedHashMap<>();
  private final Set<String> notes = new LinkedHashSet<>();

  LookChanges(RuleIndex oldRules, RuleIndex newRules) {
    this.oldRules = oldRules;
    this.newRules = newRules;
  }

  List<Row> rows() {
    return List.copyOf(rows.values());
  }

  /** Sentences on what is no declaration. */
  List<String> notes() {
    return List.copyOf(notes);
  }

  void note(String sentence) {
    notes.add(sentence);
  }

  /** Adds the differences between two looks, and tells whether there are any. */
  boolean compare(Look before, Look after) {
    if (before.equals(after) && inSameOrder(before.scripts(), after.scripts())) {
      return false;
    }
    compareStyles(before.styles(), after.styles());
    before
        .files()
        .forEach(
            (name, digest) -> {
              if (!after.files().getOrDefault(name, digest).equals(digest)) {
                note("The file " + name + " changed.");
              }
            });
    // Other markup brings other scripts with it, and none of them need have changed.
    compareScripts(before.scripts(), after.scripts(), before.markup().equals(after.markup()));
    return true;
  }

  private void compareScripts(
      Map<String, String> before, Map<String, String> after, boolean whole) {
    Set<String> names = new LinkedHashSet<>(before.keySet());
    names.addAll(after.keySet());
    for (String name : names) {
      if (before.containsKey(name) && after.containsKey(name)) {
        if (!Objects.equals(before.get(name), after.get(name))) {
          note(name + " changed, and may act on this block.");
        }
      } else if (whole) {
        note(
            name
                + (after.containsKey(name) ? " may now act on" : " no longer acts on")
                + " this block.");
      }
    }
    if (before.equals(after) && !inSameOrder(before, after)) {
      note("Its scripts run in another order.");
    }
  }

  private static boolean inSameOrder(Map<String, String> before, Map<String, String> after) {
    return List.copyOf(before.keySet()).equals(List.copyOf(after.keySet()));
  }

  private void compareStyles(List<FlatDeclaration> before, List<FlatDeclaration> after) {
    Map<FlatDeclaration, String> oldValues = values(before, after, newRules);
    Map<FlatDeclaration, String> newValues = values(after, before, oldRules);
    Set<FlatDeclaration> places = new LinkedHashSet<>(newValues.keySet());
    places.addAll(oldValues.keySet());
    for (FlatDeclaration place : places) {
      Row row =
          new Row(place.context(), place.property(), oldValues.get(place), newValues.get(place));
      // A theme with a selector and a media query says everything twice.
      rows.putIfAbsent(
          place.isCustom() ? new Row(List.of(), row.property(), row.before(), row.after()) : row,
          row);
    }
    if (places.isEmpty() && !before.equals(after) && Set.copyOf(before).equals(Set.copyOf(after))) {
      note("Its rules come in another order.");
    }
  }

  /** The values that the other version lacks, by their declarations without a value. */
  private static Map<FlatDeclaration, String> values(
      List<FlatDeclaration> styles, List<FlatDeclaration> others, RuleIndex otherRules) {
    Set<FlatDeclaration> common = new HashSet<>(others);
    Map<FlatDeclaration, String> values = new LinkedHashMap<>();
    for (FlatDeclaration style : styles) {
      // A declaration that has only come into use, or gone out of it, has not changed.
      if (!common.contains(style) && !otherRules.declares(style)) {
        values.merge(
            new FlatDeclaration(style.context(), style.property(), ""),
            style.value(),
            (first, next) -> first + "; " + next);
      }
    }
    return values;
  }
}
