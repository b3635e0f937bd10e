package dev.kitsmith.internal.guide;

import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.kit.Design;
import dev.kitsmith.internal.source.FileNames;
import dev.kitsmith.internal.source.Json;
import dev.kitsmith.internal.tokens.About;
import dev.kitsmith.internal.tokens.Names;
import dev.kitsmith.internal.tokens.Theme;
import dev.kitsmith.internal.tokens.Token;
import dev.kitsmith.internal.tokens.TokenPath;
import dev.kitsmith.internal.tokens.value.Color;
import dev.kitsmith.internal.tokens.value.Expr;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Tokens as the rows that {@code tokens.js} reads. One that projects share is written once. */
final class TokenRows {
  private record Row(Token token, String prefix, String json) {
    boolean describes(Token other, String otherPrefix) {
      return token.value().css().equals(other.value().css())
          && token.type() == other.type()
          && token.hasProperty() == other.hasProperty()
          && prefix.equals(otherPrefix);
    }
  }

  private final Path root;
  private final Map<Path, String> files = new ConcurrentHashMap<>();

  /** A path object stands for one place in one file, and is compared by identity. */
  private final Map<TokenPath, Row> written = new ConcurrentHashMap<>();

  TokenRows(Path root) {
    this.root = root;
  }

  /** A list of all the project's rows, then for each theme a list of those that it replaces. */
  String json(Design design) {
    String prefix = design.settings().prefix();
    StringJoiner base = new StringJoiner(",\n", "[", "]");
    for (Token token : design.tokens().all()) {
      base.add(row(token, prefix));
    }
    StringJoiner lists = new StringJoiner(",\n", "[", "]").add(base.toString());
    for (Theme theme : design.themes()) {
      StringJoiner changes = new StringJoiner(",\n", "[", "]");
      for (Token token : theme.tokens().all()) {
        if (isChanged(token, design.tokens().find(token.name()))) {
          changes.add(row(token, prefix));
        }
      }
      lists.add(changes.toString());
    }
    return lists.toString();
  }

  private static boolean isChanged(Token themed, @Nullable Token base) {
    return base == null
        || !base.value().css().equals(themed.value().css())
        || base.span().start() != themed.span().start()
        || !base.span().source().equals(themed.span().source());
  }

  private String row(Token token, String prefix) {
    Row row = written.get(token.path());
    if (row == null || !row.describes(token, prefix)) {
      String property = token.hasProperty() ? Names.property(prefix, token.path()) : "";
      List<Object> cells =
          List.of(token.name(), token.value().css(), property, origin(token.span()), notes(token));
      row = new Row(token, prefix, Json.compact(cells));
      written.put(token.path(), row);
    }
    return row.json();
  }

  private static Map<String, Object> notes(Token token) {
    About about = token.about();
    return Json.object(
        "type", token.type() == null ? null : token.type().word(),
        "contrast", token.value() instanceof Color color ? onWhiteAndBlack(color) : null,
        "references", references(token.definition().value()),
        "description", about.description().isBlank() ? null : about.description(),
        "deprecated", about.deprecated());
  }

  private static List<Integer> onWhiteAndBlack(Color color) {
    return List.of(
        hundredths(color.contrastOn(Color.WHITE)), hundredths(color.contrastOn(Color.BLACK)));
  }

  /** WCAG does not round up: 4.499 is short of 4.5. */
  static int hundredths(double ratio) {
    return (int) (ratio * 100 + 1e-9);
  }

  private static @Nullable Set<String> references(@Nullable Expr value) {
    Set<String> names = new LinkedHashSet<>();
    if (value != null) {
      for (Expr.Reference reference : value.references()) {
        names.add(reference.name());
      }
    }
    return names.isEmpty() ? null : names;
  }

  private String origin(Span span) {
    String file = files.get(span.file());
    if (file == null) {
      String way = FileNames.relative(root, span.file());
      // No relative way leads to another drive.
      file = Path.of(way).isAbsolute() ? FileNames.of(span.file()) : way;
      files.put(span.file(), file);
    }
    return file + ":" + span.line();
  }
}
