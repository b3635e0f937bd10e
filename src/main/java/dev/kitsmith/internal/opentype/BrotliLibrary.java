package dev.kitsmith.internal.opentype;

import dev.kitsmith.internal.io.UserCache;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/**
 * Loads brotli4j's native library from the user's cache. Its own loader would unpack it into the
 * shared temporary folder on every run.
 */
public final class BrotliLibrary {
  public static final String VERSION = "1.23.0";

  /**
   * A JVM lets only one class loader load a given library file, so each further loader needs its
   * own copy.
   */
  private static final int MOST_COPIES = 16;

  private static final String FILE = System.mapLibraryName("brotli");
  private static final boolean LOADED = loadsFromCache() || loadsFromPrivateFolder();

  private BrotliLibrary() {}

  public static boolean isLoaded() {
    return LOADED;
  }

  private static boolean loadsFromCache() {
    Path folder = UserCache.folder().resolve("brotli4j-" + VERSION + "-" + platform());
    for (int copy = 1; copy <= MOST_COPIES; copy++) {
      try {
        load(folder.resolve(copy + "-" + FILE));
        return true;
      } catch (IOException | UnsatisfiedLinkError e) {
        if (!String.valueOf(e.getMessage()).contains("another classloader")) {
          return false;
        }
      }
    }
    return false;
  }

  private static boolean loadsFromPrivateFolder() {
    try {
      Path folder = Files.createTempDirectory("kitsmith-brotli");
      try {
        load(folder.resolve(FILE));
        return true;
      } finally {
        // The file is not needed once it is loaded, though Windows will refuse to delete it.
        folder.resolve(FILE).toFile().delete();
        folder.toFile().delete();
      }
    } catch (IOException | UnsatisfiedLinkError unusable) {
      return false;
    }
  }

  private static void load(Path file) throws IOException {
    if (!UserCache.isIntact(file)) {
      try (InputStream library =
          BrotliLibrary.class.getResourceAsStream("/lib/" + platform() + "/" + FILE)) {
        if (library == null) {
          throw new IOException("there is no build of Brotli for " + platform());
        }
        UserCache.install(file, library.readAllBytes());
      }
    }
    System.load(file.toAbsolutePath().toString());
  }

  /** This machine, as brotli4j's jars name it. */
  private static String platform() {
    String system = System.getProperty("os.name").toLowerCase(Locale.ROOT);
    String processor = System.getProperty("os.arch");
    return (system.startsWith("windows") ? "windows" : system.startsWith("mac") ? "osx" : system)
        + "-"
        + (processor.equals("amd64") ? "x86_64" : processor);
  }
}
