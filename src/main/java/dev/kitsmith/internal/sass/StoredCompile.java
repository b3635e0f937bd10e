package dev.kitsmith.internal.sass;

import dev.kitsmith.internal.query.Codec;
import dev.kitsmith.internal.query.ResultStore;
import dev.kitsmith.internal.query.StoreReader;
import dev.kitsmith.internal.query.StoreWriter;
import dev.kitsmith.internal.query.StoredRun;
import dev.kitsmith.internal.sass.engine.CallbackException;
import dev.kitsmith.internal.sass.engine.Job;
import dev.kitsmith.internal.sass.engine.Result;
import dev.kitsmith.internal.sass.engine.Result.Frame;
import dev.kitsmith.internal.sass.engine.Result.Message;
import dev.kitsmith.internal.sass.engine.SassValue;
import dev.kitsmith.internal.sass.engine.Stylesheet;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Runs a job through the {@link ResultStore}. An engine knows stylesheets only by number, so a
 * stored compile holds for the same texts at any path. Only successes are stored.
 */
final class StoredCompile {
  private static final String LOAD = "load";

  private final Job job;
  private final StoredRun<Result.Success> run;

  private StoredCompile(Job job, SassOptions.Kind engine, ResultStore store) {
    this.job = job;
    this.run =
        new StoredRun<>(
            store,
            key -> {
              key.text(engine.name() + " " + job.sourceMap());
              key.list(describe(job.entry()), key::text);
            },
            new Format());
  }

  static Result run(
      Job job, SassOptions.Kind engine, ResultStore store, Function<Job, Result> compiler) {
    StoredCompile compile = new StoredCompile(job, engine, store);
    Optional<Result.Success> stored = compile.run.replay(compile::answer);
    if (stored.isPresent()) {
      return stored.get();
    }
    Result result = compiler.apply(compile.recording());
    if (result instanceof Result.Success success) {
      compile.run.finish(success);
    }
    return result;
  }

  /** A callback that fails ends the compile, so no stored success has that answer. */
  private List<String> answer(List<String> question) {
    try {
      if (question.get(0).equals(LOAD)) {
        return describe(
            job.loader()
                .load(question.get(1), question.get(2), Boolean.parseBoolean(question.get(3))));
      }
      Job.HostFunction function = job.functions().get(Integer.parseInt(question.get(0)));
      Frame caller =
          question.size() == 2
              ? null
              : new Frame(
                  question.get(2),
                  Integer.parseInt(question.get(3)),
                  Integer.parseInt(question.get(4)));
      return List.of(
          function
              .body()
              .apply(List.of(new SassValue.Text(question.get(1), true)), caller)
              .toString());
    } catch (CallbackException failure) {
      return List.of("", "failure");
    }
  }

  /** Our host functions look only at the text of their one argument, and at their caller. */
  private Job recording() {
    List<Job.HostFunction> functions = new ArrayList<>();
    for (Job.HostFunction function : job.functions()) {
      String number = Integer.toString(functions.size());
      functions.add(
          new Job.HostFunction(
              function.name(),
              function.parameters(),
              (arguments, caller) -> {
                SassValue result = function.body().apply(arguments, caller);
                String text = arguments.get(0) instanceof SassValue.Text call ? call.text() : "";
                run.note(question(number, text, caller), () -> List.of(result.toString()));
                return result;
              }));
    }
    Job.Loader loader =
        (url, from, isImport) -> {
          Stylesheet found = job.loader().load(url, from, isImport);
          run.note(List.of(LOAD, url, from, Boolean.toString(isImport)), () -> describe(found));
          return found;
        };
    return new Job(job.entry(), loader, functions, job.sourceMap(), job.limit());
  }

  private static List<String> question(String function, String argument, @Nullable Frame caller) {
    return caller == null
        ? List.of(function, argument)
        : List.of(function, argument, caller.source(), "" + caller.line(), "" + caller.column());
  }

  private static List<String> describe(@Nullable Stylesheet sheet) {
    return sheet == null ? List.of() : List.of(sheet.id(), sheet.syntax().name(), sheet.text());
  }

  private static final class Format implements Codec<Result.Success> {
    @Override
    public void write(Result.Success success, StoreWriter out) throws IOException {
      out.text(success.css());
      out.list(
          Stream.ofNullable(success.map()).toList(),
          map -> {
            out.list(map.sources(), out::text);
            out.text(map.mappings());
          });
      out.list(success.warnings(), warning -> write(warning, out));
    }

    private static void write(Message message, StoreWriter out) throws IOException {
      out.text(message.kind().name());
      out.text(message.text());
      out.list(
          message.stack(),
          frame -> {
            out.text(frame.source());
            out.number(frame.line());
            out.number(frame.column());
          });
    }

    @Override
    public Result.Success read(StoreReader in) {
      String css = in.text();
      List<Result.Mappings> map = in.list(() -> new Result.Mappings(in.list(in::text), in.text()));
      List<Message> warnings =
          in.list(
              () ->
                  new Message(
                      Message.Kind.valueOf(in.text()),
                      in.text(),
                      in.list(() -> new Frame(in.text(), (int) in.number(), (int) in.number()))));
      return new Result.Success(css, map.isEmpty() ? null : map.get(0), warnings);
    }
  }
}
