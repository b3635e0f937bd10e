package dev.kitsmith.internal.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import dev.kitsmith.internal.io.ContentTypes;
import dev.kitsmith.internal.io.Resources;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.report.Diagnostics;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Answers each request to the development server. */
final class Routes implements HttpHandler {
  /**
   * The prefix of the server's own routes. Dot files are never served, so no output can clash with
   * it.
   */
  private static final String OWN = "/.kitsmith/";

  private static final Set<String> SCRIPTS =
      Set.of("client.js", "overlay.js", "page-state.js", "swap.js");

  /**
   * The output is also served under {@code /.kitsmith/<number>/}. A stylesheet that is loaded from
   * there has new relative URLs, so the browser fetches its images and fonts again.
   */
  private static final Pattern VERSION_PREFIX = Pattern.compile("^/\\.kitsmith/\\d+/");

  private static final Pattern SINCE = Pattern.compile("since=(\\d{1,18})");

  private final Updates updates;
  private final Variant variant;
  private final CountDownLatch firstBuild = new CountDownLatch(1);
  private volatile @Nullable OutputFolder output;

  Routes(Updates updates, Variant variant) {
    this.updates = updates;
    this.variant = variant;
  }

  void serve(Path folder) {
    output = new OutputFolder(folder);
  }

  /**
   * Lets requests for the output through. They wait until the first build ends, since the server's
   * URL is printed before that.
   */
  void open() {
    firstBuild.countDown();
  }

  @Override
  public void handle(HttpExchange exchange) throws IOException {
    try (exchange) {
      Request request = new Request(exchange);
      request.responseHeaders().set("Cache-Control", "no-cache");
      request.responseHeaders().set("X-Content-Type-Options", "nosniff");
      request.responseHeaders().set("Vary", "Origin, Referer, User-Agent");
      if (!LocalOnly.allows(request)) {
        request.sendText(403, "Kitsmith answers only to localhost, and to pages from there.");
      } else if (!request.method().equals("GET") && !request.method().equals("HEAD")) {
        request.responseHeaders().set("Allow", "GET, HEAD");
        request.sendText(405, "Only GET and HEAD are allowed.");
      } else {
        route(request);
      }
    } catch (InterruptedException serverClosed) {
      Thread.currentThread().interrupt();
    }
  }

  private void route(Request request) throws IOException, InterruptedException {
    if (!request.header("Origin").isEmpty()) {
      request.responseHeaders().set("Access-Control-Allow-Origin", request.header("Origin"));
    }
    String path = VERSION_PREFIX.matcher(request.path()).replaceFirst("/");
    String own = path.startsWith(OWN) ? path.substring(OWN.length()) : "";
    if (own.equals("events")) {
      sendEvents(request);
    } else if (SCRIPTS.contains(own)) {
      request.sendFile(ContentTypes.of(Path.of(own)), Resources.bytes(Routes.class, own));
    } else {
      firstBuild.await();
      sendOutput(request, path.startsWith("/") ? path.substring(1) : path);
    }
  }

  private void sendEvents(Request request) throws IOException, InterruptedException {
    if (request.method().equals("HEAD")) {
      request.send(200, "text/event-stream", new byte[0]);
      return;
    }
    Matcher since = SINCE.matcher(Objects.toString(request.uri().getQuery(), ""));
    updates.stream(
        since.matches() ? Long.parseLong(since.group(1)) : 0, request.stream("text/event-stream"));
  }

  private void sendOutput(Request request, String path) throws IOException {
    // Read the revision before the file, so that a page never claims a newer revision than it has.
    String client = OWN + "client.js?since=" + updates.revision();
    boolean windows = variant.picksWindows(request);
    Optional<Path> file =
        find(path.isEmpty() || path.endsWith("/") ? path + "index.html" : path, windows);
    Optional<byte[]> bytes =
        file.flatMap(found -> new Diagnostics().attempt(() -> new Inputs().bytes(found)));
    if (bytes.isPresent()) {
      String type = ContentTypes.of(file.orElseThrow());
      request.sendFile(
          type, type.equals(ContentTypes.HTML) ? withScript(bytes.get(), client) : bytes.get());
      return;
    }
    Optional<String> page = pageOfFolder(path);
    if (page.isPresent()) {
      String folder = request.uri().getRawPath();
      request
          .responseHeaders()
          .set("Location", folder + (folder.endsWith("/") ? "" : "/") + page.get());
      request.sendText(302, "See " + page.get());
    } else {
      byte[] missing = Resources.bytes(Routes.class, "missing.html");
      request.send(404, ContentTypes.HTML, withScript(missing, client + "&amp;missing"));
    }
  }

  /** {@code /site} leads to that project's style guide. */
  private Optional<String> pageOfFolder(String path) {
    String folder = path.endsWith("/") ? path : path + "/";
    return Stream.of("index.html", "styleguide.html")
        .filter(page -> find(folder + page, false).isPresent())
        .findFirst();
  }

  private Optional<Path> find(String path, boolean windows) {
    return Optional.ofNullable(output).flatMap(folder -> folder.find(path, windows));
  }

  /**
   * Appends the live-reload script. Browsers move anything after {@code </html>} into the body, so
   * the page need not be parsed.
   */
  private static byte[] withScript(byte[] page, String address) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.writeBytes(page);
    out.writeBytes(("<script type=\"module\" src=\"" + address + "\"></script>\n").getBytes(UTF_8));
    return out.toByteArray();
  }
}
