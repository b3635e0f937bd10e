package dev.kitsmith.internal.blocks.bundle;

import dev.kitsmith.bem.Convention;
import dev.kitsmith.bem.Entity;
import dev.kitsmith.internal.blocks.Templates;
import dev.kitsmith.internal.data.Json;
import dev.kitsmith.internal.data.Node;
import dev.kitsmith.internal.html.Html;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Tells a script that asks how the kit spells classes and renders entities. */
public final class KitConstant {
  private static final String NAME = "KITSMITH";

  private KitConstant() {}

  /**
   * The script of a bundle of these entities, after the constant if it mentions that.
   *
   * @param widget the block that the bundle delivers, if it is a widget's
   */
  public static String declareIn(
      String script,
      Collection<Entity> entities,
      Templates templates,
      Convention convention,
      @Nullable Entity widget) {
    if (!isMentionedIn(script)) {
      return script;
    }
    Map<String, Node> byClass = templates.byClass(entities, convention);
    Map<String, Object> naming =
        Json.object(
            "elem", convention.elementDelimiter(),
            "mod", convention.modifierDelimiter(),
            "value", convention.valueDelimiter());
    Map<String, Object> constant =
        new LinkedHashMap<>(Json.object("naming", naming, "templates", byClass));
    if (widget != null) {
      constant.put("widget", widget.block());
    }
    String json = Json.compact(constant);
    return "var " + NAME + " = " + Html.json(json).markup() + ";\n" + script;
  }

  private static boolean isMentionedIn(String script) {
    for (int at = script.indexOf(NAME); at >= 0; at = script.indexOf(NAME, at + 1)) {
      if (!isInWord(script, at - 1) && !isInWord(script, at + NAME.length())) {
        return true;
      }
    }
    return false;
  }

  private static boolean isInWord(String script, int at) {
    return at >= 0 && at < script.length() && Character.isJavaIdentifierPart(script.charAt(at));
  }
}
