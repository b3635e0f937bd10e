package dev.kitsmith.internal.pipeline;

import dev.kitsmith.internal.io.LinkedRuntime;
import java.io.File;
import java.net.URISyntaxException;
import java.security.CodeSource;
import java.util.Optional;

/** Kitsmith's own version, whether it runs from a jar or as a module of its own Java runtime. */
public final class Version {
  private Version() {}

  /** Classes in a folder have no version. */
  public static String current() {
    return declared().orElse("unpackaged");
  }

  /** The file that holds this program, if one file does. */
  static Optional<File> programFile() {
    File file =
        LinkedRuntime.isRunning()
            ? new File(System.getProperty("java.home"), "lib/modules")
            : ownJar();
    return file.isFile() && declared().isPresent() ? Optional.of(file) : Optional.empty();
  }

  /** Asking the class for its source is slow to start, and needed only inside another program. */
  private static File ownJar() {
    File classPath = new File(System.getProperty("java.class.path", ""));
    if (classPath.isFile()
        && ClassLoader.getSystemClassLoader().equals(Version.class.getClassLoader())) {
      return classPath;
    }
    try {
      CodeSource source = Version.class.getProtectionDomain().getCodeSource();
      return source == null || source.getLocation() == null
          ? new File("")
          : new File(source.getLocation().toURI());
    } catch (URISyntaxException | IllegalArgumentException insideAnotherArchive) {
      return new File("");
    }
  }

  private static Optional<String> declared() {
    return LinkedRuntime.isRunning()
        ? Version.class.getModule().getDescriptor().rawVersion()
        : Optional.ofNullable(Version.class.getPackage().getImplementationVersion());
  }
}
