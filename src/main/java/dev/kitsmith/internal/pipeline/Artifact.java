package dev.kitsmith.internal.pipeline;

import dev.kitsmith.internal.webfonts.WebFace;
import java.util.List;

/**
 * A file of a project, as its manifest lists it.
 *
 * @param logicalName by which the manifest, pages and people know it
 * @param name under which it is written, which may hold a content hash
 * @param integrity the value for an {@code integrity} attribute
 * @param fonts the web fonts that it declares, if it is a stylesheet
 */
@SuppressWarnings("ArrayRecordComponent") // Projects share the bytes, and none changes them.
record Artifact(
    String logicalName, String name, byte[] bytes, String integrity, List<WebFace> fonts) {
  Artifact with(List<WebFace> faces) {
    return new Artifact(logicalName, name, bytes, integrity, faces);
  }
}
