package dev.kitsmith.internal.pipeline;

import dev.kitsmith.internal.concurrent.Parallel;
import dev.kitsmith.internal.io.FileNames;
import dev.kitsmith.internal.report.Fault;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Replaces files so that no reader, and no kill, ever finds one half written. */
public final class AtomicFiles {
  private AtomicFiles() {}

  /** Whether the file is there with exactly this content. */
  public static boolean holds(Path file, byte[] bytes) {
    if (file.toFile().length() != bytes.length || !Files.isRegularFile(file)) {
      return false;
    }
    // A build compares all of its output, and fresh memory for that costs more than the reading.
    byte[] buffer = new byte[Math.min(bytes.length, 1 << 15)];
    try (InputStream in = Files.newInputStream(file)) {
      for (int at = 0; at < bytes.length; at += buffer.length) {
        int count = in.readNBytes(buffer, 0, buffer.length);
        if (!Arrays.equals(
            buffer, 0, count, bytes, at, Math.min(at + buffer.length, bytes.length))) {
          return false;
        }
      }
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  /** Writes drafts of all the files before it replaces any, so that a full disk changes none. */
  public static void replace(Map<Path, byte[]> contents) {
    try {
      Parallel.forEach(
          List.copyOf(contents.entrySet()), each -> writeDraft(each.getKey(), each.getValue()));
      contents.keySet().forEach(AtomicFiles::promoteDraft);
    } catch (Fault fault) {
      contents.keySet().forEach(AtomicFiles::discardDraft);
      throw fault;
    }
  }

  private static void writeDraft(Path file, byte[] bytes) {
    try {
      if (Files.isDirectory(file, LinkOption.NOFOLLOW_LINKS)) {
        throw new FileSystemException(null, null, "a folder has its name");
      }
      if (!Files.isDirectory(FileNames.folder(file))) {
        Files.createDirectories(FileNames.folder(file));
      }
      discardDraft(file);
      Files.write(draft(file), bytes, StandardOpenOption.CREATE_NEW);
    } catch (IOException e) {
      throw Fault.io("write this file", file, e);
    }
  }

  private static void promoteDraft(Path file) {
    try {
      Files.move(draft(file), file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw Fault.io("replace this file", file, e);
    }
  }

  /** Removes a file's draft, if there is one and the system allows. */
  static void discardDraft(Path file) {
    draft(file).toFile().delete();
  }

  private static Path draft(Path file) {
    return file.resolveSibling("." + FileNames.of(file) + ".kitsmith-draft");
  }
}
