package dev.kitsmith.internal.sass.libsass;

import dev.kitsmith.internal.sass.engine.CallbackException;
import dev.kitsmith.internal.sass.engine.Job;
import dev.kitsmith.internal.sass.engine.ResourceLimits;
import dev.kitsmith.internal.sass.engine.Result;
import dev.kitsmith.internal.sass.engine.Result.Message;
import dev.kitsmith.internal.sass.engine.SassValue;
import dev.kitsmith.internal.sass.engine.Stylesheet;
import dev.kitsmith.internal.sass.libsass.MessagePipe.Tag;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The parent's side of one job: it sends the job and answers the child until there is a result. */
final class LibsassCompilation {
  private final Job job;
  private final MessagePipe wire;
  private final ResourceLimits allowance;
  private final SurrogateEscapes standIns = new SurrogateEscapes();
  private final Sources sources = new Sources(standIns);
  private final OutputCapture printed = new OutputCapture();

  /** Outranks what libsass says afterwards, which is only a consequence. */
  private @Nullable Message moduleRule;

  LibsassCompilation(Job job, MessagePipe wire, ResourceLimits allowance) {
    this.job = job;
    this.wire = wire;
    this.allowance = allowance;
  }

  Result run() throws IOException {
    moduleRule = ModernSass.moduleRuleIn(job.entry());
    if (moduleRule != null) {
      return new Result.Failure(moduleRule, List.of());
    }
    try {
      sendJob();
    } catch (CallbackException refusal) {
      return new Result.Failure(
          new Message(Message.Kind.ERROR, reason(refusal), List.of()), List.of());
    }
    while (true) {
      Tag tag = wire.next(printed);
      switch (tag) {
        case COMPILED -> {
          return success(wire.text(allowance), wire.text(allowance));
        }
        case FAILED -> {
          return failure(wire.text(allowance), wire.text(), wire.text());
        }
        default -> answer(tag);
      }
    }
  }

  private void sendJob() throws IOException {
    MessagePipe.Source entry = sources.add(job.entry());
    wire.begin(Tag.COMPILE).put(entry).put(job.sourceMap()).put(job.functions().size());
    for (Job.HostFunction function : job.functions()) {
      wire.put(function.signature());
    }
    wire.send();
  }

  private void answer(Tag request) throws IOException {
    try {
      switch (request) {
        case LOAD -> load(standIns.restore(wire.text()), wire.text());
        case CALL -> call(job.functions().get(wire.integer()), (SassValue.Items) wire.value());
        default -> throw new IOException("unexpected " + request);
      }
    } catch (CallbackException refusal) {
      wire.begin(Tag.REFUSED).put(standIns.hideOrDrop(reason(refusal)));
    }
    wire.send();
  }

  private void load(String url, String importerName) throws IOException {
    Stylesheet importer = Objects.requireNonNull(sources.named(importerName), importerName);
    if (SassText.importsPlainCss(importer, url)) {
      wire.begin(Tag.PLAIN_CSS);
      return;
    }
    Stylesheet sheet = job.loader().load(url, importer.id(), true);
    if (sheet == null) {
      throw new CallbackException("Can't find stylesheet to import.");
    }
    moduleRule = ModernSass.moduleRuleIn(sheet);
    if (moduleRule != null) {
      throw new CallbackException(moduleRule.text());
    }
    MessagePipe.Source source = sources.add(sheet);
    wire.begin(Tag.LOADED).put(source);
  }

  private void call(Job.HostFunction function, SassValue.Items arguments) throws IOException {
    List<SassValue> restored = mapTexts(arguments.items(), standIns::restore);
    SassValue result = mapText(function.body().apply(restored), standIns::hide);
    wire.begin(Tag.RETURNED).put(result);
  }

  private Result success(String css, String map) {
    Result.Mappings mappings = job.sourceMap() ? sources.mappings(map) : null;
    return new Result.Success(standIns.restore(css), mappings, warnings());
  }

  private Result failure(String text, String trace, String json) {
    Message error = Messages.error(standIns.restore(text), trace, json, sources);
    if (moduleRule != null) {
      List<Result.Frame> stack = new ArrayList<>(moduleRule.stack());
      stack.addAll(error.stack());
      return new Result.Failure(new Message(error.kind(), moduleRule.text(), stack), warnings());
    }
    return new Result.Failure(ModernSass.explain(error, sources), warnings());
  }

  private List<Message> warnings() {
    return Messages.warnings(standIns.restore(printed.text()), sources);
  }

  private static String reason(CallbackException refusal) {
    return String.valueOf(refusal.getMessage());
  }

  private static List<SassValue> mapTexts(List<SassValue> values, UnaryOperator<String> change) {
    List<SassValue> changed = new ArrayList<>();
    for (SassValue value : values) {
      changed.add(mapText(value, change));
    }
    return changed;
  }

  private static SassValue mapText(SassValue value, UnaryOperator<String> change) {
    if (value instanceof SassValue.Items list) {
      return new SassValue.Items(mapTexts(list.items(), change), list.commas());
    }
    return value instanceof SassValue.Text text
        ? new SassValue.Text(change.apply(text.text()), text.quoted())
        : value;
  }
}
