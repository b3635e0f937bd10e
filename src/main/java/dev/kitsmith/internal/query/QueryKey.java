package dev.kitsmith.internal.query;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A key whose hash is worked out once. A list's own hash mixes its items so little that keys such
 * as {@code (site-1, s20)} and {@code (site-2, s10)} collide, and its {@code equals} makes
 * iterators.
 */
public final class QueryKey {
  private final Class<?> type;
  private final List<?> parts;
  private final int hash;

  public QueryKey(Class<?> type, List<?> parts) {
    this.type = type;
    this.parts = parts;
    this.hash = type.getName().hashCode() + hash(parts);
  }

  private static int hash(List<?> parts) {
    int hash = 0;
    for (int i = 0, size = parts.size(); i < size; i++) {
      Object part = parts.get(i);
      int own =
          part instanceof String text
              ? text.hashCode()
              : part instanceof List<?> list ? hash(list) : Objects.hashCode(part);
      hash = Integer.rotateLeft((hash + own) * 0x9E3779B1, 13);
    }
    return hash;
  }

  private static boolean haveEqualItems(List<?> first, List<?> second) {
    int size = first.size();
    if (size != second.size()) {
      return false;
    }
    for (int i = 0; i < size; i++) {
      Object a = first.get(i);
      Object b = second.get(i);
      if (a != b && !areEqual(a, b)) {
        return false;
      }
    }
    return true;
  }

  private static boolean areEqual(@Nullable Object first, @Nullable Object second) {
    if (first instanceof List<?> own && second instanceof List<?> other) {
      return haveEqualItems(own, other);
    }
    return Objects.equals(first, second);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof QueryKey that
            && hash == that.hash
            && type == that.type
            && haveEqualItems(parts, that.parts));
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
