package dev.kitsmith.internal.icons;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kitsmith.internal.icons.SpriteOptions.Layout;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ArrangementTest {
  @ParameterizedTest
  @EnumSource
  void cellsKeepTheirSizeAndTheirDistance(Layout layout) {
    Random random = new Random(1);
    for (int round = 0; round < 100; round++) {
      int padding = random.nextInt(4);
      List<Size> sizes = randomSizes(1 + random.nextInt(40), 1 + random.nextInt(40), random);
      Arrangement arrangement = Arrangement.of(sizes, layout, padding, 16_384);
      List<Cell> cells = arrangement.cells();
      assertThat(cells).map(cell -> new Size(cell.width(), cell.height())).isEqualTo(sizes);
      for (int i = 0; i < cells.size(); i++) {
        Cell cell = cells.get(i);
        assertThat(cell.x()).isBetween(0, arrangement.size().width() - cell.width());
        assertThat(cell.y()).isBetween(0, arrangement.size().height() - cell.height());
        assertThat(cells.subList(0, i)).allMatch(other -> gap(cell, other) >= padding);
      }
    }
  }

  @Test
  void packingWastesLittle() {
    List<Size> sizes = randomSizes(2_000, 64, new Random(2));
    long used = sizes.stream().mapToLong(Size::area).sum();
    assertThat(Arrangement.of(sizes, Layout.PACKED, 0, 16_384).size().area())
        .isLessThan(used * 115 / 100);
  }

  @Test
  void aSheetThatWouldBeTooHighIsMadeWider() {
    List<Size> three = Collections.nCopies(3, new Size(30, 60));
    assertThat(Arrangement.of(three, Layout.PACKED, 0, 100).size()).isEqualTo(new Size(90, 60));
  }

  private static List<Size> randomSizes(int count, int most, Random random) {
    return Stream.generate(() -> new Size(1 + random.nextInt(most), 1 + random.nextInt(most)))
        .limit(count)
        .toList();
  }

  private static int gap(Cell a, Cell b) {
    return Math.max(
        Math.max(a.x() - b.x() - b.width(), b.x() - a.x() - a.width()),
        Math.max(a.y() - b.y() - b.height(), b.y() - a.y() - a.height()));
  }
}
