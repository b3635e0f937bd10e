package dev.kitsmith.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Runs the commands of a page of the manual. Kitsmith runs in this process, npm's packages come
 * from {@code .ci/js} so that no network is needed, and a real shell runs the rest.
 */
public final class TypedCommands {
  private static final Pattern WORD = Pattern.compile("'([^']*)'|[^\\s']+");
  private static final Cli.Result DONE = new Cli.Result(0, "", "");
  private static final Map<String, String> GIT_SETTINGS =
      Map.of(
          "GIT_CONFIG_GLOBAL", "/dev/null",
          "GIT_AUTHOR_NAME", "test",
          "GIT_AUTHOR_EMAIL", "test@example.com",
          "GIT_COMMITTER_NAME", "test",
          "GIT_COMMITTER_EMAIL", "test@example.com");

  private final List<String> packages = new ArrayList<>();
  private Path folder;

  public TypedCommands(Path folder) {
    this.folder = folder;
  }

  /** The working folder, which {@code cd} changes. */
  public Path folder() {
    return folder;
  }

  public Cli.Result run(String line) throws IOException, InterruptedException {
    List<String> words =
        WORD.matcher(line.replaceFirst(" +#.*", ""))
            .results()
            .map(word -> word.group(1) == null ? word.group() : word.group(1))
            .toList();
    List<String> args = words.subList(1, words.size());
    return switch (words.get(0)) {
      case "cd" -> {
        folder = folder.resolve(args.get(0));
        yield DONE;
      }
      case "kitsmith" -> args.get(0).equals("serve") ? serveOnce(args) : kitsmith(args);
      case "npm" -> npm(args);
      default -> shell(line);
    };
  }

  private Cli.Result kitsmith(List<String> args) {
    int redirect = args.indexOf(">");
    Cli.Result result =
        Cli.run(folder, (redirect < 0 ? args : args.subList(0, redirect)).toArray(String[]::new));
    if (redirect >= 0) {
      Kits.write(folder, args.get(redirect + 1), result.out());
    }
    return result;
  }

  /** Stops the server after its first build. The usual ports may be taken, so it has any other. */
  private Cli.Result serveOnce(List<String> args) throws InterruptedException {
    String[] onAnyPort =
        Stream.concat(args.stream(), Stream.of("--port", "0")).toArray(String[]::new);
    try (Running server = new Running(folder, onAnyPort)) {
      String report = server.awaitBuild();
      return new Cli.Result(report.contains("Failed") ? 1 : 0, server.nextOut(), report);
    }
  }

  private Cli.Result npm(List<String> args) {
    switch (args.get(0)) {
      case "init" -> Kits.write(folder, "package.json", "{}");
      case "install" -> {
        args.stream().skip(1).filter(word -> !word.startsWith("-")).forEach(packages::add);
        NodeModules.install(folder, packages.toArray(String[]::new));
      }
      case "ci" -> {
        int prefix = args.indexOf("--prefix");
        NodeModules.install(
            prefix < 0 ? folder : folder.resolve(args.get(prefix + 1)),
            packages.toArray(String[]::new));
      }
      default -> throw new AssertionError("there is no stand-in for npm " + args.get(0));
    }
    return DONE;
  }

  private Cli.Result shell(String line) throws IOException, InterruptedException {
    Programs.require("git");
    ProcessBuilder shell =
        new ProcessBuilder(Programs.require("sh").toString(), "-c", line)
            .directory(folder.toFile())
            .redirectErrorStream(true);
    // Under a Git hook, these variables would lead to the repository that is being tested.
    shell.environment().keySet().removeIf(name -> name.startsWith("GIT_"));
    shell.environment().putAll(GIT_SETTINGS);
    Process process = shell.start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Cli.Result(process.waitFor(), "", output);
  }
}
