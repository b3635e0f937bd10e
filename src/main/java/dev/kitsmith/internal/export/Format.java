package dev.kitsmith.internal.export;

import java.util.Arrays;

/** The formats of {@code tokens --format} and {@code exports}. The first is the default. */
public enum Format {
  CSS,
  SCSS,
  LESS,
  JSON,
  DTCG,
  JS,
  JAVA,
  TAILWIND,
  ANDROID,
  SWIFT,
  COMPOSE,
  FLUTTER,
  /** A team's own, which only the setting can name. */
  SCRIPT;

  public static Format[] builtIn() {
    return Arrays.stream(values()).filter(format -> format != SCRIPT).toArray(Format[]::new);
  }
}
