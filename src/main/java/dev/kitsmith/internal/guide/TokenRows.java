package dev.kitsmith.internal.guide;

import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.data.Json;
import dev.kitsmith.internal.io.FileNames;
import dev.kitsmith.internal.kit.Design;
import dev.kitsmith.internal.tokens.Names;
import dev.kitsmith.internal.tokens.Theme;
import dev.kitsmith.internal.tokens.Token;
import dev.kitsmith.internal.tokens.TokenMetadata;
import dev.kitsmith.internal.tokens.TokenPath;
import dev.kitsmith.internal.tokens.value.Color;
import dev.kitsmith.internal.tokens.value.Expr;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Tokens as the JSON that the pages read. One that projects share is written once. */
final class TokenRows {
  /**
   * A list of all a project's tokens, then for each theme a list of those that it replaces.
   *
   * @param rows as {@code Row} in {@code tokens.js}
   * @param values as {@code Value} in {@code compare.js}, on one line
   */
  record Lists(String rows, String values) {}

  private record Row(Token token, String prefix, String json, String value) {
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

  Lists of(Design design) {
    StringJoiner rows = new StringJoiner(",\n", "[", "]");
    StringJoiner values = new StringJoiner(",", "[", "]");
    for (Collection<Token> tokens : byTheme(design)) {
      StringJoiner themeRows = new StringJoiner(",\n", "[", "]");
      StringJoiner themeValues = new StringJoiner(",", "[", "]");
      for (Token token : tokens) {
        Row row = row(token, design.settings().prefix());
        themeRows.add(row.json());
        themeValues.add(row.value());
      }
      rows.add(themeRows.toString());
      values.add(themeValues.toString());
    }
    return new Lists(rows.toString(), values.toString());
  }

  private static List<Collection<Token>> byTheme(Design design) {
    List<Collection<Token>> lists = new ArrayList<>();
    lists.add(design.tokens().all());
    for (Theme theme : design.themes()) {
      List<Token> changes = new ArrayList<>();
      for (Token token : theme.tokens().all()) {
        if (isChanged(token, design.tokens().find(token.name()))) {
          changes.add(token);
        }
      }
      lists.add(changes);
    }
    return lists;
  }

  private static boolean isChanged(Token themed, @Nullable Token base) {
    return base == null
        || !base.value().css().equals(themed.value().css())
        || base.span().start() != themed.span().start()
        || !base.span().source().equals(themed.span().source());
  }

  private Row row(Token token, String prefix) {
    Row row = written.get(token.path());
    if (row == null || !row.describes(token, prefix)) {
      String property = token.hasProperty() ? Names.property(prefix, token.path()) : "";
      String css = token.value().css();
      List<Object> cells = List.of(token.name(), css, property, origin(token.span()), notes(token));
      List<Object> value =
          token.value() instanceof Color ? List.of(token.name(), css, 1) : cells.subList(0, 2);
      row = new Row(token, prefix, Json.compact(cells), Json.compact(value));
      written.put(token.path(), row);
    }
    return row;
  }

  private static Map<String, Object> notes(Token token) {
    TokenMetadata about = token.about();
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
