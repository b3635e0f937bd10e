package dev.kitsmith.limits;

import dev.kitsmith.testing.Kits;
import dev.kitsmith.testing.TestFont;
import dev.kitsmith.testing.TestPng;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/**
 * A way to reach a limit, as a kit of any size.
 *
 * @param limit as the refusal names it
 * @param under a size that builds, the largest such wherever that is quick
 * @param past a size that is far too large
 */
record Extreme(String name, String limit, int under, int past, Maker maker) {
  interface Maker {
    void write(Path kit, int size) throws IOException;
  }

  private static final String DEPTH = "200 levels";
  private static final String NODES = "one million tokens or nodes";
  private static final String TEXT = "64 MB for a text file";
  private static final String SIDE = "4,096 pixels a side";
  private static final int FAR = 50_000;
  private static final int MB = 1 << 20;
  private static final String SVG = "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 9 9'>";
  private static final String SHAPE = "<path id='u0' d='M0 0h9v9z'/>";

  static List<Extreme> all() {
    return Stream.of(sizes(), nesting(), multiplying(), images()).flatMap(List::stream).toList();
  }

  private static List<Extreme> sizes() {
    return List.of(
        new Extreme("text file", TEXT, 64 * MB, 65 * MB, Extreme::paddedStyles),
        json("JSON nodes", NODES, 999_990, 2_000_000, n -> unread("[" + "0,".repeat(n) + "0]")),
        css("CSS nodes", NODES, FAR, 2_000_000, n -> ".a{" + "b:c;".repeat(n) + "}"),
        content("HTML nodes", "a.html", NODES, FAR, 2_000_000, n -> "<p class=a>".repeat(n)),
        yaml("YAML value", "1 MB for one", MB, 8 * MB, n -> "a: " + "x".repeat(n)),
        json("JSON value", "1 MB for one", MB, 8 * MB, n -> "{'a': '" + "x".repeat(n) + "'}"),
        yaml(
            "columns",
            "1,000 columns",
            1_000,
            Integer.MAX_VALUE,
            n -> "grid: {breakpoints: {all: {wrapper: 1000px, cols: 1.." + n + "}}}"));
  }

  private static List<Extreme> nesting() {
    return List.of(
        yaml("YAML nesting", DEPTH, 200, FAR, n -> nest(n, "{a: ", "1", "}")),
        json("JSON nesting", DEPTH, 200, FAR, n -> nest(n, "{'a': ", "1", "}")),
        css("CSS nesting", DEPTH, 200, FAR, n -> nest(n, ".a{", "b:c", "}")),
        yaml("value nesting", DEPTH, 199, FAR, n -> "a: " + nest(n, "calc(", "1px", ")")),
        svg("XML nesting", DEPTH, 198, FAR, n -> SVG + nest(n, "<g>", SHAPE, "</g>") + "</svg>"),
        file(
            "deps nesting",
            "blocks/a/a.deps.js",
            DEPTH,
            200,
            FAR,
            n -> nest(n, "{block: 'a', shouldDeps: ", "'a'", "}")),
        content(
            "BEMJSON nesting",
            "a.bemjson.js",
            DEPTH,
            200,
            FAR,
            n -> nest(n, "{block: 'a', content: ", "1", "}")));
  }

  /** Most of these double with each step. */
  private static List<Extreme> multiplying() {
    String anchor = "a0: &a0 {x: 1}\n";
    String aliases = "a#: &a# {l: *a@, r: *a@}\n";
    return List.of(
        yaml("aliases", NODES, 10, 60, n -> anchor + steps(n, aliases)),
        yaml(
            "merge keys",
            NODES,
            8,
            60,
            n -> anchor + steps(n, "a#: &a# {l: {<<: *a@}, r: {<<: *a@}}\n")),
        yaml(
            "aliases of a long key",
            TEXT,
            4,
            17,
            n -> "a0: &a0 {" + "x".repeat(1_000) + ": 1}\n" + steps(n, aliases)),
        json(
            "$extends",
            NODES,
            10,
            60,
            n ->
                "{'a0': {'x': {'$type': 'number', '$value': 1}}"
                    + steps(n, ", 'a#': {'l': {'$extends': '{a@}'}, 'r': {'$extends': '{a@}'}}")
                    + "}"),
        json(
            "$ref",
            "1 MB for one resolved value",
            10,
            60,
            n ->
                "{'$type': 'fontFamily', 'a0': {'$value': ['serif']}"
                    + steps(n, ", 'a#': {'$value': [{'$ref': '%/a@'}, {'$ref': '%/a@'}]}")
                        .replace('%', '#')
                    + "}"),
        yaml(
            "references",
            "1 MB for one resolved value",
            18,
            60,
            n -> "a0: x\n" + steps(n, "a#: '{a@} {a@}'\n")),
        yaml(
            "references to a long value",
            "64 MB for one project",
            2,
            FAR,
            n -> "a: " + "x".repeat(MB) + "\n" + steps(n, "b#: '{a}'\n")),
        svg(
            "entities",
            "one million characters",
            15,
            60,
            n ->
                ("<!DOCTYPE svg [<!ENTITY e0 'x'>" + steps(n, "<!ENTITY e# '&e@;&e@;'>") + "]>")
                    + (SVG + "<title>&e" + n + ";</title>" + SHAPE + "</svg>")),
        svg(
            "use",
            "65,000 lines and curves",
            6,
            60,
            n ->
                (SVG + "<defs>" + SHAPE)
                    + steps(n, "<g id='u#'><use href='%u@'/><use href='%u@'/></g>")
                        .replace('%', '#')
                    + ("</defs><use href='#u" + n + "'/></svg>")));
  }

  private static List<Extreme> images() {
    return List.of(
        new Extreme("icon", SIDE, 4_096, 4_097, (kit, n) -> icon(kit, 0, n)),
        new Extreme("claimed icon", SIDE, 1, Integer.MAX_VALUE, Extreme::claimedIcon),
        new Extreme("sheet", "16,384 pixels a side", 4, 100, Extreme::rowOfIcons),
        new Extreme("font", "30 MB unpacked", MB, 31 * MB, Extreme::paddedFont),
        new Extreme("asset", "1 GB for any file", MB, Integer.MAX_VALUE, Extreme::asset));
  }

  private static void paddedStyles(Path kit, int bytes) {
    Kits.write(kit, "blocks/a/a.css", ".a{b:c}" + " ".repeat(bytes - 7));
  }

  private static void paddedFont(Path kit, int bytes) {
    Kits.write(kit, "kitsmith.yaml", "fonts: a.woff", "tokens/a.yaml", "face: [Web, serif]");
    new TestFont("Web").table("zero", new byte[bytes]).write(kit.resolve("a.woff"));
  }

  private static void asset(Path kit, int bytes) throws IOException {
    Kits.write(kit, "blocks/a/a.css", ".a{b:url(film.mp4)}");
    try (RandomAccessFile sparse = new RandomAccessFile(kit + "/blocks/a/film.mp4", "rw")) {
      sparse.setLength(bytes);
    }
  }

  private static void icon(Path kit, int number, int width) throws IOException {
    TestPng.solid(width, 1, 0xFF000000 + number).write(kit.resolve("icons/i" + number + ".png"));
  }

  private static void rowOfIcons(Path kit, int count) throws IOException {
    Kits.write(kit, "kitsmith.yaml", "sprite: {layout: row, padding: 0}");
    for (int number = 0; number < count; number++) {
      icon(kit, number, 4_096);
    }
  }

  /** Whatever its header says, its pixels inflate to 16 MB. */
  private static void claimedIcon(Path kit, int side) throws IOException {
    byte[] png = TestPng.solid(side, side, 0).withPixelData(TestPng.deflate(new byte[16 * MB]));
    Files.write(Files.createDirectories(kit.resolve("icons")).resolve("a.png"), png);
  }

  private static String nest(int depth, String open, String inside, String close) {
    return open.repeat(depth) + inside + close.repeat(depth);
  }

  /** The pattern for each step from 1, with its number for # and the one before for @. */
  static String steps(int count, String pattern) {
    StringBuilder text = new StringBuilder();
    for (int step = 1; step <= count; step++) {
      text.append(pattern.replace("#", "" + step).replace("@", "" + (step - 1)));
    }
    return text.toString();
  }

  /** A token file in which this is parsed, but gives no tokens. */
  private static String unread(String json) {
    return "{'a': {'$type': 'number', '$value': 1}, '$extensions': {'x': " + json + "}}";
  }

  private static Extreme yaml(
      String name, String limit, int under, int past, IntFunction<String> text) {
    return file(name, "tokens/a.yaml", limit, under, past, text);
  }

  private static Extreme json(
      String name, String limit, int under, int past, IntFunction<String> text) {
    return file(name, "tokens/a.json", limit, under, past, n -> text.apply(n).replace('\'', '"'));
  }

  private static Extreme css(
      String name, String limit, int under, int past, IntFunction<String> text) {
    return file(name, "blocks/a/a.css", limit, under, past, text);
  }

  private static Extreme svg(
      String name, String limit, int under, int past, IntFunction<String> text) {
    return file(name, "icons/a.svg", limit, under, past, text);
  }

  private static Extreme content(
      String name, String file, String limit, int under, int past, IntFunction<String> text) {
    Maker maker =
        (kit, n) -> Kits.write(kit, "kitsmith.yaml", "content: " + file, file, text.apply(n));
    return new Extreme(name, limit, under, past, maker);
  }

  private static Extreme file(
      String name, String path, String limit, int under, int past, IntFunction<String> text) {
    return new Extreme(name, limit, under, past, (kit, n) -> Kits.write(kit, path, text.apply(n)));
  }

  @Override
  public String toString() {
    return name;
  }
}
