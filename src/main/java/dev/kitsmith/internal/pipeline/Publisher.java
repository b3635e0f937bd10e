package dev.kitsmith.internal.pipeline;

import static java.util.Objects.requireNonNull;

import dev.kitsmith.internal.data.Json;
import dev.kitsmith.internal.io.Digests;
import dev.kitsmith.internal.query.Memory;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** Names a project's files, with content hashes if asked, and lists them in its manifest. */
final class Publisher {
  static final String MANIFEST = "manifest.json";

  private final String folder;
  private final boolean hashed;
  private final Memory memory;
  private final List<OutputFile> files = new ArrayList<>();
  private final Map<String, String> names = new HashMap<>();
  private final SortedMap<String, Object> manifest = new TreeMap<>();

  Publisher(String project, boolean hashed, Memory memory) {
    this.memory = memory;
    this.folder = project + "/";
    this.hashed = hashed;
  }

  /** Adds a file, and returns the name under which it is written. */
  String add(String logicalName, byte[] bytes) {
    return add(logicalName, bytes, hashed);
  }

  /** Adds a file whose name needs no hash, or must not change. */
  void addAsNamed(String name, byte[] bytes) {
    add(name, bytes, false);
  }

  /** The same for a file that several bundles may bring. Its name holds its hash. */
  void addOnce(String name, byte[] bytes) {
    if (!names.containsKey(name)) {
      addAsNamed(name, bytes);
    }
  }

  /** Adds a file that no page links to, and so needs neither a hash nor a place in the manifest. */
  void addUnlisted(String name, byte[] bytes) {
    files.add(new OutputFile(folder + name, bytes));
  }

  private String add(String logicalName, byte[] bytes, boolean hash) {
    byte[] digest = Content.sha384(bytes, memory);
    String name = hash ? Digests.inName(logicalName, digest) : logicalName;
    names.put(logicalName, name);
    files.add(new OutputFile(folder + name, bytes));
    String integrity = "sha384-" + Base64.getEncoder().encodeToString(digest);
    manifest.put(
        logicalName, Json.object("file", name, "size", bytes.length, "integrity", integrity));
    return name;
  }

  /** The name under which a file that has been added is written. */
  String publishedName(String logicalName) {
    return requireNonNull(names.get(logicalName), logicalName);
  }

  /** A copy of every such name so far, by the logical one. */
  Map<String, String> publishedNames() {
    return new HashMap<>(names);
  }

  /** All the files. The manifest is last, so that it never names one that is not yet written. */
  List<OutputFile> finish() {
    files.add(OutputFile.text(folder + MANIFEST, Json.pretty(manifest)));
    return List.copyOf(files);
  }
}
