package dev.kitsmith.internal.widgets;

import dev.kitsmith.internal.css.Css;
import dev.kitsmith.internal.css.CssNode;
import dev.kitsmith.internal.css.CssNode.AtRule;
import dev.kitsmith.internal.css.CssNode.Declaration;
import dev.kitsmith.internal.css.CssNode.Rule;
import dev.kitsmith.internal.css.GlobalNames;
import dev.kitsmith.internal.css.NameGrammar.Name;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Font faces and keyframes are named for the whole page, where a widget's would replace the host's.
 * So their names get the block's in front: {@code spin} becomes {@code menu-spin}.
 */
final class PrivateNames {
  private final String block;
  private final GlobalNames names;
  private final Set<String> usedFamilies = new HashSet<>();

  /** {@code all} is every rule of the widget, since one stylesheet may use what another defines. */
  PrivateNames(String block, List<? extends CssNode> all) {
    this.block = block;
    this.names = new GlobalNames(all);
    findUsedFamilies(all);
  }

  private void findUsedFamilies(List<? extends CssNode> nodes) {
    for (CssNode node : nodes) {
      if (node instanceof AtRule rule && !rule.is("font-face")) {
        findUsedFamilies(rule.body());
      } else if (node instanceof Rule rule) {
        findUsedFamilies(rule.children());
      } else if (node instanceof Declaration declaration) {
        for (Name name : names.references(declaration.property(), declaration.value())) {
          if (name.isFamily()) {
            usedFamilies.add(name.key());
          }
        }
      }
    }
  }

  /** The rules with the new names, and without the faces that no rule uses. */
  List<CssNode> rename(List<? extends CssNode> nodes) {
    List<CssNode> renamed = new ArrayList<>();
    for (CssNode node : nodes) {
      if (node instanceof Declaration declaration) {
        renamed.add(new Declaration(declaration.property(), value(declaration)));
      } else if (node instanceof Rule rule) {
        renamed.add(new Rule(rule.selectors(), rename(rule.children())));
      } else if (!(node instanceof AtRule rule) || rule.children() == null) {
        renamed.add(node);
      } else if (!rule.is("font-face") || usedFamilies.contains(GlobalNames.family(rule))) {
        renamed.add(new AtRule(rule.name(), prelude(rule), rename(rule.children())));
      }
    }
    return renamed;
  }

  /** Whether a word of a custom property is renamed although some rule reads it as no name. */
  boolean breaksAReader(Declaration declaration) {
    return names.isAmbiguous(declaration.property())
        && !value(declaration).equals(declaration.value());
  }

  private String prelude(AtRule rule) {
    String name = rule.is("keyframes") ? GlobalNames.keyframesName(rule) : block;
    return keyframes(name).equals(name) ? rule.prelude() : Css.identifier(keyframes(name));
  }

  private String value(Declaration declaration) {
    return names.rename(
        declaration.property(), declaration.value(), this::keyframes, name -> block + "-" + name);
  }

  /** A script may wait for an animation by name, so one that is named after the block stays. */
  private String keyframes(String name) {
    return name.startsWith(block) ? name : block + "-" + name;
  }
}
