package dev.kitsmith.internal.kit;

import dev.kitsmith.internal.data.Node;
import dev.kitsmith.internal.io.FileNames;
import dev.kitsmith.internal.query.Inputs;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/**
 * Finds paths by pattern. In a name, {@code *} is any text, {@code ?} one character and {@code
 * {a,b}} a choice; a part that is just {@code **} is any run of folders.
 */
final class Glob {
  private final Inputs inputs;
  private final Set<Path> found = new LinkedHashSet<>();

  Glob(Inputs inputs) {
    this.inputs = inputs;
  }

  static boolean isPattern(String text) {
    return text.contains("*") || text.contains("?") || (text.contains("{") && text.contains("}"));
  }

  List<Path> find(Path base, String pattern, Node setting) {
    List<String> parts = List.of(pattern.split("/", -1));
    int fixed = 0;
    while (fixed < parts.size() && !isPattern(parts.get(fixed))) {
      fixed++;
    }
    try {
      Path start = base.resolve(String.join("/", parts.subList(0, fixed))).normalize();
      match(start, parts.subList(fixed, parts.size()));
    } catch (InvalidPathException | PatternSyntaxException e) {
      throw setting.expected("a path or a glob");
    }
    return List.copyOf(found);
  }

  private void match(Path path, List<String> parts) {
    if (parts.isEmpty()) {
      if (inputs.isFile(path) || inputs.isFolder(path)) {
        found.add(path);
      }
      return;
    }
    String part = parts.get(0);
    List<String> rest = parts.subList(1, parts.size());
    if (!isPattern(part)) {
      match(path.resolve(part).normalize(), rest);
    } else if (inputs.isFolder(path) && part.equals("**")) {
      match(path, rest);
      for (Path child : rest.isEmpty() ? List.<Path>of() : inputs.children(path)) {
        // As in a shell, ** follows no links; and what npm installed is not the user's own.
        if (!inputs.isLink(child) && !FileNames.of(child).equals("node_modules")) {
          match(child, parts);
        }
      }
    } else if (inputs.isFolder(path)) {
      Pattern name = compile(part);
      for (Path child : inputs.children(path)) {
        if (name.matcher(FileNames.of(child)).matches()) {
          match(child, rest);
        }
      }
    }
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
    return Pattern.compile(regex.toString());
  }
}
