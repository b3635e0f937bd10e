package dev.kitsmith;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kitsmith.internal.cli.Main;
import dev.kitsmith.testing.Kits;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs {@code bin/kitsmith} with stand-ins for Java and Maven, which show how they were called. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(120)
class LauncherTest {
  private static final String JAVA =
      """
      #!/bin/sh
      for word; do
        case $word in -XX:ArchiveClassesAtExit=*) echo classes >"${word#*=}" ;; esac
        echo "$word"
      done
      """;
  private static final String MAVEN =
      """
      #!/bin/sh
      echo built >>builds
      sleep 1
      for word; do
        case $word in -Drunnable.jar=*) echo jar >"${word#*=}" ;; esac
      done
      """;

  @TempDir Path root;
  private final Map<String, String> environment = new HashMap<>();

  @BeforeEach
  void install() throws IOException {
    program("my tool/bin/kitsmith", Kits.read(Path.of("bin"), "kitsmith"));
    program("my jdk/bin/java", JAVA);
    program("path/mvn", MAVEN);
    Kits.write(root, "my tool/lib/kitsmith.jar", "", "my jdk/release", "JAVA_VERSION=\"17.0.2\"\n");
    Files.createSymbolicLink(root.resolve("path/kitsmith"), Path.of("../my tool/bin/kitsmith"));
    Files.createSymbolicLink(root.resolve("path/java"), root.resolve("my jdk/bin/java"));
    environment.put("PATH", root.resolve("path") + ":/usr/bin:/bin");
    environment.put("KITSMITH_CACHE", root.resolve("my cache").toString());
    environment.put("KITSMITH_CLASS_DATA", "off");
  }

  @Test
  void passesArgumentsUntouched() throws IOException {
    assertThat(run("build", "a b", "*", ""))
        .endsWith("/lib/kitsmith.jar\n" + Main.class.getName() + "\nbuild\na b\n*\n\n");
  }

  @Test
  void aServerKeepsItsRandomAddresses() throws IOException {
    assertThat(run("build")).contains("ArchiveRelocationMode=0");
    assertThat(run("serve")).doesNotContain("ArchiveRelocationMode");
  }

  @Test
  void leavesTheCollectorToWhoeverChoosesOne() throws IOException {
    environment.put("KITSMITH_OPTS", "-XX:+UseG1GC");

    assertThat(run("build")).contains("UseG1GC").doesNotContain("UseSerialGC");
  }

  @ParameterizedTest
  @ValueSource(strings = {"1.8.0_402", "11.0.22", "16"})
  void refusesAnOldJava(String version) throws IOException {
    Kits.write(root, "my jdk/release", "JAVA_VERSION=\"" + version + "\"\n");

    assertThat(run("build")).startsWith("kitsmith: Java 17 or later is needed").contains(version);
  }

  @Test
  void usesAnArchiveUntilItOrTheJarOrJavaChanges() throws Exception {
    environment.remove("KITSMITH_CLASS_DATA");
    assertThat(run("build")).doesNotContain("SharedArchiveFile");

    for (Path file :
        List.of(
            awaitArchive(),
            root.resolve("my tool/lib/kitsmith.jar"),
            root.resolve("my jdk/bin/java"))) {
      Files.setLastModifiedTime(file, FileTime.fromMillis(0));
      assertThat(run("build")).as("after %s changed", file).doesNotContain("SharedArchiveFile");
      assertThat(awaitArchive()).hasContent("classes");
    }
  }

  @Test
  void noticesANewJarWithTheOldDate() throws Exception {
    environment.remove("KITSMITH_CLASS_DATA");
    awaitArchive();
    Path jar = root.resolve("my tool/lib/kitsmith.jar");
    FileTime date = Files.getLastModifiedTime(jar);

    Files.setLastModifiedTime(Files.writeString(jar, "the next release"), date);

    assertThat(run("build")).doesNotContain("SharedArchiveFile");
    awaitArchive();
  }

  @ParameterizedTest
  @ValueSource(strings = {"--version", "-V", "--help", "help build", "build -h", "completion zsh"})
  void trainsNothingToAnswerAQuestion(String words) throws IOException {
    environment.remove("KITSMITH_CLASS_DATA");

    run(words.split(" "));

    assertThat(root.resolve("my cache")).doesNotExist();
  }

  @Test
  void trainsNothingUnderCi() throws IOException {
    environment.remove("KITSMITH_CLASS_DATA");
    environment.put("CI", "true");

    run("build");

    assertThat(root.resolve("my cache")).doesNotExist();
  }

  @Test
  void findsItsArchiveWhereLinksAreCopies() throws Exception {
    environment.remove("KITSMITH_CLASS_DATA");
    program("path/ln", "#!/bin/sh\nshift; cp \"$@\"\n");

    assertThat(awaitArchive()).hasContent("classes");
  }

  @Test
  void prefersTheRuntimeOfASelfContainedArchive() throws IOException {
    program("my tool/runtime/bin/java", JAVA);
    Kits.write(root, "my tool/runtime/release", "");
    environment.remove("KITSMITH_CLASS_DATA");
    environment.put("JAVA_HOME", root.resolve("nowhere").toString());

    assertThat(run("build", "a b"))
        .endsWith("-m\ndev.kitsmith.linked/dev.kitsmith.internal.cli.Main\nbuild\na b\n");
    assertThat(root.resolve("my cache")).doesNotExist();
  }

  @Test
  void saysNothingAboutAnUnusableCache() throws IOException {
    String usual = run("build");
    environment.remove("KITSMITH_CLASS_DATA");
    Kits.write(root, "my cache", "a file");

    assertThat(run("build")).isEqualTo(usual);
  }

  @Test
  void twoLaunchesInACheckoutShareOneBuild() throws IOException {
    Files.delete(root.resolve("my tool/lib/kitsmith.jar"));
    Kits.write(root, "my tool/pom.xml", "", "my tool/src/main/A.java", "");

    for (Process launch : List.of(start("build"), start("build"))) {
      assertThat(output(launch))
          .endsWith("/target/kitsmith.jar\n" + Main.class.getName() + "\nbuild\n");
    }
    assertThat(root.resolve("my tool/builds")).hasContent("built");

    Kits.write(root, "my tool/src/main/A.java", "edited");
    assertThat(run("build")).startsWith("kitsmith: building");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "kitsmith.yaml",
        "glyphs.lock.yaml",
        "tokens/a",
        "icons/a",
        "blocks/a/a",
        "pages/a",
        "projects/a/a"
      })
  void anEditToTheSampleKitMakesTheJarStaleForInitAlone(String file) throws IOException {
    Path checkout = root.resolve("my tool");
    Files.delete(checkout.resolve("lib/kitsmith.jar"));
    Kits.write(checkout, "pom.xml", "", "src/main/A.java", "", file, "", "target/kitsmith.jar", "");
    Instant built = Instant.now().plusSeconds(60);
    Files.setLastModifiedTime(checkout.resolve("target/kitsmith.jar"), FileTime.from(built));
    assertThat(run("init")).doesNotContain("building", "find:");

    Files.setLastModifiedTime(checkout.resolve(file), FileTime.from(built.plusSeconds(60)));

    assertThat(run("build")).doesNotContain("building");
    assertThat(run("init", "--full")).startsWith("kitsmith: building");
  }

  private Path awaitArchive() throws Exception {
    Pattern flag = Pattern.compile("SharedArchiveFile=(.*)");
    while (true) {
      Thread.sleep(100);
      Matcher used = flag.matcher(run("build"));
      if (used.find() && Files.notExists(Path.of(used.group(1)).resolveSibling("lock"))) {
        return Path.of(used.group(1));
      }
    }
  }

  private void program(String path, String text) {
    Kits.write(root, path, text).resolve(path).toFile().setExecutable(true);
  }

  private String run(String... args) throws IOException {
    return output(start(args));
  }

  private Process start(String... args) throws IOException {
    ProcessBuilder builder = new ProcessBuilder(root.resolve("path/kitsmith").toString());
    builder.command().addAll(List.of(args));
    builder.environment().clear();
    builder.environment().putAll(environment);
    return builder.directory(root.toFile()).redirectErrorStream(true).start();
  }

  private static String output(Process process) throws IOException {
    return new String(process.getInputStream().readAllBytes(), UTF_8);
  }

  @Test
  void onlyAWatcherGetsTheSecondTierAndOnlyWithItsDirectives() throws IOException {
    assertThat(run("serve")).contains("-XX:TieredStopAtLevel=1");
    Path directives =
        Files.copy(
            Path.of("bin/watcher.directives"), root.resolve("my tool/bin/watcher.directives"));

    assertThat(run("build"))
        .contains("-XX:TieredStopAtLevel=1")
        .doesNotContain("watcher.directives");
    for (String arguments : List.of(run("serve"), run("build", "--watch"))) {
      assertThat(arguments)
          .doesNotContain("TieredStopAtLevel")
          .containsPattern("\n-XX:CompilerDirectivesFile=.*my tool.*/watcher.directives\n");
    }
    // Java refuses to start if it cannot parse them.
    Process java =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UnlockDiagnosticVMOptions",
                "-XX:CompilerDirectivesFile=" + directives,
                "-version")
            .start();
    assertThat(java.onExit().join().exitValue()).isZero();
  }
}
