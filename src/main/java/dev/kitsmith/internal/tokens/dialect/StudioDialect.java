package dev.kitsmith.internal.tokens.dialect;

import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.data.Node;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.tokens.Definition;
import dev.kitsmith.internal.tokens.TokenMetadata;
import dev.kitsmith.internal.tokens.TokenPath;
import dev.kitsmith.internal.tokens.dialect.ValueMaps.RawToken;
import dev.kitsmith.internal.tokens.value.Expr;
import dev.kitsmith.internal.tokens.value.TokenType;
import dev.kitsmith.internal.tokens.value.ValueParser;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads one set of Tokens Studio, in its {@code value} or its {@code $value} spelling. */
final class StudioDialect {
  /** The reference syntax of older files: {@code $colors.red}, without braces. */
  private static final Pattern OLD_REFERENCE =
      Pattern.compile("(?<![^\\s(,*/+-])\\$(\\p{L}[\\p{L}\\w.-]*)");

  private final List<Definition> definitions = new ArrayList<>();
  private final StudioValues values;
  private final Diagnostics diagnostics;

  private StudioDialect(Diagnostics diagnostics) {
    this.values = new StudioValues(diagnostics);
    this.diagnostics = diagnostics;
  }

  static List<Definition> read(Document document, Diagnostics diagnostics) {
    StudioDialect reader = new StudioDialect(diagnostics);
    for (RawToken token : ValueMaps.find(document, diagnostics)) {
      boolean prose = token.type().equals("text") || token.type().equals("asset");
      reader.token(
          prose
              ? token
              : token.with(
                  TypedValues.withoutSemicolon(
                      ValueMaps.rewrite(token.value(), StudioDialect::braced))));
    }
    return reader.definitions;
  }

  private static String braced(Node.Scalar scalar) {
    String text = scalar.text();
    return text.contains("$") ? OLD_REFERENCE.matcher(text).replaceAll("{$1}") : text;
  }

  private void token(RawToken token) {
    StudioType type = StudioType.named(token.type());
    Node value = token.value();
    if (type == StudioType.COMPOSITION && TypedValues.isAlias(value)) {
      copy(token);
    } else if ((type == StudioType.COMPOSITION || type == StudioType.OTHER)
        && value instanceof Node.Mapping properties) {
      for (Node.Entry property : properties.entries()) {
        token(
            token.member(
                property,
                type == StudioType.OTHER ? "other" : StudioType.ofProperty(property.key())));
      }
    } else if (value instanceof Node.Mapping parts && isSeveralTokens(type, token.type(), parts)) {
      parts.entries().forEach(part -> token(token.member(part, token.type())));
      diagnostics.add(DtcgDialect.splitWarning(token.path(), parts));
    } else {
      TokenType dtcg = type == null ? TokenType.named(token.type()) : type.dtcg();
      // The modifier is part of the value now; kept in an export, it would be applied twice.
      RawToken bare = token.withoutExtension(StudioValues.EXTENSION);
      definitions.add(bare.define(dtcg, () -> value(token), diagnostics));
    }
  }

  /** Whether an object is no value of its type, but holds values under names of its own. */
  private static boolean isSeveralTokens(
      @Nullable StudioType type, String typeName, Node.Mapping object) {
    if (type == null && TokenType.named(typeName) == null) {
      return !object.entries().isEmpty() && TypedValues.guessType(object) == null;
    }
    return type != null && type.dtcg() != null && TypedValues.isMapOfStrings(type.dtcg(), object);
  }

  private Expr value(RawToken token) {
    Expr value = values.read(token.type(), token.value(), token.path().name());
    return StudioValues.modified(value, token.metadata().extensions());
  }

  /**
   * Reads an alias of a composition. A composition becomes a group, so its alias becomes an {@code
   * $extends}.
   */
  private void copy(RawToken alias) {
    Span span = alias.value().span();
    Expr base = ValueParser.parse((Node.Scalar) alias.value());
    definitions.add(
        new Definition(
            new TokenPath(alias.path(), "$extends", span),
            base,
            span,
            Definition.Role.EXTENDS,
            TokenMetadata.PLAIN));
  }
}
