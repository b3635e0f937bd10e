package dev.kitsmith.internal.blocks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kitsmith.bem.Convention;
import dev.kitsmith.internal.blocks.content.Usage;
import dev.kitsmith.internal.io.ListedPath;
import dev.kitsmith.internal.query.Inputs;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LevelsTest {
  @TempDir Path root;

  private Stack empty(Convention convention, String... paths) {
    String[] files = Stream.of(paths).flatMap(path -> Stream.of(path, "")).toArray(String[]::new);
    return new Stack(root, convention, files);
  }

  private void assertAllBuiltInOrder(Convention convention, String... paths) {
    Stack stack = empty(convention, paths);
    assertThat(stack.paths(stack.select(null, "", Output.STYLES).files())).containsExactly(paths);
    assertThat(stack.messages()).isEmpty();
  }

  @Test
  void filesAreNestedFlatOrBesideTheirBlock() {
    assertAllBuiltInOrder(
        Convention.ORIGIN,
        "l/b/b.scss",
        "l/b/_m/b_m.sass",
        "l/b/b_m_v.css",
        "l/b__e.css",
        "l/b/__e/b__e_k.css",
        "l/b/__e/_m/b__e_m_v.css");
  }

  @Test
  void foldersFollowTheConvention() {
    assertAllBuiltInOrder(Convention.TWO_DASHES, "a/b/--m/b--m_v.css", "a/b/__e/--m/b__e--m.css");
    assertAllBuiltInOrder(
        Convention.REACT, "r/B/_m/B_m.css", "r/B/E/B-E.css", "r/B/E/_m/B-E_m.css");
  }

  @Test
  void otherTechnologiesFoldersAndPartialsArePassedOver() {
    Stack stack =
        empty(
            Convention.ORIGIN,
            "l/_vars.scss",
            "l/b/_vars.scss",
            "l/b/b.css/b.css",
            "l/b/b.js",
            "l/b/b.post.css",
            "l/b/b.spec.js",
            "l/b/b.tests/b.css",
            "l/b/b.tokens.json5",
            "l/b/b.tokens.md",
            "l/b/images/x.css");
    Level level =
        new Inputs()
            .get(
                new ReadLevel(ListedPath.of(root.resolve("l")), Convention.ORIGIN),
                stack.diagnostics);

    assertThat(stack.select(null, "", Output.STYLES).files()).isEmpty();
    assertThat(stack.paths(stack.select(null, "", Output.SCRIPTS).files()))
        .containsExactly("l/b/b.js");
    assertThat(stack.paths(level.files(Tech.TOKENS))).containsExactly("l/b/b.tokens.json5");
    assertThat(stack.messages()).isEmpty();
  }

  @Test
  void misnamedFilesAreLeftOutWithAWarning() {
    Stack stack = empty(Convention.ORIGIN, "l/a__b__c.css", "l/b/__e/b__f.deps.yaml", "l/b/c.scss");

    assertThat(stack.order(null)).isEmpty();
    stack.library().strays().forEach(stray -> stack.diagnostics.add(stray.warning()));
    assertThat(stack.diagnostics.hasErrors()).isFalse();
    assertThat(stack.messages())
        .satisfiesExactly(
            m -> assertThat(m).startsWith("a__b__c.css 'a__b__c' is not the name of an entity"),
            m -> assertThat(m).contains("b__f does not belong in the folder of b__e"),
            m -> assertThat(m).startsWith("c.scss c does not belong in the folder of b,"));
  }

  @Test
  void filesGoByEntityThenByLevelAsListed() {
    Stack stack = empty(Convention.ORIGIN, "l1/b.css", "l1/b_m.css", "l2/b.css", "l10/b.css");
    List<ListedPath> folders =
        Stream.of("l1", "l2", "l10", "l1").map(root::resolve).map(ListedPath::of).toList();
    Library library = new Inputs().get(new StackLevels(folders, Convention.ORIGIN));
    Selection all =
        new Inputs().get(new SelectEntities(library, null, Usage.EMPTY, Set.of(), "css"));

    assertThat(stack.paths(all.files()))
        .containsExactly("l1/b.css", "l2/b.css", "l10/b.css", "l1/b_m.css");
  }

  @Test
  void levelsAndLibrariesAreReadOnce() {
    empty(Convention.ORIGIN, "l/b.css");
    Inputs inputs = new Inputs();
    ListedPath folder = ListedPath.of(root.resolve("l"));

    assertThat(inputs.get(new ReadLevel(folder, Convention.ORIGIN)))
        .isSameAs(inputs.get(new ReadLevel(folder, Convention.ORIGIN)))
        .isNotSameAs(inputs.get(new ReadLevel(folder, Convention.REACT)));
    assertThat(inputs.get(new StackLevels(List.of(folder), Convention.ORIGIN)))
        .isSameAs(inputs.get(new StackLevels(List.of(folder), Convention.ORIGIN)));
  }
}
