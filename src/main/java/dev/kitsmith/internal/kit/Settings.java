package dev.kitsmith.internal.kit;

import dev.kitsmith.internal.icons.SpriteOptions;
import dev.kitsmith.internal.source.Diagnostics;
import dev.kitsmith.internal.source.Node;
import dev.kitsmith.internal.tokens.ContrastCheck;
import dev.kitsmith.internal.tokens.CustomProperties;
import dev.kitsmith.internal.tokens.Theme;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What the {@code kitsmith.yaml} files of a project's layers say together.
 *
 * @param themes what switches each theme on, by its name
 */
public record Settings(
    String prefix,
    Stylesheets css,
    SpriteOptions sprite,
    Map<String, Theme.Trigger> themes,
    List<ContrastCheck> contrast) {

  public static final String FILE = "kitsmith.yaml";

  static final List<String> KEYS =
      List.of("extends", "prefix", "tokens", "icons", "out", "css", "sprite", "themes", "contrast");

  /** Which tokens become custom properties. */
  public enum Properties {
    ALL,
    NONE
  }

  /** The {@code css} setting. */
  public record Stylesheets(
      Properties properties, boolean references, boolean minify, boolean hash) {

    private static Stylesheets read(Node.Mapping css, Diagnostics diagnostics) {
      css.allowOnly(List.of("properties", "references", "minify", "hash"), diagnostics);
      return new Stylesheets(
          css.read("properties", n -> n.asChoice(Properties.values()), Properties.ALL, diagnostics),
          css.read("references", Node::asBoolean, false, diagnostics),
          css.read("minify", Node::asBoolean, false, diagnostics),
          css.read("hash", Node::asBoolean, false, diagnostics));
    }
  }

  /** Reads merged settings. A faulty one is reported and keeps its default. */
  static Settings read(Node.Mapping all, Diagnostics diagnostics) {
    Map<String, Theme.Trigger> themes = new HashMap<>();
    for (Node.Entry theme : all.section("themes", diagnostics).entries()) {
      diagnostics.guard(
          () -> themes.put(theme.key(), Theme.Trigger.read(theme.value(), diagnostics)));
    }
    return new Settings(
        all.read("prefix", node -> node.isNull() ? "" : node.asText(), "", diagnostics),
        Stylesheets.read(all.section("css", diagnostics), diagnostics),
        SpriteOptions.DEFAULTS.with(all.section("sprite", diagnostics), diagnostics),
        Map.copyOf(themes),
        all.readAll("contrast", node -> ContrastCheck.read(node, diagnostics), diagnostics));
  }

  public CustomProperties.Options properties() {
    return new CustomProperties.Options(prefix, css.references());
  }
}
