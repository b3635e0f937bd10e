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
  private final MessagePipe pipe;
  private final ResourceLimits limits;
  private final SurrogateEscapes escapes = new SurrogateEscapes();
  private final Sources sources = new Sources(escapes);
  private final OutputCapture printed = new OutputCapture();

  /**
   * The error for a Sass module rule such as {@code @use}, which libsass does not support. It
   * replaces libsass's own error, which is only a consequence.
   */
  private @Nullable Message moduleRule;

  LibsassCompilation(Job job, MessagePipe pipe, ResourceLimits limits) {
    this.job = job;
    this.pipe = pipe;
    this.limits = limits;
  }

  Result run() throws IOException {
    moduleRule = ModernSass.moduleRuleIn(job.entry());
    if (moduleRule != null) {
      return new Result.Failure(moduleRule, List.of());
    }
    try {
      sendJob();
    } catch (CallbackException e) {
      return new Result.Failure(new Message(Message.Kind.ERROR, reason(e), List.of()), List.of());
    }
    while (true) {
      Tag tag = pipe.next(printed);
      switch (tag) {
        case COMPILED -> {
          return success(pipe.text(limits), pipe.text(limits));
        }
        case FAILED -> {
          return failure(pipe.text(limits), pipe.text(), pipe.text());
        }
        default -> answer(tag);
      }
    }
  }

  private void sendJob() throws IOException {
    MessagePipe.Source entry = sources.add(job.entry());
    pipe.begin(Tag.COMPILE).put(entry).put(job.sourceMap()).put(job.functions().size());
    for (Job.HostFunction function : job.functions()) {
      pipe.put(function.signature());
    }
    pipe.send();
  }

  private void answer(Tag request) throws IOException {
    try {
      switch (request) {
        case LOAD -> load(escapes.restore(pipe.text()), pipe.text());
        case CALL -> call(job.functions().get(pipe.integer()), (SassValue.Items) pipe.value());
        default -> throw new IOException("unexpected " + request);
      }
    } catch (CallbackException e) {
      pipe.begin(Tag.CALLBACK_FAILED).put(escapes.escapeOrDrop(reason(e)));
    }
    pipe.send();
  }

  private void load(String url, String importerName) throws IOException {
    Stylesheet importer = Objects.requireNonNull(sources.named(importerName), importerName);
    if (SassRules.importsPlainCss(importer, url)) {
      pipe.begin(Tag.PLAIN_CSS);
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
    pipe.begin(Tag.LOADED).put(source);
  }

  private void call(Job.HostFunction function, SassValue.Items arguments) throws IOException {
    List<SassValue> restored = mapTexts(arguments.items(), escapes::restore);
    SassValue result = mapText(function.body().apply(restored, null), escapes::escape);
    pipe.begin(Tag.RETURNED).put(result);
  }

  private Result success(String css, String map) {
    Result.Mappings mappings = job.sourceMap() ? sources.mappings(map) : null;
    return new Result.Success(escapes.restore(css), mappings, warnings());
  }

  private Result failure(String text, String trace, String json) {
    Message error = Messages.error(escapes.restore(text), trace, json, sources);
    if (moduleRule != null) {
      List<Result.Frame> stack = new ArrayList<>(moduleRule.stack());
      stack.addAll(error.stack());
      return new Result.Failure(new Message(error.kind(), moduleRule.text(), stack), warnings());
    }
    return new Result.Failure(ModernSass.explain(error, sources), warnings());
  }

  private List<Message> warnings() {
    return Messages.warnings(escapes.restore(printed.text()), sources);
  }

  private static String reason(CallbackException e) {
    return String.valueOf(e.getMessage());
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
