package dev.kitsmith.internal.icons.outline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.report.Fault;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OutlinesTest {
  private static final String SQUARE = "<rect x='6' y='6' width='12' height='12'/>";

  private final Diagnostics diagnostics = new Diagnostics();

  @Test
  void viewBoxMapsToOneEmOfHeight() {
    Outline outline =
        outline("<svg viewBox='10 20 40 20'><rect x='20' y='25' width='10' height='10'/></svg>");

    assertThat(outline.width()).isEqualTo(2);
    assertThat(outline.path().getBounds2D()).isEqualTo(new Rectangle2D.Double(0.5, 0.25, 0.5, 0.5));
  }

  @Test
  void curvesStayCurvesAndFew() {
    assertThat(commands("<circle cx='12' cy='12' r='9'/>")).isEqualTo("MCCCCZ");
    assertThat(commands("<path d='M2 2Q12 30 22 2z'/>")).isEqualTo("MQLZ");
    assertThat(
            commands("<circle cx='12' cy='12' r='9' fill='none' stroke='red'/>")
                .replaceAll("[MZ]", ""))
        .isEqualTo("CCCCCCCC");
  }

  @Test
  void curvesThatTouchOnTheTopEdgeAreCut() {
    String drawing =
        "<clipPath id='c'><rect width='24' height='24' rx='6'/></clipPath>"
            + "<mask id='m' mask-type='alpha' maskUnits='userSpaceOnUse' x='0' y='0' width='14' height='14'><circle cx='7' r='7'/></mask>"
            + "<g clip-path='url(#c)'><rect mask='url(#m)' width='14' height='14'/></g>";
    Path2D path = outline(drawing).path();
    assertThat(path.contains(7 / 24.0, 6.9 / 24)).isTrue();
    assertThat(path.contains(7 / 24.0, 7.1 / 24)).isFalse();
    assertThat(path.contains(1 / 24.0, 1 / 24.0)).as("the clipped corner").isFalse();
  }

  @Test
  void inkOutsideTheViewBoxIsCutOff() {
    Rectangle2D bounds = outline("<circle cx='0' cy='24' r='12'/>").path().getBounds2D();

    assertThat(bounds.getMinX()).isCloseTo(0, within(1e-6));
    assertThat(bounds.getMaxY()).isCloseTo(1, within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<g fill='#fff'>" + SQUARE + "</g>",
        "<rect width='24' height='24' fill='white'/><g fill='#fff'>" + SQUARE + "</g>",
        "<rect width='24' height='24' fill='white' fill-opacity='.01'/>" + SQUARE,
        "<g fill='gold'>" + SQUARE + "</g>",
        "<g opacity='.3'>" + SQUARE + "</g>"
      })
  void aShapeAloneIsInkInAnyColour(String drawing) {
    assertThat(Likeness.pathData(outline(drawing))).isEqualTo(Likeness.pathData(outline(SQUARE)));
    assertThat(diagnostics.sorted()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      <text>A</text> | cannot show text
      <image href='a.png'/> | cannot show an embedded image
      <foreignObject/> | cannot show a <foreignObject>
      <filter id='f'/><circle r='9' filter='url(#f)'/> | cannot show a filter
      <linearGradient id='g'/><circle r='9' fill='url(#g)'/> | cannot show a gradient
      <pattern id='p'/><circle r='9' stroke='url(#p)'/> | cannot show a pattern
      <path d='M1 1h9' stroke='red' marker-end='url(#m)'/> | cannot show a marker
      <circle r='9' opacity='.3'/> | cannot show a tint
      <circle r='9' clip-path='inset(1px)'/> | cannot show the clip-path inset(1px)
      <use href='other.svg#a'/> | "other.svg#a" names nothing
      <circle r='9' fill='blak'/> | "blak" is no colour
      <circle r='9' transform='spin(3)'/> | "spin(3)" cannot be read
      <style>g:has(a) {fill: red}</style> | without the rule for g:has(a)
      <style>g {fill: red</style> | this '{' is not closed
      <path d='M1 1 L2 x3'/> | expected a number at character 9 ("x3")
      <path d='L1 1'/> | expected M at character 1
      <path d='M1 1 A1 1 0 2 0 3 3'/> | expected 0 or 1
      <path d='M1 1 C1 2'/> | expected a number at its end
      <path d='M1 1z 4'/> | expected a command
      <polygon points='1 2 3'/> | point 2 is not a pair
      """)
  void warnsAtTheLine(String element, String message) {
    outline(SQUARE + "\n" + element);

    assertThat(diagnostics.sorted())
        .singleElement()
        .satisfies(
            warning -> {
              assertThat(warning.isError()).isFalse();
              assertThat(warning.message()).contains(message);
              assertThat(warning.span()).extracting(Span::line).isEqualTo(3);
            });
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "<g fill='none'>" + SQUARE + "</g>",
        "<circle cx='99' r='5'/>",
        "<path d='M1 1 9 9'/>"
      })
  void warnsOfNoInk(String drawing) {
    assertThat(commands(drawing)).isEmpty();
    assertThat(diagnostics.sorted()).extracting(Diagnostic::code).containsExactly("glyph-empty");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      <g id='a'><use href='#a'/></g> | refers to itself
      <mask id='m'><circle r='5' mask='url(#m)'/></mask><circle r='5' mask='url(#m)'/> | refers to itself
      <clipPath id='c' clip-path='url(#c)'/><circle r='5' clip-path='url(#c)'/> | refers to itself
      <path d='M0 0h24' stroke='red' stroke-dasharray='1e-6'/> | past the limit
      <circle r='1e30'/> | too large
      """)
  void refusesWhatHasNoEnd(String drawing, String message) {
    assertThatThrownBy(() -> outline(drawing))
        .isInstanceOf(Fault.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"<g id='n0'/>", "<circle id='n0' r='5'/>"})
  void refusesUsesThatMultiply(String leaf) {
    StringBuilder defs = new StringBuilder(leaf);
    for (int i = 1; i <= 12; i++) {
      defs.append("<g id='n" + i + "'>" + ("<use href='#n" + (i - 1) + "'/>").repeat(10) + "</g>");
    }

    assertThatThrownBy(() -> outline("<defs>" + defs + "</defs><use href='#n12'/>"))
        .isInstanceOf(Fault.class)
        .hasMessageContaining("past the limit");
  }

  @Test
  void anyPathDataGivesAnOutlineInsideTheBox() {
    Random random = new Random(1);
    for (int i = 0; i < 500; i++) {
      String paint =
          i % 2 == 0 ? "fill-rule='evenodd'" : "fill='none' stroke='red' stroke-linecap='round'";
      String drawing = "<path " + paint + " d='" + pathData(random) + "'/>";

      Path2D path = outline(drawing).path();

      double[] point = new double[6];
      for (var steps = path.getPathIterator(null, 0.001); !steps.isDone(); steps.next()) {
        steps.currentSegment(point);
        assertThat(Math.max(Math.abs(point[0] - 0.5), Math.abs(point[1] - 0.5)))
            .as(drawing)
            .isLessThan(0.51);
      }
    }
  }

  @Test
  void refusesAScribble() {
    assertThatThrownBy(() -> outline("<path d='M0 0" + "l24 24-23-24".repeat(300) + "'/>"))
        .isInstanceOf(Fault.class)
        .hasMessageContaining("500 times the drawing's height");
  }

  private static String pathData(Random random) {
    String[] odd = {"0", "1", "-.5.5", "1e-3", "1e3", "1e99", ",", "e", "-"};
    StringBuilder data = new StringBuilder("M12 12");
    for (int commands = random.nextInt(8); commands > 0; commands--) {
      int command = random.nextInt(20);
      data.append("MLHVCSQTAZmlhvcsqtaz".charAt(command));
      for (int i = 0; i < "2211644270".charAt(command % 10) - '0'; i++) {
        boolean flag = command % 10 == 8 && (i == 3 || i == 4);
        data.append(' ')
            .append(
                random.nextInt(30) == 0
                    ? odd[random.nextInt(odd.length)]
                    : random.nextInt(flag ? 2 : 24));
      }
    }
    return data.toString();
  }

  private String commands(String drawing) {
    return Likeness.pathData(outline(drawing)).replaceAll("[^A-Z]", "");
  }

  private Outline outline(String drawing) {
    return Drawings.outline(drawing, diagnostics);
  }
}
