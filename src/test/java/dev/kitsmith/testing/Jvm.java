package dev.kitsmith.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Starts other JVMs on the tests' class path, for what cannot be done to this one. */
public final class Jvm {
  private Jvm() {}

  /** The command that runs a class with a heap such as {@code 512m}. */
  public static List<String> command(String heap, Class<?> main, String... args) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-XX:-UsePerfData"));
    command.addAll(List.of("-Xmx" + heap, "-cp", System.getProperty("java.class.path")));
    command.add(main.getName());
    command.addAll(List.of(args));
    return command;
  }

  /** Waits for a command, whose stdout and stderr both count as messages. */
  public static Cli.Result run(List<String> command) throws IOException, InterruptedException {
    return finish(start(command));
  }

  public static Process start(List<String> command) throws IOException {
    return new ProcessBuilder(command).redirectErrorStream(true).start();
  }

  public static Cli.Result finish(Process process) throws IOException, InterruptedException {
    try {
      String messages = new String(process.getInputStream().readAllBytes(), UTF_8);
      return new Cli.Result(process.waitFor(), "", messages);
    } finally {
      process.destroyForcibly();
    }
  }
}
