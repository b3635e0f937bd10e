package dev.kitsmith.internal.kit;

import dev.kitsmith.internal.data.DataFiles;
import dev.kitsmith.internal.data.Node;
import dev.kitsmith.internal.io.FileNames;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.report.PassedOver;
import dev.kitsmith.internal.tokens.Definition;
import dev.kitsmith.internal.tokens.Token;
import dev.kitsmith.internal.tokens.Tokens;
import dev.kitsmith.internal.tokens.dialect.TokenFiles;
import dev.kitsmith.internal.tokens.value.ColorParser;
import dev.kitsmith.internal.tokens.value.Quantity;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Tells a token file from the other YAML and JSON files of a site. */
final class TokenLikeness {
  /** How the files of common tools start. These are not opened: some are large. */
  private static final List<String> OF_TOOLS =
      List.of(
          ("kitsmith glyphs.lock package npm- pnpm- tsconfig jsconfig composer bower deno manifest "
                  + "renovate docker-compose compose. mkdocs netlify vercel angular")
              .split(" "));

  private final Inputs inputs;
  private final Set<String> names = new HashSet<>();
  private final Set<Path> read = new HashSet<>();
  private int values;
  private int tokenValues;
  private boolean marked;

  TokenLikeness(List<Design> designs, Inputs inputs) {
    this.inputs = inputs;
    for (Design design : designs) {
      add(design.tokens());
      design.themes().forEach(theme -> add(theme.tokens()));
    }
  }

  private void add(Tokens tokens) {
    for (Token token : tokens.all()) {
      names.add(token.name());
      for (Definition each = token.definition(); each != null; each = each.replaced()) {
        read.add(each.span().file());
      }
    }
  }

  /** Whether a file's name leaves it open that it holds tokens. */
  static boolean mayBeTokens(Path file) {
    String name = FileNames.of(file);
    for (String start : OF_TOOLS) {
      if (name.startsWith(start)) {
        return false;
      }
    }
    return TokenFiles.isTokenFile(file) && !PassedOver.isExpected(name);
  }

  /**
   * Whether no token comes from the file, as one may through a resolver, though it has a {@code
   * $value}, or at least half of its values are colours, lengths or those of known tokens.
   */
  boolean holdsUnreadTokens(Path file) {
    if (read.contains(file)) {
      return false;
    }
    values = 0;
    tokenValues = 0;
    marked = false;
    Diagnostics unheard = new Diagnostics();
    unheard.guard(() -> count(DataFiles.parse(inputs.text(file), unheard), ""));
    boolean named = ("." + FileNames.of(file) + ".").contains(".tokens.");
    return marked || (tokenValues > 0 && (named || tokenValues * 2 >= values));
  }

  private void count(Node node, String path) {
    if (node instanceof Node.Mapping group && !names.contains(path)) {
      for (Node.Entry entry : group.entries()) {
        marked |= entry.key().equals("$value");
        if (!entry.key().startsWith("$")) {
          count(entry.value(), path.isEmpty() ? entry.key() : path + "." + entry.key());
        }
      }
    } else {
      values++;
      // A name without a group, such as "name" or "version", is too common to tell anything.
      boolean known = names.contains(path) && path.contains(".");
      tokenValues +=
          known || (node instanceof Node.Scalar value && isTokenValue(value.text())) ? 1 : 0;
    }
  }

  private boolean isTokenValue(String text) {
    Quantity quantity = Quantity.parse(text);
    int open = text.indexOf('{');
    int close = text.indexOf('}', open + 1);
    return ColorParser.parse(text) != null
        || (quantity != null && !quantity.isUnitless() && quantity.isLength())
        || (open >= 0 && close > open && names.contains(text.substring(open + 1, close)));
  }
}
