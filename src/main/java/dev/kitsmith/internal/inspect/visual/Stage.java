package dev.kitsmith.internal.inspect.visual;

import static java.util.Objects.requireNonNull;

import dev.kitsmith.internal.css.CssNode;
import dev.kitsmith.internal.css.CssValue;
import dev.kitsmith.internal.css.RootAttributes;
import dev.kitsmith.internal.css.Selector;
import dev.kitsmith.internal.css.Urls;
import dev.kitsmith.internal.io.Digests;
import dev.kitsmith.internal.kit.Design;
import dev.kitsmith.internal.pipeline.StandaloneBundle;
import dev.kitsmith.internal.query.Identity;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.query.Query;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.tokens.Theme;
import dev.kitsmith.internal.tokens.value.ColorScheme;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** An empty page with one bundle, in one theme and font variant, on which markup can be drawn. */
final class Stage {
  private final Design design;
  private final StandaloneBundle bundle;
  private final @Nullable Theme theme;
  private final Inputs inputs;
  private final List<CssNode.Shared> parts = new ArrayList<>();
  private final RuleIndex rules;

  /** The selectors that the page's own elements match. */
  private final List<Selector> roots = new ArrayList<>();

  /** A theme or a variant that this version lacks is drawn as the usual one. */
  Stage(Design design, StandaloneBundle bundle, View view, Inputs inputs) {
    this.design = design;
    this.bundle = bundle;
    this.inputs = inputs;
    this.theme =
        design.themes().stream()
            .filter(it -> it.name().equals(view.theme()))
            .findAny()
            .orElse(null);
    Map<String, List<CssNode>> variants = bundle.variants();
    addParts(requireNonNull(variants.getOrDefault(view.variant(), variants.get(""))));
    List<CssNode> themeRules = bundle.themes().getOrDefault(view.theme(), List.of());
    addParts(themeRules);
    this.rules = new RuleIndex(parts, overriddenBy(themeRules), inputs);
    roots.addAll(selectors(design.settings().shape().selector()));
    // A site may turn on other themes beside this one.
    for (Theme each : theme == null ? List.<Theme>of() : design.themes()) {
      roots.addAll(selectors(each.trigger().selector()));
    }
  }

  private void addParts(List<CssNode> nodes) {
    List<CssNode> loose = new ArrayList<>();
    for (CssNode node : nodes) {
      if (node instanceof CssNode.Shared shared) {
        parts.addAll(List.of(new CssNode.Shared(List.copyOf(loose)), shared));
        loose.clear();
      } else {
        loose.add(node);
      }
    }
    parts.add(new CssNode.Shared(loose));
    parts.removeIf(part -> part.nodes().isEmpty());
  }

  /** The properties that the theme's own rule sets on the root, where it wins over the kit's. */
  private Set<String> overriddenBy(List<CssNode> themeRules) {
    Set<String> names = new HashSet<>();
    String selector = theme == null ? null : theme.trigger().selector();
    if (selector == null || !selector.matches("(html|:root)?(\\.[\\w-]+|\\[[^\\[\\]]+])")) {
      return names;
    }
    for (CssNode node : themeRules) {
      if (node instanceof CssNode.Rule rule && rule.selectors().equals(List.of(selector))) {
        for (CssNode child : rule.children()) {
          if (child instanceof CssNode.Declaration declaration) {
            names.add(declaration.property());
          }
        }
      }
    }
    return names;
  }

  private static List<Selector> selectors(@Nullable String list) {
    return list == null ? List.of() : Selector.parseList(CssValue.parse(list));
  }

  RuleIndex rules() {
    return rules;
  }

  String script() {
    return bundle.script();
  }

  /** The file of the project that an address points to, if there is one. */
  byte @Nullable [] file(String address) {
    String name = Urls.path(address.startsWith("./") ? address.substring(2) : address);
    Path besidePage = bundle.pageFiles().get(name);
    return besidePage == null ? bundle.files().get(name) : inputs.bytes(besidePage);
  }

  /** The stylesheets, in pieces that other stages share. */
  List<CssNode.Shared> parts() {
    return parts;
  }

  Theme.Trigger trigger() {
    return theme == null ? Theme.Trigger.ALWAYS : theme.trigger();
  }

  /** A theme that sets no scheme is judged by its name and its query. */
  boolean isDark() {
    if (theme == null || trigger().scheme() != null) {
      return trigger().scheme() == ColorScheme.DARK;
    }
    return Pattern.compile("(?i)dark|night").matcher(theme.name() + " " + trigger().media()).find();
  }

  /** The tag, name and value of each attribute that {@code <html>} and {@code <body>} have. */
  List<List<String>> attributes() {
    List<List<String>> attributes = new ArrayList<>();
    attributes.addAll(RootAttributes.of(design.settings().shape().selector()));
    attributes.addAll(RootAttributes.of(Objects.requireNonNullElse(trigger().selector(), "")));
    bodyClasses().forEach(name -> attributes.add(List.of("body", "class", name)));
    return attributes;
  }

  /** The names that occur on the page while it is empty. */
  DocumentNames vocabulary() {
    DocumentNames vocabulary = new DocumentNames();
    roots.forEach(vocabulary::addSelector);
    vocabulary.addClasses(bodyClasses());
    return vocabulary;
  }

  private List<String> bodyClasses() {
    String names = design.settings().guide().bodyClass().strip();
    return names.isEmpty() ? List.of() : List.of(names.split("\\s+", -1));
  }

  /**
   * The look of markup in which these names may occur, {@code text} being all else that it says.
   */
  Look look(ExampleMarkup markup, DocumentNames names, String text, Map<String, String> scripts) {
    List<FlatDeclaration> styles = rules.stylesFor(names, text);
    List<String> addresses = new ArrayList<>(markup.addresses());
    for (FlatDeclaration style : styles) {
      var unused =
          Urls.replace(
              style.value(),
              url -> {
                addresses.add(url);
                return url;
              });
    }
    Map<String, String> files = new TreeMap<>();
    for (String address : addresses) {
      byte[] bytes = file(address);
      if (bytes != null) {
        files.put(Urls.path(address), inputs.get(new HashFile(bytes)));
      }
    }
    return new Look(markup.html(), styles, files, scripts);
  }

  @SuppressWarnings("ArrayRecordComponent") // The same array is all that the key asks for.
  private record HashFile(byte[] bytes) implements Query<String> {
    @Override
    public List<?> key() {
      return List.of(new Identity(bytes));
    }

    @Override
    public String compute(Inputs inputs, Diagnostics diagnostics) {
      return HexFormat.of().formatHex(Digests.sha384(bytes));
    }
  }
}
