package dev.kitsmith.internal.inspect;

import dev.kitsmith.bem.Entity;
import dev.kitsmith.internal.css.Css;
import dev.kitsmith.internal.fonts.FontStyle;
import dev.kitsmith.internal.grid.Breakpoint;
import dev.kitsmith.internal.grid.Grid;
import dev.kitsmith.internal.inspect.Fact.Aspect;
import dev.kitsmith.internal.inspect.Fact.Kind;
import dev.kitsmith.internal.kit.Settings;
import dev.kitsmith.internal.tokens.Names;
import dev.kitsmith.internal.tokens.Theme;
import dev.kitsmith.internal.tokens.Token;
import dev.kitsmith.internal.tokens.Tokens;
import dev.kitsmith.internal.widgets.Widget;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Lists what a project's settings and tokens give. */
final class Facts {
  private static final List<String> GENERATED_BLOCKS =
      List.of("font", "grid", "hidden", "icon", "glyph");

  private Facts() {}

  /** The settings that decide names, and the stylesheets and exports that there are. */
  static List<Fact> settings(Site site) {
    Settings settings = site.design().settings();
    List<Fact> facts = new ArrayList<>();
    facts.add(Fact.of(Kind.SETTING, "prefix", Aspect.fixed(settings.prefix())));
    Entity sample = Entity.ofBlock("block").withElement("elem").withModifier("mod", "val");
    facts.add(Fact.of(Kind.SETTING, "naming", Aspect.fixed(site.spell(sample))));
    for (String block : GENERATED_BLOCKS) {
      String name = settings.names().name(Entity.ofBlock(block));
      boolean used = site.generated().stream().anyMatch(entity -> entity.block().equals(name));
      facts.add(
          Fact.of(Kind.SETTING, "names." + block, used ? Aspect.fixed(name) : Aspect.of(name)));
    }
    // Each choice offers all that the ones after it do.
    Settings.Properties properties = settings.css().properties();
    facts.add(
        Fact.of(
            Kind.SETTING,
            "css.properties",
            Aspect.offering(
                properties.name().toLowerCase(Locale.ROOT),
                EnumSet.range(properties, Settings.Properties.NONE))));
    facts.add(
        Fact.of(Kind.SETTING, "css.hash", Aspect.fixed(Boolean.toString(settings.css().hash()))));
    String color = settings.glyphs().color().name().toLowerCase(Locale.ROOT);
    facts.add(Fact.of(Kind.SETTING, "glyphs.color", Aspect.of(color)));
    site.design()
        .themes()
        .forEach(theme -> facts.add(theme(theme, site.design().settings().css().inlinesThemes())));
    site.design()
        .fonts()
        .variants()
        .keySet()
        .forEach(name -> facts.add(Fact.of(Kind.VARIANT, name)));
    settings
        .exports()
        .forEach(
            it -> facts.add(Fact.of(Kind.EXPORT, it.format().name().toLowerCase(Locale.ROOT))));
    return facts;
  }

  /** What the sites that have pasted the widget in rely on. */
  static Map<String, Aspect> widget(Site site, String name) {
    Widget widget =
        site.design().settings().widgets().stream()
            .filter(it -> it.name().equals(name))
            .findFirst()
            .orElseThrow();
    Set<String> methods = new TreeSet<>(widget.methods());
    return Map.of(
        "block", Aspect.fixed(widget.block().block()),
        "global", widget.global().isEmpty() ? Aspect.of("") : Aspect.fixed(widget.global()),
        "methods", Aspect.offering(String.join(", ", methods), methods),
        "baseUrl", Aspect.fixed(widget.baseUrl().origin() + widget.baseUrl().path()));
  }

  private static Fact theme(Theme theme, boolean inlined) {
    Map<String, Aspect> aspects = new TreeMap<>();
    Theme.Trigger trigger = theme.trigger();
    if (trigger.selector() != null) {
      aspects.put("selector", Aspect.fixed(trigger.selector()));
    }
    if (trigger.media() != null) {
      aspects.put("media", Aspect.of(trigger.media()));
    }
    if (trigger.scheme() != null) {
      aspects.put("scheme", Aspect.of(trigger.scheme().css()));
    }
    if (inlined && trigger.hasSwitch()) {
      aspects.put("inline", Aspect.fixed("styles.css"));
    }
    return new Fact(Kind.THEME, theme.name(), null, aspects);
  }

  static List<Fact> tokens(Tokens tokens) {
    List<Fact> facts = new ArrayList<>();
    for (Token token : tokens.all()) {
      if (!token.structural()) {
        Map<String, Aspect> aspects = new TreeMap<>(Map.of("", Aspect.of(token, tokens)));
        if (token.hasProperty()) {
          // Without the prefix, whose change is told once and not for every token.
          aspects.put("property", Aspect.fixed(Names.property("", token.path())));
        }
        facts.add(new Fact(Kind.TOKEN, token.name(), token.value().css(), aspects));
      }
    }
    return facts;
  }

  /** The styles with the values that they have among {@code tokens}. */
  static List<Fact> fonts(List<FontStyle> styles, Tokens tokens) {
    Function<Token, Aspect> aspect =
        token -> Aspect.of(Objects.requireNonNullElse(tokens.find(token.name()), token), tokens);
    List<Fact> facts = new ArrayList<>();
    for (FontStyle style : styles) {
      Map<String, Aspect> aspects = new LinkedHashMap<>();
      style.properties().forEach((name, token) -> aspects.put(name, aspect.apply(token)));
      style
          .adaptive()
          .forEach(
              (breakpoint, changes) ->
                  changes.forEach(
                      (name, token) ->
                          aspects.put(name + " at " + breakpoint, aspect.apply(token))));
      facts.add(new Fact(Kind.FONT, style.set() + " " + style.size(), null, aspects));
    }
    return facts;
  }

  static List<Fact> grid(@Nullable Grid grid) {
    if (grid == null) {
      return List.of();
    }
    List<Fact> facts = new ArrayList<>();
    facts.add(Fact.of(Kind.GRID, "gutter", Aspect.of(grid.gutter().css())));
    facts.add(Fact.of(Kind.GRID, "default", Aspect.of(grid.fallback().name())));
    List<String> percents = grid.percents().stream().sorted().map(Css::number).toList();
    facts.add(
        Fact.of(Kind.GRID, "percents", Aspect.offering(String.join(", ", percents), percents)));
    for (Breakpoint breakpoint : grid.breakpoints()) {
      Map<String, Aspect> aspects = new LinkedHashMap<>();
      if (breakpoint.min() != null) {
        aspects.put("min", Aspect.of(breakpoint.min().css()));
      }
      if (breakpoint.max() != null) {
        aspects.put("max", Aspect.of(breakpoint.max().css()));
      }
      aspects.put("wrapper", Aspect.of(breakpoint.wrapper().css()));
      aspects.put("cols", Aspect.offering(ranges(breakpoint.columns()), breakpoint.columns()));
      facts.add(new Fact(Kind.BREAKPOINT, breakpoint.name(), null, aspects));
    }
    return facts;
  }

  /** {@code 1..4, 6} for 1, 2, 3, 4 and 6. */
  private static String ranges(List<Integer> ascending) {
    StringJoiner ranges = new StringJoiner(", ");
    int start = 0;
    for (int i = 0; i < ascending.size(); i++) {
      if (i + 1 == ascending.size() || ascending.get(i + 1) != ascending.get(i) + 1) {
        ranges.add((start == i ? "" : ascending.get(start) + "..") + ascending.get(i));
        start = i + 1;
      }
    }
    return ranges.toString();
  }
}
