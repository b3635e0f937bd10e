package dev.kitsmith.internal.serve;

import com.sun.net.httpserver.HttpServer;
import dev.kitsmith.internal.pipeline.Compilation;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Fault;
import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalInt;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;

/** Serves a kit's output on loopback, and keeps the pages that show it up to date. */
public final class DevServer implements AutoCloseable {
  public static final int DEFAULT_PORT = 4800;

  private static final int PORTS_TRIED = 20;
  private static final byte[] LOOPBACK = {127, 0, 0, 1};

  private final Path root;
  private final HttpServer server;
  private final Updates updates;
  private final Routes routes;

  /** Each open page holds a thread for its events. */
  private final ExecutorService threads = Executors.newCachedThreadPool();

  private boolean built;

  private DevServer(Path root, HttpServer server, Variant variant, Function<Path, String> paths) {
    this.root = root;
    this.server = server;
    this.updates = new Updates(paths);
    this.routes = new Routes(updates, variant);
    server.createContext("/", routes);
    server.setExecutor(threads);
    server.start();
  }

  /**
   * Starts to listen. A port that cannot be had is a {@link Fault}.
   *
   * @param port 0 for any free one; if empty, the first free one from {@link #DEFAULT_PORT}
   * @param paths says how to show a file in a diagnostic
   */
  public static DevServer start(
      Path root, OptionalInt port, Variant variant, Function<Path, String> paths) {
    // Without TCP_NODELAY, a body waits up to 40 ms for its headers to be acknowledged.
    System.setProperty("sun.net.httpserver.nodelay", "true");
    HttpServer server = bind(port.orElse(DEFAULT_PORT), port.isPresent() ? 1 : PORTS_TRIED);
    return new DevServer(root, server, variant, paths);
  }

  static HttpServer bind(int port, int tries) {
    try {
      return HttpServer.create(new InetSocketAddress(InetAddress.getByAddress(LOOPBACK), port), 0);
    } catch (IOException e) {
      if (e instanceof BindException && tries > 1) {
        return bind(port + 1, tries - 1);
      }
      throw new Fault(
          Code.PORT
              .error("cannot listen on port " + port + ": " + e.getMessage())
              .withNote("choose another with --port; --port 0 takes any free one"));
    }
  }

  /**
   * The server's URL. It has the IPv4 address, since {@code localhost} may lead to another program
   * on the IPv6 loopback.
   */
  public URI address() {
    return URI.create("http://127.0.0.1:" + server.getAddress().getPort() + "/");
  }

  /**
   * Serves a build's files. If the build failed, pages keep the last good files and show its errors
   * on top.
   */
  public void publish(Rebuild build) {
    Compilation.Target target = build.compilation().target();
    if (!build.failed() || (!built && holdsEarlierOutput(target))) {
      routes.serve(target.folder());
    }
    built |= !build.failed();
    updates.publish(build);
    routes.open();
  }

  /**
   * Whether the folder holds the output of an earlier build, and so is safe to serve. A failed
   * build can name any folder as its output, even the kit itself.
   */
  private boolean holdsEarlierOutput(Compilation.Target target) {
    return !root.startsWith(target.folder())
        && Files.isRegularFile(target.folder().resolve(target.ledger()));
  }

  @Override
  public void close() {
    threads.shutdownNow();
    server.stop(0);
  }
}
