package dev.kitsmith.internal.blocks.deps;

import dev.kitsmith.bem.Entity;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An entity in the graph that {@link Order} sorts. */
final class Vertex implements Comparable<Vertex> {
  /**
   * Says that one vertex must come after another. It stems from a {@code mustDeps} link or, if
   * {@code link} is null, from the rule that an entity follows its ancestors.
   */
  static final class Constraint {
    final Vertex dependent;
    final Vertex prerequisite;
    final @Nullable Link link;
    boolean dropped;

    private Constraint(Vertex dependent, Vertex prerequisite, @Nullable Link link) {
      this.dependent = dependent;
      this.prerequisite = prerequisite;
      this.link = link;
    }
  }

  final Entity entity;
  final List<Constraint> prerequisites = new ArrayList<>();
  final List<Constraint> dependents = new ArrayList<>();
  private final int rank;
  private final int blockRank;

  int pending;
  boolean placed;

  /**
   * The sort key: the vertex goes {@code distance} blocks after the block whose rank is {@code
   * anchor}.
   */
  private int anchor;

  private int distance;
  private int firstUnmetIndex;

  Vertex(Entity entity, int rank, int blockRank) {
    this.entity = entity;
    this.rank = rank;
    this.blockRank = blockRank;
  }

  void addPrerequisite(Vertex other, @Nullable Link link) {
    Constraint constraint = new Constraint(this, other, link);
    prerequisites.add(constraint);
    other.dependents.add(constraint);
  }

  void reset() {
    placed = false;
    anchor = blockRank;
    distance = 0;
    firstUnmetIndex = 0;
    pending = 0;
    for (Constraint constraint : prerequisites) {
      pending += constraint.dropped ? 0 : 1;
    }
  }

  /**
   * Moves this vertex after {@code other}. If that is in another block, it moves after the whole of
   * that block.
   */
  void moveAfter(Vertex other) {
    int behind = other.distance + (other.blockRank == blockRank ? 0 : 1);
    if (other.anchor > anchor || (other.anchor == anchor && behind > distance)) {
      anchor = other.anchor;
      distance = behind;
    }
  }

  /** The first constraint that is neither met nor dropped. There must be one. */
  Constraint firstUnmet() {
    while (prerequisites.get(firstUnmetIndex).dropped
        || prerequisites.get(firstUnmetIndex).prerequisite.placed) {
      firstUnmetIndex++;
    }
    return prerequisites.get(firstUnmetIndex);
  }

  @Override
  public int compareTo(Vertex other) {
    if (anchor != other.anchor) {
      return Integer.compare(anchor, other.anchor);
    }
    return distance != other.distance
        ? Integer.compare(distance, other.distance)
        : Integer.compare(rank, other.rank);
  }
}
