package dev.kitsmith.internal.export;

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
  ANDROID
}
