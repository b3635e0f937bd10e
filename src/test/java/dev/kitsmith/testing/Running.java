package dev.kitsmith.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.kitsmith.internal.cli.Main;
import dev.kitsmith.internal.cli.Terminal;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

/** A command that runs until it is closed, and the lines that it prints. */
public final class Running implements AutoCloseable {
  private final BlockingQueue<String> out = new LinkedBlockingQueue<>();
  private final BlockingQueue<String> err = new LinkedBlockingQueue<>();
  private final Background background;

  public Running(Path folder, String... args) {
    Terminal terminal =
        new Terminal(InputStream.nullInputStream(), lines(out), lines(err), folder, false);
    background = new Background(() -> Main.run(List.of(args), terminal));
  }

  public String nextOut() throws InterruptedException {
    return Background.next(out);
  }

  public String nextErr() throws InterruptedException {
    return Background.next(err);
  }

  /** The address that {@code serve} prints, once its first build has ended. */
  public URI address() throws InterruptedException {
    URI address = URI.create(nextOut().replace("Serving ", ""));
    awaitBuild();
    return address;
  }

  /** The line that ends the next build. */
  public String awaitBuild() throws InterruptedException {
    String line = nextErr();
    return line.endsWith(" ms)") ? line : awaitBuild();
  }

  private static PrintStream lines(BlockingQueue<String> queue) {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    OutputStream splitter =
        new OutputStream() {
          @Override
          public void write(int b) {
            if (b == '\n') {
              queue.add(line.toString(UTF_8).stripTrailing());
              line.reset();
            } else {
              line.write(b);
            }
          }

          @Override
          public void write(byte[] bytes, int from, int length) {
            for (int i = from; i < from + length; i++) {
              write(bytes[i]);
            }
          }
        };
    return new PrintStream(splitter, true, UTF_8);
  }

  @Override
  public void close() {
    background.close();
  }
}
