package dev.kitsmith.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.kitsmith.internal.data.Json;
import dev.kitsmith.internal.export.Export;
import dev.kitsmith.internal.export.ExportFile;
import dev.kitsmith.internal.export.Format;
import dev.kitsmith.internal.export.JavaNames;
import dev.kitsmith.internal.io.FileNames;
import dev.kitsmith.internal.pipeline.AtomicFiles;
import dev.kitsmith.internal.pipeline.OutputWriter;
import dev.kitsmith.internal.pipeline.TokenCompiler;
import dev.kitsmith.internal.report.Fault;
import dev.kitsmith.internal.tokens.CustomProperties;
import dev.kitsmith.internal.tokens.sets.SetOptions;
import dev.kitsmith.internal.tokens.shape.Shape;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** {@code kitsmith tokens}. */
final class TokensCommand implements Command {
  private static final Option FORMAT =
      new Option(
          "--format",
          "NAME",
          "css (default), scss, less, json, dtcg, js, java, tailwind, android, swift, compose or flutter",
          "css",
          "scss",
          "less",
          "json",
          "dtcg",
          "js",
          "java",
          "tailwind",
          "android",
          "swift",
          "compose",
          "flutter");
  private static final Option INPUT =
      new Option("--input", "NAME=CONTEXT", "pick a context or a theme; may be repeated");
  private static final Option SETS =
      new Option(
          "--sets",
          "WHICH",
          "Tokens Studio's sets: enabled (default), source or all",
          "enabled",
          "source",
          "all");
  private static final Option PACKAGE =
      new Option("--package", "NAME", "the package of --format java or compose");
  private static final Option VALUES =
      new Option(
          "--values",
          "KIND",
          "literal (default), or var for var(--name) in --format js",
          "literal",
          "var");
  private static final Option OUTPUT = new Option("--output", "FILE", "write here, not to stdout");
  private static final Option PREFIX = new Option("--prefix", "WORD", "start each name with this");
  private static final Option REFERENCES =
      Option.flag("--references", "write var(--other) where a token refers to another");

  private static final Option SHAPE =
      new Option("--shape", "YAML", "what the shape setting takes, such as \"{units: {to: rem}}\"");

  @Override
  public Syntax syntax() {
    return new Syntax(
        "tokens",
        List.of("FILE_OR_DIR..."),
        "Print token files as CSS or another format, later ones overriding earlier ones",
        List.of(
            FORMAT,
            PACKAGE,
            VALUES,
            OUTPUT,
            INPUT,
            SETS,
            REFERENCES,
            PREFIX,
            SHAPE,
            Option.MINIFY,
            Option.STRICT,
            Option.CHECK,
            Option.JSON));
  }

  @Override
  public int run(Arguments arguments, Terminal terminal) {
    Optional<Path> output = arguments.path(OUTPUT);
    if (arguments.has(Option.CHECK) && output.isEmpty()) {
      throw arguments.wrong("--check needs the --output FILE to compare with");
    }
    TokenCompiler.Result result = TokenCompiler.compile(options(arguments));
    CommandResult outcome = new CommandResult(arguments, terminal, result.diagnostics());
    if (outcome.failed()) {
      return outcome.finish(Map.of(), "");
    }
    String text = result.files().get(0).text();

    if (output.isPresent()) {
      for (int i = 0; i < result.files().size(); i++) {
        ExportFile file = result.files().get(i);
        Path path = i == 0 ? output.get() : beside(output.get(), file);
        save(path, file.text().getBytes(UTF_8), arguments.has(Option.CHECK), outcome);
      }
    } else if (!arguments.has(Option.JSON)) {
      terminal.out().writeBytes(text.getBytes(UTF_8));
    }
    return outcome.finish(Json.object("output", text), "");
  }

  private static Map<String, String> inputs(Arguments arguments) {
    Map<String, String> inputs = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (String input : arguments.all(INPUT)) {
      int equals = input.indexOf('=');
      if (equals < 1) {
        throw arguments.wrong(
            "--input takes NAME=CONTEXT, such as theme=dark, not '" + input + "'");
      }
      if (inputs.put(input.substring(0, equals), input.substring(equals + 1)) != null) {
        throw arguments.wrong("--input gives " + input.substring(0, equals) + " twice");
      }
    }
    return inputs;
  }

  private static TokenCompiler.Options options(Arguments arguments) {
    List<Path> places = new ArrayList<>();
    arguments.operands().forEach(operand -> places.add(arguments.resolve(operand)));
    return new TokenCompiler.Options(
        places,
        inputs(arguments),
        new CustomProperties.Options(arguments.value(PREFIX).orElse(""), arguments.has(REFERENCES)),
        arguments.readYaml(
            SHAPE, (node, faults) -> Shape.PLAIN.with(node.asMapping(), faults), Shape.PLAIN),
        arguments.has(Option.MINIFY),
        export(arguments),
        arguments.read(
            SETS, node -> node.asChoice(SetOptions.Written.values()), SetOptions.Written.ENABLED));
  }

  private static Export export(Arguments arguments) {
    Format format = arguments.read(FORMAT, node -> node.asChoice(Format.builtIn()), Format.CSS);
    if (arguments.has(PACKAGE) && format != Format.JAVA && format != Format.COMPOSE) {
      throw arguments.wrong("--package needs --format java or compose");
    }
    if (arguments.has(VALUES) && format != Format.JS) {
      throw arguments.wrong("--values needs --format js");
    }
    String file = arguments.path(OUTPUT).map(FileNames::of).orElse("");
    if (format == Format.JAVA && file.endsWith(".java") && !file.equals("Tokens.java")) {
      throw arguments.wrong("the class is Tokens, so javac needs its file to be Tokens.java");
    }
    return new Export(
        format,
        arguments.read(PACKAGE, JavaNames::readPackage, ""),
        arguments.read(
            VALUES, node -> node.asChoice(Export.Values.values()), Export.Values.LITERAL),
        null);
  }

  /** Where a file of an export goes that is not its main one. */
  private static Path beside(Path main, ExportFile file) {
    if (file.name().endsWith(".d.ts")) {
      return typesBeside(main);
    }
    Path folder = main.getParent();
    // Android wants values-night beside the folder values, not in it.
    boolean resources =
        file.name().startsWith("values-") && folder != null && folder.endsWith("values");
    return resources
        ? main.resolveSibling("..")
            .resolve(file.name())
            .resolveSibling(main.getFileName())
            .normalize()
        : main.resolveSibling(file.name());
  }

  /** Where TypeScript looks for a module's types. */
  private static Path typesBeside(Path module) {
    String name = FileNames.of(module);
    return module.resolveSibling(
        name.replaceFirst("\\.m?js$", "") + (name.endsWith(".mjs") ? ".d.mts" : ".d.ts"));
  }

  private static void save(Path file, byte[] bytes, boolean check, CommandResult outcome) {
    if (AtomicFiles.holds(file, bytes)) {
      return;
    }
    try {
      if (check) {
        outcome.add(OutputWriter.outOfDate(file));
      } else {
        AtomicFiles.replace(Map.of(file, bytes));
      }
    } catch (Fault fault) {
      outcome.add(fault.diagnostic());
    }
  }
}
