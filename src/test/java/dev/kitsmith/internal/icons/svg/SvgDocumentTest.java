package dev.kitsmith.internal.icons.svg;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.diagnostic.SourceText;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.report.Limits;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SvgDocumentTest {
  private static final String SVG = "<svg viewBox='0 0 1 1'>";

  private final Diagnostics diagnostics = new Diagnostics();

  private SvgDocument parse(String xml) {
    return SvgDocument.parse(new SourceText(Path.of("a.svg"), xml), diagnostics);
  }

  private Diagnostic error(String xml) {
    assertThat(diagnostics.attempt(() -> parse(xml))).isEmpty();
    return diagnostics.sorted().get(0);
  }

  @Test
  void resolvesEntitiesDefaultsAndPrefixes() {
    SvgElement root =
        parse(
                """
                <!DOCTYPE svg [ <!-- ] --> <!ENTITY box "0 0 &n; &n;"> <!ENTITY n "8">
                  <!ENTITY use "<use l:href='#a'/>b"> <!ELEMENT svg ANY>
                  <!ATTLIST svg xmlns:l CDATA #FIXED "http://www.w3.org/1999/xlink" k (a|b) #IMPLIED> ]>
                <svg viewBox="&box;" t="a\r\nb&#10;">a&use;<?pi?><![CDATA[<&]]><!-- -->&#x1F600;</svg>
                """)
            .root();

    assertThat(root.attributes()).isEqualTo(Map.of("viewBox", "0 0 8 8", "t", "a b\n"));
    assertThat(root.text()).isEqualTo("ab<&😀");
    assertThat(root.children().get(0).href()).isEqualTo("#a");
    assertThat(root.children().get(0).span().text()).isEqualTo("&use;");
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,false",
    "windows-1251,false",
    "Shift_JIS,false"
  })
  void decodes(String encoding, boolean marked, @TempDir Path folder) throws IOException {
    String xml = "<?xml version='1.0' encoding='" + encoding + "'?>" + SVG + "Жук</svg>";
    Path file = folder.resolve("a.svg");
    Files.writeString(file, (marked ? "\uFEFF" : "") + xml, Charset.forName(encoding));

    assertThat(SvgDocument.parse(XmlEncoding.read(file, new Inputs()), diagnostics).root().text())
        .isEqualTo("Жук");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          viewBox='-1,2.5 1e1 4' width='9'     | -1 | 2.5 | 10 | 4  | 0
          width='1in' height='12pt'            | 0  | 0   | 96 | 16 | 0
          viewBox='0 0 0 1' width='2' height='3px' | 0 | 0 | 2 | 3  | 1
          """)
  void findsTheBox(String size, double x, double y, double width, double height, int warnings) {
    assertThat(parse("<svg " + size + "/>").viewBox()).isEqualTo(new ViewBox(x, y, width, height));
    assertThat(diagnostics.sorted()).hasSize(warnings);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "width='100%' height='100%'", "viewBox='0 0 1f NaN'"})
  void needsASize(String size) {
    assertThat(error("<svg " + size + "/>").code()).isEqualTo("svg-size");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          <g></svg>        | expected </g> but found </svg>
          <g>              | <g> is not closed
          <g a=1/>         | expected a value in quotes but found '1'
          <g a='1' a='2'/> | the attribute a is given twice
          &nbsp;           | the entity &nbsp; is not declared in this file
          &#0;             | this does not refer to a character that XML allows
          <!-- a           | this comment is not closed
          </svg><svg/>     | nothing may follow the root element
          """)
  void placesBrokenXml(String secondLine, String message) {
    Diagnostic error = error(SVG + "\r\n" + secondLine);

    assertThat(error.message()).isEqualTo("invalid XML: " + message);
    assertThat(Objects.requireNonNull(error.span()).line()).isEqualTo(2);
  }

  @Test
  void refusesAnExternalEntity(@TempDir Path folder) throws IOException {
    Path other = Files.writeString(folder.resolve("other.txt"), "text");
    String doctype = "<!DOCTYPE svg [<!ENTITY e SYSTEM '" + other.toUri() + "'>]>";

    assertThat(error(doctype + SVG + "&e;</svg>").code()).isEqualTo("external-entity");
  }

  @Test
  void refusesEntitiesThatMultiply() {
    StringBuilder doctype = new StringBuilder("<!DOCTYPE svg [<!ENTITY e0 ''>");
    for (int i = 1; i <= 30; i++) {
      doctype.append("<!ENTITY e" + i + " '" + ("&e" + (i - 1) + ";").repeat(10) + "'>");
    }

    assertThat(error(doctype + "]>" + SVG + "&e30;</svg>").message())
        .endsWith("limit of one million characters");
  }

  @Test
  void refusesDeepNesting() {
    assertThat(error(SVG + "<g>".repeat(10_000)).message()).endsWith("limit of 200 levels");
  }

  @Test
  void refusesTooManyNodes() {
    assertThat(error(SVG + "<g/>".repeat(Limits.NODES)).message()).contains("one million");
  }
}
