package dev.kitsmith.internal.sass;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** The Sass that defines the members, on one line. */
final class Preamble {
  /** The host function that answers what was not answered ahead. */
  static final String ASK = "kitsmith-ask";

  private static final String KNOWN = "$-kitsmith-answers";
  private static final Map<Member, String> DART = definitions("kitsmith-map.get(");
  private static final Map<Member, String> LIBSASS = definitions("map-get(");

  private Preamble() {}

  private static Map<Member, String> definitions(String mapGet) {
    Map<Member, String> definitions = new HashMap<>();
    for (Member member : Member.ALL) {
      definitions.put(member, member.definition(mapGet + KNOWN + ",", ASK + "("));
    }
    return definitions;
  }

  /** The members, with the {@code known} answers written in, so that they cost no round trip. */
  static String of(SassOptions.Kind engine, List<Member> members, Map<String, Answer> known) {
    if (members.isEmpty()) {
      return "";
    }
    boolean dart = engine == SassOptions.Kind.DART;
    StringBuilder sass = new StringBuilder(dart ? "@use 'sass:map' as kitsmith-map;" : "");
    StringJoiner answers = new StringJoiner(",", KNOWN + ":(", ");");
    known.forEach((question, answer) -> answers.add("'" + question + "':" + answer.literal()));
    sass.append(answers);
    members.forEach(member -> sass.append((dart ? DART : LIBSASS).get(member)));
    return sass.toString();
  }
}
