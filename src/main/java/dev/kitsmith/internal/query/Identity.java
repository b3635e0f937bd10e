package dev.kitsmith.internal.query;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Part of a key that is equal only for the very same object, however large that is. It suits the
 * result of another query, which stays the same object for as long as it does not change.
 */
public final class Identity {
  private final Object object;

  public Identity(Object object) {
    this.object = object;
  }

  public static List<Identity> ofEach(Collection<?> objects) {
    List<Identity> identities = new ArrayList<>(objects.size());
    for (Object object : objects) {
      identities.add(new Identity(object));
    }
    return identities;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Identity that && object == that.object;
  }

  @Override
  public int hashCode() {
    return System.identityHashCode(object);
  }
}
