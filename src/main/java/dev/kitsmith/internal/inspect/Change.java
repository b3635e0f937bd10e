package dev.kitsmith.internal.inspect;

import dev.kitsmith.internal.data.Json;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One difference between two versions of a project. Projects that share it give equal changes.
 *
 * @param detail the part that changed; empty for the whole
 * @param via the tokens that the change comes through; none for a direct edit
 */
record Change(
    Type type,
    Fact.Kind kind,
    String name,
    String detail,
    Scope scope,
    @Nullable String before,
    @Nullable String after,
    List<String> via,
    boolean breaking) {
  enum Type {
    REMOVED("-"),
    CHANGED("~"),
    ADDED("+");

    final String sign;

    Type(String sign) {
      this.sign = sign;
    }

    String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** The theme or the font variant in which alone a change shows. */
  record Scope(@Nullable String theme, @Nullable String variant) {
    static final Scope BASE = new Scope(null, null);

    /** "dark theme", "windows variant" or nothing. */
    String words() {
      return theme != null ? theme + " theme" : variant != null ? variant + " variant" : "";
    }
  }

  /** Breaking changes first, then by kind, with edits before what follows from them. */
  static final Comparator<Change> ORDER =
      Comparator.comparing((Change it) -> !it.breaking)
          .thenComparing(Change::kind)
          .thenComparing(it -> it.scope.words())
          .thenComparing(it -> !it.via.isEmpty());

  static Change added(Fact fact, Scope scope) {
    return new Change(
        Type.ADDED, fact.kind(), fact.name(), "", scope, null, fact.summary(), List.of(), false);
  }

  static Change removed(Fact fact, Scope scope) {
    return new Change(
        Type.REMOVED, fact.kind(), fact.name(), "", scope, fact.summary(), null, List.of(), true);
  }

  Change named(String other) {
    return new Change(type, kind, other, detail, scope, before, after, via, breaking);
  }

  /** Whether this tells nothing beyond {@code base}, the same part's change outside any scope. */
  boolean repeats(Change base) {
    return type == base.type
        && (type == Type.REMOVED
            || (Objects.equals(before, base.before) && Objects.equals(after, base.after)));
  }

  /** What it is a change of, scope aside. */
  List<Object> subject() {
    return List.of(kind, name, detail);
  }

  /** The name with the part that changed: "light 13: font-size". */
  String label() {
    return detail.isEmpty() ? name : name + ": " + detail;
  }

  /** "old → new", or as much of that as there is, with each value spelled by {@code quote}. */
  String values(UnaryOperator<String> quote) {
    Function<@Nullable String, String> show =
        value -> value == null || value.isEmpty() ? "(none)" : quote.apply(Columns.brief(value));
    if (before == null && after == null) {
      return "";
    }
    return switch (type) {
      case ADDED -> show.apply(after);
      case REMOVED -> show.apply(before);
      case CHANGED -> show.apply(before) + " → " + show.apply(after);
    };
  }

  Map<String, Object> json(List<String> projects, List<String> blocks) {
    return Json.object(
        "change",
        type.word(),
        "kind",
        kind.word(),
        "name",
        name,
        "detail",
        detail.isEmpty() ? null : detail,
        "theme",
        scope.theme(),
        "variant",
        scope.variant(),
        "old",
        before,
        "new",
        after,
        "via",
        via.isEmpty() ? null : via,
        "blocks",
        blocks.isEmpty() ? null : blocks,
        "breaking",
        breaking,
        "projects",
        projects);
  }
}
