package dev.kitsmith.internal.sass.engine;

/** A Sass compiler in a process of its own, which starts when it is first needed. Thread-safe. */
public interface Engine extends AutoCloseable {
  /** Starts the process ahead of the first job. If that fails, the first job says why. */
  void warmUp();

  /**
   * Compiles a job to expanded CSS. The job's callbacks run on the calling thread. Past the job's
   * time limit the process is killed; other jobs, then and later, get a new one.
   *
   * @throws dev.kitsmith.internal.report.Fault if the engine cannot run on this machine
   */
  Result compile(Job job);

  /** Ends the process, if there is one. */
  @Override
  void close();
}
