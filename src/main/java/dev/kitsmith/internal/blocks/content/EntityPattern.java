package dev.kitsmith.internal.blocks.content;

import dev.kitsmith.diagnostic.Span;

/**
 * A wildcard pattern for class names, such as {@code icon_name_*}. A star matches any text, or
 * none.
 *
 * @param span where it was written, or where a template assembles such a class
 */
public record EntityPattern(String text, Span span) {
  public boolean matches(String className) {
    int star = text.indexOf('*');
    if (star < 0) {
      return text.equals(className);
    }
    if (!className.regionMatches(0, text, 0, star)) {
      return false;
    }
    int matched = star;
    for (int next = text.indexOf('*', star + 1); next >= 0; next = text.indexOf('*', star + 1)) {
      int found = className.indexOf(text.substring(star + 1, next), matched);
      if (found < 0) {
        return false;
      }
      matched = found + next - star - 1;
      star = next;
    }
    String ending = text.substring(star + 1);
    return className.length() - ending.length() >= matched && className.endsWith(ending);
  }
}
