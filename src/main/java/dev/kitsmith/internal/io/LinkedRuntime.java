package dev.kitsmith.internal.io;

/**
 * The Java runtime of the npm packages and the self-contained archives. {@code
 * src/dist/runtime.mjs} links Kitsmith and its libraries into it as one module, so there is no jar
 * and no class path.
 */
public final class LinkedRuntime {
  public static final String MODULE = "dev.kitsmith.linked";

  private LinkedRuntime() {}

  public static boolean isRunning() {
    return MODULE.equals(LinkedRuntime.class.getModule().getName());
  }
}
