package dev.kitsmith.internal.icons.gm;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Fault;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.im4java.core.Operation;
import org.jspecify.annotations.Nullable;

/**
 * The {@code gm} program, and how to run it.
 *
 * @param searchPath the folders in which to look for it; null leaves that to the system
 * @param timeout how long it may go without finishing a command
 * @param tempRoot where temporary folders are made
 */
record Program(@Nullable String searchPath, Duration timeout, Path tempRoot) {
  static final Program INSTALLED =
      new Program(null, Duration.ofMinutes(2), Path.of(System.getProperty("java.io.tmpdir")));

  /**
   * One gm command.
   *
   * @param input the temporary file that it reads, whose name identifies its lines on stderr
   * @param origin the user's file of which {@code input} is a copy, if there is one
   */
  record Job(Operation operation, Path input, @Nullable Path origin) {}

  /** What a job printed or, if it failed, why. */
  record Result(boolean passed, String text) {}

  /** Runs all the jobs in one process. If a job crashes it, a new process runs the rest. */
  List<Result> run(List<Job> jobs, Workspace workspace) throws IOException {
    List<Result> results = new ArrayList<>(jobs.size());
    while (results.size() < jobs.size()) {
      List<Job> rest = jobs.subList(results.size(), jobs.size());
      Batch.Transcript transcript = Batch.run(workspace.write(script(rest)), this);
      if (transcript.responses().isEmpty()) {
        throw transcript.hung() ? hung(null) : broken(transcript.errorLines());
      }
      int done = Math.min(transcript.responses().size() - 1, rest.size());
      for (int i = 0; i < done; i++) {
        Batch.Response response = transcript.responses().get(i + 1);
        String text = response.passed() ? response.output() : reason(rest.get(i), transcript);
        results.add(new Result(response.passed(), text));
      }
      if (done < rest.size()) {
        if (transcript.hung()) {
          throw hung(rest.get(done).origin());
        }
        results.add(new Result(false, "GraphicsMagick crashed on it"));
      }
    }
    return results;
  }

  /**
   * The batch script. It starts with {@code version}, which cannot fail, so a broken program is not
   * mistaken for a damaged image.
   */
  private static byte[] script(List<Job> jobs) {
    StringBuilder script = new StringBuilder("version\n");
    for (Job job : jobs) {
      for (String argument : job.operation().getCmdArgs()) {
        script.append('"').append(argument.replace("\\", "\\\\").replace("\"", "\\\""));
        script.append("\" ");
      }
      script.append('\n');
    }
    return script.toString().getBytes(UTF_8);
  }

  /**
   * Why a job failed, taken from a line such as {@code convert: Unexpected end-of-file
   * (/tmp/file7).}
   */
  private static String reason(Job job, Batch.Transcript transcript) {
    Pattern mention = Pattern.compile(Pattern.quote(job.input().toString()) + "\\b");
    for (String line : transcript.errorLines()) {
      int end = line.indexOf(" (");
      if (end >= 0 && mention.matcher(line).find(end)) {
        String words = line.substring(0, end);
        return "GraphicsMagick says \"" + words.substring(words.indexOf(':') + 1).strip() + "\"";
      }
    }
    return "GraphicsMagick refuses it";
  }

  private Fault hung(@Nullable Path origin) {
    String message = "GraphicsMagick was stopped after " + timeout.toSeconds() + " s of silence";
    Diagnostic error = Code.GM_FAILED.error(message);
    return new Fault(origin == null ? error : error.in(origin));
  }

  private static Fault broken(List<String> errorLines) {
    String said = errorLines.isEmpty() ? "" : ": " + errorLines.get(0);
    return withAdvice(Code.GM_FAILED.error("'gm' does not work as GraphicsMagick" + said));
  }

  static Fault missing() {
    return withAdvice(
        Code.GM_MISSING.error(
            "the graphicsmagick sprite engine needs the program 'gm' on the PATH"));
  }

  private static Fault withAdvice(Diagnostic error) {
    return new Fault(
        error
            .withNote(
                "install it with 'apt install graphicsmagick' or 'brew install graphicsmagick',"
                    + " or from www.graphicsmagick.org")
            .withNote("for PNG files alone, sprite.engine: builtin needs no program"));
  }
}
