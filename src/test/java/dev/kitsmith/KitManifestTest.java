package dev.kitsmith;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kitsmith.testing.Kits;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.Base64;
import java.util.NoSuchElementException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class KitManifestTest {
  private static final String WINDOWS = "Mozilla/5.0 (Windows NT 10.0; Win64; x64) Firefox/140.0";
  private static final String PLAIN =
      "\"styles.css\": {\"file\": \"plain\", \"size\": 1, \"integrity\": \"sha384-a\"}";
  private static final String BOTH =
      "{" + PLAIN + ", " + PLAIN.replace(".css", ".windows.css").replace("plain", "windows") + "}";

  @Test
  void describesTheFilesOfABuild(@TempDir Path kit) throws Exception {
    Kits.write(kit, "kitsmith.yaml", "css: {hash: true}", "tokens/a.yaml", "gap: 4px");
    Kitsmith.build(KitOptions.of(kit));

    KitManifest.Asset css =
        KitManifest.read(kit.resolve("out/default/manifest.json")).stylesheet(WINDOWS);

    byte[] bytes = Files.readAllBytes(kit.resolve("out/default").resolve(css.file()));
    byte[] digest = MessageDigest.getInstance("SHA-384").digest(bytes);
    assertThat(css.file()).matches("styles\\.\\w+\\.css");
    assertThat(css.size()).isEqualTo(bytes.length);
    assertThat(css.integrity()).isEqualTo("sha384-" + Base64.getEncoder().encodeToString(digest));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          windows | Mozilla/5.0 (Windows NT 10.0; Win64; x64) AppleWebKit/537.36 Chrome/140.0.0.0
          windows | Mozilla/5.0 (Windows NT 6.1; Trident/7.0; rv:11.0) like Gecko
          plain   | Mozilla/5.0 (Windows NT 10.0; Win64; x64; Xbox; Xbox One) Edge/44.18363
          plain   | Mozilla/5.0 (Windows NT 6.2; ARM; Trident/7.0; Touch; rv:11.0; WPDesktop)
          plain   | Mozilla/5.0 (Windows Phone 10.0; Android 6.0.1) Mobile Safari/537.36
          plain   | Mozilla/5.0 (Macintosh; Intel Mac OS X 10_15_7) Safari/605.1.15
          plain   | ''
          plain   |
          """)
  void picksTheStylesheetForABrowser(String file, String userAgent) throws IOException {
    assertThat(KitManifest.read(stream(BOTH)).stylesheet(userAgent).file()).isEqualTo(file);
  }

  @Test
  void passesOverWhatALaterReleaseMayAdd() throws IOException {
    String json = "{\"$version\": 2, " + PLAIN.replace("{", "{\"uses\": [{}, null], ") + "}";

    KitManifest manifest = KitManifest.read(stream(json));

    assertThat(manifest.names()).containsExactly("styles.css");
    assertThat(manifest.asset("styles.css"))
        .isEqualTo(new KitManifest.Asset("plain", 1, "sha384-a"));
    assertThatThrownBy(() -> manifest.asset("style.css"))
        .isInstanceOf(NoSuchElementException.class)
        .hasMessage("no file 'style.css' in [styles.css]");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "[]", "<html>", "{\"a\": {", "{\"name\": \"App\"}", "{\"a\": {}}"})
  void refusesAnythingElse(String json) {
    assertThatThrownBy(() -> KitManifest.read(stream(json)))
        .isInstanceOf(IOException.class)
        .hasMessageMatching("manifest.json:1:\\d+: not a Kitsmith manifest: .+");
  }

  @ParameterizedTest
  @CsvSource({"absent, 400, U+20", "styles.css, bold, U+20", "styles.css, 400, U+4??"})
  void refusesAFontThatItCouldNotServe(String file, String weight, String range) {
    String font =
        "{'family': 'A', 'style': 'normal', 'file': '%s', 'weight': '%s', 'unicodeRange': '%s'}";
    String fonts = "{'fonts': [" + font.formatted(file, weight, range) + "], ";
    String json = "{" + PLAIN.replace("{", fonts.replace('\'', '"')) + "}";

    assertThatThrownBy(() -> KitManifest.read(stream(json)))
        .isInstanceOf(IOException.class)
        .hasMessageContaining("not a Kitsmith manifest: expected");
  }

  @Test
  void needsNoDependency() throws Exception {
    URL[] ours = {KitManifest.class.getProtectionDomain().getCodeSource().getLocation()};
    try (URLClassLoader alone = new URLClassLoader(ours, ClassLoader.getPlatformClassLoader())) {
      Class<?> type = alone.loadClass(KitManifest.class.getName());
      Method read = type.getMethod("read", InputStream.class);

      Object manifest = read.invoke(null, stream(BOTH));

      assertThat(type.getMethod("stylesheet", String.class).invoke(manifest, WINDOWS).toString())
          .contains("file=windows");
      assertThatThrownBy(() -> read.invoke(null, stream("{")))
          .hasCauseInstanceOf(IOException.class);
    }
  }

  private static InputStream stream(String json) {
    return new ByteArrayInputStream(json.getBytes(UTF_8));
  }
}
