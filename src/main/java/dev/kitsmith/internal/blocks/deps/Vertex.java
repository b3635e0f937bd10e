package dev.kitsmith.internal.blocks.deps;

import dev.kitsmith.bem.Entity;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An entity while it is being ordered. */
final class Vertex implements Comparable<Vertex> {
  /** One entity's wait for another: for a {@code mustDeps} link, or else for its owner. */
  static final class Wait {
    final Vertex waiter;
    final Vertex awaited;
    final @Nullable Link link;
    boolean dropped;

    private Wait(Vertex waiter, Vertex awaited, @Nullable Link link) {
      this.waiter = waiter;
      this.awaited = awaited;
      this.link = link;
    }
  }

  final Entity entity;
  final List<Wait> waits = new ArrayList<>();
  final List<Wait> waiters = new ArrayList<>();
  private final int rank;
  private final int blockRank;

  int pending;
  boolean placed;

  /** Where the vertex aims to stand: so many blocks behind the block of this rank. */
  private int anchor;

  private int distance;
  private int firstOpenWait;

  Vertex(Entity entity, int rank, int blockRank) {
    this.entity = entity;
    this.rank = rank;
    this.blockRank = blockRank;
  }

  void waitFor(Vertex other, @Nullable Link link) {
    Wait wait = new Wait(this, other, link);
    waits.add(wait);
    other.waiters.add(wait);
  }

  void reset() {
    placed = false;
    anchor = blockRank;
    distance = 0;
    firstOpenWait = 0;
    pending = 0;
    for (Wait wait : waits) {
      pending += wait.dropped ? 0 : 1;
    }
  }

  /** Moves behind {@code other}, and behind the rest of its block if that is another. */
  void standBehind(Vertex other) {
    int behind = other.distance + (other.blockRank == blockRank ? 0 : 1);
    if (other.anchor > anchor || (other.anchor == anchor && behind > distance)) {
      anchor = other.anchor;
      distance = behind;
    }
  }

  /** The first wait that still holds this vertex back. There has to be one. */
  Wait openWait() {
    while (waits.get(firstOpenWait).dropped || waits.get(firstOpenWait).awaited.placed) {
      firstOpenWait++;
    }
    return waits.get(firstOpenWait);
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
