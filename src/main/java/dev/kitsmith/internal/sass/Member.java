package dev.kitsmith.internal.sass;

import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.css.SassTokenizer;
import dev.kitsmith.internal.css.TokenKind;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What Kitsmith adds to Sass. Each is a little Sass around one call to the host, which {@link
 * EvaluateMember} evaluates. A call is a string such as {@code font-set:light,13}, and in the
 * definitions {@code HOST(arguments)} stands for it.
 */
enum Member {
  TOKEN("token", "@function token($name) { @return HOST(#{$name}); }"),
  TOKEN_VAR("token-var", "@function token-var($name) { @return HOST(#{$name}); }"),
  CELLS(
      "cells",
      "@function cells($count, $breakpoint: null) { @return HOST(#{$count},#{$breakpoint}); }"),
  FONT_SET(
      "font-set",
      "@mixin font-set($set, $size, $adaptive: false) { $style: HOST(#{$set},#{$size}); @if $adaptive { "
          + (Markers.ADAPTIVE_FONT + ": $style; } @else { ")
          + (Markers.FONT + ": $style; } }")),
  ICON(
      "icon",
      "@mixin icon($name, $inverted: false) { $state: ''; @if $inverted { $state: inverted; } "
          + (Markers.ICON + ": HOST(#{$name},#{$state}); }")),
  GLYPH("glyph", "@mixin glyph($name) { " + Markers.GLYPH + ": HOST(#{$name}); }"),
  SCREEN(
      "screen",
      "@mixin screen($names...) { $all: ''; @each $name in $names { $all: '#{$all}#{$name},'; }"
          + " @each $query, $default in (HOST(#{$all}),) { @media #{$query} { @content; }"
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

  /** One line of SCSS, which passes its call to the Sass function {@code evaluate}. */
  String definition(String evaluate) {
    int start = definition.indexOf("HOST(");
    int end = definition.indexOf(')', start);
    String call = sassName + ":" + definition.substring(start + "HOST(".length(), end);
    return definition.substring(0, start)
        + evaluate
        + "('"
        + call
        + "'"
        + definition.substring(end);
  }

  /** The call that these leading arguments make, if the others have their defaults. */
  String call(List<String> arguments) {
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

  /** The member of that name. To Sass, {@code font_set} is {@code font-set}. */
  static @Nullable Member named(String name) {
    for (Member member : ALL) {
      if (member.sassName.equals(name.replace('_', '-'))) {
        return member;
      }
    }
    return null;
  }

  /** The member, if any, that the function call or the {@code @include} at a place names. */
  static @Nullable Member calledAt(Span place) {
    SassTokenizer tokens = new SassTokenizer(place.source().text(), false);
    tokens.seek(place.start());
    if (tokens.nextSignificant() == TokenKind.AT_KEYWORD || tokens.token().isDelim('+')) {
      tokens.nextSignificant();
    }
    return named(tokens.token().value());
  }
}
