package dev.kitsmith.internal.icons.minify;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kitsmith.diagnostic.SourceText;
import dev.kitsmith.internal.icons.svg.SvgDocument;
import dev.kitsmith.internal.icons.svg.Symbols;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.testing.Browser;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SvgMinifierTest {
  /**
   * Gives how many pixels the first drawing inks at 1,200 by 1,200, and how many clearly differ.
   */
  private static final String COMPARE =
      """
      const draw = async (symbol) => {
        const image = new Image();
        image.src = 'data:image/svg+xml,' + encodeURIComponent(
          `<svg xmlns="http://www.w3.org/2000/svg" width="1200" height="1200">${symbol}<use href="#a"/></svg>`);
        await image.decode();
        const canvas = new OffscreenCanvas(1200, 1200).getContext('2d', {willReadFrequently: true});
        canvas.drawImage(image, 0, 0);
        return canvas.getImageData(0, 0, 1200, 1200).data;
      };
      return Promise.all([...arguments].map(draw)).then(([a, b]) => {
        let inked = 0, different = 0;
        for (let i = 3; i < a.length; i += 4) {
          if (a[i]) inked++;
          if (Math.abs(a[i] - b[i]) > 128) different++;
        }
        return [inked, different];
      });
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          <path d='M 2.00004,2 L 22,2 L 22,22 L 2,2 Z'/>             | <path d='M2 2h20v20z'/>
          <path d='M10 10 L10.5 10.5 L10 10.75 L10 10'/>             | <path d='M10 10l.5.5-.5.25v-.75'/>
          <path d='M0 0 C1 1 2 1 3 0 C4 -1 5 -1 6 0 Q7 1 8 0 Q9 -1 10 0'/> | <path d='M0 0c1 1 2 1 3 0s2-1 3 0q1 1 2 0t2 0'/>
          <path d='M0 0 h1.0004 h1.0004 h1.0004 h1.0004'/>           | <path d='M0 0h1 1.001 1 1.001'/>
          <path d='M 1,1 L 1,1 M 5,5 A 2,2 30 0 1 7,7'/>             | <path d='M1 1h0M5 5a2 2 0 0 1 2 2'/>
          <path transform='scale(10)' d='M 0.123456,0 H 1'/>         | <path transform='scale(10)' d='M.1235 0H1'/>
          <polygon points='1,1 5,1 5,5'/><line x2='3' y2='4'/>       | <path d='M1 1h4v4z'/><path d='M0 0l3 4'/>
          <g id='Page-1'><g id='b' class='c' fill='#FF0000'/></g>    | <g class='_a__c' fill='#F00'/>
          <g id='b'/><use href='#b'/>                                | <g id='_a__b'/><use href='#_a__b'/>
          <rect fill='red' stroke='tan'/><rect fill='red' stroke='tan'/><rect stroke='tan' fill='red'/> | <g fill='red' stroke='tan'><rect/><rect/><rect/></g>
          """)
  void writesTheShortestForm(String content, String expected) {
    assertThat(symbol(SvgMinifier.minify(parse("0 0 24 24", content))).replace('"', '\''))
        .isEqualTo("<symbol id='a' viewBox='0 0 24 24'>" + expected + "</symbol>");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<path DATA><animate attributeName='d' to='M0 0L1 1L0 0Z'/></path>",
        "<style>path:hover{d:path('M0 0L1 1L0 0Z')}</style><path DATA/>",
        "<marker id='m'/><path DATA marker-mid='url(#m)'/>",
        "<path DATA style='stroke-dasharray:1'/>",
        "<path DATA pathLength='1'/>",
        "<path DATA style='transform:scale(900)'/>",
        "<svg viewBox='0 0 .1 .1'><path DATA/></svg>",
        "<clipPath clipPathUnits='objectBoundingBox'><path DATA/></clipPath>",
        "<g id='g' transform='scale(2)'><use href='#g'/><path DATA/></g>",
        "<path d='M 1.00001 1 L 2 2 L oops'/>",
        "<polygon points='1,1 2,2 L 3,3'/><line x2='50%'/><line x1='1 2' y1=''/>"
      })
  void leavesAloneWhatDependsOnTheExactData(String content) {
    SvgDocument document =
        parse("0 0 24 24", content.replace("DATA", "d='M 1.00001 1 L 2 2 L 1.00001 1 Z'"));
    assertThat(symbol(SvgMinifier.minify(document))).isEqualTo(symbol(document));
  }

  @ParameterizedTest
  @ExtendWith(Browser.Extension.class)
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          0 0 24 24   | <path d='M 2.0004,12 A 10.0004,10.0004 0 0 1 21.9996,12.0004 Z'/>
          0 0 24 24   | <path d='M 12,2 a 10,10 0 1 0 0.0004,0 Z'/>
          0 0 24 24   | <path d='M 12,4 a 8,5 20.00049 1 0 0.0104,0.0004 Z'/>
          0 0 24 24   | <path stroke='red' stroke-width='6' stroke-linecap='square' d='M 6,6 l 0.0004,0.0003 M 16,16 L 16,16'/>
          0 0 24 24   | <path stroke='red' stroke-width='6' stroke-linecap='round' stroke-linejoin='round' d='M 6,6 l 0.0001,0 M 16,16 Z'/>
          0 0 24 24   | <path fill='none' stroke='red' stroke-width='4' d='M 4,12 C 4.0004,11.9996 12,20 20,12'/>
          0 0 24 24   | <g style='stroke:red'><path id='p' d='M 6,6 l 0.0004,0.0003'/></g><use href='#p' stroke='red' stroke-width='6' stroke-linecap='square'/>
          0 0 24 24   | <linearGradient id='g'><stop/></linearGradient><path stroke='url(#g)' d='M 2,12 L 22,12.0004'/>
          0 0 24 24   | <defs><path id='p' transform='scale(30)' d='M 0.00149,0.00149 H 0.02049 V 0.02049 Z'/></defs><use href='#p' transform='scale(30)'/>
          0 0 24 24   | <clipPath id='c'><path transform='scale(30)' d='M 0.00149,0.00149 H 0.02049 V 0.02049 Z'/></clipPath><rect width='1' height='1' transform='scale(30)' clip-path='url(#c)'/>
          0 0 .01 .01 | <path d='M 0.0012345,0.0012345 H 0.0087654 V 0.0087654 Z'/>
          0 0 9e5 9e5 | <path d='M 123456.789,123456.789 H 876543.21 V 876543.21 Z'/>
          1e5 0 24 24 | <path d='M 100002.1234,2 L 100020.4321,4.1234 L 100010,20 Z'/>
          """)
  void looksTheSameWhereRoundingIsRisky(String box, String content, Browser browser) {
    assertSamePixels(parse(box, content), browser);
  }

  @Test
  @ExtendWith(Browser.Extension.class)
  void randomPathsLookTheSame(Browser browser) {
    Random random = new Random(1);
    for (int round = 0; round < 12; round++) {
      StringBuilder data = new StringBuilder("M 12 12");
      for (int i = 0; i < 12; i++) {
        int kind = random.nextInt(10);
        boolean relative = random.nextBoolean();
        data.append((relative ? "mlhvcsqtaz" : "MLHVCSQTAZ").charAt(kind));
        data.append(
            kind == 8 ? "5.12345 3.54321 40 " + random.nextInt(2) + " " + random.nextInt(2) : "");
        for (int left = "2211644220".charAt(kind) - '0'; left > 0; left--) {
          data.append(' ').append(relative ? random.nextDouble(-4, 4) : random.nextDouble(24));
        }
      }
      String paint = round % 2 == 0 ? "" : "fill='none' stroke='red'";
      SvgDocument document = parse("0 0 24 24", "<path " + paint + " d='" + data + "'/>");
      assertThat(symbol(SvgMinifier.minify(document)))
          .hasSizeLessThan(symbol(document).length() * 2 / 3);
      assertSamePixels(document, browser);
    }
  }

  private static void assertSamePixels(SvgDocument document, Browser browser) {
    browser.open(URI.create("about:blank"));
    List<?> counts =
        (List<?>) browser.run(COMPARE, symbol(document), symbol(SvgMinifier.minify(document)));
    assertThat((Long) counts.get(0)).as("inked pixels").isGreaterThan(10_000);
    assertThat((Long) counts.get(1)).as("different pixels in " + symbol(document)).isLessThan(10);
  }

  private static SvgDocument parse(String box, String content) {
    String xml = "<svg viewBox='" + box + "'>" + content + "</svg>";
    return SvgDocument.parse(new SourceText(Path.of("a.svg"), xml), new Diagnostics());
  }

  private static String symbol(SvgDocument document) {
    return Symbols.symbol("a", document, new Diagnostics());
  }
}
