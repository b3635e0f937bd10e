package dev.kitsmith.internal.guide;

/**
 * The style guide of one project.
 *
 * @param indexLine what the {@link Index} holds of the project
 */
@SuppressWarnings("ArrayRecordComponent") // Nothing changes the bytes.
public record StyleGuide(byte[] page, String indexLine) {
  public static final String PAGE = "styleguide.html";
}
