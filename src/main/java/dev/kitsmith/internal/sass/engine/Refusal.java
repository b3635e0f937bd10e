package dev.kitsmith.internal.sass.engine;

/** Thrown by a job's callback. It ends the compile with a failure whose message holds this one. */
public final class Refusal extends RuntimeException {
  public Refusal(String message) {
    super(message, null, false, false);
  }
}
