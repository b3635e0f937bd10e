package dev.kitsmith.internal.tokens.value;

/** Which of its two colours a {@code light-dark()} stands for. */
public enum ColorScheme {
  LIGHT,
  DARK
}
