package dev.kitsmith.internal.script;

import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.internal.io.FileNames;
import dev.kitsmith.internal.npm.Packages;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Fault;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the file for an {@code import} or a {@code require}, as Node does. */
record ModuleResolver(Inputs inputs) {
  static final String PART_OF_NODE = "is part of Node, and Kitsmith's scripts do not run in Node";

  private static final List<String> EXTENSIONS = List.of(".js", ".json", ".mjs", ".cjs");

  private static final Set<String> NODE_MODULES =
      Set.of(
          "assert",
          "async_hooks",
          "buffer",
          "child_process",
          "cluster",
          "console",
          "crypto",
          "dgram",
          "dns",
          "events",
          "fs",
          "http",
          "http2",
          "https",
          "module",
          "net",
          "os",
          "path",
          "perf_hooks",
          "process",
          "querystring",
          "readline",
          "stream",
          "string_decoder",
          "timers",
          "tls",
          "tty",
          "url",
          "util",
          "v8",
          "vm",
          "worker_threads",
          "zlib");

  /**
   * The file that {@code specifier} names in the file {@code from}.
   *
   * @param condition {@code import} or {@code require}
   */
  Path resolve(Path from, String specifier, String condition) {
    Path folder = FileNames.folder(from);
    boolean relative = specifier.matches("\\.\\.?(/.*)?");
    Path file =
        relative
            ? find(folder, specifier)
            : new Packages(inputs, List.of(), List.of(condition), EXTENSIONS, this::find)
                .find(specifier, folder);
    if (file == null) {
      throw new Fault(whyMissing(specifier, relative));
    }
    // A package must be loaded once, by whichever links it is reached.
    return Packages.holds(file) ? inputs.realPath(file) : file;
  }

  /** A module's own extension may be left out, and a folder stands for its index. */
  private @Nullable Path find(Path folder, String path) {
    List<String> candidates = new ArrayList<>();
    for (String extension : EXTENSIONS) {
      candidates.add(path.endsWith(extension) ? path : path + extension);
    }
    candidates.sort(Comparator.comparing(String::length));
    for (String extension : EXTENSIONS) {
      candidates.add(path + "/index" + extension);
    }
    try {
      for (String candidate : candidates) {
        Path file = inputs.onDisk(folder.resolve(candidate).normalize());
        if (inputs.isFile(file)) {
          return file;
        }
      }
      return null;
    } catch (InvalidPathException noSuchName) {
      return null;
    }
  }

  private static Diagnostic whyMissing(String specifier, boolean relative) {
    if (specifier.startsWith("node:") || NODE_MODULES.contains(specifier.replaceFirst("/.*", ""))) {
      return Code.SCRIPT_IMPORT
          .error("'" + specifier + "' " + PART_OF_NODE)
          .withNote("they have no disk, network or environment; import a JSON file to read data");
    }
    Diagnostic missing = Code.SCRIPT_IMPORT.error("cannot find the module '" + specifier + "'");
    return missing.withNote(
        relative || specifier.startsWith("/") || specifier.contains(":")
            ? "a script can load .js, .mjs, .cjs and .json files, by a relative path or from a package"
            : "no node_modules folder here or above has it; run npm install");
  }
}
