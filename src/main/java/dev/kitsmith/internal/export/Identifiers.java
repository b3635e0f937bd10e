package dev.kitsmith.internal.export;

import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.css.Css;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.tokens.Names;
import dev.kitsmith.internal.tokens.Token;
import dev.kitsmith.internal.tokens.TokenPath;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;

/** Converts token names to identifiers, using the same words as in their custom properties. */
final class Identifiers {
  private Identifiers() {}

  /**
   * Words joined by single hyphens: {@code layer.-1} gives {@code layer-minus-1}. A character that
   * is no letter or digit, or is beyond ASCII unless {@code unicode}, is spelled as its code.
   */
  static String words(String prefix, TokenPath path, boolean unicode) {
    StringBuilder words = new StringBuilder();
    String property = Css.unescape(Names.words(prefix, path));
    for (int c : property.codePoints().toArray()) {
      if (c == '-') {
        words.append(words.isEmpty() || words.charAt(words.length() - 1) == '-' ? "minus-" : "-");
      } else if (c < 0x80 ? Character.isLetterOrDigit(c) : unicode && suitsEveryLanguage(c)) {
        words.appendCodePoint(c);
      } else {
        words.append('u').append(Integer.toHexString(c));
      }
    }
    return words.toString();
  }

  /** The {@link #words}, with the prefix {@code token-} if they do not start with a letter. */
  static String kebab(String prefix, TokenPath path, boolean unicode) {
    String words = words(prefix, path, unicode);
    return !words.isEmpty() && Character.isLetter(words.codePointAt(0)) ? words : "token-" + words;
  }

  /** {@code colorText}. Two numbers stay apart, so that {@code size1_5} is not {@code size15}. */
  static String camel(String kebab) {
    StringBuilder camel = new StringBuilder();
    boolean starts = false;
    for (int c : kebab.codePoints().toArray()) {
      if (starts && Character.isDigit(c) && Character.isDigit(camel.charAt(camel.length() - 1))) {
        camel.append('_');
      }
      if (c != '-') {
        camel.appendCodePoint(starts ? Character.toUpperCase(c) : c);
      }
      starts = c == '-';
    }
    return camel.toString();
  }

  /** A theme's name in ASCII camel case: {@code high-contrast} gives {@code highContrast}. */
  static String ofTheme(String name) {
    String words = Names.kebab(name).replaceAll("[^a-z0-9]+", "-").replaceFirst("^-", "");
    return camel(words.matches("[a-z].*") ? words : "theme-" + words);
  }

  /** The name, with as many underscores after it as make it differ from those that are taken. */
  static String unused(String name, Collection<String> taken) {
    String unused = name;
    while (taken.contains(unused)) {
      unused += "_";
    }
    return unused;
  }

  /** U+2E2F is the one letter that Java takes in an identifier and JavaScript does not. */
  private static boolean suitsEveryLanguage(int c) {
    return Character.isUnicodeIdentifierPart(c)
        && Character.isJavaIdentifierPart(c)
        && !Character.isIdentifierIgnorable(c)
        && c != 0x2E2F;
  }

  /** Each token's identifier by its dotted name. Two tokens with the same one are an error. */
  static Map<String, String> distinct(
      Collection<Token> tokens, Function<Token, String> spelling, Diagnostics diagnostics) {
    Map<String, String> identifiers = new HashMap<>();
    Map<String, Token> byIdentifier = new HashMap<>();
    for (Token token : tokens) {
      String identifier = spelling.apply(token);
      identifiers.put(token.name(), identifier);
      Token first = byIdentifier.putIfAbsent(identifier, token);
      if (first != null) {
        diagnostics.add(clash(first, token.name(), token.path().span(), identifier));
      }
    }
    return identifiers;
  }

  static Diagnostic clash(Token first, String second, Span span, String identifier) {
    return Code.NAME_CLASH
        .error(first.name() + " and " + second + " both give " + identifier)
        .at(span)
        .withNote(first.name() + " is defined here", first.path().span());
  }
}
