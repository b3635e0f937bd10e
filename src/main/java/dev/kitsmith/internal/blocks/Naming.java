package dev.kitsmith.internal.blocks;

import dev.kitsmith.bem.Convention;
import dev.kitsmith.internal.data.Node;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.report.Fault;
import dev.kitsmith.internal.report.Spelling;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.PatternSyntaxException;

/** Reads the {@code naming} and {@code names} settings. */
public final class Naming {
  private static final List<String> PRESETS = List.of("origin", "two-dashes", "react");
  private static final List<String> GENERATED = List.of("font", "grid", "hidden", "icon", "glyph");

  private Naming() {}

  /** A preset's name or a map of delimiters. A faulty one is reported, and gives the default. */
  public static Convention read(Node naming, Diagnostics diagnostics) {
    if (naming.isNull()) {
      return Convention.ORIGIN;
    }
    return diagnostics
        .attempt(
            () -> naming instanceof Node.Mapping map ? custom(map, diagnostics) : preset(naming))
        .orElse(Convention.ORIGIN);
  }

  private static Convention preset(Node naming) {
    if (!(naming instanceof Node.Scalar name)) {
      throw naming.expected("a preset's name, or a map with elem, mod and word");
    }
    return switch (name.text().toLowerCase(Locale.ROOT)) {
      case "origin" -> Convention.ORIGIN;
      case "two-dashes" -> Convention.TWO_DASHES;
      case "react" -> Convention.REACT;
      default ->
          throw new Fault(
              Spelling.unknown(Code.UNKNOWN_CHOICE, "naming", name.text(), PRESETS)
                  .at(name.span()));
    };
  }

  private static Convention custom(Node.Mapping map, Diagnostics diagnostics) {
    map.allowOnly(List.of("elem", "mod", "word"), diagnostics);
    String element = map.read("elem", Node::asText, "__");
    String modifier;
    String value;
    if (map.get("mod") instanceof Node.Mapping mod) {
      mod.allowOnly(List.of("name", "value"), diagnostics);
      modifier = mod.read("name", Node::asText, "_");
      value = mod.read("value", Node::asText, "_");
    } else {
      modifier = map.read("mod", Node::asText, "_");
      value = modifier;
    }
    boolean hyphenDelimits = List.of(element, modifier, value).contains("-");
    String word =
        map.read(
            "word",
            Node::asText,
            (hyphenDelimits ? Convention.REACT : Convention.ORIGIN).wordPattern());
    try {
      return Convention.of(element, modifier, value, word);
    } catch (PatternSyntaxException e) {
      throw new Fault(
          Code.BAD_NAMING,
          "word is not a regular expression: " + e.getDescription(),
          map.require("word").span());
    } catch (IllegalArgumentException e) {
      throw new Fault(Code.BAD_NAMING, String.valueOf(e.getMessage()), map.span());
    }
  }

  /** The new name of each generated block that has one. Faulty entries are reported. */
  public static Map<String, String> renames(
      Node.Mapping names, Convention convention, Diagnostics diagnostics) {
    names.allowOnly(GENERATED, diagnostics);
    Map<String, String> blocksByName = new HashMap<>();
    for (String block : GENERATED) {
      if (!names.has(block)) {
        blocksByName.put(block, block);
      }
    }
    Map<String, String> renames = new HashMap<>();
    for (Node.Entry entry : names.entries()) {
      if (GENERATED.contains(entry.key())) {
        diagnostics.guard(() -> renames.put(entry.key(), claim(entry, convention, blocksByName)));
      }
    }
    return Map.copyOf(renames);
  }

  private static String claim(
      Node.Entry entry, Convention convention, Map<String, String> blocksByName) {
    String name = entry.value().asText();
    if (!convention.isWord(name)) {
      throw new Fault(
          Code.BAD_NAME
              .error("'" + name + "' cannot be a block's name")
              .at(entry.value().span())
              .withNote("under this naming it must match " + convention.wordPattern()));
    }
    String holder = blocksByName.putIfAbsent(name, entry.key());
    if (holder != null) {
      throw new Fault(
          Code.BAD_NAME,
          "'" + name + "' is already the name of the " + holder + " block",
          entry.value().span());
    }
    return name;
  }
}
