package dev.kitsmith.internal.sass.engine;

/** Thrown by a job's callback. It ends the compile with a failure whose message holds this one. */
public final class CallbackException extends RuntimeException {
  public CallbackException(String message) {
    super(message, null, false, false);
  }
}
