package dev.kitsmith.internal.migrate;

import dev.kitsmith.internal.css.Css;
import dev.kitsmith.internal.tokens.NameStyle;
import dev.kitsmith.internal.tokens.Token;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** All that decides the name of a token's property. */
record PropertyNaming(String prefix, NameStyle style) {
  /** The name without escapes, as a {@link Scope} has it. */
  String of(Token token) {
    return "--" + Css.unescape(style.spell(prefix, token.path()));
  }

  PropertyNaming replacing(String group, String words) {
    Map<String, String> replacements = new LinkedHashMap<>(style.replacements());
    replacements.put(group, words);
    return new PropertyNaming(
        prefix,
        new NameStyle(
            style.letters(), style.separator(), replacements, style.omitted(), style.unprefixed()));
  }

  PropertyNaming omitting(String key) {
    List<String> omitted = new ArrayList<>(style.omitted());
    omitted.add(key);
    return new PropertyNaming(
        prefix,
        new NameStyle(
            style.letters(), style.separator(), style.replacements(), omitted, style.unprefixed()));
  }

  PropertyNaming withoutPrefixFor(List<String> groups) {
    return new PropertyNaming(
        prefix,
        new NameStyle(
            style.letters(), style.separator(), style.replacements(), style.omitted(), groups));
  }

  int ruleCount() {
    return style.replacements().size()
        + style.omitted().size()
        + (style.unprefixed().isEmpty() ? 0 : 1);
  }
}
