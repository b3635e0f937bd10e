package dev.kitsmith.internal.serve;

import static java.nio.file.StandardWatchEventKinds.ENTRY_CREATE;
import static java.nio.file.StandardWatchEventKinds.ENTRY_DELETE;
import static java.nio.file.StandardWatchEventKinds.ENTRY_MODIFY;

import dev.kitsmith.internal.io.FileNames;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * File system events, used only as hints of which paths to scan. Only the folder of an event is
 * read, and never its content, so an overflow needs no special handling.
 */
class FolderEvents implements AutoCloseable {
  private final @Nullable WatchService service;
  private Map<WatchKey, List<Path>> inputsByKey = Map.of();
  private boolean complete;

  /** With a null service there are no events, and the caller has to poll. */
  FolderEvents(@Nullable WatchService service) {
    this.service = service;
  }

  /**
   * Uses events on Linux only. On macOS the JDK itself polls, seconds apart, and on Windows a
   * watched folder keeps the user from renaming those above it.
   */
  static FolderEvents ofSystem() {
    try {
      boolean linux = "Linux".equals(System.getProperty("os.name"));
      return new FolderEvents(linux ? FileSystems.getDefault().newWatchService() : null);
    } catch (IOException noInotifyInstanceLeft) {
      return new FolderEvents(null);
    }
  }

  /** Whether every folder is watched. If not, a change may give no event. */
  boolean isComplete() {
    return complete;
  }

  /** Watches the folders in which these inputs can change, and no others. */
  void watch(Map<Path, FileState> inputs) {
    if (service == null) {
      return;
    }
    Map<WatchKey, List<Path>> keys = new HashMap<>();
    complete = true;
    for (Map.Entry<Path, List<Path>> folder : byFolder(inputs).entrySet()) {
      try {
        WatchKey key = register(nearestFolder(folder.getKey()), service);
        keys.computeIfAbsent(key, unused -> new ArrayList<>()).addAll(folder.getValue());
      } catch (IOException noInotifyWatchLeft) {
        complete = false;
      }
    }
    inputsByKey.keySet().stream().filter(key -> !keys.containsKey(key)).forEach(WatchKey::cancel);
    inputsByKey = keys;
  }

  WatchKey register(Path folder, WatchService with) throws IOException {
    return folder.register(with, ENTRY_CREATE, ENTRY_DELETE, ENTRY_MODIFY);
  }

  /** The inputs that may have changed; none if there was no event in this time. */
  Set<Path> await(long millis) throws InterruptedException {
    Set<Path> candidates = new HashSet<>();
    if (service == null) {
      Thread.sleep(millis);
      return candidates;
    }
    List<WatchKey> keys = new ArrayList<>();
    for (WatchKey key = service.poll(millis, TimeUnit.MILLISECONDS);
        key != null;
        key = service.poll()) {
      keys.add(key);
    }
    for (WatchKey key : keys) {
      key.pollEvents();
      key.reset();
      candidates.addAll(inputsByKey.getOrDefault(key, List.of()));
    }
    return candidates;
  }

  private static Map<Path, List<Path>> byFolder(Map<Path, FileState> inputs) {
    Map<Path, List<Path>> folders = new HashMap<>();
    inputs.forEach(
        (input, state) -> {
          Path target = state.isFolder() ? input : FileNames.folder(linkTarget(input));
          for (Path folder : new HashSet<>(List.of(FileNames.folder(input), target))) {
            folders.computeIfAbsent(folder, unused -> new ArrayList<>()).add(input);
          }
        });
    return folders;
  }

  private static Path linkTarget(Path path) {
    try {
      return Files.isSymbolicLink(path) ? path.toRealPath() : path;
    } catch (IOException dangling) {
      return path;
    }
  }

  /** The nearest folder that exists, which gets the event when a missing folder is created. */
  private static Path nearestFolder(Path path) {
    Path parent = path.getParent();
    return parent == null || Files.isDirectory(path) ? path : nearestFolder(parent);
  }

  @Override
  public void close() {
    try {
      if (service != null) {
        service.close();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
