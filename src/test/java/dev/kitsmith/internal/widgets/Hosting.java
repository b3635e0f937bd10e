package dev.kitsmith.internal.widgets;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import dev.kitsmith.internal.io.FileNames;
import dev.kitsmith.internal.kit.Settings;
import dev.kitsmith.testing.Browser;
import dev.kitsmith.testing.Cli;
import dev.kitsmith.testing.Kits;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;

/** A host page on one loopback port, and a widget's folder alone on another. */
final class Hosting implements AutoCloseable {
  /** The address in the settings of the kits that are tested. */
  static final String PUBLISHED = "https://static.example.com";

  private static final Map<String, String> TYPES =
      Map.of("css", "text/css", "js", "text/javascript", "svg", "image/svg+xml");

  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final List<String> requests = new CopyOnWriteArrayList<>();
  private final Map<String, CountDownLatch> gates = new ConcurrentHashMap<>();
  private final HttpServer host = serve(this::page);
  private final HttpServer files = serve(this::file);
  private volatile Path project = Path.of("");
  private volatile String page = "";

  /** Builds a project of a kit, whose widgets are then served from here. */
  void build(Path kit, String name) {
    build(kit, name, "--strict");
  }

  void build(Path kit, String name, String flag) {
    Kits.write(kit, Settings.FILE, Kits.read(kit, Settings.FILE).replace(PUBLISHED, origin(files)));
    Cli.run(kit, "build", flag, "--project", name).ok();
    project = kit.resolve("out").resolve(name);
  }

  String read(String file) {
    return Kits.read(project, file);
  }

  String url(String file) {
    return origin(files) + "/" + file;
  }

  /** Opens a page in a folder of the host. It is not in UTF-8, as a widget cannot count on that. */
  void open(Browser browser, String html) {
    page = "<!doctype html><meta charset=windows-1252><link rel=icon href='data:,'>" + html;
    requests.clear();
    browser.open(URI.create(origin(host) + "/news/today.html"));
  }

  /**
   * Holds back the files with this extension until the page runs the script that is returned, which
   * it must do itself: opening a page waits for all that the page loads.
   */
  String hold(String extension) {
    gates.put(extension, new CountDownLatch(1));
    return "fetch('/release/" + extension + "')";
  }

  /** What the page asked either server for. */
  List<String> requests() {
    return List.copyOf(requests);
  }

  private void page(HttpExchange exchange) throws IOException {
    String path = exchange.getRequestURI().getPath();
    if (path.startsWith("/release/")) {
      gates.get(path.substring("/release/".length())).countDown();
    } else if (!path.equals("/news/today.html")) {
      requests.add("host:" + path);
    }
    send(exchange, "text/html", page.getBytes(UTF_8));
  }

  private void file(HttpExchange exchange) throws IOException {
    Path file = project.resolve(exchange.getRequestURI().getPath().substring(1));
    requests.add(FileNames.relative(project, file));
    String extension = FileNames.extension(file);
    try {
      if (gates.getOrDefault(extension, new CountDownLatch(0)).await(20, TimeUnit.SECONDS)) {
        send(
            exchange,
            TYPES.getOrDefault(extension, "application/octet-stream"),
            Files.readAllBytes(file));
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      exchange.close();
    }
  }

  private static void send(HttpExchange exchange, String type, byte[] body) throws IOException {
    exchange.getResponseHeaders().add("Content-Type", type);
    exchange.getResponseHeaders().add("Cache-Control", "no-store");
    exchange.getResponseHeaders().add("Access-Control-Allow-Origin", "*");
    exchange.sendResponseHeaders(200, body.length);
    exchange.getResponseBody().write(body);
    exchange.close();
  }

  private HttpServer serve(HttpHandler handler) {
    try {
      HttpServer server =
          HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
      server.createContext("/", handler);
      server.setExecutor(threads);
      server.start();
      return server;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String origin(HttpServer server) {
    return "http://localhost:" + server.getAddress().getPort();
  }

  @Override
  public void close() {
    host.stop(0);
    files.stop(0);
    threads.shutdownNow();
  }
}
