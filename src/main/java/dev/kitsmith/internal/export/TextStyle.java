package dev.kitsmith.internal.export;

import dev.kitsmith.internal.fonts.FontStyle;
import dev.kitsmith.internal.tokens.Definition;
import dev.kitsmith.internal.tokens.Names;
import dev.kitsmith.internal.tokens.Token;
import dev.kitsmith.internal.tokens.TokenPath;
import dev.kitsmith.internal.tokens.Tokens;
import dev.kitsmith.internal.tokens.value.TokenType;
import dev.kitsmith.internal.tokens.value.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A typography token or a size of a font set, with the tokens that it is made of.
 *
 * @param token the typography token, or one of the font set's, for messages and comments
 * @param members by CSS property, such as {@code font-size}
 */
record TextStyle(TokenPath path, Token token, Map<String, Token> members) {
  private static final List<String> MEMBERS =
      List.of("fontFamily", "fontSize", "fontWeight", "fontStyle", "lineHeight", "letterSpacing");

  /** The typography tokens that are exported, whole or as members, by name. */
  static Map<String, TextStyle> ofTypography(ExportInput input) {
    Map<String, TextStyle> styles = new LinkedHashMap<>();
    for (Token token : input.exported()) {
      Token owner = owner(token, input.tokens());
      if (owner != null && !styles.containsKey(owner.name())) {
        Map<String, Token> members = new HashMap<>();
        for (String key : MEMBERS) {
          Token member = input.tokens().find(owner.name() + "." + key);
          if (member != null) {
            members.put(Names.kebab(key), member);
          }
        }
        styles.put(owner.name(), new TextStyle(owner.path(), owner, members));
      }
    }
    styles.values().removeIf(style -> style.members().isEmpty());
    return styles;
  }

  private static @Nullable Token owner(Token token, Tokens tokens) {
    TokenPath parent = token.path().parent();
    if (token.definition().role() == Definition.Role.MEMBER && parent != null) {
      return tokens.find(parent.name());
    }
    return token.type() == TokenType.TYPOGRAPHY ? token : null;
  }

  /** The sizes of the font sets, with paths such as {@code font.light.13}. */
  static List<TextStyle> ofFontSets(ExportInput input) {
    List<TextStyle> styles = new ArrayList<>();
    for (FontStyle style : input.fonts().styles()) {
      Map<String, Token> members = new LinkedHashMap<>(style.properties());
      // The input's tokens may be a theme's.
      members.replaceAll(
          (key, it) -> Objects.requireNonNullElse(input.tokens().find(it.name()), it));
      for (Token first : members.values().stream().limit(1).toList()) {
        TokenPath font = new TokenPath(null, "font", first.span());
        TokenPath set = new TokenPath(font, style.set(), first.span());
        styles.add(new TextStyle(new TokenPath(set, style.size(), first.span()), first, members));
      }
    }
    return styles;
  }

  @Nullable Value value(String property) {
    Token member = members.get(property);
    return member == null ? null : member.value();
  }
}
