package dev.kitsmith.internal.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import dev.kitsmith.internal.io.ContentTypes;
import dev.kitsmith.internal.io.Digests;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.util.HexFormat;
import java.util.Objects;

/** One HTTP request, and the ways to answer it. */
record Request(HttpExchange exchange) {
  private static final int NO_BODY = -1;

  URI uri() {
    return exchange.getRequestURI();
  }

  /** The path with its escapes decoded. */
  String path() {
    return Objects.toString(uri().getPath(), "");
  }

  String method() {
    return exchange.getRequestMethod();
  }

  /** A request header; empty if it is absent. */
  String header(String name) {
    return Objects.toString(exchange.getRequestHeaders().getFirst(name), "");
  }

  Headers responseHeaders() {
    return exchange.getResponseHeaders();
  }

  /**
   * Sends a file, or 304 if the browser has the same bytes. It uses an ETag, since modification
   * times are too coarse.
   */
  void sendFile(String type, byte[] body) throws IOException {
    String tag = '"' + HexFormat.of().formatHex(Digests.sha384(body), 0, 12) + '"';
    responseHeaders().set("ETag", tag);
    if (header("If-None-Match").equals(tag)) {
      exchange.sendResponseHeaders(304, NO_BODY);
    } else {
      send(200, type, body);
    }
  }

  void sendText(int status, String text) throws IOException {
    send(status, ContentTypes.TEXT, (text + "\n").getBytes(UTF_8));
  }

  void send(int status, String type, byte[] body) throws IOException {
    responseHeaders().set("Content-Type", type);
    if (method().equals("HEAD") || body.length == 0) {
      responseHeaders().set("Content-Length", Integer.toString(body.length));
      exchange.sendResponseHeaders(status, NO_BODY);
    } else {
      exchange.sendResponseHeaders(status, body.length);
      exchange.getResponseBody().write(body);
    }
  }

  /** Starts an answer of unknown length. */
  OutputStream stream(String type) throws IOException {
    responseHeaders().set("Content-Type", type);
    exchange.sendResponseHeaders(200, 0);
    return exchange.getResponseBody();
  }
}
