package dev.kitsmith.internal.blocks.content;

import dev.kitsmith.bem.Convention;
import dev.kitsmith.bem.Entity;
import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Fault;
import java.util.Optional;

/**
 * Records candidate class names as used entities or patterns. A {@code *} in a name stands for an
 * unknown part.
 */
final class ClassReader {
  private final Convention convention;
  private final UsageBuilder usage;

  ClassReader(Convention convention, UsageBuilder usage) {
    this.convention = convention;
    this.usage = usage;
  }

  /** Reads a name or pattern that was declared explicitly, and throws if it is not a valid one. */
  void require(String name, Span span) {
    if (name.contains("*") && name.chars().allMatch(c -> c == '*' || isNameCharacter((char) c))) {
      readPattern(name, span);
    } else if (!read(name, span)) {
      throw new Fault(
          Code.BAD_NAME
              .error("'" + name + "' is not the name of an entity")
              .at(span)
              .withNote("names are spelled " + convention + ", and * stands for any text"));
    }
  }

  /**
   * Reads a pattern. Like any modifier, {@code icon_name_*} also uses {@code icon} and {@code
   * icon_name}.
   */
  void readPattern(String pattern, Span span) {
    usage.add(new EntityPattern(pattern, span));
    String known = withoutOuterDelimiters(pattern.substring(0, pattern.indexOf('*')));
    convention
        .parse(known)
        .filter(entity -> entity.modifier().isPresent())
        .ifPresent(entity -> usage.use(entity.withModifier(entity.modifier().orElseThrow()), span));
  }

  /** Reads the value of a {@code class} attribute. */
  void readList(Excerpt list) {
    String text = list.text();
    int start = 0;
    for (int end = 0; end <= text.length(); end++) {
      if (end == text.length() || text.charAt(end) <= ' ') {
        read(text.substring(start, end), list.span(start, end));
        start = end + 1;
      }
    }
  }

  /** Reads a declared entity, whose modifier may have the value {@code *}. */
  void read(Entity entity, Span span) {
    if (entity.value().orElse("").equals("*")) {
      readPattern(convention.stringify(entity), span);
    } else {
      usage.use(entity, span);
    }
  }

  /** Reads a whole class name, and says whether it was one. */
  boolean read(String name, Span span) {
    Optional<Entity> entity = convention.parse(name);
    if (entity.isPresent()) {
      usage.use(entity.get(), span);
      return true;
    }
    boolean generated = mayBeGenerated(name);
    if (generated) {
      usage.add(new EntityPattern(name, span));
    }
    return generated;
  }

  /**
   * Whether the name could be a generated modifier. Those may have letters that the naming
   * convention does not allow, as {@code icon_name_café} does.
   */
  private boolean mayBeGenerated(String name) {
    int modifier = name.indexOf(convention.modifierDelimiter());
    if (modifier <= 0) {
      return false;
    }
    StringBuilder plain = new StringBuilder(name.length());
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      plain.append(i > modifier && isLetter(c) ? 'a' : c);
    }
    return convention.isValid(plain.toString());
  }

  boolean isNameCharacter(char c) {
    return isLetter(c)
        || c == '-'
        || c == '_'
        || convention.elementDelimiter().indexOf(c) >= 0
        || convention.modifierDelimiter().indexOf(c) >= 0
        || convention.valueDelimiter().indexOf(c) >= 0;
  }

  /** {@code menu__item} for {@code menu__item_}. */
  static String withoutOuterDelimiters(String name) {
    int start = 0;
    int end = name.length();
    while (start < end && !isLetter(name.charAt(start))) {
      start++;
    }
    while (start < end && !isLetter(name.charAt(end - 1))) {
      end--;
    }
    return name.substring(start, end);
  }

  private static boolean isLetter(char c) {
    int type = Character.getType(c);
    return Character.isLetterOrDigit(c)
        || type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK
        || type == Character.SURROGATE;
  }
}
