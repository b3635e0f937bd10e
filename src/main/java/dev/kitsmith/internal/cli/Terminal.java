package dev.kitsmith.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.kitsmith.internal.io.FileNames;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Objects;

/**
 * What a command runs in.
 *
 * @param out for results
 * @param err for messages
 * @param folder the working folder
 * @param color whether messages may be coloured
 */
public record Terminal(
    InputStream in, PrintStream out, PrintStream err, Path folder, boolean color) {

  /** Output is UTF-8 whatever the locale, since it is mostly CSS and JSON for other programs. */
  static Terminal system() {
    return new Terminal(
        System.in,
        new PrintStream(new FileOutputStream(FileDescriptor.out), false, UTF_8),
        new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8),
        Path.of("").toAbsolutePath(),
        wantsColor());
  }

  /** Java cannot tell whether stderr is a terminal, so the launcher says. */
  private static boolean wantsColor() {
    return Boolean.getBoolean("kitsmith.terminal")
        && Objects.toString(System.getenv("NO_COLOR"), "").isEmpty()
        && !"dumb".equals(System.getenv("TERM"));
  }

  /** A path as people should see it: relative, if it lies in the working folder. */
  String show(Path path) {
    Path absolute = folder.resolve(path).normalize();
    if (!absolute.startsWith(folder)) {
      return absolute.toString();
    }
    return absolute.equals(folder) ? "." : FileNames.relative(folder, absolute);
  }
}
