package dev.kitsmith.internal.tokens.dialect;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kitsmith.testing.Cli;
import dev.kitsmith.testing.Kits;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the command line makes of one token file in YAML. */
record Converted(Map<String, String> properties, String messages, int exit) {
  static Converted of(Path folder, String yaml, String... flags) {
    Kits.write(folder, "t.yaml", yaml);
    List<String> args = new ArrayList<>(List.of("tokens", "t.yaml"));
    args.addAll(List.of(flags));
    Cli.Result result = Cli.run(folder, args.toArray(String[]::new));
    Map<String, String> properties = new LinkedHashMap<>();
    Matcher line = Pattern.compile("(?m)^ *--([\\w-]+): (.*?);").matcher(result.out());
    while (line.find()) {
      properties.put(line.group(1), line.group(2));
    }
    return new Converted(properties, result.err(), result.exit());
  }

  /** The properties as {@code name: value}. Fails the test if there was any message. */
  List<String> clean() {
    assertThat(messages).isEmpty();
    return properties.entrySet().stream()
        .map(each -> each.getKey() + ": " + each.getValue())
        .toList();
  }
}
