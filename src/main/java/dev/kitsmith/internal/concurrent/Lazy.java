package dev.kitsmith.internal.concurrent;

import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A value that is made on first use. It suits a regular expression in a class that every run loads:
 * compiling the first one takes several milliseconds, and most runs need none.
 */
public final class Lazy<T> {
  private final Supplier<T> make;
  private volatile @Nullable T value;

  public Lazy(Supplier<T> make) {
    this.make = make;
  }

  public static Lazy<Pattern> pattern(String regex) {
    return new Lazy<>(() -> Pattern.compile(regex));
  }

  /** Two threads may each make the value, and either result serves. */
  public T get() {
    T made = value;
    if (made == null) {
      made = make.get();
      value = made;
    }
    return made;
  }
}
