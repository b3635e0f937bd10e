package dev.kitsmith.internal.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;

/**
 * A file to write.
 *
 * @param path relative to the output folder, with forward slashes
 */
@SuppressWarnings("ArrayRecordComponent") // Projects share the bytes, and none changes them.
public record OutputFile(String path, byte[] bytes) {
  public static OutputFile text(String path, String text) {
    return new OutputFile(path, text.getBytes(UTF_8));
  }

  public String text() {
    return new String(bytes, UTF_8);
  }
}
