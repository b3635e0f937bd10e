package dev.kitsmith.compatibility;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/**
 * Statements about a version of Kitsmith, grouped by subject. As text, a subject has a line of its
 * own, and the statements about it follow, indented.
 */
final class Facts {
  private static final String INDENT = "  ";

  private final Map<String, Set<String>> bySubject = new LinkedHashMap<>();

  /** Reads the text form. A line that starts with {@code #} and a space is a comment. */
  static Facts parse(String text) {
    Facts facts = new Facts();
    String subject = "";
    for (String line : text.lines().toList()) {
      if (line.startsWith(INDENT)) {
        facts.add(subject, line);
      } else if (!line.isEmpty() && !line.startsWith("# ")) {
        subject = line;
        facts.add(subject);
      }
    }
    return facts;
  }

  /** Records that a subject exists, and any statements about it. */
  void add(String subject, String... statements) {
    Set<String> known = bySubject.computeIfAbsent(subject, key -> new LinkedHashSet<>());
    for (String statement : statements) {
      known.add(statement.strip());
    }
  }

  /** The facts that a later version no longer has. What it has added does not count. */
  Facts lostIn(Facts later) {
    Facts lost = new Facts();
    bySubject.forEach(
        (subject, statements) -> {
          if (!later.bySubject.containsKey(subject)) {
            lost.add(subject);
          }
          for (String statement : statements) {
            if (!later.bySubject.getOrDefault(subject, Set.of()).contains(statement)) {
              lost.add(subject, statement);
            }
          }
        });
    return lost;
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    bySubject.forEach(
        (subject, statements) -> {
          text.append(subject).append('\n');
          statements.forEach(statement -> text.append(INDENT).append(statement).append('\n'));
        });
    return text.toString();
  }
}
