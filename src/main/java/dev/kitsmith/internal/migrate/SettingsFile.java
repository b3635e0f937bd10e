package dev.kitsmith.internal.migrate;

import dev.kitsmith.internal.css.Css;
import dev.kitsmith.internal.data.Json;
import dev.kitsmith.internal.io.FileNames;
import dev.kitsmith.internal.migrate.Plan.PlannedTheme;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.tokens.CustomProperties;
import dev.kitsmith.internal.tokens.NameStyle;
import dev.kitsmith.internal.tokens.sets.SetOptions;
import dev.kitsmith.internal.tokens.shape.Shape;
import dev.kitsmith.internal.tokens.shape.TokenPattern;
import dev.kitsmith.internal.tokens.shape.UnitRule;
import dev.kitsmith.internal.tokens.value.TokenType;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes a plan as a {@code kitsmith.yaml}, with a comment on each setting. */
final class SettingsFile {
  /** The folders that a kit reads unless it is told not to, by their settings. */
  private static final List<List<String>> USUAL_FOLDERS =
      List.of(List.of("icons", "icons"), List.of("levels", "blocks"), List.of("pages", "pages"));

  private final StringBuilder yaml = new StringBuilder();
  private final Path kit;

  private SettingsFile(Path kit) {
    this.kit = kit;
  }

  static String write(Plan plan, Path kit, Inputs inputs) {
    SettingsFile file = new SettingsFile(kit);
    file.sources(plan, inputs);
    if (!plan.prefix().isEmpty()) {
      file.setting("", "Every property's name starts with this.", "prefix", text(plan.prefix()));
    }
    if (plan.references()) {
      file.setting(
          "", "A token that refers to another is written as var().", "css", "{references: true}");
    }
    file.shape(plan.shape());
    if (!plan.themes().isEmpty()) {
      file.setting("", "Each theme becomes a stylesheet, theme.NAME.css.", "themes", "");
      plan.themes().forEach(theme -> file.theme(theme, plan.shape().selector()));
    }
    return file.yaml.toString().stripLeading();
  }

  private void sources(Plan plan, Inputs inputs) {
    List<Path> places = new ArrayList<>(plan.tokens());
    places.removeAll(plan.leftOut());
    plan.themes().forEach(theme -> places.removeAll(theme.files()));
    setting(
        "",
        "The token sources, which are read as they are.",
        "tokens",
        places.isEmpty() ? "[]" : "");
    places.forEach(place -> yaml.append("  - ").append(path("", place)).append('\n'));
    List<Path> excluded = SourceLearner.without(plan.leftOut(), plan.tokens());
    if (!excluded.isEmpty()) {
      yaml.append(
          "  # None of the compared CSS comes from these, and they repeat others or have errors.\n");
      excluded.forEach(file -> yaml.append("  - ").append(path("!", file)).append('\n'));
    }
    if (plan.sets() != SetOptions.Written.ENABLED) {
      setting(
          "",
          "Tokens Studio's sets that are written, beyond the enabled ones.",
          "sets",
          word(plan.sets()));
    }
    setting(
        "",
        "The stylesheets in this folder are not built. List any that should be.",
        "styles",
        "[]");
    for (List<String> usual : USUAL_FOLDERS) {
      if (inputs.isFolder(kit.resolve(usual.get(1)))) {
        setting(
            "", "The folder " + usual.get(1) + "/ is not a part of the kit.", usual.get(0), "[]");
      }
    }
  }

  private void shape(Shape shape) {
    int start = yaml.length();
    setting(
        "",
        "How the tokens are written, so that they give the same properties as before.",
        "shape",
        "");
    int empty = yaml.length();
    if (!shape.selector().equals(CustomProperties.ROOT)) {
      setting("  ", "The rule that sets the properties.", "selector", text(shape.selector()));
    }
    names(shape.names());
    if (!shape.filter().only().isEmpty()) {
      setting(
          "  ",
          "Only these are shipped. A reference to another token becomes its value.",
          "only",
          patterns(shape.filter().only()));
    }
    if (!shape.filter().except().isEmpty()) {
      setting(
          "  ",
          "These are not shipped. A reference to one becomes its value.",
          "except",
          patterns(shape.filter().except()));
    }
    if (!shape.composites().isEmpty()) {
      Map<String, String> forms = new LinkedHashMap<>();
      shape.composites().forEach((type, form) -> forms.put(type.word(), word(form)));
      setting(
          "  ",
          "Whether a composite is one property, one for each member, or both.",
          "composites",
          map(forms));
    }
    if (!shape.units().isEmpty()) {
      setting("  ", "The rules for units apply in this order.", "units", "");
      shape.units().forEach(this::unitRule);
    }
    if (yaml.length() == empty) {
      yaml.setLength(start);
    }
  }

  private void names(NameStyle style) {
    if (!style.isDefault()) {
      setting("  ", "How a token's keys become its name.", "names", "");
    }
    if (style.letters() != NameStyle.Case.KITSMITH) {
      setting("    ", "How each key is split into words.", "case", word(style.letters()));
    }
    if (!style.separator().equals("-")) {
      setting("    ", "What stands between keys.", "separator", text(style.separator()));
    }
    if (!style.replacements().isEmpty()) {
      Map<String, String> groups = new LinkedHashMap<>(style.replacements());
      groups.replaceAll((group, words) -> text(words));
      setting("    ", "These leading groups are dropped or renamed.", "replace", map(groups));
    }
    if (!style.unprefixed().isEmpty()) {
      setting(
          "    ",
          "These groups have no prefix.",
          "unprefixed",
          list(style.unprefixed().stream().map(SettingsFile::text)));
    }
    if (!style.omitted().isEmpty()) {
      setting(
          "    ",
          "These keys give no word.",
          "omit",
          list(style.omitted().stream().map(SettingsFile::text)));
    }
  }

  private void unitRule(UnitRule rule) {
    Map<String, String> keys = new LinkedHashMap<>();
    List<String> effects = new ArrayList<>();
    if (!rule.bare().isEmpty()) {
      keys.put("bare", text(rule.bare()));
      effects.add("Bare numbers are " + rule.bare() + ".");
    }
    if (!rule.to().isEmpty()) {
      keys.put("to", text(rule.to()));
      boolean percent = rule.to().equals("%");
      if (!percent) {
        keys.put("root", Css.number(rule.root()));
      }
      effects.add(
          percent ? "Ratios are percentages." : "Lengths are converted to " + rule.to() + ".");
    }
    if (!rule.tokens().only().isEmpty()) {
      keys.put("only", patterns(rule.tokens().only()));
    }
    if (!rule.tokens().except().isEmpty()) {
      keys.put("except", patterns(rule.tokens().except()));
    }
    yaml.append("    # " + String.join(" ", effects) + "\n    - " + map(keys) + "\n");
  }

  private void theme(PlannedTheme theme, String baseSelector) {
    Scope scope = theme.scope();
    String source = scope == null ? "" : FileNames.of(scope.file()).replaceAll("\\p{C}", "?");
    setting(
        "  ",
        scope == null ? "This one gives the usual values." : "As in " + source + ".",
        text(theme.name()),
        "");
    if (scope == null) {
      yaml.append("    default: true\n");
    } else {
      if (!scope.selector().isEmpty()
          && !scope.selector().equals(baseSelector)
          && !ShippedCss.followsTheSystem(scope)) {
        yaml.append("    selector: " + text(scope.selector()) + "\n");
      }
      if (!scope.media().isEmpty()) {
        yaml.append("    media: " + text(scope.media()) + "\n");
      }
    }
    if (!theme.files().isEmpty()) {
      yaml.append("    tokens:\n");
      theme.files().forEach(file -> yaml.append("      - " + path("", file) + "\n"));
    }
  }

  private void setting(String indent, String comment, String key, String value) {
    yaml.append(indent.isEmpty() ? "\n" : "").append(indent + "# " + comment + "\n");
    yaml.append(indent + key + (value.isEmpty() ? ":" : ": " + value) + "\n");
  }

  private String path(String sign, Path file) {
    String relative = FileNames.relative(kit, file);
    return text(sign + (relative.isEmpty() ? "." : relative));
  }

  private static String patterns(List<TokenPattern> patterns) {
    return list(patterns.stream().map(SettingsFile::pattern));
  }

  private static String pattern(TokenPattern pattern) {
    TokenType type = pattern.type();
    if (type == null) {
      return text(pattern.path());
    }
    boolean anywhere = pattern.path().equals(TokenPattern.ANY_KEYS);
    return "{"
        + (anywhere ? "" : "path: " + text(pattern.path()) + ", ")
        + "type: "
        + type.word()
        + "}";
  }

  private static String list(Stream<String> items) {
    return items.collect(Collectors.joining(", ", "[", "]"));
  }

  private static String map(Map<String, String> entries) {
    return entries.entrySet().stream()
        .map(entry -> text(entry.getKey()) + ": " + entry.getValue())
        .collect(Collectors.joining(", ", "{", "}"));
  }

  private static String word(Enum<?> choice) {
    return choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Text in quotes wherever YAML could take it for something else. */
  private static String text(String text) {
    if (text.matches("[A-Za-z][\\w./-]*") && !text.matches("(?i)null|true|false|yes|no|on|off")) {
      return text;
    }
    return text.matches("\\P{C}*") ? "'" + text.replace("'", "''") + "'" : Json.compact(text);
  }
}
