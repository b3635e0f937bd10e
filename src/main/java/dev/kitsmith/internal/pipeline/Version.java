package dev.kitsmith.internal.pipeline;

import java.util.Objects;

/** Kitsmith's own version. */
public final class Version {
  private Version() {}

  public static boolean isPackaged() {
    return Version.class.getPackage().getImplementationVersion() != null;
  }

  /** As the jar's manifest gives it; classes outside a jar have none. */
  public static String current() {
    return Objects.toString(Version.class.getPackage().getImplementationVersion(), "unpackaged");
  }
}
