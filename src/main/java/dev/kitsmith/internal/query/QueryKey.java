package dev.kitsmith.internal.query;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A key whose hash is worked out once. A list's own hash mixes its items so little that keys such
 * as {@code (site-1, s20)} and {@code (site-2, s10)} collide.
 */
public final class QueryKey {
  private final List<?> parts;
  private final int hash;

  public QueryKey(List<?> parts) {
    this.parts = parts;
    this.hash = hash(parts);
  }

  private static int hash(List<?> parts) {
    int hash = 0;
    for (int i = 0; i < parts.size(); i++) {
      Object part = parts.get(i);
      int own = part instanceof List<?> list ? hash(list) : Objects.hashCode(part);
      hash = Integer.rotateLeft((hash + own) * 0x9E3779B1, 13);
    }
    return hash;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof QueryKey that && hash == that.hash && parts.equals(that.parts);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
