package dev.kitsmith.internal.blocks.bundle;

import dev.kitsmith.diagnostic.SourceText;
import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.css.CssToken;
import dev.kitsmith.internal.css.CssTokenizer;
import dev.kitsmith.internal.css.SassTokenizer;
import dev.kitsmith.internal.css.TokenKind;
import dev.kitsmith.internal.css.Urls;
import dev.kitsmith.internal.io.FileNames;
import java.net.URL;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What is known of where an address in compiled CSS was written.
 *
 * @param statement the declaration or the {@code @import} that holds it
 * @param hints other files that had a part in that statement, the likeliest source of its text
 *     first
 * @param sources all the files of the compile, the entry first
 */
record AddressOrigin(String url, Span statement, List<SourceText> hints, List<SourceText> sources) {
  /** The place to show in a message: the address in its statement, or else its text elsewhere. */
  Span place() {
    CssToken best = null;
    for (CssToken token : statementTokens()) {
      if (best == null
          ? sharedLength(token) > 0 || token.is(TokenKind.FUNCTION, "url")
          : sharedLength(token) > sharedLength(best)) {
        best = token;
      }
    }
    List<Span> places =
        best == null ? writings() : List.of(new Span(statement.source(), best.start(), best.end()));
    return places.isEmpty() ? statement : places.get(0);
  }

  /** The files in which the address may have been written, the likeliest first. */
  Set<Path> authors() {
    Set<Path> files = new LinkedHashSet<>();
    writings().forEach(writing -> files.add(writing.file()));
    hints.forEach(hint -> files.add(hint.file()));
    return files;
  }

  /**
   * The strings that spell the address, its folder or its end. Those that spell the most come
   * first, and among equals those in the files that the statement is known to draw on.
   */
  private List<Span> writings() {
    Set<SourceText> files = new LinkedHashSet<>(definers());
    files.addAll(hints);
    files.addAll(sources);
    SortedMap<Integer, List<Span>> byLength = new TreeMap<>(Comparator.reverseOrder());
    for (SourceText file : files) {
      for (CssTokenizer tokens = tokenizer(file); tokens.nextSignificant() != TokenKind.EOF; ) {
        int length = sharedLength(tokens.token());
        if (length > 0) {
          byLength
              .computeIfAbsent(length, unused -> new ArrayList<>())
              .add(new Span(file, tokens.start(), tokens.end()));
        }
      }
    }
    return byLength.values().stream().flatMap(List::stream).toList();
  }

  /** The modules that the statement names by a namespace, as in {@code night.$image}. */
  private List<SourceText> definers() {
    List<CssToken> tokens = statementTokens();
    List<SourceText> files = new ArrayList<>();
    for (int i = 1; i < tokens.size(); i++) {
      String module = tokens.get(i).isDelim('.') ? moduleNamed(tokens.get(i - 1).value()) : null;
      if (module == null) {
        continue;
      }
      for (SourceText source : sources) {
        String path = FileNames.relative(FileNames.folder(statement.file()), source.file());
        if (withoutDecoration(path).equals(withoutDecoration(module))) {
          files.add(source);
        }
      }
    }
    return files;
  }

  /** The address in the {@code @use} rule that gives this namespace. */
  private @Nullable String moduleNamed(String namespace) {
    for (CssTokenizer tokens = tokenizer(statement.source());
        tokens.nextSignificant() != TokenKind.EOF; ) {
      if (tokens.token().is(TokenKind.AT_KEYWORD, "use")
          && tokens.nextSignificant() == TokenKind.STRING) {
        String module = tokens.token().value();
        String path = withoutDecoration(module);
        String name = path.substring(path.lastIndexOf('/') + 1);
        tokens.nextSignificant();
        if (tokens.token().is(TokenKind.IDENT, "as")
            && tokens.nextSignificant() == TokenKind.IDENT) {
          name = tokens.token().value();
        }
        if (name.equals(namespace)) {
          return module;
        }
        tokens.seek(tokens.start());
      }
    }
    return null;
  }

  /** A module's path without what Sass lets a {@code @use} rule leave out. */
  private static String withoutDecoration(String path) {
    return path.replaceAll("^\\./|(/_?index)?\\.s[ac]ss$", "")
        .replaceFirst("(^|/)_([^/]*)$", "$1$2");
  }

  /** How much of the address a token spells, in whole parts of its path; 0 for any other token. */
  private int sharedLength(CssToken token) {
    String text =
        switch (token.kind()) {
          case STRING, URL, BAD_URL -> token.value().strip();
          case TEXT -> token.text().replace("\"", "").replace("'", "");
          default -> "";
        };
    if (text.length() < 2) {
      return text.equals(url) ? text.length() : 0;
    }
    String path = url.substring(0, Urls.endOfPath(url));
    boolean isFolder = url.startsWith(text.endsWith("/") ? text : text + "/");
    boolean isEnd =
        ("/" + path).endsWith(("/" + text.substring(0, Urls.endOfPath(text))).replace("//", "/"));
    return text.equals(url) || isFolder || isEnd ? text.length() : 0;
  }

  private List<CssToken> statementTokens() {
    boolean indented = FileNames.extension(statement.file()).equals("sass");
    CssTokenizer tokens = tokenizer(statement.source());
    tokens.seek(statement.start());
    List<CssToken> found = new ArrayList<>();
    for (int depth = 0; tokens.nextSignificant() != TokenKind.EOF; ) {
      TokenKind kind = tokens.kind();
      boolean pastLine = indented && statement.source().lineAt(tokens.start()) > statement.line();
      if (depth == 0
          && (kind == TokenKind.SEMICOLON || kind == TokenKind.CLOSE_CURLY || pastLine)) {
        break;
      }
      depth += kind.opens() ? 1 : kind.closes() ? -1 : 0;
      found.add(tokens.token());
    }
    return found;
  }

  private static CssTokenizer tokenizer(SourceText source) {
    String extension = FileNames.extension(source.file());
    return extension.equals("css")
        ? new CssTokenizer(source.text())
        : new SassTokenizer(source.text(), extension.equals("sass"));
  }
}
