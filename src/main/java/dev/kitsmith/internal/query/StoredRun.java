package dev.kitsmith.internal.query;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Stores the result of a program that asks for its inputs while it runs, as Sass asks for imports.
 *
 * <p>The program must be deterministic: its next question depends only on how it was started and on
 * the answers so far. Each entry is keyed by just that, and holds the next question or the result.
 * So {@link #replay} asks exactly what a real run would ask first, and its side effects do no harm.
 */
public final class StoredRun<V> {
  private record Step(String name, List<String> question) {}

  private final ResultStore store;
  private final Codec<V> codec;
  private final String first;
  private final List<Step> steps = new ArrayList<>();
  private String next;

  public StoredRun(ResultStore store, ResultStore.Key start, Codec<V> codec) {
    this.store = store;
    this.codec = codec;
    this.first = store.isOff() ? "" : store.name(start, codec);
    this.next = first;
  }

  /**
   * The result of an earlier run that got the same answers, if there was one.
   *
   * @param answers gives the answer to a question, in the form that {@link #note} takes
   */
  public Optional<V> replay(Function<List<String>, List<String>> answers) {
    for (String name = first; ; ) {
      StoreReader in = store.open(name).orElse(null);
      if (in == null) {
        return Optional.empty();
      }
      List<String> question = in.list(in::text);
      if (question.isEmpty()) {
        return Optional.of(codec.read(in));
      }
      name = after(name, question, answers.apply(question));
    }
  }

  /** Notes what the real run has asked, which is never empty, and what it was told. */
  public void note(List<String> question, Supplier<List<String>> answer) {
    if (!store.isOff()) {
      steps.add(new Step(next, question));
      next = after(next, question, answer.get());
    }
  }

  /** Stores the real run. */
  public void finish(V result) {
    if (store.isOff()) {
      return;
    }
    for (Step step : steps) {
      if (store.open(step.name()).isEmpty()) {
        store.save(step.name(), out -> out.list(step.question(), out::text));
      }
    }
    store.save(
        next,
        out -> {
          out.list(List.<String>of(), out::text);
          codec.write(result, out);
        });
  }

  private String after(String name, List<String> question, List<String> answer) {
    return store.name(
        out -> {
          out.text(name);
          out.list(question, out::text);
          out.list(answer, out::text);
        },
        codec);
  }
}
