package dev.kitsmith.internal.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.kitsmith.internal.io.FileNames;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * The list, in an output folder, of the files that Kitsmith wrote there: only those are ever
 * removed, or replaced without force. Locking it makes two builds take turns.
 */
final class Ledger implements AutoCloseable {
  private static final String HEADER = "# Files written by Kitsmith. It removes no others.\n";

  private final FileChannel channel;

  private Ledger(FileChannel channel) {
    this.channel = channel;
  }

  /** The paths in a ledger; none if it cannot be read. */
  static SortedSet<String> read(Path file) {
    return parse(text(file));
  }

  /** Whether a ledger is as a build that finished with these paths leaves it. */
  static boolean isSettled(Path file, SortedSet<String> paths) {
    return isListing(text(file), paths);
  }

  /** The same for a ledger that is locked. Opening its file again would release the lock. */
  boolean isSettled(SortedSet<String> paths) throws IOException {
    return isListing(new String(bytes(), UTF_8), paths);
  }

  private static boolean isListing(String text, SortedSet<String> paths) {
    return text.replace("\r", "").equals(listing(paths));
  }

  private static String text(Path file) {
    try {
      return new String(Files.readAllBytes(file), UTF_8);
    } catch (IOException e) {
      return "";
    }
  }

  /** Opens a ledger, making it and its folder if need be, and waits until no one else has it. */
  static Ledger lock(Path file) throws IOException {
    Files.createDirectories(FileNames.folder(file));
    if (Files.isSymbolicLink(file) || Files.isDirectory(file)) {
      throw new FileSystemException(null, null, FileNames.of(file) + " in it is not a plain file");
    }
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
    return parse(new String(bytes(), UTF_8));
  }

  /** Lists more paths after an empty line, which unsettles the ledger until {@link #replace}. */
  void add(Collection<String> paths) throws IOException {
    byte[] old = bytes();
    int whole = old.length;
    while (whole > 0 && old[whole - 1] != '\n') {
      whole--;
    }
    channel.truncate(whole);
    write(whole, ("\n" + String.join("\n", paths) + "\n").getBytes(UTF_8));
  }

  /** The rest of the old text is blanked too, or a kill before the cut would leave half a name. */
  void replace(SortedSet<String> paths) throws IOException {
    byte[] text = listing(paths).getBytes(UTF_8);
    byte[] padded = Arrays.copyOf(text, Math.max(text.length, (int) channel.size()));
    Arrays.fill(padded, text.length, padded.length, (byte) '\n');
    write(0, padded);
    channel.truncate(text.length);
  }

  private byte[] bytes() throws IOException {
    return Channels.newInputStream(channel.position(0)).readAllBytes();
  }

  private void write(long position, byte[] bytes) throws IOException {
    Channels.newOutputStream(channel.position(position)).write(bytes);
  }

  private static String listing(SortedSet<String> paths) {
    return HEADER + String.join("\n", paths) + "\n";
  }

  /** A line with no end was cut short by a kill or a full disk, and may name someone's own file. */
  private static SortedSet<String> parse(String text) {
    String whole = text.substring(0, text.lastIndexOf('\n') + 1).replace("\r", "");
    SortedSet<String> paths = new TreeSet<>(List.of(whole.split("\n", -1)));
    paths.remove(HEADER.strip());
    paths.removeIf(path -> !OutputGuard.isPlain(path));
    return paths;
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}
