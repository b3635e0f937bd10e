package dev.kitsmith.internal.export;

import static java.util.Objects.requireNonNull;

import dev.kitsmith.internal.css.Css;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.tokens.Token;
import dev.kitsmith.internal.tokens.value.ColorScheme;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Android colour and dimension resources, with a file of overrides for each theme. Every other
 * token is named in a comment.
 */
final class AndroidFormat {
  /** One element of the file, with {@code color} or {@code dimen} for its kind. */
  private record Resource(String kind, String value) {}

  private final ExportInput input;
  private final String prefix;

  /** The resources without a theme, by their tokens' names. */
  private final Map<String, Resource> resources = new HashMap<>();

  private final List<Token> omitted = new ArrayList<>();

  private AndroidFormat(ExportInput input) {
    this.input = input;
    this.prefix = input.options().prefix();
    for (Token token : input.exported()) {
      resources.compute(token.name(), (name, none) -> resource(token, ColorScheme.LIGHT));
    }
  }

  static List<ExportFile> write(ExportInput input, Diagnostics diagnostics) {
    AndroidFormat format = new AndroidFormat(input);
    List<Token> expressible = new ArrayList<>(input.exported());
    expressible.removeIf(token -> !format.resources.containsKey(token.name()));
    Identifiers.distinct(expressible, format::reference, diagnostics);

    List<ExportFile> files = new ArrayList<>(List.of(file("tokens.xml", format.defaults())));
    for (AppTheme theme : AppTheme.all(input)) {
      String folder = theme.night() ? "values-night" : "theme." + theme.name() + "/values";
      files.add(file(folder + "/tokens.xml", format.overrides(theme)));
    }
    format.omitted.removeIf(token -> !AppValues.isColorOrLength(token));
    AppValues.warnOfOmitted("Android", format.omitted, diagnostics);
    return files;
  }

  private static ExportFile file(String name, String elements) {
    return new ExportFile(
        name,
        "<?xml version=\"1.0\" encoding=\"utf-8\"?>\n"
            + ("<!-- " + TokenComments.GENERATED + " -->\n")
            + ("<resources>\n" + elements + "</resources>\n"));
  }

  private String defaults() {
    StringBuilder xml = new StringBuilder();
    for (Token token : input.exported()) {
      Resource resource = resources.get(token.name());
      if (resource == null) {
        xml.append(leaveOut(token));
      } else {
        Token target = aliasTarget(token);
        xml.append(comment(TokenComments.of(token)))
            .append(
                element(
                    token, resource.kind(), target == null ? resource.value() : reference(target)));
      }
    }
    return xml.toString();
  }

  /** A theme cannot add a resource, since an app crashes on one that has no default. */
  private String overrides(AppTheme theme) {
    StringBuilder xml = new StringBuilder();
    for (Token token : theme.input().exported()) {
      Resource base = resources.get(token.name());
      Resource themed = resource(token, theme.scheme());
      if (base == null || themed == null || !themed.kind().equals(base.kind())) {
        boolean alreadyLeftOut = base == null && input.tokens().find(token.name()) != null;
        xml.append(alreadyLeftOut ? "" : leaveOut(token));
      } else if (!themed.equals(base) || followsAChange(token, theme)) {
        xml.append(element(token, themed.kind(), themed.value()));
      }
    }
    return xml.toString();
  }

  /** Whether the token's default is an alias of a resource that the theme changes. */
  private boolean followsAChange(Token token, AppTheme theme) {
    Token target = aliasTarget(requireNonNull(input.tokens().find(token.name())));
    Token themed = target == null ? null : theme.input().tokens().find(target.name());
    return themed != null
        && !Objects.equals(resource(themed, theme.scheme()), resources.get(themed.name()));
  }

  private String leaveOut(Token token) {
    omitted.add(token);
    return comment(TokenComments.leftOut(token));
  }

  private String element(Token token, String kind, String content) {
    return "  <" + kind + " name=\"" + name(prefix, token) + "\">" + content + "</" + kind + ">\n";
  }

  private static @Nullable Resource resource(Token token, ColorScheme scheme) {
    AppValue.Rgba color = AppValues.color(token.value(), scheme);
    if (color != null) {
      return new Resource("color", "#" + color.hex());
    }
    AppValue.Size size = AppValues.size(token);
    return size == null
        ? null
        : new Resource("dimen", Css.number(size.points()) + (size.ofText() ? "sp" : "dp"));
  }

  /**
   * The token that this one is written as a reference to, or null. An alias is not if the two
   * resources differ, as when a font size in sp refers to a spacing in dp.
   */
  private @Nullable Token aliasTarget(Token token) {
    LinkedValue linked = LinkedValue.of(token, input);
    Token target = linked.target(linked.value().css());
    return target != null
            && Objects.equals(resources.get(token.name()), resources.get(target.name()))
        ? target
        : null;
  }

  private String reference(Token token) {
    return "@" + requireNonNull(resources.get(token.name())).kind() + "/" + name(prefix, token);
  }

  /**
   * The resource's name. It becomes a field of the class {@code R}, so it must be valid in Java.
   */
  private static String name(String prefix, Token token) {
    String name = Identifiers.kebab(prefix, token.path(), false).replace('-', '_');
    return JavaNames.isReserved(name) ? name + "_" : name;
  }

  /**
   * An XML comment. It may not hold two hyphens in a row, and must be safe in Java too, since
   * Android's tools copy it there.
   */
  private static String comment(String text) {
    String safe = TokenComments.oneLine(text).replaceAll("-(?=-)|\\*(?=/)|\\\\(?=u)", "$0 ");
    return safe.isEmpty() ? "" : "  <!-- " + safe + " -->\n";
  }
}
