package dev.kitsmith.internal.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A path with wildcards. In a name, {@code *} is any text, {@code ?} one character and {@code
 * {a,b}} a choice; a part that is just {@code **} is any run of folders.
 */
public final class PathPattern {
  public static final String ANY_FOLDERS = "**";

  private final String text;
  private final Path start;
  private final List<String> parts;
  private final List<Pattern> names = new ArrayList<>();

  /** Whether the pattern starts with {@code **}, and so also reaches outside its base. */
  private final boolean anywhere;

  /**
   * Reads a pattern that is relative to {@code base}.
   *
   * @throws IllegalArgumentException if it is no path, or if its braces do not pair up
   */
  public PathPattern(Path base, String text) {
    this.text = text;
    List<String> all = List.of(text.split("/", -1));
    int fixed = 0;
    while (fixed < all.size() && !hasWildcard(all.get(fixed))) {
      fixed++;
    }
    start = base.resolve(String.join("/", all.subList(0, fixed))).normalize();
    parts = new ArrayList<>(all.subList(fixed, all.size()));
    parts.removeAll(List.of("", "."));
    for (String part : parts) {
      String name = FileNames.composed(part);
      names.add(hasWildcard(name) ? compile(name) : Pattern.compile(name, Pattern.LITERAL));
    }
    anywhere = !parts.isEmpty() && parts.get(0).equals(ANY_FOLDERS) && start.equals(base);
  }

  /** Reads a pattern for what to leave out. With a slash at its end, it matches only folders. */
  public static PathPattern exclusion(Path base, String text) {
    return new PathPattern(base, text.endsWith("/") ? text + ANY_FOLDERS : text);
  }

  public static boolean hasWildcard(String text) {
    return text.contains("*") || text.contains("?") || (text.contains("{") && text.contains("}"));
  }

  /** The path that comes before the first wildcard. */
  public Path start() {
    return start;
  }

  /** The parts that follow {@link #start}. */
  public List<String> parts() {
    return parts;
  }

  /** Whether a file's name fits one of the {@link #parts}. */
  public boolean fits(int part, String name) {
    return names.get(part).matcher(FileNames.composed(name)).matches();
  }

  /**
   * Whether the pattern matches this path or a folder that holds it. The disk is not asked.
   *
   * @param isFolder whether the path is known to be a folder. Only then does {@code x/**} match
   *     {@code x} itself
   */
  public boolean covers(Path path, boolean isFolder) {
    if (!anywhere && !composed(path).startsWith(composed(start))) {
      return false;
    }
    int end = parts.size();
    BitSet next = new BitSet();
    reach(0, next);
    for (String name : FileNames.relative(composed(start), composed(path)).split("/", -1)) {
      if (!name.isEmpty() && !name.equals("..")) {
        if (next.get(end)) {
          return true;
        }
        next = after(name, next);
      }
    }
    return next.get(end) && (isFolder || end == 0 || !parts.get(end - 1).equals(ANY_FOLDERS));
  }

  /** False where nothing in this folder can be covered. */
  public boolean mayCoverInside(Path folder) {
    return anywhere
        || composed(folder).startsWith(composed(start))
        || composed(start).startsWith(composed(folder));
  }

  private static Path composed(Path path) {
    String name = FileNames.composed(path.toString());
    return name.equals(path.toString()) ? path : path.getFileSystem().getPath(name);
  }

  /** The parts that may come after a name, given those that the name may stand for. */
  private BitSet after(String name, BitSet candidates) {
    BitSet next = new BitSet();
    for (int part = candidates.nextSetBit(0); part >= 0; part = candidates.nextSetBit(part + 1)) {
      if (fits(part, name)) {
        reach(parts.get(part).equals(ANY_FOLDERS) ? part : part + 1, next);
      }
    }
    return next;
  }

  /** Marks a part, and what follows it where {@code **} stands for no folder at all. */
  private void reach(int part, BitSet reached) {
    int last = part;
    while (last < parts.size() && parts.get(last).equals(ANY_FOLDERS)) {
      last++;
    }
    reached.set(part, last + 1);
  }

  private static Pattern compile(String part) {
    StringBuilder regex = new StringBuilder();
    int choices = 0;
    for (int c : part.replaceAll("\\*+", "*").codePoints().toArray()) {
      choices += c == '{' ? 1 : c == '}' ? -1 : 0;
      regex.append(
          switch (c) {
            case '*' -> ".*";
            case '?' -> ".";
            case '{' -> "(?:";
            case '}' -> ")";
            case ',' -> choices > 0 ? "|" : ",";
            default -> Pattern.quote(Character.toString(c));
          });
    }
    return Pattern.compile(regex.toString(), Pattern.DOTALL);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PathPattern that
        && start.equals(that.start)
        && parts.equals(that.parts)
        && anywhere == that.anywhere;
  }

  @Override
  public int hashCode() {
    return 31 * start.hashCode() + parts.hashCode();
  }

  @Override
  public String toString() {
    return text;
  }
}
