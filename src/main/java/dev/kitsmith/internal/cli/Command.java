package dev.kitsmith.internal.cli;

/** One job of the command line. */
interface Command {
  Syntax syntax();

  /** Does the job and returns the exit code. */
  int run(Arguments arguments, Terminal terminal);
}
