#!/usr/bin/env node
const fs = require('node:fs');
const { javaCommand } = require('../lib/java.cjs');

const words = process.argv.slice(2);

/** bin/kitsmith, in the repository, gives the reason for each. */
function javaOptions() {
  const options = words[0] === 'serve' ? [] : ['-XX:ArchiveRelocationMode=0'];
  // Loading node:tty would cost more than it is worth: the other character devices discard colours.
  if (fs.fstatSync(2).isCharacterDevice()) options.push('-Dkitsmith.terminal=true');
  return options;
}

/** @param {unknown} error */
function fail(error) {
  console.error(`kitsmith: ${error instanceof Error ? error.message : error}`);
  process.exit(1);
}

/**
 * Runs Java as a child that gets this process's signals, and ends as it does.
 *
 * @param {ReturnType<typeof javaCommand>} command
 */
function runAsChild({ file, args, env }) {
  const child = require('node:child_process').spawn(file, args, { env, stdio: 'inherit' });
  for (const signal of /** @type {const} */ (['SIGINT', 'SIGTERM', 'SIGHUP'])) {
    // On Windows the console has told the child already, and a kill would cut its clean-up short.
    process.on(signal, () => process.platform === 'win32' || child.kill(signal));
  }
  child.on('error', fail);
  child.on('exit', (code, signal) => process.exit(signal ? 128 + require('node:os').constants.signals[signal] : code));
}

try {
  const command = javaCommand(words, javaOptions());
  // From Node 22.15 on, Java can take this process's place. That needs a path, and aborts on a wrong one.
  if (process.execve && process.platform !== 'win32' && !process.env.KITSMITH_COMMAND) {
    fs.accessSync(command.file, fs.constants.X_OK);
    process.execve(command.file, [command.file, ...command.args], command.env);
  }
  runAsChild(command);
} catch (error) {
  fail(error);
}
