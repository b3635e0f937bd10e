package dev.kitsmith.internal.kit;

import dev.kitsmith.internal.data.Node;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The {@code lint} setting: how seriously each rule's findings are taken. */
public record LintLevels(Map<Code, Level> levels) {
  /** The rules. The name of each is also the code of its findings. */
  public static final List<Code> RULES =
      List.of(
          Code.UNKNOWN_PROPERTY,
          Code.WRONG_TYPE,
          Code.RAW_COLOR,
          Code.OFF_SCALE,
          Code.UNKNOWN_CLASS,
          Code.LOW_CONTRAST,
          Code.DEPRECATED_TOKEN,
          Code.UNUSED_TOKEN,
          Code.DEAD_OVERRIDE,
          Code.NOT_COMPILED);

  /** From the mildest to the most serious. */
  public enum Level {
    OFF,
    WARNING,
    ERROR
  }

  static LintLevels read(Node.Mapping setting, Diagnostics diagnostics) {
    List<String> names = new ArrayList<>();
    Map<Code, Level> levels = new HashMap<>();
    for (Code rule : RULES) {
      names.add(rule.id());
      levels.put(rule, setting.read(rule.id(), LintLevels::level, Level.WARNING, diagnostics));
    }
    setting.allowOnly(names, diagnostics);
    return new LintLevels(levels);
  }

  /** Tools that follow YAML 1.1 save {@code off} as {@code false}. */
  private static Level level(Node node) {
    return node.asText().equalsIgnoreCase("false") ? Level.OFF : node.asChoice(Level.values());
  }

  public Level of(Code rule) {
    return levels.getOrDefault(rule, Level.WARNING);
  }
}
