package dev.kitsmith.internal.serve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kitsmith.testing.Kits;
import dev.kitsmith.testing.Running;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DevServerTest {
  private static final String WINDOWS = "User-Agent: Mozilla/5.0 (Windows NT 10.0; Win64; x64)";
  private static final String FONTS =
      """
      font:
        sets: {light: {12: {font-family: Arial, font-weight: 300, font-size: 12px}}}
        variants: {windows: [{use: {font-weight: 444}}]}
      """;

  @TempDir Path kit;
  private Running serve;
  private URI address;

  @AfterEach
  void stop() {
    serve.close();
  }

  @Test
  void servesFilesWithTheirTypesAndNeverFromAStaleCache() throws Exception {
    start("{}");
    String css = get("/site/styles.css");
    assertThat(css)
        .startsWith("HTTP/1.1 200")
        .containsIgnoringCase("Content-Type: text/css")
        .containsIgnoringCase("Cache-Control: no-cache")
        .endsWith(Kits.read(kit, "out/site/styles.css"));
    String held = "If-None-Match: " + css.replaceFirst("(?is).*ETag: (\\S+).*", "$1");
    assertThat(get("/site/styles.css", held)).startsWith("HTTP/1.1 304");
    Kits.write(kit, "tokens/a.yaml", "gap: 2px");
    serve.awaitBuild();
    assertThat(get("/site/styles.css", held)).contains("--gap: 2px");
    assertThat(send("HEAD /site/styles.css", host()))
        .startsWith("HTTP/1.1 200")
        .endsWith("\r\n\r\n");
    assertThat(send("POST /site/styles.css", host())).startsWith("HTTP/1.1 405");
    assertThat(get("/nothing")).startsWith("HTTP/1.1 404").contains("Nothing is built");
  }

  @Test
  void aRequestDuringTheFirstBuildWaitsForIt() throws Exception {
    Kits.write(kit, "blocks/a/a.scss", ".a { top: 1px + 1 }");
    serve = new Running(kit, "serve", "--port=0");
    address = URI.create(serve.nextOut().replace("Serving ", ""));
    assertThat(get("/default/styles.css")).startsWith("HTTP/1.1 200").contains("top: 2px");
  }

  @Test
  void addsTheClientToServedPagesOnly() throws Exception {
    start("{}");
    Kits.write(kit, "out/my pages/index.html", "<p>Hello");
    assertThat(get("/my%20pages/"))
        .contains("<p>Hello<script type=\"module\" src=\"/.kitsmith/client.js");
    assertThat(get("/my%20pages")).containsIgnoringCase("Location: /my%20pages/index.html");
    assertThat(Kits.read(kit, "out/my pages/index.html")).isEqualTo("<p>Hello");
  }

  @Test
  void aProjectsAddressLeadsToItsGuide() throws Exception {
    start("{}");
    assertThat(get("/")).startsWith("HTTP/1.1 200");
    assertThat(get("/site")).containsIgnoringCase("Location: /site/styleguide.html");
  }

  @Test
  void servesNothingOutsideTheOutputFolder() throws Exception {
    start("{}");
    Kits.write(kit, "private.txt", "unpublished", "out/.env", "unpublished");
    Files.createSymbolicLink(kit.resolve("out/link.txt"), kit.resolve("private.txt"));
    Files.createSymbolicLink(kit.resolve("out/env.txt"), kit.resolve("out/.env"));
    Files.createSymbolicLink(kit.resolve("out/up"), kit);
    List<String> paths =
        List.of(
            "/../private.txt",
            "/%2e%2e/private.txt",
            "/site/..%2f..%2fprivate.txt",
            "/..%5cprivate.txt",
            "/.kitsmith/1/../private.txt",
            "/%2f" + kit.resolve("private.txt").toUri().getRawPath(),
            "/link.txt",
            "/up/private.txt",
            "/.env",
            "/%2eenv",
            "/env.txt",
            "/.kitsmith",
            "/.kitsmith/Routes.class",
            "/site/styles.css%00");
    for (String path : paths) {
      assertThat(get(path)).as(path).startsWith("HTTP/1.1 404").doesNotContain("unpublished");
    }
  }

  @Test
  void servesNoSourcesWhenTheKitCannotBeRead() throws Exception {
    start("prefix: [");
    assertThat(get("/tokens/a.yaml")).startsWith("HTTP/1.1 404");
  }

  @Test
  void servesEarlierOutputWhenTheFirstBuildFails() throws Exception {
    start("{}");
    serve.close();
    Kits.write(kit, "tokens/b.yaml", "pad: '{nowhere}'");
    start("{}");
    assertThat(get("/site/styles.css")).contains("--gap: 1px");
  }

  @Test
  void answersOnlyToLocalNamesAndPages() throws Exception {
    start("{}");
    String css = "/site/styles.css";
    for (String host :
        List.of(
            "Host: site.example",
            "Host: localhost.example",
            "Host: 127.0.0.1.example:80",
            "Accept: */*")) {
      assertThat(send("GET " + css, host)).as(host).startsWith("HTTP/1.1 403");
    }
    for (String from :
        List.of(
            "Origin: https://site.example",
            "Origin: null",
            "Origin: http://localhost.example",
            "Referer: https://site.example/",
            "Sec-Fetch-Site: cross-site")) {
      assertThat(get(css, from)).as(from).startsWith("HTTP/1.1 403");
    }
    assertThat(send("GET " + css, "Host: localhost:9000")).startsWith("HTTP/1.1 200");
    assertThat(get(css, "Origin: http://localhost:3000"))
        .containsIgnoringCase("Access-Control-Allow-Origin: http://localhost:3000");
    assertThat(get(css, "Referer: https://site.example/", "Sec-Fetch-Dest: document"))
        .startsWith("HTTP/1.1 200");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void handsWindowsItsVariant(boolean hash) throws Exception {
    Kits.write(kit, "tokens/font.yaml", FONTS);
    start("css: {hash: " + hash + "}");
    String published =
        Kits.read(kit, "out/site/manifest.json")
            .replaceFirst("(?s).*\"file\": \"(styles(\\.\\p{XDigit}+)?\\.css)\".*", "$1");
    for (String css : List.of("/site/styles.css", "/site/" + published)) {
      assertThat(get(css)).contains("weight: 300").containsPattern("Vary: .*User-Agent");
      assertThat(get(css, WINDOWS)).contains("weight: 444");
      assertThat(get(css + "?variant=windows")).contains("weight: 444");
      assertThat(get(css + "?variant=default", WINDOWS)).contains("weight: 300");
      assertThat(get(css, "Referer: " + address + "page.html?variant=windows"))
          .contains("weight: 444");
      assertThat(get(css, WINDOWS, "Referer: http://localhost:3000/")).contains("weight: 444");
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void handsAPageItsVariant(boolean hash) throws Exception {
    Kits.write(kit, "tokens/font.yaml", FONTS, "pages/docs/index.html", "<p class=font_light_12>");
    start("css: {hash: " + hash + "}");
    String css = "/site/docs/" + get("/site/docs/").replaceFirst("(?s).*href=\"(.+?)\".*", "$1");
    String from = "Referer: " + address + "site/docs/index.html";

    assertThat(get(css, from)).contains("weight: 300");
    assertThat(get(css, from, WINDOWS)).contains("weight: 444");
  }

  @Test
  void aFlagForcesTheVariant() throws Exception {
    Kits.write(kit, "tokens/font.yaml", FONTS);
    start("{}", "--variant=windows");
    assertThat(get("/site/styles.css")).contains("weight: 444");
  }

  private void start(String settings, String... flags) throws InterruptedException {
    Kits.write(
        kit,
        "kitsmith.yaml",
        settings,
        "tokens/a.yaml",
        "gap: 1px",
        "projects/site/tokens/p.yaml",
        "own: 0");
    serve =
        new Running(
            kit,
            Stream.concat(Stream.of("serve", "--port=0"), Stream.of(flags)).toArray(String[]::new));
    address = serve.address();
  }

  private String host() {
    return "Host: " + address.getAuthority();
  }

  private String get(String path, String... headers) throws IOException {
    return send("GET " + path, (host() + "\r\n" + String.join("\r\n", headers)).strip());
  }

  /** By hand, since an HTTP client would tidy the path and refuse to set these headers. */
  private String send(String request, String headers) throws IOException {
    try (Socket socket =
        new Socket(InetAddress.getAllByName(address.getHost())[0], address.getPort())) {
      socket
          .getOutputStream()
          .write(
              (request + " HTTP/1.1\r\n" + headers + "\r\nConnection: close\r\n\r\n")
                  .getBytes(UTF_8));
      return new String(socket.getInputStream().readAllBytes(), UTF_8);
    }
  }
}
