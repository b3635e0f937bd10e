package dev.kitsmith;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kitsmith.internal.io.FileNames;
import dev.kitsmith.testing.Cli;
import dev.kitsmith.testing.Kits;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs each folder under {@code src/test/resources/cases} as a kit, and compares the exit code, the
 * messages and every stylesheet and page with its {@code expected.txt}. A {@code command.txt}
 * replaces the usual {@code build}. {@code mvn test -Dtest=CasesTest -Drefresh} rewrites what is
 * expected.
 */
class CasesTest {
  private static final Path CASES = Path.of("src/test/resources/cases");

  static List<String> cases() throws IOException {
    try (Stream<Path> folders = Files.list(CASES)) {
      return folders.map(FileNames::of).sorted().toList();
    }
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("cases")
  void givesWhatIsExpected(String name, @TempDir Path temporary) throws IOException {
    Path kit = Kits.copy(CASES.resolve(name), temporary.toRealPath());
    boolean own = Files.exists(kit.resolve("command.txt"));
    String command = own ? Kits.read(kit, "command.txt").strip() : "build";

    Cli.Result result = Cli.run(kit, command.split(" "));

    StringBuilder actual = new StringBuilder("exit " + result.exit() + "\n");
    actual.append(result.err()).append(result.out());
    for (String file : Kits.snapshot(kit.resolve("out")).keySet()) {
      if (file.endsWith(".css") || isPage(file) || result.exit() != 0) {
        actual.append("\n=== " + file + "\n").append(Kits.read(kit.resolve("out"), file));
      }
    }
    if (System.getProperty("refresh") != null) {
      Kits.write(CASES.resolve(name), "expected.txt", actual.toString());
    }
    assertThat(actual.toString()).isEqualTo(Kits.read(CASES.resolve(name), "expected.txt"));
  }

  private static boolean isPage(String file) {
    return file.matches(".+/.+\\.html") && !file.endsWith("/styleguide.html");
  }
}
