package dev.kitsmith.internal.guide;

import java.util.Map;

/**
 * The style guide of one project.
 *
 * @param files its page and what that needs, by their names in the project's folder
 * @param indexLine what the {@link Index} holds of the project
 */
public record StyleGuide(Map<String, byte[]> files, String indexLine) {
  /** How the name of each of the guide's files starts. */
  public static final String STEM = "styleguide";

  public static final String PAGE = STEM + ".html";
}
