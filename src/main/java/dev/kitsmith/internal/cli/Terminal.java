package dev.kitsmith.internal.cli;

import dev.kitsmith.internal.io.FileNames;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Path;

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

  static Terminal system() {
    SystemStreams streams = new SystemStreams(System.getProperties(), System::getenv);
    return new Terminal(
        System.in,
        new PrintStream(new FileOutputStream(FileDescriptor.out), false, streams.charset("stdout")),
        new PrintStream(new FileOutputStream(FileDescriptor.err), true, streams.charset("stderr")),
        Path.of("").toAbsolutePath(),
        streams.wantsColor());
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
