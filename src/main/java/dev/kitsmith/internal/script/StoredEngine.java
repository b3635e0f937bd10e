package dev.kitsmith.internal.script;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.kitsmith.internal.io.Digests;
import dev.kitsmith.internal.query.Codec;
import dev.kitsmith.internal.query.ResultStore;
import dev.kitsmith.internal.query.StoredRun;
import java.security.MessageDigest;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Replays runs from a {@link ResultStore}, and starts a real engine only for one that is not there.
 *
 * <p>What an engine does depends only on its code and the host's answers, and the host learns of it
 * only by its requests, the result and the warnings among them. So the requests are what is stored.
 * A run leaves state for the next, so its key covers all before it, and after a miss the real
 * engine first repeats those. The host still gets each request only once.
 */
final class StoredEngine implements ScriptEngine {
  /** Each is a file in the store, and a script can make any number, as by printing in a loop. */
  private static final int MOST_REQUESTS = 5_000;

  /** Reports of progress are many, and serve only to place a message, so they are not stored. */
  private static final String PROGRESS = "progress";

  /** A run that the real engine has not made, with the answers that the host has given in it. */
  private record Replayed(String code, Deque<String> answers) {}

  private final Host host;
  private final ResultStore store;
  private final Function<Host, ScriptEngine> starter;
  private final Deque<Replayed> replayed = new ArrayDeque<>();

  /** Of the code and the answers since the last run began, and of that run's key. */
  private final MessageDigest history = Digests.sha(256);

  private @Nullable ScriptEngine engine;

  /** Answers the real engine in its current run. */
  private Host listener;

  /** The real engine's last run, until it is stored. */
  private @Nullable StoredRun<String> unstored;

  private boolean storing = true;
  private int requests;

  StoredEngine(Host host, ResultStore store, Function<Host, ScriptEngine> starter) {
    this.host = host;
    this.listener = host;
    this.store = store;
    this.starter = starter;
  }

  @Override
  public Ending run(String code) {
    // A later process could not replay its way past a run that is not stored.
    storing &= unstored == null;
    byte[] key = history.digest(code.getBytes(UTF_8));
    history.update(key);
    StoredRun<String> run = new StoredRun<>(store, out -> out.bytes(key), Codec.TEXT);
    Deque<String> answers = new ArrayDeque<>();
    if (engine == null) {
      if (run.replay(request -> ask(request, answers)).isPresent()) {
        replayed.add(new Replayed(code, answers));
        return Ending.FINISHED;
      }
      engine = starter.apply(request -> listener.answer(request));
    }
    unstored = run;
    Ending ending = repeatReplayed(engine);
    if (ending != Ending.FINISHED) {
      return ending;
    }
    requests = 0;
    listener = request -> record(request, answers, run);
    return engine.run(code);
  }

  /** Stores the last run. It is for the caller to say that it had no error. */
  void storeLastRun() {
    if (storing && unstored != null) {
      unstored.finish("");
    }
    unstored = null;
  }

  boolean hasStarted() {
    return engine != null;
  }

  private List<String> ask(List<String> request, Deque<String> answers) {
    answers.add(ask(request));
    return List.of(answers.getLast());
  }

  private String ask(List<String> request) {
    String answer = host.answer(request);
    history.update(answer.getBytes(UTF_8));
    return answer;
  }

  private Ending repeatReplayed(ScriptEngine real) {
    Ending ending = Ending.FINISHED;
    while (ending == Ending.FINISHED && !replayed.isEmpty()) {
      Replayed earlier = replayed.remove();
      listener = request -> request.get(0).equals(PROGRESS) ? "{}" : earlier.answers().remove();
      ending = real.run(earlier.code());
    }
    return ending;
  }

  /** A run begins with the requests that its replay made before it missed. */
  private String record(List<String> request, Deque<String> given, StoredRun<String> run) {
    if (request.get(0).equals(PROGRESS)) {
      return host.answer(request);
    }
    String answer = given.isEmpty() ? ask(request) : given.remove();
    storing &= ++requests <= MOST_REQUESTS;
    if (storing) {
      run.note(request, () -> List.of(answer));
    }
    return answer;
  }

  @Override
  public void close() {
    if (engine != null) {
      engine.close();
    }
  }
}
