package dev.kitsmith.limits;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kitsmith.internal.cli.Main;
import dev.kitsmith.testing.Cli;
import dev.kitsmith.testing.Jvm;
import dev.kitsmith.testing.Kits;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every limit, from both sides. Those of Sass are in {@code SassLimitsTest}. */
class LimitsTest {
  private static final String MESSAGES = "messages.txt";

  @TempDir static Path tooLarge;
  @TempDir Path kit;

  static List<Extreme> extremes() {
    return Extreme.all();
  }

  @BeforeAll
  static void buildAllThatAreTooLargeInOneSmallHeap() throws Exception {
    for (Extreme extreme : extremes()) {
      extreme.maker().write(tooLarge.resolve(extreme.name()), extreme.past());
    }
    Jvm.run(Jvm.command("512m", Builds.class, tooLarge.toString())).ok();
  }

  /** Builds each kit in a folder, and leaves the messages in it. */
  static final class Builds {
    public static void main(String[] args) {
      for (Extreme extreme : extremes()) {
        Path kit = Path.of(args[0], extreme.name());
        Cli.Result result = Cli.run(kit, "build");
        Kits.write(kit, MESSAGES, "exit " + result.exit() + "\n" + result.err());
      }
    }
  }

  @ParameterizedTest
  @MethodSource("extremes")
  void pastALimitTheRefusalNamesIt(Extreme extreme) {
    Path refused = tooLarge.resolve(extreme.name());
    assertThat(Kits.read(refused, MESSAGES))
        .startsWith("exit 1\n")
        .contains("is past the limit of " + extreme.limit(), " --> ")
        .hasSizeLessThan(2_000);
    assertThat(refused.resolve("out")).doesNotExist();
  }

  @ParameterizedTest
  @MethodSource("extremes")
  void withinALimitTheKitBuilds(Extreme extreme) throws IOException {
    extreme.maker().write(kit, extreme.under());
    Cli.run(kit, "build").ok();
  }

  @Test
  void aChainOfReferencesMayBeAnyLength() {
    String chain = Extreme.steps(30_000, "a@: '({a#} + 1px)'\n") + "a30000: 0px";
    Kits.write(kit, "chain.yaml", chain);
    assertThat(Cli.run(kit, "tokens", "chain.yaml").ok().out()).contains("--a0: 30000px;");
  }

  @Test
  void soMayAChainOfPointers() {
    String links = Extreme.steps(30_000, "a@: {$value: {$ref: '%/a#/$value'}}\n");
    Kits.write(kit, "chain.yaml", links.replace('%', '#') + "a30000: {$type: number, $value: 7}");
    assertThat(Cli.run(kit, "tokens", "chain.yaml").ok().out()).contains("--a0: 7;");
  }

  /** Templates leave tags open, so their depth means nothing. */
  @Test
  void htmlMayNestToAnyDepth() {
    Kits.write(
        kit,
        "kitsmith.yaml",
        "content: a.html",
        "a.html",
        "<div>".repeat(50_000) + "<b class=deep>",
        "blocks/deep/deep.css",
        ".deep { top: 0 }");
    Cli.run(kit, "build").ok();
    assertThat(Kits.read(kit, "out/default/styles.css")).contains(".deep");
  }

  @Test
  void aHeapThatRunsOutSaysHowToRaiseIt() throws Exception {
    Kits.write(kit, "tokens/a.yaml", "a: 1" + "\n".repeat(30 << 20));
    Cli.Result result = Jvm.run(Jvm.command("16m", Main.class, "build", kit.toString()));
    assertThat(result.exit()).isEqualTo(1);
    assertThat(result.err()).contains("KITSMITH_OPTS=-Xmx").doesNotContain("OutOfMemoryError");
  }
}
