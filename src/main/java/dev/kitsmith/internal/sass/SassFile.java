package dev.kitsmith.internal.sass;

import dev.kitsmith.diagnostic.SourceText;
import dev.kitsmith.internal.css.Css;
import dev.kitsmith.internal.io.FileNames;
import dev.kitsmith.internal.sass.engine.Stylesheet;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A Sass file, and what a glance at its text says that it will ask. The glance only saves time: a
 * question that it misses goes to the host, and one that is never asked does no harm.
 *
 * @param text what the engine gets: the source's text, or a {@link Stencil}'s
 * @param members those whose names appear in it
 * @param questions those of calls with literal arguments, each with the offset of its first call
 * @param modular whether it may hold {@code @use} or {@code @forward}, which nothing may precede
 * @param spoilsStencils whether it may have a {@code token()} of its own, or a word like a hole
 */
record SassFile(
    SourceText source,
    String text,
    List<Member> members,
    Map<String, Integer> questions,
    List<PlainCall> plainCalls,
    boolean modular,
    boolean spoilsStencils) {

  static SassFile of(SourceText source) {
    return of(source, source.text());
  }

  static SassFile of(SourceText source, String text) {
    String names = text.replace('_', '-'); // Sass takes font_set for font-set.
    List<Member> members = new ArrayList<>();
    Map<String, Integer> questions = new LinkedHashMap<>();
    for (Member member : Member.ALL) {
      String name = member.sassName();
      if (names.contains(name)) {
        members.add(member);
      }
      for (int at = names.indexOf(name + "("); at >= 0; at = names.indexOf(name + "(", at + 1)) {
        List<String> arguments = literalArguments(text, at + name.length() + 1);
        if (!arguments.isEmpty()) {
          questions.putIfAbsent(member.question(arguments), at);
        }
      }
    }
    return new SassFile(
        source,
        text,
        members,
        questions,
        PlainCall.in(text),
        text.contains("@use") || text.contains("@forward"),
        Stencil.isSpoiledBy(text));
  }

  /** The arguments before the first that is more than a word, a number or a plain string. */
  private static List<String> literalArguments(String text, int start) {
    List<String> arguments = new ArrayList<>();
    StringBuilder argument = new StringBuilder();
    for (int at = start; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c == ',' || c == ')') {
        arguments.add(argument.toString());
        argument.setLength(0);
      } else if (c == '.' || (c < 0x80 && Css.isNameCharacter(c))) {
        argument.append(c);
      } else if (c != '"' && c != '\'' && !Css.isSpace(c)) {
        break;
      }
      if (c == ')') {
        break;
      }
    }
    return arguments;
  }

  Stylesheet.Syntax syntax() {
    String name = FileNames.of(source.file());
    if (name.endsWith(".css")) {
      return Stylesheet.Syntax.CSS;
    }
    return name.endsWith(".sass") ? Stylesheet.Syntax.INDENTED : Stylesheet.Syntax.SCSS;
  }

  boolean mentions(String text) {
    return source.text().contains(text);
  }
}
