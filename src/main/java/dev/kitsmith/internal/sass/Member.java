package dev.kitsmith.internal.sass;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What Kitsmith adds to Sass. Each is a little Sass around one question to the host, which {@link
 * Answers} answers. In the definitions, {@code ASK(a)} stands for that question.
 */
enum Member {
  TOKEN("token", "@function token($name) { @return ASK(#{$name}); }"),
  TOKEN_VAR("token-var", "@function token-var($name) { @return ASK(#{$name}); }"),
  CELLS(
      "cells",
      "@function cells($count, $breakpoint: null) { @return ASK(#{$count},#{$breakpoint}); }"),
  FONT_SET(
      "font-set",
      "@mixin font-set($set, $size, $adaptive: false) { $style: ASK(#{$set},#{$size}); @if $adaptive { "
          + (Markers.ADAPTIVE_FONT + ": $style; } @else { ")
          + (Markers.FONT + ": $style; } }")),
  ICON(
      "icon",
      "@mixin icon($name, $inverted: false) { $look: ''; @if $inverted { $look: inverted; } "
          + (Markers.ICON + ": ASK(#{$name},#{$look}); }")),
  GLYPH("glyph", "@mixin glyph($name) { " + Markers.GLYPH + ": ASK(#{$name}); }"),
  SCREEN(
      "screen",
      "@mixin screen($names...) { $all: ''; @each $name in $names { $all: '#{$all}#{$name},'; }"
          + " @each $query, $default in (ASK(#{$all}),) { @media #{$query} { @content; }"
          + (" @if $default { @supports " + Markers.NO_QUERIES + " { @content; } } } }"));

  static final List<Member> ALL = List.of(values());

  private final String sassName;
  private final String definition;

  Member(String sassName, String definition) {
    this.sassName = sassName;
    this.definition = definition;
  }

  String sassName() {
    return sassName;
  }

  /** One line of SCSS, which calls {@code lookUp} and, where that gives null, {@code ask}. */
  String definition(String lookUp, String ask) {
    int start = definition.indexOf("ASK(");
    int end = definition.indexOf(')', start);
    String question =
        "'" + sassName + ":" + definition.substring(start + "ASK(".length(), end) + "')";
    return definition.substring(0, start)
        + ("(" + lookUp + question + " or " + ask + question + ")")
        + definition.substring(end + 1);
  }

  /** The question that a call with these leading, literal arguments is likely to ask. */
  String question(List<String> arguments) {
    String first = arguments.get(0);
    return sassName
        + ":"
        + switch (this) {
          case TOKEN, TOKEN_VAR, GLYPH -> first;
          case CELLS, FONT_SET -> first + "," + (arguments.size() > 1 ? arguments.get(1) : "");
          case ICON -> first + ",";
          case SCREEN -> String.join(",", arguments) + ",";
        };
  }

  /** The member that asks {@code question}, such as {@code token:color.accent}. */
  static @Nullable Member asking(String question) {
    for (Member member : ALL) {
      if (question.startsWith(member.sassName + ":")) {
        return member;
      }
    }
    return null;
  }
}
