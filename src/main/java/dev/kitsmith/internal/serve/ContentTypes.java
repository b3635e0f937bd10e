package dev.kitsmith.internal.serve;

import dev.kitsmith.internal.io.FileNames;
import java.nio.file.Path;

/** Media types by file extension. The system's own table differs from machine to machine. */
final class ContentTypes {
  static final String HTML = "text/html; charset=utf-8";
  static final String TEXT = "text/plain; charset=utf-8";

  private ContentTypes() {}

  static String of(Path file) {
    String extension = FileNames.extension(file);
    return switch (extension) {
      case "html", "htm" -> HTML;
      case "css" -> "text/css; charset=utf-8";
      case "js", "mjs" -> "text/javascript; charset=utf-8";
      case "json", "map" -> "application/json";
      case "xml", "pdf", "wasm" -> "application/" + extension;
      case "txt", "md", "scss", "less", "ts", "mts", "java", "yaml" -> TEXT;
      case "png", "gif", "webp", "avif", "bmp" -> "image/" + extension;
      case "jpg", "jpeg" -> "image/jpeg";
      case "svg" -> "image/svg+xml";
      case "ico", "cur" -> "image/x-icon";
      case "woff2", "woff", "ttf", "otf" -> "font/" + extension;
      case "eot" -> "application/vnd.ms-fontobject";
      case "mp4", "webm" -> "video/" + extension;
      default -> "application/octet-stream";
    };
  }
}
