package dev.kitsmith.internal.fonts;

import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.report.Fault;
import dev.kitsmith.internal.report.Spelling;
import dev.kitsmith.internal.tokens.Token;
import dev.kitsmith.internal.tokens.TokenTree;
import dev.kitsmith.internal.tokens.value.FluidSize;
import dev.kitsmith.internal.tokens.value.Quantity;
import dev.kitsmith.internal.tokens.value.Value;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** Reads {@code font.variants} and applies each variant's rules to the styles. */
final class VariantReader {
  private VariantReader() {}

  static Map<String, List<FontStyle>> read(
      TokenTree variants, List<FontStyle> styles, Diagnostics diagnostics) {
    Map<String, List<FontStyle>> all = new LinkedHashMap<>();
    for (TokenTree variant : variants.children()) {
      diagnostics.guard(() -> all.put(name(variant), apply(variant, styles, diagnostics)));
    }
    return all;
  }

  /** The variant's name, checked because it becomes part of a file name. */
  private static String name(TokenTree variant) {
    String name = variant.key();
    if (name.isEmpty()
        || !name.chars().allMatch(c -> Character.isLetterOrDigit(c) || c == '-' || c == '_')) {
      throw new Fault(
          Code.BAD_NAME, "a variant's name may hold only letters, digits, - and _", variant.span());
    }
    return name;
  }

  private static List<FontStyle> apply(
      TokenTree variant, List<FontStyle> styles, Diagnostics diagnostics) {
    List<FontStyle> result = new ArrayList<>(styles);
    for (TokenTree rule : variant.items()) {
      diagnostics.guard(
          () -> {
            rule.allowOnly(List.of("set", "below", "except", "use"), diagnostics);
            Predicate<FontStyle> matches = matcher(rule, styles);
            Map<String, Token> use = new LinkedHashMap<>();
            rule.require("use").children().forEach(member -> FontSetReader.put(member, use));
            for (int i = 0; i < styles.size(); i++) {
              if (matches.test(styles.get(i))) {
                result.set(i, result.get(i).using(use));
              }
            }
          });
    }
    return List.copyOf(result);
  }

  private static Predicate<FontStyle> matcher(TokenTree rule, List<FontStyle> styles) {
    Set<String> allSets = new LinkedHashSet<>();
    styles.forEach(style -> allSets.add(style.set()));
    Set<String> sets = rule.find("set").map(set -> names(set, "font set", allSets)).orElse(allSets);
    Set<String> sizes = new LinkedHashSet<>();
    for (FontStyle style : styles) {
      if (sets.contains(style.set())) {
        sizes.add(style.size());
      }
    }
    Set<String> except =
        rule.find("except").map(list -> names(list, "size", sizes)).orElse(Set.of());
    Optional<Double> below = rule.find("below").map(limit -> pixels(limit.token()));
    return style ->
        sets.contains(style.set())
            && !except.contains(style.size())
            && below.map(limit -> isBelow(style, limit)).orElse(true);
  }

  private static boolean isBelow(FontStyle style, double limit) {
    Token size = style.properties().get("font-size");
    FluidSize fluid = size == null ? null : FluidSize.of(size.value());
    if (fluid != null) {
      return fluid.least() < limit;
    }
    return size != null
        && size.value() instanceof Quantity length
        && length.pixels().orElse(Double.MAX_VALUE) < limit;
  }

  private static double pixels(Token token) {
    return token.length().pixels().orElseThrow(() -> token.expected("a size in px or rem"));
  }

  private static Set<String> names(TokenTree list, String what, Set<String> known) {
    Set<String> names = new HashSet<>();
    for (Value item : list.token().value().commaSeparated()) {
      if (!known.contains(item.unquoted())) {
        throw new Fault(
            Spelling.unknown(Code.UNKNOWN_FONT, what, item.unquoted(), known)
                .at(list.token().span()));
      }
      names.add(item.unquoted());
    }
    return names;
  }
}
