// Runs the command with --json, and reads what it prints.
import { spawn } from 'node:child_process';
import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { javaCommand } from './java.js';

/** @import { Result, Watcher, WatchResult } from './index.js' */

/**
 * Runs a command to its end.
 *
 * @template Details
 * @param {string[]} args
 * @param {string} cwd
 * @returns {Promise<Result<Details>>}
 */
export async function run(args, cwd) {
  const { child, ended } = start(args, cwd);
  let output = '';
  child.stdout.setEncoding('utf8').on('data', (text) => (output += text));
  child.stdin.end();
  const ending = await ended;
  try {
    // Java prints its own warnings on stdout, before the result.
    return parse(output.slice(output.search(/^\{/m)), cwd);
  } catch (cause) {
    throw new Error(`${ending}\n${output}`.trim(), { cause });
  }
}

/**
 * Runs `build` as a watcher. It ends when its stdin is closed, which the system does if this process is killed.
 *
 * @param {string[]} args
 * @param {string} cwd
 * @param {(result: WatchResult) => void} listener
 * @returns {Watcher}
 */
export function runWatcher(args, cwd, listener) {
  const { child, ended } = start([...args, '--watch', '--until-eof'], cwd);
  let closing = false;
  /** @type {string[]} What may explain an early end. */
  let lastWords = [];
  createInterface({ input: child.stdout }).on('line', (line) => {
    if (!line.startsWith('{')) {
      lastWords.push(line);
    } else if (!closing) {
      /** @type {WatchResult} */
      const result = { causes: [], millis: 0, ...parse(line, cwd) };
      result.causes = result.causes.map((file) => resolve(cwd, file));
      lastWords = result.causes.length ? [] : result.diagnostics.filter((it) => it.severity === 'error').map((it) => it.message);
      listener(result);
    }
  });
  const closed = ended.then((ending) => {
    if (!closing) throw new Error([ending, ...lastWords].join('\n'));
  });
  return {
    closed,
    async close() {
      closing = true;
      child.stdin.destroy();
      await Promise.allSettled([ended]);
    },
  };
}

/**
 * @param {string[]} args
 * @param {string} cwd
 */
function start(args, cwd) {
  // Or spawn would report that Java is missing.
  if (!statSync(cwd, { throwIfNoEntry: false })?.isDirectory()) throw new Error(`there is no folder ${resolve(cwd)}`);
  const java = javaCommand([...args, '--json']);
  const child = spawn(java.file, java.args, { cwd, env: java.env, windowsHide: true });
  let errors = '';
  child.stderr.setEncoding('utf8').on('data', (text) => (errors += text));
  /** @type {Promise<string>} Says how the process ended. */
  const ended = new Promise((fulfil, reject) => {
    child.on('error', (cause) => reject(new Error(`Kitsmith cannot start: ${cause.message}`, { cause })));
    child.on('close', (code, signal) => fulfil(`Kitsmith ended with ${signal ?? `exit code ${code}`}\n${errors}`.trim()));
  });
  return { child, ended };
}

/**
 * The command shortens the paths in its working folder, which a program has no use for.
 *
 * @param {string} json
 * @param {string} cwd
 */
function parse(json, cwd) {
  return JSON.parse(json, (key, value) => (key === 'file' || key === 'out' ? resolve(cwd, value) : value));
}
