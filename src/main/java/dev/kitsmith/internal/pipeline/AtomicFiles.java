package dev.kitsmith.internal.pipeline;

import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.internal.concurrent.Parallel;
import dev.kitsmith.internal.io.FileNames;
import dev.kitsmith.internal.report.Fault;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Map;

/** Replaces files so that no reader, and no kill, ever finds one half written. */
public final class AtomicFiles {
  private static final int STEP = 1 << 18;

  private record Replaced(Path file, boolean existed) {}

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

  /**
   * Replaces all of the files or none. Drafts of all are written first, so that a full disk changes
   * nothing, and if one cannot be put in its place, those before it are taken back.
   */
  public static void replace(Map<Path, byte[]> contents) {
    replace(contents, HeldFiles.SYSTEM);
  }

  static void replace(Map<Path, byte[]> contents, HeldFiles disk) {
    List<Path> files = List.copyOf(contents.keySet());
    Deque<Replaced> replaced = new ArrayDeque<>();
    try {
      Parallel.forEach(
          List.copyOf(contents.entrySet()), each -> writeDraft(each.getKey(), each.getValue()));
      for (Path file : files) {
        boolean existed = Files.exists(file, LinkOption.NOFOLLOW_LINKS);
        // Nothing can fail after the last file, so it needs no backup.
        promoteDraft(file, existed && replaced.size() + 1 < files.size(), disk);
        replaced.push(new Replaced(file, existed));
      }
    } catch (Fault fault) {
      throw restore(replaced, fault, disk);
    } finally {
      Parallel.forEach(files, AtomicFiles::discardScratch);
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
      discardScratch(file);
      try (FileChannel out =
          FileChannel.open(draft(file), StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
        // Java writes through native memory of the size given, and its own helpers give only 8 KB.
        for (int at = 0; at < bytes.length; ) {
          at += out.write(ByteBuffer.wrap(bytes, at, Math.min(STEP, bytes.length - at)));
        }
      }
    } catch (IOException e) {
      throw Fault.io("write this file", file, e);
    }
  }

  private static void promoteDraft(Path file, boolean withBackup, HeldFiles disk) {
    try {
      if (withBackup) {
        disk.retry(() -> backUp(file));
      }
      disk.move(draft(file), file);
    } catch (IOException e) {
      throw HeldFiles.fault("replace this file", file, e);
    }
  }

  /** A hard link is cheaper than a copy, but on Windows it would be held whenever the file is. */
  private static void backUp(Path file) throws IOException {
    if (File.separatorChar == '/' && !Files.isSymbolicLink(file)) {
      try {
        Files.createLink(backup(file), file);
        return;
      } catch (IOException | UnsupportedOperationException noHardLinks) {
        // The copy serves instead.
      }
    }
    Files.copy(file, backup(file), LinkOption.NOFOLLOW_LINKS, StandardCopyOption.COPY_ATTRIBUTES);
  }

  /** Puts the old files back, and adds to the fault a note for each that has to stay new. */
  private static Fault restore(Collection<Replaced> replaced, Fault fault, HeldFiles disk) {
    Diagnostic error = fault.diagnostic();
    for (Replaced each : replaced) {
      Path file = each.file();
      try {
        if (each.existed()) {
          disk.move(backup(file), file);
        } else {
          disk.delete(file);
        }
      } catch (IOException e) {
        error = error.withNote(file + " is already new, and could not be changed back");
      }
    }
    return new Fault(error);
  }

  /** Removes a file's draft and its backup, if there are any and the system allows. */
  static void discardScratch(Path file) {
    draft(file).toFile().delete();
    backup(file).toFile().delete();
  }

  private static Path draft(Path file) {
    return file.resolveSibling("." + FileNames.of(file) + ".kitsmith-draft");
  }

  private static Path backup(Path file) {
    return file.resolveSibling("." + FileNames.of(file) + ".kitsmith-old");
  }
}
