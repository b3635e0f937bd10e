package dev.kitsmith.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kitsmith.testing.Cli;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class BemParseCommandTest {
  private static final Path HERE = Path.of("");

  @Test
  void printsALineForEachNameAndFailsIfOneIsNone() {
    Cli.Result result =
        Cli.pipe("a\r\na__e_m\na__b__c\n\na_m_v\na__e", HERE, "bem", "parse", "--json");
    assertThat(result.out())
        .isEqualTo(
            """
        {"block":"a","type":"block"}
        {"block":"a","elem":"e","mod":{"name":"m","val":true},"type":"elemMod"}
        null
        null
        {"block":"a","mod":{"name":"m","val":"v"},"type":"blockMod"}
        {"block":"a","elem":"e","type":"elem"}
        """);
    assertThat(result.exit()).isEqualTo(1);
  }

  @Test
  void namingMayBeAMap() {
    assertThat(Cli.run(HERE, "bem", "parse", "--naming", "{mod: '--'}", "a--m--v").ok().out())
        .isEqualTo("a--m--v: block a, modifier m = v\n");
  }

  @Test
  void aBadNamingIsAWrongCall() {
    Cli.Result result = Cli.run(HERE, "bem", "parse", "--naming", "raect", "a");
    assertThat(result.exit()).isEqualTo(2);
    assertThat(result.err()).contains("did you mean react?");
  }

  @Test
  void bemAloneListsItsCommands() {
    assertThat(Cli.run(HERE, "bem").err()).contains("bem parse");
  }
}
