package dev.kitsmith.internal.inspect;

import dev.kitsmith.diagnostic.SourceText;
import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.query.Memo;
import dev.kitsmith.internal.report.Diagnostics;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Where stylesheets name tokens or custom properties. Each file is searched once. */
final class Mentions {
  /** Comments are matched so that what stands in them is not. */
  private static final Pattern MENTION =
      Pattern.compile(
          """
        /\\* .*? \\*/
      | (?<![^\\s;{}]) // [^\\n]*
      | (?<![\\w-]) token (?:[-_]var)? \\( \\s* (?:\\$name \\s* : \\s*)? ['"]? \\{? (?<token>[^'"(){}\\n]+)
      | (?<![\\w-]) (?i:var) \\( \\s* (?<property>--[^\\s,)]+)
      """,
          Pattern.COMMENTS | Pattern.DOTALL);

  /** A token's path, or a custom property. */
  record Mention(String name, Span span) {}

  private final Inputs inputs;
  private final Diagnostics diagnostics;
  private final Memo<Path, List<Mention>> byFile = new Memo<>();

  Mentions(Inputs inputs, Diagnostics diagnostics) {
    this.inputs = inputs;
    this.diagnostics = diagnostics;
  }

  List<Mention> in(Path file) {
    return byFile.get(
        file, () -> diagnostics.attempt(() -> search(inputs.text(file))).orElse(List.of()));
  }

  private static List<Mention> search(SourceText source) {
    List<Mention> found = new ArrayList<>();
    for (Matcher match = MENTION.matcher(source.text()); match.find(); ) {
      String name = match.group("token") != null ? match.group("token") : match.group("property");
      if (name != null) {
        found.add(new Mention(name.strip(), new Span(source, match.start(), match.end())));
      }
    }
    return found;
  }
}
