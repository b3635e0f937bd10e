package dev.kitsmith.internal.webfonts;

import dev.kitsmith.internal.css.CssNode;
import dev.kitsmith.internal.css.GlobalNames;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.report.Diagnostics;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Gives stylesheets the faces that they can use, and puts the fallbacks in their font stacks. */
public final class FontLinker {
  /** One face, or its fallback at one weight, which has no files. */
  private record Group(String family, List<CssNode> rules, List<WebFace> faces) {}

  private final WebFonts fonts;
  private final Set<String> weightProperties;
  private final Inputs inputs;
  private final Diagnostics diagnostics;

  /** {@code weightProperties} are the custom properties of the tokens that are font weights. */
  public FontLinker(
      WebFonts fonts, Set<String> weightProperties, Inputs inputs, Diagnostics diagnostics) {
    this.fonts = fonts;
    this.weightProperties = weightProperties;
    this.inputs = inputs;
    this.diagnostics = diagnostics;
  }

  /**
   * Links a stylesheet.
   *
   * @param defaults the browser's own rules that will apply with it
   */
  public LinkedFonts stylesheet(List<CssNode> rules, List<CssNode> defaults) {
    Map<List<?>, Group> groups = groups(joined(rules, defaults));
    return link(rules, List.of(), groups, fallbacks(groups));
  }

  /**
   * Links a theme, which gets the faces that any of the stylesheets needs only together with it.
   */
  public LinkedFonts theme(List<CssNode> rules, List<List<CssNode>> stylesheets) {
    Map<List<?>, Group> needed = new LinkedHashMap<>();
    List<CssNode> context = new ArrayList<>();
    Map<String, String> fallbacks = new HashMap<>();
    for (List<CssNode> stylesheet : stylesheets) {
      Map<List<?>, Group> themed = groups(joined(stylesheet, rules));
      fallbacks.putAll(fallbacks(themed));
      themed.keySet().removeAll(groups(stylesheet).keySet());
      needed.putAll(themed);
      context.addAll(stylesheet);
    }
    return link(rules, context, needed, fallbacks);
  }

  /** The families that some rules name, in lower case. */
  public static Set<String> named(Set<String> families, List<CssNode> rules) {
    return new FontUse(rules, new GlobalNames(rules, families), Set.of()).families();
  }

  private LinkedFonts link(
      List<CssNode> rules,
      List<CssNode> context,
      Map<List<?>, Group> groups,
      Map<String, String> fallbacks) {
    GlobalNames names = new GlobalNames(joined(context, rules), fonts.families().keySet());
    List<CssNode> linked = new ArrayList<>(FontStacks.complete(rules, names, fallbacks));
    List<CssNode> added = new ArrayList<>();
    List<WebFace> faces = new ArrayList<>();
    for (Group group : groups.values()) {
      added.addAll(group.rules);
      faces.addAll(group.faces);
    }
    // They come after @import and the like, and before the kit's own faces, which then override
    // them.
    int place = 0;
    for (int i = 0; i < linked.size(); i++) {
      if (linked.get(i) instanceof CssNode.AtRule rule && rule.children() == null) {
        place = i + 1;
      } else if (!(linked.get(i) instanceof CssNode.Comment)) {
        break;
      }
    }
    linked.addAll(place, added);
    return new LinkedFonts(linked, List.copyOf(faces));
  }

  private static Map<String, String> fallbacks(Map<List<?>, Group> groups) {
    Map<String, String> fallbacks = new HashMap<>();
    for (Group group : groups.values()) {
      if (group.faces.isEmpty() && !group.rules.isEmpty()) {
        fallbacks.put(group.family.toLowerCase(Locale.ROOT), FallbackFaces.name(group.family));
      }
    }
    return fallbacks;
  }

  /** What some rules can use, by keys that are equal for equal groups. */
  private Map<List<?>, Group> groups(List<CssNode> rules) {
    FontUse use =
        new FontUse(rules, new GlobalNames(rules, fonts.families().keySet()), weightProperties);
    Map<List<?>, Group> groups = new LinkedHashMap<>();
    for (String key : use.families()) {
      WebFamily family = fonts.families().get(key);
      if (family != null) {
        diagnostics.guard(() -> addGroups(key, family, use, groups));
      }
    }
    return groups;
  }

  private void addGroups(String key, WebFamily family, FontUse use, Map<List<?>, Group> groups) {
    Set<String> axes = new TreeSet<>(use.axes());
    if (use.usesItalics() && family.faces().stream().noneMatch(FaceFiles::italic)) {
      axes.add("slnt");
    }
    String name = family.name();
    Map<List<?>, Group> fallbacks = new LinkedHashMap<>();
    for (boolean italic : use.usesItalics() ? List.of(false, true) : List.of(false)) {
      for (int wanted : use.weights(key)) {
        List<FaceFiles> matches = family.match(wanted, italic, axes.contains("wdth"));
        for (FaceFiles face : matches) {
          groups.computeIfAbsent(
              List.of(key, face.weight(), face.italic(), face.width(), axes),
              unused -> {
                List<WebFace> faces = WebFace.of(name, face, axes, inputs, diagnostics);
                return new Group(name, faces.stream().map(WebFace::rule).toList(), faces);
              });
        }
        FaceFiles usual = matches.get(0);
        int weight = usual.nearestWeight(wanted);
        fallbacks.computeIfAbsent(
            List.of(key, weight, usual.italic()),
            unused ->
                new Group(
                    name,
                    FallbackFaces.of(
                        name, usual.split(axes), weight, use.isSerif(key), inputs, diagnostics),
                    List.of()));
      }
    }
    groups.putAll(fallbacks);
  }

  private static List<CssNode> joined(List<CssNode> first, List<CssNode> second) {
    List<CssNode> both = new ArrayList<>(first);
    both.addAll(second);
    return both;
  }
}
