package dev.kitsmith.internal.report;

import dev.kitsmith.diagnostic.Diagnostic;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Names files that a build passes over: one warning for all that are alike. */
public final class PassedOver {
  private PassedOver() {}

  /**
   * A warning about the first of {@code files}, which counts the others and names some. There must
   * be at least one.
   */
  public static Diagnostic warning(Code code, String reason, List<Path> files) {
    String subject =
        files.size() == 1
            ? "this file is"
            : "this file and " + Plural.count(files.size() - 1, "other") + " are";
    Diagnostic warning = code.warning(subject + " passed over: " + reason).in(files.get(0));
    if (files.size() == 1) {
      return warning;
    }
    Path shared = sharedFolder(files);
    List<String> others = new ArrayList<>();
    for (Path file : files.subList(1, files.size())) {
      others.add(shared.relativize(file).toString().replace(File.separatorChar, '/'));
    }
    String lead = others.size() == 1 ? "the other is " : "the others are ";
    return warning.withNote(lead + Where.list(others, "file"));
  }

  private static Path sharedFolder(List<Path> files) {
    Path shared = files.get(0);
    for (Path file : files) {
      while ((shared.equals(file) || !file.startsWith(shared)) && shared.getParent() != null) {
        shared = shared.getParent();
      }
    }
    return shared;
  }

  /**
   * Whether nobody would expect a file of this name to be read: it starts with {@code _}, or it is
   * a folder's notes, a backup, or what a file manager or an editor leaves behind.
   */
  public static boolean isExpected(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    for (String start :
        List.of(
            "_", "#", "readme", "license", "licence", "changelog", "thumbs.db", "desktop.ini")) {
      if (lower.startsWith(start)) {
        return true;
      }
    }
    for (String end : List.of("~", ".bak", ".old", ".orig", ".rej", ".tmp", ".swp", ".map")) {
      if (lower.endsWith(end)) {
        return true;
      }
    }
    return false;
  }
}
