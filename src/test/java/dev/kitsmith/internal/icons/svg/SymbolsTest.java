package dev.kitsmith.internal.icons.svg;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kitsmith.diagnostic.SourceText;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.report.Diagnostics;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.xml.sax.InputSource;
import org.xml.sax.helpers.DefaultHandler;

class SymbolsTest {
  private final Diagnostics diagnostics = new Diagnostics();

  private String sprite(String xml) {
    SvgDocument document = SvgDocument.parse(new SourceText(Path.of("a.svg"), xml), diagnostics);
    return Symbols.sprite(List.of(Symbols.symbol("a", document, diagnostics)));
  }

  private void check(String content, String expected, int warnings) {
    assertThat(sprite("<svg viewBox='0 0 1 1'>" + content + "<g/></svg>").replace('"', '\''))
        .contains("<symbol id='a' viewBox='0 0 1 1'>" + expected + "<g/></symbol>");
    assertThat(diagnostics.sorted()).hasSize(warnings);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          <g id='a' class='b  c' aria-labelledby='t d'/> | <g id='_a__a' class='_a__b _a__c' aria-labelledby='_a__t _a__d'/>
          <set begin='0.5s; x.end+1.5s' end='click'/>    | <set begin='0.5s;_a__x.end+1.5s' end='click'/>
          <set attributeName='xlink:href' to='#x'/>      | <set attributeName='href' to='#_a__x'/>
          <style>.b>#c{fill:#abc}</style>                | <style>._a__b&gt;#_a__c{fill:#abc}</style>
          <style>@keyframes k{to{r:1}}.b{animation:k 1s}</style> | <style>@keyframes _a__k{to{r:1}}._a__b{animation:_a__k 1s}</style>
          <style>@font-face{font-family:F}.b{font:1px F}</style> | <style>@font-face{font-family:'_a__f'}._a__b{font:1px '_a__f'}</style>
          <text aria-label='url(x)'>url(#x) &lt;/text></text> | <text aria-label='url(x)'>url(#x) &lt;/text&gt;</text>
          <metadata>m</metadata><g data-name='n' e:k='v'/> | <g/>
          <img/><a HREF='b.svg' ONCLICK='f()'/>          | <a/>
          <title>t<style/></title>                       | <title>t</title>
          """)
  void rewritesInSilence(String content, String expected) {
    check(content, expected, 0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          <script>f()</script>                            | ``
          <foreignObject><p>t</p></foreignObject>         | ``
          <g onclick='f()'/>                              | <g/>
          <a xlink:href=' java&#9;script:f()'/>           | <a/>
          <a href='data:text/html,x'/>                    | <a/>
          <set attributeName='href' to='javascript:f()'/> | ``
          <animate attributeName='xlink:href' values='#a;javascript:f()'/> | ``
          <set attributeName='onclick' to='f()'/>         | ``
          <image href='b.png'/>                           | <image/>
          <g fill='url(b.svg#c) red'/>                    | <g fill='red'/>
          <g style='mask:URL( "b.svg" );opacity:0'/>      | <g style='opacity:0'/>
          <g mask='u\\72l(b.svg)'/>                       | <g/>
          <g style='mask:image-set(var(--b) 1x)'/>        | <g/>
          <style>@import 'b.css';</style>                 | <style/>
          """)
  void dropsWithAWarning(String content, String expected) {
    check(content, expected, 1);
  }

  @Test
  void damagedFilesGiveAFaultOrAWellFormedSprite() throws Exception {
    SAXParser checker = SAXParserFactory.newDefaultNSInstance().newSAXParser();
    Inputs inputs = new Inputs();
    Random random = new Random(1);
    String signs = "<>&;#\"'\\(){}[]:.,/*@!=% \n";
    int written = 0;
    for (Path file : inputs.children(SymbolsBrowserTest.FIXTURES)) {
      String original = inputs.text(file).text();
      for (int round = 0; round < 500; round++) {
        StringBuilder xml = new StringBuilder(original);
        for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
          int at = random.nextInt(xml.length());
          xml.replace(
              at, at + random.nextInt(4), "" + signs.charAt(random.nextInt(signs.length())));
        }
        Optional<String> sprite = diagnostics.attempt(() -> sprite(xml.toString()));
        if (sprite.isPresent()) {
          checker.parse(new InputSource(new StringReader(sprite.get())), new DefaultHandler());
          written++;
        }
      }
    }
    assertThat(written).isGreaterThan(300);
  }
}
