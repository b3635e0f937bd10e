package dev.kitsmith.internal.io;

import java.nio.file.Path;
import java.util.Locale;

/** Media types by file extension. The system's own table differs from machine to machine. */
public final class ContentTypes {
  public static final String HTML = "text/html; charset=utf-8";
  public static final String TEXT = "text/plain; charset=utf-8";

  private ContentTypes() {}

  public static String of(Path file) {
    return ofName(FileNames.of(file));
  }

  public static String ofName(String name) {
    int dot = name.lastIndexOf('.');
    String extension = dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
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
