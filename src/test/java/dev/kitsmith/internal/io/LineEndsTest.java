package dev.kitsmith.internal.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LineEndsTest {
  @Test
  void anOffsetAtALineEndStaysBeforeItsCarriageReturn() {
    // Read as "a\n\nb\nc\nd".
    IntUnaryOperator offsets = LineEnds.offsetsIn("a\r\n\r\nb\nc\r\nd");

    assertThat(IntStream.rangeClosed(0, 8).map(offsets).toArray())
        .containsExactly(0, 1, 3, 5, 6, 7, 8, 10, 11);
  }
}
