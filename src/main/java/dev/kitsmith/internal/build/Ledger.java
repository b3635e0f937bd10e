package dev.kitsmith.internal.build;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.kitsmith.internal.source.FileNames;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Collection;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * The list, in an output folder, of the files that Kitsmith wrote there: only those are ever
 * removed. Locking it makes two builds take turns.
 */
final class Ledger implements AutoCloseable {
  private static final String HEADER = "# Files written by Kitsmith. It removes no others.\n";

  private final FileChannel channel;

  private Ledger(FileChannel channel) {
    this.channel = channel;
  }

  /** The paths in a ledger; none if it cannot be read. */
  static SortedSet<String> read(Path file) {
    try {
      return parse(Files.readAllBytes(file));
    } catch (IOException e) {
      return new TreeSet<>();
    }
  }

  /** Opens a ledger, making it and its folder if need be, and waits until no one else has it. */
  static Ledger lock(Path file) throws IOException {
    Files.createDirectories(FileNames.folder(file));
    FileChannel channel =
        FileChannel.open(
            file,
            StandardOpenOption.CREATE,
            StandardOpenOption.READ,
            StandardOpenOption.WRITE,
            LinkOption.NOFOLLOW_LINKS);
    try {
      channel.lock();
    } catch (IOException e) {
      channel.close();
      throw e;
    }
    return new Ledger(channel);
  }

  SortedSet<String> paths() throws IOException {
    return parse(Channels.newInputStream(channel.position(0)).readAllBytes());
  }

  void add(Collection<String> paths) throws IOException {
    write(channel.size(), "\n" + String.join("\n", paths) + "\n");
  }

  void replace(Collection<String> paths) throws IOException {
    channel.truncate(write(0, HEADER + String.join("\n", paths) + "\n"));
  }

  private int write(long position, String text) throws IOException {
    byte[] bytes = text.getBytes(UTF_8);
    Channels.newOutputStream(channel.position(position)).write(bytes);
    return bytes.length;
  }

  private static SortedSet<String> parse(byte[] bytes) {
    SortedSet<String> paths =
        new TreeSet<>(List.of(new String(bytes, UTF_8).replace("\r", "").split("\n", -1)));
    paths.removeAll(List.of("", HEADER.strip()));
    return paths;
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}
