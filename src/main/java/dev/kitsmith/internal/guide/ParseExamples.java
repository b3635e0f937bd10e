package dev.kitsmith.internal.guide;

import dev.kitsmith.diagnostic.SourceText;
import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.data.Node;
import dev.kitsmith.internal.io.FileNames;
import dev.kitsmith.internal.pages.BemjsonRenderer;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.query.Query;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.script.DataScripts;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Splits a file into its examples. In HTML each starts with {@code <!-- example: Name -->}. BEMJSON
 * is a map from names to examples, unless a key at its root is a field such as {@code block}.
 */
record ParseExamples(Path file) implements Query<List<WrittenExample>> {
  private static final Pattern HEADING =
      Pattern.compile("(?i)<!--\\s*+example\\s*+:([^\\n]{0,200}?)-->");

  @Override
  public List<?> key() {
    return List.of(file);
  }

  @Override
  public List<WrittenExample> compute(Inputs inputs, Diagnostics diagnostics) {
    SourceText source = inputs.text(file);
    return FileNames.extension(file).equals("html")
        ? html(source)
        : bemjson(DataScripts.read(source, inputs, diagnostics));
  }

  private static List<WrittenExample> html(SourceText source) {
    List<WrittenExample> examples = new ArrayList<>();
    Matcher heading = HEADING.matcher(source.text());
    String name = "";
    int start = 0;
    while (true) {
      boolean more = heading.find();
      Span span = new Span(source, start, more ? heading.start() : source.text().length());
      String markup = span.text().strip();
      if (!name.isEmpty() || !(markup.isEmpty() || isComment(markup))) {
        examples.add(
            new WrittenExample(name, new Node.Scalar(markup, Node.Scalar.Kind.STRING, span), true));
      }
      if (!more) {
        return examples;
      }
      name = heading.group(1).strip();
      start = heading.end();
    }
  }

  private static boolean isComment(String markup) {
    return markup.startsWith("<!--") && markup.indexOf("-->") == markup.length() - 3;
  }

  private static List<WrittenExample> bemjson(Node tree) {
    if (tree instanceof Node.Mapping names
        && names.entries().stream().noneMatch(entry -> BemjsonRenderer.isField(entry.key()))) {
      return names.entries().stream()
          .map(entry -> new WrittenExample(entry.key(), entry.value(), false))
          .toList();
    }
    return tree.isNull() ? List.of() : List.of(new WrittenExample("", tree, false));
  }
}
