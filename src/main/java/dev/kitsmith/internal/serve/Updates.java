package dev.kitsmith.internal.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.internal.data.Json;
import dev.kitsmith.internal.report.DiagnosticText;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * Sends build results to open pages. A page states the revision that it shows and is told what has
 * changed since, so one that was loading, hidden or disconnected misses nothing.
 */
final class Updates {
  /**
   * The interval between heartbeats, without which the server would not notice that a page has
   * closed.
   */
  private static final long HEARTBEAT_MILLIS = 15_000;

  private static final int MOST_SHOWN = 50;

  private final Function<Path, String> paths;
  private final NavigableMap<String, Long> changedAt = new TreeMap<>();
  private List<Map<String, Object>> faults = List.of();
  private int faultCount;

  /** Follows the clock, so that it keeps rising when the server is restarted. */
  private long revision = System.currentTimeMillis();

  Updates(Function<Path, String> paths) {
    this.paths = paths;
  }

  synchronized long revision() {
    return revision;
  }

  synchronized void publish(Rebuild build) {
    revision = Math.max(revision + 1, System.currentTimeMillis());
    if (build.written() != null) {
      build.written().stale().forEach(changedAt::remove);
      build.written().changed().forEach(path -> changedAt.put(path, revision));
      build.compilation().files().forEach(file -> changedAt.putIfAbsent(file.path(), revision));
    }
    List<Diagnostic> shown = build.failed() ? build.diagnostics() : List.of();
    DiagnosticText text = new DiagnosticText(paths, false);
    faultCount = shown.size();
    faults =
        shown.stream()
            .sorted(Comparator.comparing(Diagnostic::severity))
            .limit(MOST_SHOWN)
            .map(fault -> json(fault, text.render(fault)))
            .toList();
    notifyAll();
  }

  private static Map<String, Object> json(Diagnostic fault, String text) {
    return Json.object(
        "severity", fault.isError() ? "error" : "warning",
        "message", fault.message(),
        "detail", text.substring(text.indexOf('\n') + 1).stripTrailing());
  }

  /** Writes server-sent events, the first at once, until the page or the server goes away. */
  void stream(long since, OutputStream out) throws IOException, InterruptedException {
    Event event = since(since);
    while (true) {
      out.write(event.text().getBytes(UTF_8));
      out.flush();
      event = after(event.revision());
    }
  }

  private record Event(long revision, String text) {}

  @SuppressWarnings("WaitNotInLoop") // Waking early only sends a heartbeat early.
  private synchronized Event after(long seen) throws InterruptedException {
    if (revision == seen) {
      wait(HEARTBEAT_MILLIS);
    }
    return revision == seen ? new Event(seen, ":\n\n") : since(seen);
  }

  private synchronized Event since(long seen) {
    List<String> changed =
        changedAt.entrySet().stream()
            .filter(file -> file.getValue() > seen)
            .map(Map.Entry::getKey)
            .toList();
    Map<String, Object> update =
        Json.object(
            "revision", revision, "changed", changed, "faults", faults, "faultCount", faultCount);
    return new Event(revision, "data: " + Json.compact(update).strip() + "\n\n");
  }
}
