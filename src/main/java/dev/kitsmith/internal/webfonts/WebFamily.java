package dev.kitsmith.internal.webfonts;

import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.opentype.FontDescription;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The files of one font family.
 *
 * @param span the entry of the setting that first lists it
 */
public record WebFamily(String name, Span span, List<Member> members) {
  /** A file, and the place of its layer in the project's stack. */
  public record Member(FontFile file, int layer) {}

  /** The files that hold one weight or range of weights, in one style and width. */
  public List<FaceFiles> faces() {
    Map<List<?>, FaceFiles> faces = new LinkedHashMap<>();
    for (Member member : members) {
      FontFile file = member.file();
      FontDescription font = file.description();
      double width = font.axis("wdth") == null ? font.width() : 100;
      faces
          .computeIfAbsent(
              List.of(file.minWeight(), file.maxWeight(), font.italic(), width),
              key ->
                  new FaceFiles(
                      file.minWeight(), file.maxWeight(), font.italic(), width, new ArrayList<>()))
          .members()
          .add(member);
    }
    return List.copyOf(faces.values());
  }

  /**
   * The faces that a browser would pick for a weight and style, by the rules of CSS Fonts 4: first
   * by width, then by style, then by weight.
   *
   * @param anyWidth whether to give one for each width, and not only for the most normal
   */
  List<FaceFiles> match(int weight, boolean italic, boolean anyWidth) {
    Comparator<FaceFiles> nearest =
        Comparator.<FaceFiles, Boolean>comparing(face -> face.italic() != italic)
            .thenComparingInt(face -> distance(weight, face.nearestWeight(weight)))
            .thenComparingInt(face -> -face.topLayer())
            .thenComparingInt(face -> face.minWeight() - face.maxWeight());
    SortedMap<Double, FaceFiles> byWidth = new TreeMap<>();
    for (FaceFiles face : faces()) {
      double rank = face.width() <= 100 ? 100 - face.width() : face.width();
      byWidth.merge(rank, face, (a, b) -> nearest.compare(a, b) <= 0 ? a : b);
    }
    return List.copyOf(byWidth.values()).subList(0, anyWidth ? byWidth.size() : 1);
  }

  /**
   * Lighter faces are tried first up to 500, and heavier ones above; 400 tries 500 before either.
   */
  private static int distance(int wanted, int offered) {
    int gap = Math.abs(wanted - offered);
    if (wanted >= 400 && wanted <= offered && offered <= 500) {
      return gap;
    }
    return gap == 0 ? 0 : gap + ((offered < wanted) == (wanted <= 500) ? 1000 : 2000);
  }
}
