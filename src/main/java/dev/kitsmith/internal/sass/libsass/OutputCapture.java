package dev.kitsmith.internal.sass.libsass;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/** What a child prints, up to a limit, since a loop can print without end. */
final class OutputCapture extends OutputStream {
  private static final int LIMIT_BYTES = 4 << 20;

  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

  @Override
  public void write(int b) {
    if (bytes.size() < LIMIT_BYTES) {
      bytes.write(b);
    }
  }

  String text() {
    String text = bytes.toString(StandardCharsets.UTF_8).replace("\r\n", "\n");
    return bytes.size() < LIMIT_BYTES
        ? text
        : text + "\nWARNING: the messages past the first 4 MiB are left out\n";
  }
}
