package dev.kitsmith.internal.blocks.content;

import dev.kitsmith.diagnostic.Span;
import java.util.List;

/**
 * Reads a template or a script of any language by taking every word for a class. A word that is
 * plainly part of a longer name, as in {@code button_size_${size}}, gives a pattern.
 */
final class TemplateReader {
  /** A longer word is data, such as an image in base64. */
  private static final int LONGEST_NAME = 250;

  /** Marks of languages whose tags and quotes an HTML parser would misread. */
  private static final List<String> DIRECTIVES =
      List.of(
          "{{", "{%", "{#", "{if ", "<%", "<?php", "<?=", "<#", "<@", "[#", "#if", "#set", "@if",
          "@{\n", "@{\r", "<c:");

  /** Calls such as {@code cn('Menu')}, whose result spells a block's elements and modifiers. */
  private static final List<String> NAME_BUILDERS = List.of("cn(", "block(", "bem(");

  private final ClassReader classes;

  TemplateReader(ClassReader classes) {
    this.classes = classes;
  }

  static boolean hasDirectives(String html) {
    return DIRECTIVES.stream().anyMatch(html::contains);
  }

  void read(Excerpt excerpt) {
    String text = excerpt.text();
    Interpolations interpolations = new Interpolations(text);
    int afterInterpolation = -1;
    int at = 0;
    while (at < text.length()) {
      int start = at;
      while (at < text.length() && classes.isNameCharacter(text.charAt(at))) {
        at++;
      }
      if (at == start) {
        at++;
      } else if (at - start <= LONGEST_NAME && !isTag(text, start, at)) {
        int interpolationEnd = interpolations.endOfOneAt(at);
        // In a_${x}_b the first word has already given the pattern a_*, so _b needs no pattern.
        if (start == afterInterpolation) {
          classes.read(text.substring(start, at), excerpt.span(start, at));
        } else {
          word(excerpt, start, at, interpolationEnd >= 0);
        }
        afterInterpolation = interpolationEnd >= 0 ? interpolationEnd : afterInterpolation;
      }
    }
  }

  private void word(Excerpt excerpt, int start, int end, boolean beforeInterpolation) {
    String text = excerpt.text();
    // In \nmenu or %s_big, the first letter is part of the escape or format and not of the word.
    boolean afterEscape = before(text, start) == '\\' && "nrt".indexOf(text.charAt(start)) >= 0;
    boolean afterFormat = text.startsWith("%s_", start - 1) || text.startsWith("%s-", start - 1);
    String word = text.substring(afterEscape || afterFormat ? start + 1 : start, end);
    if (word.endsWith("__") && Interpolations.isPreprocessed(text, end)) {
      word = word.substring(0, word.length() - 2);
    }
    String core = ClassReader.withoutOuterDelimiters(word);
    if (core.isEmpty()) {
      return;
    }
    Span span = excerpt.span(start, end);
    boolean openStart =
        !word.startsWith(core) && (afterFormat || Interpolations.mayEndAt(text, start));
    boolean openEnd =
        beforeInterpolation || !word.endsWith(core) || isBuilderArgument(text, start, end);
    if (openStart || openEnd) {
      classes.readPattern((openStart ? "*" : "") + word + (openEnd ? "*" : ""), span);
    }
    if (!openStart) {
      classes.read(core, span);
    }
  }

  /**
   * Whether the word is an HTML tag name. {@code <button>} does not use the block {@code button},
   * though the component {@code <Button>} may.
   */
  private static boolean isTag(String text, int start, int end) {
    char previous = before(text, start);
    return (previous == '<' || (previous == '/' && before(text, start - 1) == '<'))
        && text.substring(start, end).chars().allMatch(c -> c >= 'a' && c <= 'z');
  }

  private static boolean isBuilderArgument(String text, int start, int end) {
    return text.startsWith(")", end + 1)
        && Interpolations.isQuote(before(text, start))
        && NAME_BUILDERS.stream()
            .anyMatch(call -> text.startsWith(call, start - 1 - call.length()));
  }

  private static char before(String text, int index) {
    return index > 0 ? text.charAt(index - 1) : ' ';
  }
}
