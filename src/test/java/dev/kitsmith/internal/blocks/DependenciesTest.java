package dev.kitsmith.internal.blocks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kitsmith.internal.blocks.deps.Reason;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DependenciesTest {
  private static final String ALL =
      "a a_m a_m_v a__e a__e_m a__f b b_m b_m_v b_m_w b__e b__e_m b__f";

  @TempDir Path root;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          a     | b                                        | a b
          a     | b_m_v                                    | a b b_m b_m_v
          a     | b__e_m                                   | a b__e b__e_m
          a     | {block: b}                               | a b
          a     | {block: b, elem: e}                      | a b__e
          a     | {block: b, elem: [e, f]}                 | a b__e b__f
          a     | {block: b, elems: [e, f]}                | a b b__e b__f
          a     | {block: b, elems: {elem: e, mods: [m]}}  | a b b__e b__e_m
          a     | {block: b, elems: [{elem: e, mod: m}]}   | a b b__e b__e_m
          a     | {block: b, mods: [m]}                    | a b b_m
          a     | {block: b, mods: {m: v}}                 | a b b_m b_m_v
          a     | {block: b, mod: m, val: v}               | a b b_m b_m_v
          a     | {block: b, mods: {m: [v, w]}}            | a b b_m b_m_v b_m_w
          a     | {block: b, mods: {m: '*'}}               | a b b_m b_m_v b_m_w
          a     | {block: b, mods: {m: true}}              | a b b_m
          a     | {block: b, mods: {m: false}}             | a b
          a     | {block: b, elem: e, mods: [m]}           | a b__e b__e_m
          a     | {block: b, elems: [e], mods: [m]}        | a b b_m b__e
          a     | {elem: e}                                | a a__e
          a     | {mod: m}                                 | a a_m
          a__e  | {mod: m}                                 | a__e a__e_m
          a__e  | {elem: f}                                | a__e a__f
          a__e  | {block: a, mod: m}                       | a a_m a__e
          a_m   | {val: v}                                 | a a_m a_m_v
          a     | a                                        | a
          a     | {block: b, include: false}               | a
          a     | {block: b, tech: scss}                   | a b
          a     | {block: b, tech: js}                     | a
          a     | {block: b, tech: bemhtml}                | a
          a     | {block: b, shouldDeps: {elem: f}}        | a b b__f
          """)
  void shorthands(String entity, String item, String built) {
    Stack stack =
        new Stack(root, "l1/" + entity + ".deps.yaml", "shouldDeps: [" + item + "]").styled(ALL);

    assertThat(stack.order(entity)).isEqualTo(built);
    assertThat(stack.messages()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          {mods: [m]}              | {mod: m}                       | a
          {block: b, mods: {m: v}} | b_m_v                          | a b b_m
          {block: b, mods: {m: v}} | {block: b, mods: {m: '*'}}     | a b b_m
          {block: b, mods: {m: '*'}} | {block: b, mod: m, val: v}   | a b b_m b_m_w
          {block: b, elems: [e, f]} | {block: b, elems: [e]}        | a b b__f
          b                        | {block: b, tech: js}           | a b
          {block: b, tech: css}    | b                              | a
          """)
  void noDepsTakesBackOnlyWhatItNames(String needed, String removed, String built) {
    Stack stack =
        new Stack(
                root,
                "l1/a.deps.yaml",
                "shouldDeps: [" + needed + "]",
                "l2/a.deps.yaml",
                "noDeps: [" + removed + "]")
            .styled(ALL);

    assertThat(stack.order("a")).isEqualTo(built);
  }

  @Test
  void aRemovedEntityStaysIfUsedIncludedNeededOrAddedBack() {
    Stack stack =
        new Stack(
                root,
                "l1/a.deps.yaml",
                "mustDeps: [b, c]",
                "l1/d.deps.yaml",
                "shouldDeps: c",
                "l2/a.deps.yaml",
                "noDeps: [b, c]")
            .styled("b c");

    assertThat(stack.order("a")).isEqualTo("a");
    assertThat(stack.order("a b")).isEqualTo("a b");
    assertThat(stack.order(null)).isEqualTo("a c d");
    assertThat(stack.select(null, "b", Output.STYLES).contains(Stack.entity("b"))).isTrue();
    Stack higher = new Stack(root, "l2/x.md", "", "l3/a.deps.yaml", "mustDeps: b").styled("");
    assertThat(higher.order("a")).isEqualTo("b a");
  }

  @Test
  void techChoosesTheOutput() {
    Stack stack =
        new Stack(
                root,
                "l1/a.deps.js",
                """
                [{tech: 'js', shouldDeps: ['b', {block: 'c', tech: 'css'}]},
                 {tech: 'spec.js', shouldDeps: {block: 'missing', tech: 'js'}}]
                """,
                "l1/b.deps.js",
                "({tech: 'js', shouldDeps: {block: 'd', tech: 'css'}})")
            .styled("c d");

    assertThat(stack.order("a")).isEqualTo("a c d");
    assertThat(stack.select("a", "", Output.SCRIPTS).entities()).hasToString("[a, b]");
    assertThat(stack.messages()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{include: false, mods: {type: button}, mustDeps: z}",
        "shouldDeps: {include: false, mods: {type: button}, mustDeps: z}"
      })
  void includeFalseAppliesWhenBothAreBuilt(String deps) {
    Stack stack = new Stack(root, "l1/a_theme.deps.yaml", deps).styled("a_type_button z");

    assertThat(stack.order("a_theme")).isEqualTo("a_theme");
    assertThat(stack.order("a_type_button")).isEqualTo("a_type_button");
    assertThat(stack.order("a_theme a_type_button")).isEqualTo("a_theme z a_type_button");
  }

  @ParameterizedTest
  @ValueSource(strings = {"mustDeps: {block: z, include: false}", "{include: false, mustDeps: z}"})
  void includeFalseOnlyOrders(String deps) {
    Stack stack = new Stack(root, "l1/a.deps.yaml", deps).styled("z");

    assertThat(stack.order("a")).isEqualTo("a");
    assertThat(stack.order("a z")).isEqualTo("z a");
  }

  @Test
  void generatedClassesAreALevelBelowAllOthers() {
    Stack stack =
        new Stack(
                root, "l1/a.deps.yaml", "{shouldDeps: {block: icon, mods: {n: '*'}}, noDeps: grid}")
            .generating("grid icon icon_n_x icon_n_y hidden");

    assertThat(stack.order("a")).isEqualTo("icon icon_n_x icon_n_y a");
    assertThat(stack.order("icon_*_y")).isEqualTo("icon icon_n_y");
    assertThat(stack.order(null)).isEqualTo("hidden icon icon_n_x icon_n_y a");
    assertThat(stack.messages()).isEmpty();
  }

  @Test
  void reasonsLeadFromThePageToTheEntity() {
    Selection selection =
        new Stack(root, "l1/a.deps.yaml", "\nmustDeps: b", "l1/b.deps.yaml", "shouldDeps: c")
            .styled("a_m c d")
            .select("*_m", "", Output.STYLES);
    List<Reason> reasons = selection.reasons(Stack.entity("c"));

    assertThat(reasons)
        .map(r -> r.entity() + " " + r.kind() + " " + r.span().line())
        .containsExactly("a_m CONTENT 1", "a OWNER 1", "b MUST 2", "c SHOULD 1");
    assertThat(selection.reasons(Stack.entity("d"))).isEmpty();
  }

  @Test
  void everyFaultIsReportedAtItsLine() {
    Stack stack =
        new Stack(
                root,
                "l1/a.deps.yaml",
                """
                - mustDep: b
                - shouldDeps:
                    - {block: a, elms: [e]}
                    - a__b__c
                    - {block: a_b}
                    - {block: a, val: v}
                    - buton
                  noDeps: {mod: defualt}
                - b
                """)
            .styled("button a_default");
    stack.select("a", "buttom butto_*", Output.STYLES);

    assertThat(stack.messages())
        .containsExactly(
            "a.deps.yaml:1 unknown key 'mustDep'; did you mean mustDeps?",
            "a.deps.yaml:3 unknown key 'elms'; did you mean elems?",
            "a.deps.yaml:4 expected the name of an entity, or a map such as {block: button},"
                + " found 'a__b__c'",
            "a.deps.yaml:5 expected one word of a name in this naming convention, found 'a_b'",
            "a.deps.yaml:6 'mod' is missing here",
            "a.deps.yaml:7 no level has the block buton; did you mean button?",
            "a.deps.yaml:8 noDeps names a_defualt, which no level has and nothing needs;"
                + " did you mean a_default?",
            "a.deps.yaml:9 expected a map with mustDeps, shouldDeps or noDeps, found 'b'",
            "page:1 no entity matches butto_*; did you mean button?",
            "page:1 no level has buttom; did you mean button?");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a>a_x_1              | a a_y_2       | a_x_1 a a_y_2
          a>a_x_1              | a_x_2         | a_x_1 a a_x_2
          a>a__e               | a a__d        | a__e a a__d
          a>b b~c c>a          | a             | b a c
          a>b b>a__e           | a a__d z      | a__e b a a__d z
          a>a_x_1 a_x_1>a_y_2  | a             | a_y_2 a_x_1 a
          a>b                  | a__e a b_m c  | b b_m a a__e c
          a>b__e b>a__e        | a b           | b__e a a__e b
          """)
  void order(String edges, String page, String expected) {
    List<String> files = new ArrayList<>();
    for (String edge : edges.split(" ", -1)) {
      String[] ends = edge.split("[>~]", -1);
      files.add("l1/" + ends[0] + ".deps.yaml");
      files.add((edge.contains(">") ? "mustDeps: " : "shouldDeps: ") + ends[1]);
    }
    Stack stack = new Stack(root, files.toArray(String[]::new)).styled(expected);

    assertThat(stack.order(page)).isEqualTo(expected);
    assertThat(stack.messages()).isEmpty();
  }

  @Test
  void aCycleShowsEachHop() {
    Stack stack =
        new Stack(
            root,
            "l1/a.deps.yaml",
            "mustDeps: c",
            "l1/b.deps.yaml",
            "mustDeps: c",
            "l1/c.deps.yaml",
            "\nmustDeps: d",
            "l1/d.deps.yaml",
            "\n\nmustDeps: b");
    stack.order("a");
    stack.order("b");

    assertThat(stack.messages())
        .containsExactly(
            "b.deps.yaml:1 mustDeps form a cycle: b -> c -> d -> b; c.deps.yaml:2 c needs d first;"
                + " d.deps.yaml:3 d needs b first; move one of them to shouldDeps, which sets no"
                + " order");
  }
}
