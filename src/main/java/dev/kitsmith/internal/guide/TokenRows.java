package dev.kitsmith.internal.guide;

import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.data.Json;
import dev.kitsmith.internal.io.FileNames;
import dev.kitsmith.internal.kit.Design;
import dev.kitsmith.internal.query.Identity;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.query.Query;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.tokens.Names;
import dev.kitsmith.internal.tokens.Theme;
import dev.kitsmith.internal.tokens.Token;
import dev.kitsmith.internal.tokens.TokenMetadata;
import dev.kitsmith.internal.tokens.value.Color;
import dev.kitsmith.internal.tokens.value.Expr;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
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

  private record Row(String json, String value) {}

  private final Path root;
  private final Inputs inputs;
  private final Map<Path, String> fileNames = new HashMap<>();

  TokenRows(Path root, Inputs inputs) {
    this.root = root;
    this.inputs = inputs;
  }

  Lists of(Design design) {
    StringJoiner rows = new StringJoiner(",\n", "[", "]");
    StringJoiner values = new StringJoiner(",", "[", "]");
    for (Collection<Token> tokens : byTheme(design)) {
      StringJoiner themeRows = new StringJoiner(",\n", "[", "]");
      StringJoiner themeValues = new StringJoiner(",", "[", "]");
      for (Token token : tokens) {
        Row row =
            inputs.get(
                new DescribeToken(token, design.settings().prefix(), fileName(token.span())));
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

  private record DescribeToken(Token token, String prefix, String file) implements Query<Row> {
    @Override
    public List<?> key() {
      return Arrays.asList(
          new Identity(token.definition()),
          token.value().css(),
          token.value().getClass(),
          token.type(),
          token.hasProperty(),
          token.structural(),
          prefix,
          file);
    }

    @Override
    public Row compute(Inputs inputs, Diagnostics diagnostics) {
      String property = token.hasProperty() ? Names.property(prefix, token.path()) : "";
      String css = token.value().css();
      List<Object> cells =
          List.of(token.name(), css, property, file + ":" + token.span().line(), notes(token));
      List<Object> value =
          token.structural() || token.value() instanceof Color
              ? List.of(token.name(), css, token.structural() ? 0 : 1)
              : cells.subList(0, 2);
      return new Row(Json.compact(cells), Json.compact(value));
    }
  }

  private static Map<String, Object> notes(Token token) {
    TokenMetadata metadata = token.metadata();
    return Json.object(
        "type", token.type() == null ? null : token.type().word(),
        "contrast", token.value() instanceof Color color ? onWhiteAndBlack(color) : null,
        "references", references(token.definition().value()),
        "description", metadata.description().isBlank() ? null : metadata.description(),
        "structural", token.structural() ? true : null,
        "deprecated", metadata.deprecated());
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

  private String fileName(Span span) {
    return fileNames.computeIfAbsent(
        span.file(),
        file -> {
          String way = FileNames.relative(root, file);
          // No relative path leads to another drive. Unlike a Path, a File takes any name in any
          // locale.
          return new File(way).isAbsolute() ? FileNames.of(file) : way;
        });
  }
}
