package dev.kitsmith.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** Reads the files in Kitsmith's own jar. Each is named from the package of an anchor class. */
public final class Resources {
  private Resources() {}

  public static String text(Class<?> anchor, String name) {
    return new String(bytes(anchor, name), UTF_8);
  }

  public static byte[] bytes(Class<?> anchor, String name) {
    // Class.getResourceAsStream would search the JDK before the class path.
    String path = anchor.getPackageName().replace('.', '/') + "/" + name;
    try (InputStream in = requireNonNull(anchor.getModule().getResourceAsStream(path), path)) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
