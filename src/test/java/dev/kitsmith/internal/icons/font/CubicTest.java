package dev.kitsmith.internal.icons.font;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.CubicCurve2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class CubicTest {
  @Test
  void anyCubicIsApproximatedWithinAUnit() {
    Random random = new Random(1);
    for (int i = 0; i < 300; i++) {
      double[] to = random.doubles(6, 0, i % 2 == 0 ? 960 : 60).toArray();
      if (i % 5 == 0) {
        Arrays.fill(to, 0, 2, 0); // no tangent at the start
      }
      List<Line2D> cubic =
          lines(new CubicCurve2D.Double(0, 0, to[0], to[1], to[2], to[3], to[4], to[5]));
      List<Line2D> redrawn = lines(spline(new Cubic(0, 0, to).quadraticControls(), to[4], to[5]));

      assertThat(Math.max(farthest(cubic, redrawn), farthest(redrawn, cubic)))
          .as(Arrays.toString(to))
          .isLessThan(1);
    }
  }

  @Test
  void aDegreeElevatedQuadraticKeepsItsOneControlPoint() {
    assertThat(new Cubic(0, 0, new double[] {200, 0, 300, 100, 300, 300}).quadraticControls())
        .containsExactly(300, 0);
  }

  private static Path2D spline(double[] controls, double endX, double endY) {
    Path2D path = new Path2D.Double();
    path.moveTo(0, 0);
    for (int i = 0; i < controls.length; i += 2) {
      boolean last = i + 2 == controls.length;
      double x = last ? endX : (controls[i] + controls[i + 2]) / 2;
      double y = last ? endY : (controls[i + 1] + controls[i + 3]) / 2;
      path.quadTo(controls[i], controls[i + 1], x, y);
    }
    return path;
  }

  private static List<Line2D> lines(java.awt.Shape curve) {
    List<Line2D> lines = new ArrayList<>(List.of(new Line2D.Double()));
    double[] to = new double[6];
    for (PathIterator at = curve.getPathIterator(null, 0.05); !at.isDone(); at.next()) {
      at.currentSegment(to);
      Line2D last = lines.get(lines.size() - 1);
      lines.add(new Line2D.Double(last.getX2(), last.getY2(), to[0], to[1]));
    }
    return lines;
  }

  private static double farthest(List<Line2D> from, List<Line2D> to) {
    return from.stream()
        .mapToDouble(a -> to.stream().mapToDouble(b -> b.ptSegDist(a.getP2())).min().orElseThrow())
        .max()
        .orElseThrow();
  }
}
