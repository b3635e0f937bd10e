package dev.kitsmith.internal.data;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kitsmith.diagnostic.SourceText;
import dev.kitsmith.internal.io.TextDecoder;
import dev.kitsmith.internal.report.Diagnostics;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DataFilesTest {
  private final Diagnostics diagnostics = new Diagnostics();

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void readsEveryUnicodeEncodingWithOrWithoutAMark(String encoding) {
    for (String mark : List.of("", "\ufeff")) {
      byte[] bytes = (mark + "a: цвет\r\n").getBytes(Charset.forName(encoding));
      assertThat(TextDecoder.decode(Path.of("a.yaml"), bytes).text()).isEqualTo("a: цвет\r\n");
    }
  }

  @Test
  void refusesACodePageAtItsLine() {
    byte[] bytes = "a: 1\nb: café\n".getBytes(ISO_8859_1);
    diagnostics.guard(() -> TextDecoder.decode(Path.of("a.yaml"), bytes));
    assertThat(diagnostics.sorted().get(0).span()).hasToString("a.yaml:2:7");
  }

  @Test
  void locatesAnErrorForWhichSnakeYamlHasNoPosition() {
    diagnostics.guard(() -> parse("a.yaml", "- ? 'a\n ';\n"));
    assertThat(diagnostics.sorted().get(0).span()).hasToString("a.yaml:2:3");
  }

  @Test
  void keepsScalarsAsTyped() {
    assertThat(Json.compact(texts(parse("a.yaml", "[050, 1.50, no, on, 000000, 0x1F, {a.b}]"))))
        .isEqualTo("[\"050\",\"1.50\",\"no\",\"on\",\"000000\",\"0x1F\",\"{a.b}\"]");
    assertThat(texts(parse("a.json", "[1.50, 1e3, /* c */ true,]")))
        .containsExactly("1.50", "1e3", "true");
  }

  @Test
  void numbersOfAnySizeAreWrittenBackAsJson() {
    assertThat(Json.compact(parse("a.yaml", "[+1, 050, -.5, 1., 0, 00.0, 1.e9999999999]")))
        .isEqualTo("[1,50,-0.5,1,0,0.0,1e9999999999]");
  }

  @Test
  void ownKeysBeatMergedOnesAndEarlierMergesBeatLater() {
    Node root = parse("a.yaml", "a: &a {x: 1, y: 1}\nb: &b {y: 2, z: 2}\nc: {x: 3, <<: [*a, *b]}");
    assertThat(Json.compact(root.asMapping().get("c"))).isEqualTo("{\"x\":3,\"y\":1,\"z\":2}");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.yaml", "a.json"})
  void spansHoldAfterCharactersOutsideTheBasicPlane(String file) {
    for (String padding : List.of("", "x")) {
      Node root =
          parse(file, "{\"a\": \"" + padding + "😀".repeat(3000) + "\",\n \"b\": \"here\"}");
      Node.Entry b = root.asMapping().entry("b");
      assertThat(b.keySpan().text()).isEqualTo("\"b\"");
      assertThat(b.value().span().text()).isEqualTo("\"here\"");
      assertThat(b.value().span()).hasToString(file + ":2:7");
    }
  }

  @Test
  void tellsALostColourFromAComment() {
    parse("a.yaml", "a: red #bad idea\nb: 1px # fff\nc: #fff\n  d: 1");
    assertThat(diagnostics.sorted()).isEmpty();
    parse("a.yaml", "a: #fff\nb: 1px solid #ccc\nc:\n  - #000 the ink");
    assertThat(diagnostics.sorted())
        .extracting(d -> d.span().text())
        .containsExactly("#fff", "#ccc", "#000");
  }

  private Node parse(String file, String text) {
    return DataFiles.parse(new SourceText(Path.of(file), text), diagnostics);
  }

  private static List<String> texts(Node list) {
    return list.asList().stream().map(Node::asText).toList();
  }

  /** Jackson reads a few thousand characters at a time. */
  @Test
  void spansAreRightAllThroughALongJsonFile() {
    StringJoiner json = new StringJoiner(",\n", "{", "}");
    for (int i = 0; i < 20_000; i++) {
      json.add("\"k" + i + "\":" + " ".repeat(i % 3) + (i % 2 == 0 ? i : "\"v" + i + "\""));
    }
    Node root =
        DataFiles.parse(new SourceText(Path.of("a.json"), json.toString()), new Diagnostics());
    assertThat(root.asMapping().entries())
        .hasSize(20_000)
        .allMatch(entry -> entry.keySpan().text().equals('"' + entry.key() + '"'))
        .allMatch(
            entry -> entry.value().span().text().replace("\"", "").equals(entry.value().asText()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"\"\"", "\"a\\\"\"", "\"\\\"a\"", "\"a\\\\\"", "\"\\u0061\\\"\\\"\"", "'a\"b'"})
  void aJsonStringIsFoundWhateverItEscapesAndWhateverFollows(String typed) {
    for (String colon : List.of(":", ": ", " :  ", " /* \"a\": */ : ", ": // \"a\":\n")) {
      String json = "{ " + typed + colon + typed + "}";
      Node root = DataFiles.parse(new SourceText(Path.of("a.json"), json), new Diagnostics());

      Node.Entry entry = root.asMapping().entries().get(0);
      assertThat(entry.keySpan().start()).as(json).isEqualTo(2);
      assertThat(entry.value().span().text()).as(json).isEqualTo(typed);
    }
  }
}
