package dev.kitsmith.internal.sass.libsass;

import dev.kitsmith.internal.io.LinkedRuntime;
import dev.kitsmith.internal.sass.engine.ResourceLimits;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The command that starts a {@link Worker}. */
final class WorkerCommand {
  /** One class from each library that the child needs. */
  private static final List<String> LIBRARY_CLASSES =
      List.of(
          "dev.kitsmith.internal.sass.libsass.Worker",
          "io.bit3.jsass.Options",
          "org.apache.commons.io.IOUtils",
          "org.apache.commons.lang3.StringUtils",
          "org.apache.commons.text.StringEscapeUtils",
          "org.slf4j.Logger");

  private static final List<String> OPTIONS =
      List.of(
          "-XX:+IgnoreUnrecognizedVMOptions",
          "-XX:TieredStopAtLevel=1",
          "-XX:+UseSerialGC",
          "-XX:-UsePerfData",
          "-Xms16m",
          // libsass recurses natively, and needs room to reach its own limit of 1,024 calls.
          "-Xss64m",
          // A crash writes neither an hs_err file nor a core dump.
          "-XX:+SuppressFatalErrorMessage",
          "-XX:-CreateCoredumpOnCrash");

  /**
   * Environment variables that the child must not inherit, since the agents, ports and collectors
   * in them are meant for the parent.
   */
  private static final List<String> PARENTS_VARIABLES =
      List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS");

  private WorkerCommand() {}

  static ProcessBuilder of(File tempFolder, ResourceLimits limits, List<String> moreOptions)
      throws IOException {
    File javaHome = new File(System.getProperty("java.home"));
    List<String> command = new ArrayList<>();
    command.add(new File(javaHome, "bin/java").getPath());
    command.addAll(OPTIONS);
    command.addAll(moreOptions);
    command.add("-Djava.io.tmpdir=" + tempFolder);
    command.addAll(program());
    command.add(Long.toString(ProcessHandle.current().pid()));
    command.add(Integer.toString(limits.memory()));
    // libsass asks for its working folder on every job, so that must be one that stays.
    ProcessBuilder builder = new ProcessBuilder(command).directory(javaHome);
    PARENTS_VARIABLES.forEach(builder.environment()::remove);
    return builder.redirectErrorStream(true);
  }

  private static List<String> program() throws IOException {
    String main = Worker.class.getName();
    return LinkedRuntime.isRunning()
        ? List.of("-m", LinkedRuntime.MODULE + "/" + main)
        : List.of("--enable-native-access=ALL-UNNAMED", "-cp", classPath(), main);
  }

  /**
   * The child's class path. {@code java.class.path} cannot be used, since inside a Maven plugin it
   * is Maven's own.
   */
  private static String classPath() throws IOException {
    Set<String> entries = new LinkedHashSet<>();
    for (String className : LIBRARY_CLASSES) {
      entries.add(location(className).toString());
    }
    return String.join(File.pathSeparator, entries);
  }

  private static Path location(String className) throws IOException {
    try {
      Class<?> type = Class.forName(className, false, WorkerCommand.class.getClassLoader());
      CodeSource source = type.getProtectionDomain().getCodeSource();
      if (source == null || !source.getLocation().getProtocol().equals("file")) {
        throw new IOException(className + " is not in a jar or folder on the disk");
      }
      return Path.of(source.getLocation().toURI());
    } catch (ClassNotFoundException | URISyntaxException e) {
      throw new IOException("cannot locate " + className, e);
    }
  }
}
