package dev.kitsmith;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kitsmith.testing.Kits;
import java.net.URI;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.text.Normalizer;
import java.util.Base64;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A kit gives the same output however a system has checked it out. */
class CheckoutTest {
  private static final String SVG =
      "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 8 8'>\n<path d='M4 0l4 8H0z'/>\n</svg>\n";

  private static final Map<String, String> FILES =
      Map.ofEntries(
          entry(
              "kitsmith.yaml",
              """
              extends: [bäse]
              css: {sourceMap: true, hash: true}
              tokens: [tokens, 'möre/*é.yaml', '!tokens/öld.yaml']
              styles: [stýles/main.scss]
              themes:
                été: {selector: .summer}
              """),
          entry("bäse/tokens/a.yaml", "ink: '#111'\n"),
          entry("möre/é.yaml", "gap: 4px\n"),
          entry("tokens/öld.yaml", "old: '{gone}'\n"),
          entry("tokens/themes/été.yaml", "ink: '#222'\n"),
          entry("tokens/wide.js", "import wide from '../lïb/wïde.js';\nexport default {wide};\n"),
          entry("lïb/wïde.js", "export default `${`a\nb`.length}px`;\n"),
          entry("stýles/main.scss", "/* one\n two */\n@use 'thème';\n"),
          entry("stýles/_thème.scss", "main {\n  margin: token('gap');\n}\n"),
          entry(
              "blocks/card/card.css",
              "@import '../../lïb/réset.css';\n.card {\n  background: url(../../lïb/café.svg);\n}\n"),
          entry("blocks/card/card.js", "console.log(`a\nb`);\n"),
          entry("lïb/réset.css", "p {\n  margin:\n    0;\n}\n"),
          entry("lïb/café.svg", SVG),
          entry("icons/up.svg", SVG),
          entry("pages/logo.svg", SVG),
          entry("pages/data.json", "{\n}\n"),
          entry(
              "pages/home.html",
              "<html>\n<head>\n</head>\n<body>\n<p class=card>\n<img src=logo.svg>\n</body>\n</html>\n"));

  @TempDir Path folder;

  @Test
  void crlfChangesNoByte() {
    Map<String, String> plain = output("plain", name -> name, text -> text);

    assertThat(String.join("", plain.values())).contains("--wide: 3px", "sourcesContent");
    assertThat(output("crlf", name -> name, text -> text.replace("\n", "\r\n"))).isEqualTo(plain);
  }

  @Test
  void aLoneCarriageReturnEndsALineInASource() {
    Kits.write(folder, "blocks/a/a.js", "a();\rb();\r");

    assertThat(compile(folder).text("default/scripts.js")).contains("a();\nb();");
  }

  /** A source map and the style guide show the names of the sources, so they do differ. */
  @Test
  void decomposedNamesChangeNothingElse() {
    UnaryOperator<String> withoutMaps = text -> text.replace("sourceMap: true, ", "");
    Map<String, String> plain = output("plain", name -> name, withoutMaps);
    plain.remove("default/styleguide.html");

    assertThat(String.join("", plain.values())).contains("margin: 4px", ".summer");
    assertThat(output("nfd", CheckoutTest::decomposed, withoutMaps)).containsAllEntriesOf(plain);
  }

  @Test
  void decomposedAddressesFindComposedNames() {
    Kits.write(
        folder,
        "blocks/a/a.css",
        decomposed(".a { background: url(é.svg) }"),
        "blocks/a/é.svg",
        SVG);

    assertThat(compile(folder).files()).anyMatch(path -> path.startsWith("default/assets/é."));
  }

  @Test
  void aPageLinksToAFileAsItIsPublished() {
    Kits.write(
        folder,
        "tokens/a.yaml",
        "gap: 4px",
        "pages/a.html",
        "<img src=é.svg>",
        decomposed("pages/é.svg"),
        SVG);

    KitResult result = compile(folder);
    String address = result.text("default/a.html").replaceFirst("(?s).*<img src=(.*?)>.*", "$1");
    assertThat(result.files()).contains("default/" + URI.create(address).getPath());
  }

  @Test
  void lineEndsStayWhereTheyMatter() throws NoSuchAlgorithmException {
    String script = "a();\r\n";
    String hash =
        Base64.getEncoder()
            .encodeToString(MessageDigest.getInstance("SHA-256").digest(script.getBytes(UTF_8)));
    Kits.write(
        folder,
        "tokens/a.yaml",
        "gap: 4px",
        "pages/a.html",
        "<script src=vendor.js integrity='sha256-" + hash + "'></script>",
        "pages/vendor.js",
        script,
        "pages/rows.csv",
        "a\r\n",
        "pages/binary.txt",
        "\0\r\n");

    KitResult result = compile(folder);
    assertThat(result.text("default/vendor.js")).isEqualTo(script);
    assertThat(result.text("default/rows.csv")).isEqualTo("a\r\n");
    assertThat(result.text("default/binary.txt")).isEqualTo("\0\r\n");
  }

  private Map<String, String> output(
      String checkout, UnaryOperator<String> names, UnaryOperator<String> texts) {
    Path kit = folder.resolve(checkout).resolve("kit");
    FILES.forEach((name, text) -> Kits.write(kit, names.apply(name), texts.apply(text)));
    KitResult result = compile(kit);
    Map<String, String> output = new TreeMap<>();
    result.files().forEach(path -> output.put(path, new String(result.bytes(path), ISO_8859_1)));
    return output;
  }

  private static KitResult compile(Path kit) {
    KitResult result = Kitsmith.compile(KitOptions.of(kit));
    assertThat(result.report()).isEmpty();
    return result;
  }

  private static String decomposed(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFD);
  }
}
