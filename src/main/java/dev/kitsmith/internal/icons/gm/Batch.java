package dev.kitsmith.internal.icons.gm;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.im4java.core.GraphicsMagickCmd;
import org.im4java.core.IM4JavaException;
import org.im4java.core.Operation;
import org.im4java.process.ProcessEvent;
import org.im4java.process.ProcessEventListener;
import org.im4java.process.ProcessTask;
import org.jspecify.annotations.Nullable;

/** One {@code gm batch} process, which runs a script and prints PASS or FAIL after each command. */
final class Batch implements ProcessEventListener {
  /** Whether a command succeeded, and what it printed. */
  record Response(boolean passed, String output) {}

  /**
   * What a process printed before it ended.
   *
   * @param responses fewer than the script has lines if it crashed or hung
   */
  record Transcript(List<Response> responses, List<String> errorLines, boolean hung) {}

  private final List<Response> responses = Collections.synchronizedList(new ArrayList<>());
  private final List<String> errorLines = Collections.synchronizedList(new ArrayList<>());
  private volatile @Nullable Process process;

  private Batch() {}

  static Transcript run(Path script, Program program) throws IOException {
    Batch batch = new Batch();
    boolean ended;
    try {
      ended = batch.await(batch.start(script, program), program.timeout());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("interrupted", e);
    } catch (IM4JavaException | ExecutionException e) {
      throw new IllegalStateException(e);
    } finally {
      batch.kill();
    }
    if (batch.process == null) {
      throw Program.missing();
    }
    return new Transcript(List.copyOf(batch.responses), List.copyOf(batch.errorLines), !ended);
  }

  private ProcessTask start(Path script, Program program) throws IOException, IM4JavaException {
    GraphicsMagickCmd command = new GraphicsMagickCmd("batch");
    command.setSearchPath(program.searchPath());
    command.setOutputConsumer(this::readResponses);
    command.setErrorConsumer(stream -> lines(stream).lines().forEach(errorLines::add));
    command.addProcessEventListener(this);
    ProcessTask task =
        command.getProcessTask(
            new Operation().addRawArgs("-escape", "unix", "-feedback", "on", script.toString()));
    Thread thread = new Thread(task, "gm");
    thread.setDaemon(true);
    thread.start();
    return task;
  }

  private void readResponses(InputStream stream) throws IOException {
    BufferedReader reader = lines(stream);
    StringBuilder output = new StringBuilder();
    for (String line = reader.readLine(); line != null; line = reader.readLine()) {
      if (line.equals("PASS") || line.equals("FAIL")) {
        responses.add(new Response(line.equals("PASS"), output.toString()));
        output.setLength(0);
      } else {
        output.append(line);
      }
    }
  }

  private static BufferedReader lines(InputStream stream) {
    return new BufferedReader(new InputStreamReader(stream, UTF_8));
  }

  /** Waits for the process to end. Returns false if no command finishes within the timeout. */
  private boolean await(ProcessTask task, Duration timeout)
      throws InterruptedException, ExecutionException {
    while (true) {
      int before = responses.size();
      try {
        task.get(timeout.toMillis(), TimeUnit.MILLISECONDS);
        return true;
      } catch (TimeoutException e) {
        if (process != null && responses.size() == before) {
          return false;
        }
      }
    }
  }

  private void kill() {
    Process running = process;
    if (running != null && running.isAlive()) {
      List<ProcessHandle> children = running.descendants().toList();
      running.toHandle().destroyForcibly();
      children.forEach(ProcessHandle::destroyForcibly);
      running.onExit().join();
    }
  }

  @Override
  public void processStarted(ProcessEvent event) {
    process = event.getProcess();
  }

  @Override
  public void processInitiated(ProcessEvent event) {}

  @Override
  public void processTerminated(ProcessEvent event) {}
}
