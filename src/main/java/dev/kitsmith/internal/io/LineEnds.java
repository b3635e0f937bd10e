package dev.kitsmith.internal.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.kitsmith.diagnostic.SourceText;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Reads CRLF as LF. Git on Windows checks text out with CRLF, and such a checkout must give the
 * same output as any other.
 */
public final class LineEnds {
  /** The kinds of file that are copied to the output and mean the same with either line end. */
  private static final Set<String> TEXT =
      Set.of(
          "css",
          "htm",
          "html",
          "js",
          "json",
          "map",
          "mjs",
          "svg",
          "txt",
          "vtt",
          "webmanifest",
          "xml");

  private LineEnds() {}

  /** A lone CR ends a line too, in every language that a kit holds. */
  public static SourceText normalize(SourceText source) {
    String text = source.text();
    return text.indexOf('\r') < 0
        ? source
        : new SourceText(source.file(), text.replace("\r\n", "\n").replace('\r', '\n'));
  }

  /** The bytes to publish for a file. Like Git, this takes a zero byte to mark a binary file. */
  public static byte[] normalize(Path file, byte[] bytes) {
    if (!TEXT.contains(FileNames.extension(file))) {
      return bytes;
    }
    String text = new String(bytes, ISO_8859_1);
    return text.indexOf('\r') < 0 || text.indexOf(0) >= 0
        ? bytes
        : text.replace("\r\n", "\n").getBytes(ISO_8859_1);
  }

  /** Maps each offset in the normalized form of {@code saved} to that place in {@code saved}. */
  public static IntUnaryOperator offsetsIn(String saved) {
    IntStream.Builder found = IntStream.builder();
    int dropped = 0;
    for (int at = saved.indexOf("\r\n"); at >= 0; at = saved.indexOf("\r\n", at + 2)) {
      found.add(at - dropped++);
    }
    int[] shortened = found.build().toArray();
    return offset -> {
      int index = Arrays.binarySearch(shortened, offset);
      return offset + (index >= 0 ? index : -index - 1);
    };
  }
}
