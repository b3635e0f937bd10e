package dev.kitsmith.internal.script;

import java.util.List;

/** All that Kitsmith needs of a JavaScript engine. */
interface ScriptEngine extends AutoCloseable {
  /** Answers a script's request. It is called on the engine's thread, while {@link #run} waits. */
  interface Host {
    String answer(List<String> request);
  }

  /** How a run ended. After anything but {@code FINISHED}, the engine is of no more use. */
  enum Ending {
    FINISHED,
    OUT_OF_TIME,
    OUT_OF_MEMORY,
    OUT_OF_STACK
  }

  /** Runs a module that imports nothing, and then the promises that it leaves. */
  Ending run(String code);

  @Override
  void close();
}
