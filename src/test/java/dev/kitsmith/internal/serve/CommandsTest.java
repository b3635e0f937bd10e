package dev.kitsmith.internal.serve;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import dev.kitsmith.testing.Cli;
import dev.kitsmith.testing.Kits;
import dev.kitsmith.testing.Running;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CommandsTest {
  @TempDir Path kit;

  @Test
  void watchPrintsALineForEachBuild() throws Exception {
    Kits.write(kit, "tokens/a.yaml", "gap: 1px");
    try (Running watch = new Running(kit, "build", "--watch")) {
      assertThat(watch.nextErr()).matches("Wrote \\d+ files to out\\. \\(\\d+ ms\\)");
      Kits.write(kit, "tokens/a.yaml", "gap: '{nowhere}'");
      assertThat(watch.nextErr()).isEqualTo("error: unknown token {nowhere}");
      assertThat(watch.awaitBuild()).contains("Failed with 1 error.");
      Kits.write(kit, "tokens/a.yaml", "gap: 2px");
      assertThat(watch.nextErr()).startsWith("tokens/a.yaml: Wrote ");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"build --watch", "serve --port=0"})
  void aFileInTheWayFailsEachBuildUntilItIsMoved(String call) throws Exception {
    Kits.write(kit, "tokens/a.yaml", "gap: 1px", "out/index.html", "mine");
    try (Running watch = new Running(kit, call.split(" ", -1))) {
      assertThat(watch.awaitBuild()).contains("Failed with 1 error.");
      assertThat(Kits.snapshot(kit.resolve("out"))).containsOnlyKeys("index.html");
      Files.move(kit.resolve("out/index.html"), kit.resolve("out/home.html"));
      assertThat(watch.awaitBuild()).contains("Wrote ");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"build --watch --force", "serve --port=0 --force"})
  void forceReplacesAFileInTheWay(String call) throws Exception {
    Kits.write(kit, "tokens/a.yaml", "gap: 1px", "out/index.html", "mine");
    try (Running watch = new Running(kit, call.split(" ", -1))) {
      assertThat(watch.awaitBuild()).contains("Wrote ");
      assertThat(Kits.read(kit, "out/index.html")).contains("<html");
    }
  }

  @Test
  @Timeout(60)
  void untilEofEndsTheWatcherWithItsInput() {
    Kits.write(kit, "tokens/a.yaml", "gap: 1px");
    try {
      assertThat(Cli.run(kit, "build", "--watch", "--until-eof").exit()).isZero();
    } finally {
      Thread.interrupted();
    }
    assertThat(Cli.run(kit, "build", "--help").out()).doesNotContain("--until-eof", "--bundler");
  }

  @Test
  void jsonIsAnObjectOnEachLine() throws Exception {
    Kits.write(kit, "tokens/a.yaml", "gap: '{nowhere}'");
    try (Running serve = new Running(kit, "serve", "--port=0", "--json")) {
      assertThat(serve.nextOut()).matches("\\{\"url\":\"http://127\\.0\\.0\\.1:\\d+/\"}");
      assertThat(serve.nextOut())
          .startsWith("{\"ok\":false,\"causes\":[]")
          .contains("unknown token")
          .endsWith("}");
      Kits.write(kit, "tokens/a.yaml", "gap: 2px");
      assertThat(serve.nextOut()).startsWith("{\"ok\":true,").endsWith("\"diagnostics\":[]}");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "build --watch --check",
        "serve --port 65536",
        "serve --port x",
        "serve --variant mac"
      })
  void wrongCalls(String call) {
    assertThat(Cli.run(kit, call.split(" ", -1)).exit()).isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"build nowhere --watch", "serve nowhere --port=0"})
  void aMissingFolderIsNotWaitedFor(String call) {
    Cli.Result result = Cli.run(kit, call.split(" ", -1));
    assertThat(result.exit()).isEqualTo(1);
    assertThat(result.err()).contains("there is no such folder");
  }

  @Test
  void aBusyPortIsAnErrorIfChosenAndOtherwisePassedOver() throws IOException {
    try (ServerSocket busy =
        new ServerSocket(0, 1, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}))) {
      int port = busy.getLocalPort();
      Cli.Result result = Cli.run(kit, "serve", "--port", Integer.toString(port));
      assertThat(result.exit()).isEqualTo(1);
      assertThat(result.err()).contains("cannot listen on port " + port);

      HttpServer next = DevServer.bind(port, 20);
      next.start();
      assertThat(next.getAddress().getPort()).isGreaterThan(port);
      assertThat(next.getAddress().getAddress().isLoopbackAddress()).isTrue();
      next.stop(0);
    }
  }
}
