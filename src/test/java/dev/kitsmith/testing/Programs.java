package dev.kitsmith.testing;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.opentest4j.TestAbortedException;

/** Finds the outside programs that some tests need. */
public final class Programs {
  private static final Set<String> announced = ConcurrentHashMap.newKeySet();

  private Programs() {}

  /**
   * The first of these names that is on the {@code PATH}. Without any, the calling test is skipped,
   * or fails when {@code CI=true}, so that a broken CI image cannot pass by running nothing.
   */
  public static Path require(String... names) {
    return announcingSkips(System.getenv(), names);
  }

  /** The same for a program that not every CI machine can install: without it a test is skipped. */
  public static Path optional(String name) {
    Map<String, String> environment = new HashMap<>(System.getenv());
    environment.remove("CI");
    return announcingSkips(environment, name);
  }

  private static Path announcingSkips(Map<String, String> environment, String... names) {
    try {
      return require(environment, names);
    } catch (TestAbortedException skipped) {
      // Maven counts skipped tests but does not print why.
      if (announced.add(names[0])) {
        System.err.println("Skipping tests: " + skipped.getMessage());
      }
      throw skipped;
    }
  }

  static Path require(Map<String, String> environment, String... names) {
    String path = environment.getOrDefault("PATH", environment.getOrDefault("Path", ""));
    for (String name : names) {
      for (String folder : path.split(File.pathSeparator, -1)) {
        for (Path file : List.of(Path.of(folder, name), Path.of(folder, name + ".exe"))) {
          if (Files.isRegularFile(file) && Files.isExecutable(file)) {
            return file.toAbsolutePath();
          }
        }
      }
    }
    throw missing(environment, String.join(" or ", names) + " is not on the PATH");
  }

  /** The folder of a package that {@code .ci/js} lists. Without it, the same happens. */
  public static Path requirePackage(String name) {
    Path folder = Path.of(".ci/js/node_modules", name).toAbsolutePath();
    if (!Files.isDirectory(folder)) {
      throw missing(System.getenv(), name + " is not installed; run npm ci --prefix .ci/js");
    }
    return folder;
  }

  private static TestAbortedException missing(Map<String, String> environment, String reason) {
    if ("true".equals(environment.get("CI"))) {
      throw new AssertionError(reason + ", and CI=true allows no skipping");
    }
    return new TestAbortedException(reason);
  }
}
