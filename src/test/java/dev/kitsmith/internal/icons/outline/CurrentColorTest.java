package dev.kitsmith.internal.icons.outline;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kitsmith.diagnostic.SourceText;
import dev.kitsmith.internal.icons.svg.SvgDocument;
import dev.kitsmith.internal.icons.svg.Symbols;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.testing.Browser;
import dev.kitsmith.testing.Kits;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CurrentColorTest {
  private static final String SQUARE = "width='20' height='20'";

  /** Each drawing covers the left of its box and leaves the right clear. */
  @ParameterizedTest
  @ExtendWith(Browser.Extension.class)
  @ValueSource(
      strings = {
        "><rect SQUARE/>",
        "fill='none'><rect SQUARE fill='#F00' stroke='red'/><rect width='40' height='20'/>",
        "><line x2='20' y1='10' y2='10' stroke='red' stroke-width='20'/>",
        "color='red'><rect SQUARE fill='currentColor'/>",
        "><style>.a{fill:red!important}</style><rect class='a' SQUARE/><rect display='none' fill='tan'/>",
        "><defs><rect id='a' SQUARE style='fill:rgb(255 0 0)'/></defs><use href='#a'/>",
        "fill='#fff'><mask id='m'><rect SQUARE/><rect x='20' SQUARE fill='#000'/></mask><rect width='40' height='20' mask='url(#m)'/>"
      })
  void oneColourBecomesTheTextColour(String drawing, Browser browser, @TempDir Path folder) {
    String symbol = Symbols.symbol("a", CurrentColor.apply(parse(drawing)), new Diagnostics());
    Kits.write(
        folder,
        "a.html",
        "<body style='margin:0;color:blue'><svg width=40 height=20><use href='#a'/></svg>"
            + Symbols.sprite(List.of(symbol)));
    BufferedImage shot = browser.viewport(100, 100, 1).open(folder.resolve("a.html")).screenshot();
    assertThat(shot.getRGB(10, 10)).isEqualTo(0xFF0000FF);
    assertThat(shot.getRGB(30, 10)).isEqualTo(0xFFFFFFFF);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "><rect SQUARE/><rect SQUARE fill='#fff'/>",
        "><rect SQUARE stroke='red'/>",
        "><rect SQUARE fill='currentColor'/><rect SQUARE fill='red'/>",
        "><rect SQUARE fill='#0008'/>",
        "><rect SQUARE style='fill:var(--a,red)'/>",
        "><linearGradient id='g'/><rect SQUARE fill='url(#g)'/>",
        "><rect SQUARE><animate attributeName='fill' to='red'/></rect>",
        "><mask id='m'><use href='#a'/></mask><rect id='a' SQUARE fill='#fff' mask='url(#m)'/>"
      })
  void anyOtherDrawingIsLeftAlone(String drawing) {
    SvgDocument document = parse(drawing);
    assertThat(CurrentColor.apply(document)).isSameAs(document);
  }

  private static SvgDocument parse(String drawing) {
    String xml = "<svg viewBox='0 0 40 20' " + drawing.replace("SQUARE", SQUARE) + "</svg>";
    return SvgDocument.parse(new SourceText(Path.of("a.svg"), xml), new Diagnostics());
  }
}
