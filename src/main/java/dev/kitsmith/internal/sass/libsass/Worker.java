package dev.kitsmith.internal.sass.libsass;

import dev.kitsmith.internal.sass.libsass.MessagePipe.Tag;
import io.bit3.jsass.adapter.NativeAdapter;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** The child JVM: it compiles one job after another for as long as its parent lives. */
final class Worker {
  /** The exit code of a child that exceeded its memory limit. */
  static final int OUT_OF_MEMORY = 3;

  private static final long WATCH_MILLIS = 100;

  private Worker() {}

  /** Takes the parent's process id, and the megabytes that this process may hold. */
  public static void main(String[] arguments) throws IOException {
    MessagePipe pipe =
        new MessagePipe(
            new FileInputStream(FileDescriptor.in), new FileOutputStream(FileDescriptor.out));
    if (loadLibsass(pipe)) {
      Thread watch =
          new Thread(() -> watch(Long.parseLong(arguments[0]), Integer.parseInt(arguments[1])));
      watch.setDaemon(true);
      watch.start();
      // The end of the pipe throws, and that ends the process.
      while (pipe.next(OutputStream.nullOutputStream()) == Tag.COMPILE) {
        JsassJob.run(pipe);
      }
    }
  }

  private static boolean loadLibsass(MessagePipe pipe) throws IOException {
    try {
      NativeAdapter.libsassVersion();
      pipe.begin(Tag.READY);
      return true;
    } catch (LinkageError e) {
      Throwable cause = e.getCause() == null ? e : e.getCause();
      pipe.begin(Tag.UNAVAILABLE).put(String.valueOf(cause.getMessage()));
      return false;
    } finally {
      // jsass unpacked its library there. Once that is loaded, only Windows needs the file.
      TempFolder.delete(new File(System.getProperty("java.io.tmpdir")));
      pipe.send();
    }
  }

  /**
   * Halts this process when the parent dies or memory exceeds the limit. An endless Sass loop never
   * reads the pipe, so it would not notice the parent's death, and libsass allocates outside Java's
   * heap, where no JVM option limits it.
   */
  private static void watch(long parent, int megabytes) {
    try {
      while (ProcessHandle.current().parent().filter(p -> p.pid() == parent).isPresent()) {
        if (residentKilobytes() > megabytes * 1_024L) {
          Runtime.getRuntime().halt(OUT_OF_MEMORY);
        }
        Thread.sleep(WATCH_MILLIS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }

    Runtime.getRuntime().halt(0);
  }

  /** The resident memory of this process on Linux; elsewhere 0. */
  private static long residentKilobytes() {
    try {
      for (String line : Files.readAllLines(Path.of("/proc/self/status"))) {
        if (line.startsWith("VmRSS:")) {
          return Long.parseLong(line.replaceAll("\\D", ""));
        }
      }
      return 0;
    } catch (IOException e) {
      return 0;
    }
  }
}
