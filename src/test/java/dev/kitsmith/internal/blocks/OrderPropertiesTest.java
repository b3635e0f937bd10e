package dev.kitsmith.internal.blocks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kitsmith.bem.Convention;
import dev.kitsmith.bem.Entity;
import dev.kitsmith.diagnostic.SourceText;
import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.blocks.content.Usage;
import dev.kitsmith.internal.blocks.deps.Ancestors;
import dev.kitsmith.internal.blocks.deps.Link;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.report.Diagnostics;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class OrderPropertiesTest {
  private static final Span SPAN = new Span(new SourceText(Path.of("deps"), ""), 0, 0);

  private final Diagnostics diagnostics = new Diagnostics();

  private static List<Entity> entities(Random random) {
    List<Entity> entities = new ArrayList<>();
    for (String block : List.of("a", "b", "c", "d", "e")) {
      for (String part : List.of("", "_m", "_m_v", "__e", "__e_m")) {
        entities.add(Stack.entity(block + part));
      }
    }
    Collections.shuffle(entities, random);
    return entities;
  }

  private static Link link(Link.Kind kind, Entity from, Entity to) {
    return new Link(kind, new Link.Source(List.of(from), null), to, false, true, null, SPAN);
  }

  /** {@code mustDeps} point backwards in the list, and so form no cycle. The others go anywhere. */
  private static List<Link> links(List<Entity> entities, Random random) {
    List<Link> links = new ArrayList<>();
    for (int count = random.nextInt(40); count > 0; count--) {
      int from = random.nextInt(entities.size());
      int to = random.nextInt(entities.size());
      Link.Kind kind = to < from ? Link.Kind.MUST : Link.Kind.SHOULD;
      links.add(link(kind, entities.get(from), entities.get(to)));
    }
    return links;
  }

  private Selection select(List<Entity> entities, List<Link> links, List<Entity> page) {
    List<BlockFile> files =
        entities.stream().map(e -> new BlockFile(e, Tech.CSS, Path.of(e + ".css"))).toList();
    Map<Entity, Span> used = new LinkedHashMap<>();
    page.forEach(entity -> used.put(entity, SPAN));
    Library library =
        new Library(List.of(new Level(files, List.of(), links, Templates.NONE)), Convention.ORIGIN);
    Usage usage = new Usage(used, List.of(), List.of());
    return new Inputs()
        .get(new SelectEntities(library, usage, Usage.EMPTY, Set.of(), "css"), diagnostics);
  }

  @Test
  void everyEdgeHoldsWhateverTheOrderOfTheDeclaration() {
    for (int seed = 0; seed < 500; seed++) {
      Random random = new Random(seed);
      List<Entity> entities = entities(random);
      List<Link> links = links(entities, random);
      List<Entity> page = new ArrayList<>(entities(random).subList(0, 8));
      List<Entity> order = select(entities, links, page).entities();

      assertThat(order).containsAll(page).doesNotHaveDuplicates();
      for (Link link : links) {
        int from = order.indexOf(link.source().entities().get(0));
        int limit = link.kind() == Link.Kind.MUST ? from : order.size();
        if (from >= 0) {
          assertThat(order.indexOf(link.target())).as("seed " + seed).isBetween(0, limit - 1);
        }
      }
      Stream.of(entities, links, page).forEach(list -> Collections.shuffle(list, random));
      assertThat(select(entities, links, page).entities()).as("seed " + seed).isEqualTo(order);
    }
    assertThat(diagnostics.sorted()).isEmpty();
  }

  @Test
  void whereOwnersCanComeFirstTheyDoAndEveryPageCascadesAlike() {
    for (int seed = 0; seed < 500; seed++) {
      Random random = new Random(seed);
      List<Entity> entities = entities(random);
      entities.sort(Comparator.comparing(entity -> Ancestors.all(entity).size()));
      List<Link> links = links(entities, random);

      entities.forEach(
          e -> Ancestors.all(e).forEach(owner -> links.add(link(Link.Kind.SHOULD, e, owner))));
      List<Entity> whole = select(entities, links, entities).entities();

      for (Entity entity : whole) {
        assertThat(whole.subList(0, whole.indexOf(entity))).containsAll(Ancestors.all(entity));
      }
      assertThat(whole)
          .as("seed " + seed)
          .containsSubsequence(select(entities, links, entities(random).subList(0, 4)).entities());
    }
  }

  @Test
  void aCycleIsReportedWheneverAnEdgeCannotHold() {
    int cyclic = 0;
    for (int seed = 0; seed < 300; seed++) {
      Random random = new Random(seed);
      List<Entity> entities = entities(random);
      List<Link> links = links(entities, random);
      links.addAll(links(entities(random), random));
      links.removeIf(link -> link.kind() != Link.Kind.MUST);
      OrderPropertiesTest run = new OrderPropertiesTest();
      List<Entity> order = run.select(entities, links, entities).entities();
      boolean broken =
          links.stream()
              .anyMatch(
                  l -> order.indexOf(l.target()) > order.indexOf(l.source().entities().get(0)));

      assertThat(order).containsExactlyInAnyOrderElementsOf(entities);
      assertThat(run.diagnostics.hasErrors()).as("seed " + seed).isEqualTo(broken);
      cyclic += broken ? 1 : 0;
    }
    assertThat(cyclic).isBetween(30, 270);
  }

  @Test
  void aChainOrCycleMayBeAnyLength() {
    List<Entity> entities =
        IntStream.range(0, 100_000).mapToObj(i -> Entity.ofBlock("b" + i)).toList();
    List<Link> links = new ArrayList<>();
    for (int i = 1; i < entities.size(); i++) {
      links.add(link(Link.Kind.MUST, entities.get(i - 1), entities.get(i)));
    }
    Entity last = entities.get(entities.size() - 1);
    Selection chain = select(entities, links, entities.subList(0, 1));

    assertThat(chain.entities()).startsWith(last).endsWith(entities.get(0));
    assertThat(chain.reasons(last)).hasSameSizeAs(entities);

    links.add(link(Link.Kind.MUST, last, entities.get(0)));
    select(entities, links, entities.subList(0, 1));
    assertThat(diagnostics.sorted().get(0).notes()).hasSameSizeAs(entities);
  }
}
