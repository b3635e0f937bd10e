package dev.kitsmith.fuzz;

import static dev.kitsmith.fuzz.Fuzzer.pick;

import dev.kitsmith.diagnostic.SourceText;
import dev.kitsmith.internal.data.DataFiles;
import dev.kitsmith.internal.data.Json;
import dev.kitsmith.internal.data.Node;
import dev.kitsmith.internal.report.Diagnostics;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;

/** Spoils a data file's shape and keeps its syntax: wrong types, nulls, empty and huge values. */
final class Trees {
  private static final List<Object> ODD =
      Arrays.asList(
          null,
          true,
          false,
          "",
          " ",
          "*",
          "{}",
          "a\0b",
          "a b",
          "a.b",
          "#",
          "#/",
          0,
          -1,
          0.5,
          1001,
          1L << 31,
          new BigDecimal("1e999"),
          new BigDecimal("1e-999"),
          "1e999px",
          List.of(),
          Map.of(),
          List.of(List.of()),
          List.of(Map.of()),
          Collections.singletonList(null),
          Map.of("", ""),
          "red; } b { c: d",
          "*/ } </style>",
          "\"'\\\n");

  /** A spoiled path must not lead out of the test's folder. */
  private static final Pattern OUTSIDE = Pattern.compile("\"/|[\"/{,]\\.\\.[\"/},]");

  private final List<Node> donors = new ArrayList<>();
  private final List<String> keys = new ArrayList<>(List.of("", "$", "0", "a.b", "a b", "}", "*/"));
  private final Texts texts;

  /** Keys, values and whole branches of the {@code files} are grafted into one another. */
  Trees(Map<String, String> files) {
    files.forEach((name, text) -> collect(parse(name, text), donors));
    List<String> scalars = new ArrayList<>();
    for (Node node : donors) {
      if (node instanceof Node.Mapping mapping) {
        mapping.entries().forEach(entry -> keys.add(entry.key()));
      } else if (node instanceof Node.Scalar scalar) {
        scalars.add(scalar.text());
      }
    }
    texts = new Texts(scalars);
  }

  /** The file with one node changed, as JSON, which every data reader takes. */
  String spoil(String name, String text, Random random) {
    Node root = parse(name, text);
    List<Node> nodes = new ArrayList<>();
    collect(root, nodes);
    String json = Json.compact(copy(root, pick(nodes, random), random));
    return OUTSIDE.matcher(json).find() ? text : json;
  }

  private Object copy(Node node, Node victim, Random random) {
    if (node == victim) {
      return spoil(node, random);
    }
    if (node instanceof Node.Mapping mapping) {
      Map<String, Object> map = new LinkedHashMap<>();
      mapping.entries().forEach(each -> map.put(each.key(), copy(each.value(), victim, random)));
      return map;
    }
    return node instanceof Node.Sequence list
        ? list.items().stream().map(item -> copy(item, victim, random)).toList()
        : node;
  }

  private Object spoil(Node node, Random random) {
    if (random.nextBoolean()) {
      if (node instanceof Node.Mapping mapping) {
        return withOtherKeys(mapping, random);
      }
      if (node instanceof Node.Scalar scalar) {
        return texts.spoil(scalar.text(), random);
      }
    }
    return switch (random.nextInt(8)) {
      case 0 -> List.of(node, node);
      case 1 -> Map.of(pick(keys, random), node);
      default -> stranger(random);
    };
  }

  /** Drops, renames or adds a key. */
  private Object withOtherKeys(Node.Mapping mapping, Random random) {
    Map<String, Object> map = new LinkedHashMap<>();
    mapping.entries().forEach(entry -> map.put(entry.key(), entry.value()));
    boolean drops = !map.isEmpty() && random.nextBoolean();
    Object value = drops ? map.remove(pick(mapping.entries(), random).key()) : stranger(random);
    if (!drops || random.nextBoolean()) {
      String key = pick(keys, random);
      map.put(random.nextInt(4) == 0 ? texts.spoil(key, random) : key, value);
    }
    return map;
  }

  private Object stranger(Random random) {
    return random.nextBoolean() ? pick(ODD, random) : pick(donors, random);
  }

  private static Node parse(String name, String text) {
    Diagnostics ignored = new Diagnostics();
    return ignored
        .attempt(() -> DataFiles.parse(new SourceText(Path.of(name), text), ignored))
        .orElse(Node.Mapping.empty(Path.of(name)));
  }

  private static void collect(Node node, List<Node> all) {
    all.add(node);
    if (node instanceof Node.Mapping mapping) {
      mapping.entries().forEach(entry -> collect(entry.value(), all));
    } else if (node instanceof Node.Sequence list) {
      list.items().forEach(item -> collect(item, all));
    }
  }
}
