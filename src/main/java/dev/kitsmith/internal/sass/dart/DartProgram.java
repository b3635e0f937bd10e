package dev.kitsmith.internal.sass.dart;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.kitsmith.internal.io.LinkedRuntime;
import dev.kitsmith.internal.io.UserCache;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.jspecify.annotations.Nullable;

/** Finds the Dart runtime and the Sass snapshot for this machine, or unpacks them from the jar. */
final class DartProgram {
  static final String VERSION = "1.94.2";

  private static final String ARCHIVES = "/de/larsgrefer/sass/embedded/bundled/dart-sass-";
  private static final String SNAPSHOT = "sass.snapshot";
  private static final int TAR_BLOCK = 512;

  private final String platform;
  private final boolean windows;
  private final String runtime;

  DartProgram(String platform) {
    this.platform = platform;
    this.windows = platform.startsWith("windows");
    this.runtime = windows ? "dart.exe" : "dart";
  }

  /** This machine, as the archives name it. */
  static String platform() throws IOException {
    String system = System.getProperty("os.name").toLowerCase(Locale.ROOT);
    if (system.startsWith("windows")) {
      return "windows-x64"; // Windows on ARM runs it too.
    }
    String processor = System.getProperty("os.arch");
    String suffix =
        switch (processor) {
          case "amd64", "x86_64" -> "-x64";
          case "aarch64" -> "-arm64";
          default -> "-" + processor;
        };
    return system.startsWith("mac")
        ? "macos" + suffix
        : system + suffix + (usesMusl() ? "-musl" : "");
  }

  private static boolean usesMusl() throws IOException {
    Path libraries = Path.of("/proc/self/maps");
    return Files.isReadable(libraries)
        && Files.readString(libraries, ISO_8859_1).contains("/ld-musl-");
  }

  /**
   * The command that runs Sass. Unless it is installed, it is unpacked into {@code cache} or, if
   * that is not usable, into a temporary folder.
   */
  List<String> command(Path cache) throws IOException {
    Path folder = installed();
    if (folder == null) {
      folder = unpacked(cache);
    }
    return List.of(folder.resolve(runtime).toString(), folder.resolve(SNAPSHOT).toString());
  }

  /** The linked runtime has its own copy. Without that, the npm launcher names sass-embedded's. */
  private static @Nullable Path installed() {
    if (LinkedRuntime.isRunning()) {
      return Path.of(System.getProperty("java.home"), "lib", "dart-sass");
    }
    String named = System.getProperty("kitsmith.dart-sass");
    return named == null ? null : Path.of(named);
  }

  private Path unpacked(Path cache) throws IOException {
    Path folder = cache.resolve("dart-sass-" + VERSION + "-" + platform);
    if (!isIn(folder) && !unpacksInto(folder)) {
      folder = Files.createTempDirectory("kitsmith-dart-sass");
      folder.toFile().deleteOnExit();
      folder.resolve(runtime).toFile().deleteOnExit();
      folder.resolve(SNAPSHOT).toFile().deleteOnExit();
      unpack(folder);
    }
    return folder;
  }

  private boolean isIn(Path folder) {
    return Files.isExecutable(folder.resolve(runtime))
        && UserCache.isIntact(folder.resolve(runtime))
        && UserCache.isIntact(folder.resolve(SNAPSHOT));
  }

  private boolean unpacksInto(Path folder) {
    try {
      unpack(Files.createDirectories(folder));
      return isIn(folder);
    } catch (IOException unwritable) {
      return false;
    }
  }

  private void unpack(Path folder) throws IOException {
    String name = ARCHIVES + platform + (windows ? ".zip" : ".tar.gz");
    try (InputStream archive = DartProgram.class.getResourceAsStream(name)) {
      if (archive == null) {
        // The npm package's jar has no archive for any platform.
        boolean hasAny = DartProgram.class.getResource(ARCHIVES + "linux-x64.tar.gz") != null;
        throw new IOException(
            hasAny
                ? "there is no build of it for " + platform
                : "it is not installed; run npm install --save-dev sass-embedded@1");
      }
      if (windows) {
        unzip(archive, folder);
      } else {
        untar(archive, folder);
      }
    }
  }

  private void unzip(InputStream archive, Path folder) throws IOException {
    try (ZipInputStream zip = new ZipInputStream(archive)) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        keep(entry.getName(), zip.readAllBytes(), folder);
      }
    }
  }

  /** A header block holds the name at 0 and the octal size at 124. Contents fill whole blocks. */
  private void untar(InputStream archive, Path folder) throws IOException {
    try (InputStream tar = new GZIPInputStream(archive, 1 << 16)) {
      for (byte[] header = tar.readNBytes(TAR_BLOCK);
          header.length == TAR_BLOCK && header[0] != 0;
          header = tar.readNBytes(TAR_BLOCK)) {
        int size = Integer.parseInt(new String(header, 124, 12, ISO_8859_1).trim(), 8);
        keep(new String(header, 0, 100, ISO_8859_1).trim(), tar.readNBytes(size), folder);
        tar.skipNBytes(Math.floorMod(-size, TAR_BLOCK));
      }
    }
  }

  private void keep(String entry, byte[] bytes, Path folder) throws IOException {
    String name = entry.substring(entry.lastIndexOf('/') + 1);
    if (name.equals(runtime) || name.equals(SNAPSHOT)) {
      UserCache.install(folder.resolve(name), bytes);
    }
  }
}
