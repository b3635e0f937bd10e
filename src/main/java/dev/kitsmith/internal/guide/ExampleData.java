package dev.kitsmith.internal.guide;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.kitsmith.internal.css.Emitter;
import dev.kitsmith.internal.css.RootAttributes;
import dev.kitsmith.internal.data.Json;
import dev.kitsmith.internal.icons.glyphs.Glyphs;
import dev.kitsmith.internal.kit.Design;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.tokens.Theme;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * A project's examples and all that a frame needs to draw one, as {@code Gallery} in {@code
 * frame.js}.
 */
final class ExampleData {
  private ExampleData() {}

  static Map<String, Object> of(
      Design design, Map<String, List<Example>> examples, ExampleFiles files) {
    List<Object> blocks = new ArrayList<>();
    boolean usesSymbols = false;
    for (Map.Entry<String, List<Example>> block : examples.entrySet()) {
      List<Object> own = new ArrayList<>();
      for (Example example : block.getValue()) {
        own.add(List.of(example.name(), example.html()));
        usesSymbols |= example.html().contains(Glyphs.SYMBOLS + "#");
      }
      blocks.add(List.of(block.getKey(), own));
    }
    List<Object> themes = new ArrayList<>();
    design.themes().forEach(theme -> themes.add(theme(theme, design, files)));
    byte[] symbols = usesSymbols ? design.glyphs().files().get(Glyphs.SYMBOLS) : null;
    return Json.object(
        "blocks", blocks,
        "styles", files.styles().values(),
        "script", files.script(),
        "attributes", RootAttributes.of(design.settings().shape().selector()),
        "bodyClass", design.settings().guide().bodyClass(),
        "themes", themes,
        "symbols", symbols == null ? null : new String(symbols, UTF_8));
  }

  /** A frame cannot make a media query true, so a theme that has only that comes as plain rules. */
  private static Map<String, Object> theme(Theme theme, Design design, ExampleFiles files) {
    Theme.Trigger trigger = theme.trigger();
    List<List<String>> attributes =
        trigger.selector() == null ? List.of() : RootAttributes.of(trigger.selector());
    String rules = null;
    if (attributes.isEmpty() && trigger.hasSwitch()) {
      Theme always =
          new Theme(theme.name(), theme.tokens(), new Theme.Trigger(null, null, trigger.scheme()));
      // The theme's own stylesheet has reported any fault.
      rules = Emitter.emit(design.properties().theme(always, new Diagnostics()), true);
    }
    return Json.object(
        "name",
        theme.name(),
        "file",
        files.themes().get(theme.name()),
        "attributes",
        attributes,
        "rules",
        rules);
  }
}
