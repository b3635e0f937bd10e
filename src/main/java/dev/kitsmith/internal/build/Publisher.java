package dev.kitsmith.internal.build;

import static java.util.Objects.requireNonNull;

import dev.kitsmith.internal.source.Json;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** Names a project's files, with content hashes if asked, and lists them in its manifest. */
final class Publisher {
  static final String MANIFEST = "manifest.json";
  private static final int HASH_BYTES = 5;

  private final String folder;
  private final boolean hashed;
  private final List<OutputFile> files = new ArrayList<>();
  private final Map<String, String> names = new HashMap<>();
  private final SortedMap<String, Object> manifest = new TreeMap<>();

  Publisher(String project, boolean hashed) {
    this.folder = project + "/";
    this.hashed = hashed;
  }

  void add(String logicalName, byte[] bytes) {
    byte[] digest = sha384(bytes);
    String name = hashed ? withHash(logicalName, digest) : logicalName;
    names.put(logicalName, name);
    files.add(new OutputFile(folder + name, bytes));
    String integrity = "sha384-" + Base64.getEncoder().encodeToString(digest);
    manifest.put(
        logicalName, Json.object("file", name, "size", bytes.length, "integrity", integrity));
  }

  /** The name under which a file that has been added is written. */
  String publishedName(String logicalName) {
    return requireNonNull(names.get(logicalName), logicalName);
  }

  /** All the files. The manifest is last, so that it never names one that is not yet written. */
  List<OutputFile> finish() {
    files.add(OutputFile.text(folder + MANIFEST, Json.pretty(manifest)));
    return List.copyOf(files);
  }

  private static String withHash(String name, byte[] digest) {
    int dot = name.lastIndexOf('.');
    int end = dot > name.lastIndexOf('/') ? dot : name.length();
    String hash = HexFormat.of().formatHex(digest, 0, HASH_BYTES);
    return name.substring(0, end) + "." + hash + name.substring(end);
  }

  private static byte[] sha384(byte[] bytes) {
    try {
      return MessageDigest.getInstance("SHA-384").digest(bytes);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("this Java has no SHA-384", e);
    }
  }
}
