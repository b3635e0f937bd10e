package dev.kitsmith.internal.cli;

import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.diagnostic.SourceText;
import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.data.DataFiles;
import dev.kitsmith.internal.data.Node;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.report.Fault;
import dev.kitsmith.internal.report.Spelling;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * A parsed command line. It is parsed here and not by a library, since the usual one takes longer
 * to start than most builds take to run.
 */
final class Arguments {
  private final Syntax syntax;
  private final Path folder;
  private final List<String> operands = new ArrayList<>();
  private final Map<String, List<String>> values = new HashMap<>();

  /** The options of which a single value was read, though they were given several. */
  private final Set<String> repeated = new TreeSet<>();

  private final Set<String> reported = new HashSet<>();

  private Arguments(Syntax syntax, Path folder) {
    this.syntax = syntax;
    this.folder = folder;
  }

  static Arguments parse(Syntax syntax, List<String> args, Path folder) {
    Arguments parsed = new Arguments(syntax, folder);
    for (Iterator<String> rest = args.iterator(); rest.hasNext(); ) {
      String arg = rest.next();
      if (arg.equals("--")) {
        rest.forEachRemaining(parsed.operands::add);
      } else if (arg.startsWith("-") && arg.length() > 1 && !parsed.isPropertyName(arg)) {
        parsed.option(arg.equals("-h") ? Option.HELP.name() : arg, rest);
      } else {
        parsed.operands.add(arg);
      }
    }
    if (!parsed.has(Option.HELP)) {
      parsed.checkOperands();
    }
    return parsed;
  }

  /** Where a {@code NAME} is due, {@code --color-text} is a custom property and not an option. */
  private boolean isPropertyName(String arg) {
    String name = arg.split("=", -1)[0];
    return operands.isEmpty()
        && syntax.operands().indexOf("NAME") == 0
        && name.startsWith("--")
        && !name.equals(Option.HELP.name())
        && syntax.options().stream().noneMatch(option -> option.name().equals(name));
  }

  private void option(String arg, Iterator<String> rest) {
    int equals = arg.indexOf('=');
    Option option = named(equals < 0 ? arg : arg.substring(0, equals));
    if (equals >= 0 && !option.takesValue()) {
      throw wrong(option.name() + " takes no value");
    }
    String value = equals < 0 ? "" : arg.substring(equals + 1);
    if (equals < 0 && option.takesValue()) {
      value = rest.hasNext() ? rest.next() : "--";
      if (value.startsWith("--")) {
        String hint =
            option.value().equals(Option.COLOR)
                ? "; quote it, as in '#c2203b', since a shell takes a bare # for a comment"
                : "";
        throw wrong(option.name() + " needs a value: " + option.value() + hint);
      }
    }
    values.computeIfAbsent(option.name(), name -> new ArrayList<>()).add(value);
  }

  private Option named(String name) {
    Map<String, Option> known = new LinkedHashMap<>();
    syntax.options().forEach(option -> known.put(option.name(), option));
    known.put(Option.HELP.name(), Option.HELP);
    Option option = known.get(name);
    if (option == null) {
      throw new UsageException(Spelling.unknown(Code.USAGE, "option", name, known.keySet()));
    }
    return option;
  }

  private void checkOperands() {
    List<String> expected = syntax.operands();
    if (operands.size() < expected.size() && !expected.get(operands.size()).startsWith("[")) {
      throw wrong(expected.get(operands.size()).replace("...", "") + " is missing");
    }
    if (operands.size() > expected.size() && !syntax.usage().contains("...")) {
      throw wrong("unexpected argument '" + operands.get(expected.size()) + "'");
    }
  }

  boolean has(Option option) {
    return values.containsKey(option.name());
  }

  /** Every value of an option that may be repeated. */
  List<String> all(Option option) {
    return values.getOrDefault(option.name(), List.of());
  }

  /** An option's value; the last, if it was given more than once. */
  Optional<String> value(Option option) {
    List<String> all = all(option);
    if (new HashSet<>(all).size() > 1) {
      repeated.add(option.name());
    }
    return all.isEmpty() ? Optional.empty() : Optional.of(all.get(all.size() - 1));
  }

  /** A warning for each {@link #value} that has passed over others. Each is handed out once. */
  List<Diagnostic> takeWarnings() {
    List<Diagnostic> warnings = new ArrayList<>();
    for (String name : repeated) {
      List<String> all = values.getOrDefault(name, List.of());
      if (reported.add(name)) {
        warnings.add(
            Code.REPEATED_OPTION.warning(
                name
                    + " is given "
                    + all.size()
                    + " times, and only the last counts: "
                    + all.get(all.size() - 1)));
      }
    }
    return warnings;
  }

  /** Whether a call asks for JSON, even one that cannot be parsed. */
  static boolean asksForJson(List<String> args) {
    List<String> options = args.contains("--") ? args.subList(0, args.indexOf("--")) : args;
    boolean isDiff = args.indexOf("diff") == 0;
    return options.contains(Option.JSON.name())
        || (isDiff && options.contains("--format=json"))
        || (isDiff && Collections.indexOfSubList(options, List.of("--format", "json")) >= 0);
  }

  /** An option's value as {@code reader} reads the setting of the same meaning. */
  <T> T read(Option option, Function<Node, T> reader, T fallback) {
    Optional<String> text = value(option);
    if (text.isEmpty()) {
      return fallback;
    }
    Span nowhere = Node.Mapping.empty(folder).span();
    try {
      return reader.apply(new Node.Scalar(text.get(), Node.Scalar.Kind.STRING, nowhere));
    } catch (Fault fault) {
      throw wrong(option, fault.diagnostic());
    }
  }

  /** The same for a setting that may be a map or a list. */
  <T> T readYaml(Option option, BiFunction<Node, Diagnostics, T> reader, T fallback) {
    Optional<String> text = value(option);
    if (text.isEmpty()) {
      return fallback;
    }
    Diagnostics faults = new Diagnostics();
    SourceText yaml = new SourceText(Path.of(option.name().substring(2) + ".yaml"), text.get());
    Optional<T> read = faults.attempt(() -> reader.apply(DataFiles.parse(yaml, faults), faults));
    if (!faults.sorted().isEmpty()) {
      throw wrong(option, faults.sorted().get(0));
    }
    return read.orElseThrow();
  }

  Optional<Path> path(Option option) {
    return value(option).map(this::resolve);
  }

  List<String> operands() {
    return operands;
  }

  /** An operand as a path; the working folder if it was left out. */
  Path path(int index) {
    return index < operands.size() ? resolve(operands.get(index)) : folder;
  }

  Path resolve(String path) {
    try {
      return folder.resolve(path).normalize();
    } catch (InvalidPathException e) {
      throw wrong("'" + path + "' is not a path on this system");
    }
  }

  UsageException wrong(String message) {
    return new UsageException(message, syntax);
  }

  /** A fault in an option's value, as the wrong call that it is. */
  UsageException wrong(Option option, Diagnostic fault) {
    String message = option.name() + ": " + fault.message();
    return new UsageException(
        new Diagnostic(fault.severity(), Code.USAGE.id(), message, null, null, fault.notes()));
  }
}
