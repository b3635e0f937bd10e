package dev.kitsmith.internal.webfonts;

import dev.kitsmith.internal.webfonts.WebFamily.Member;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Set;

/**
 * The files that hold one face. They may be split by script, and a variable font may come several
 * times, with different sets of axes.
 *
 * @param width in percent
 */
public record FaceFiles(
    int minWeight, int maxWeight, boolean italic, double width, List<Member> members) {
  /** A file, and the characters that are taken from it. */
  record Part(FontFile file, BitSet characters) {}

  /** The value of the {@code font-weight} descriptor. */
  public String weight() {
    return minWeight == maxWeight ? Integer.toString(minWeight) : minWeight + " " + maxWeight;
  }

  int nearestWeight(int weight) {
    return Math.max(minWeight, Math.min(maxWeight, weight));
  }

  int topLayer() {
    int top = 0;
    for (Member member : members) {
      top = Math.max(top, member.layer());
    }
    return top;
  }

  boolean hasAxis(String tag) {
    return members.stream().anyMatch(member -> member.file().description().axis(tag) != null);
  }

  /**
   * Gives each character to one file, and leaves out the files that get none. A higher layer comes
   * first, then a file with more of the wanted axes. Among equals, the smallest Latin file takes
   * the space and all else that it has, since nearly every page loads it; then come the others, the
   * smallest first.
   */
  List<Part> split(Set<String> axes) {
    Comparator<Member> rank =
        Comparator.<Member>comparingInt(member -> -member.layer())
            .thenComparingLong(
                member ->
                    axes.stream()
                        .filter(tag -> member.file().description().axis(tag) == null)
                        .count());
    Comparator<Member> size =
        Comparator.<Member>comparingInt(
                member -> member.file().description().characters().cardinality())
            .thenComparing(member -> member.file().packing())
            .thenComparingInt(member -> member.file().size());
    List<Member> order = new ArrayList<>(members);
    order.sort(rank.thenComparing(size));
    for (int i = 0; i < order.size(); i++) {
      if (order.get(i).file().covers(WritingSystem.LATIN.sample())) {
        order.add(0, order.remove(i));
        break;
      }
    }
    order.sort(rank);

    List<Part> parts = new ArrayList<>();
    BitSet taken = new BitSet();
    taken.set(0, ' '); // control characters are never drawn
    for (Member member : order) {
      BitSet own = (BitSet) member.file().description().characters().clone();
      own.andNot(taken);
      taken.or(own);
      if (!own.isEmpty()) {
        parts.add(new Part(member.file(), own));
      }
    }
    return parts;
  }
}
