// The cost of a process, and of an edit under a watching one.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import readline from 'node:readline';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { repository } from './inputs.mjs';
import { descendants, Peaks } from './memory.mjs';

/** @typedef {{seconds: number, memory: number}} Cost memory is that of the whole process tree, in bytes */

export const launcher = path.join(repository, 'bin', 'kitsmith');

/** A person's pause between two saves. */
const PAUSE_MS = 1000;

const MEMORY_READING_MS = 25;

/**
 * @param {string[]} command
 * @param {Record<string, string>} [variables] to add to its environment
 * @returns {Promise<Cost>}
 */
export async function measure(command, variables) {
  const start = performance.now();
  const time = spawn('/usr/bin/time', ['-f', '\n%M', ...command], { stdio: ['ignore', 'ignore', 'pipe'], env: { ...process.env, ...variables } });
  const peaks = new Peaks();
  const readings = setInterval(() => peaks.read(descendants(time.pid)), MEMORY_READING_MS);
  const [[status], stderr] = await Promise.all([once(time, 'exit'), text(time.stderr)]).finally(() => clearInterval(readings));
  const seconds = (performance.now() - start) / 1000;
  if (status !== 0) throw new Error(`${command.join(' ')} failed:\n${stderr}`);
  return { seconds, memory: peaks.total(Number(stderr.trim().split('\n').at(-1)) * 1024) };
}

/**
 * Times each of some edits from the save to the watcher's report that all files are written.
 * @param {string[]} args of bin/kitsmith, with --watch and --json
 * @param {number} count
 * @param {() => () => void} edit saves a new edit, and gives the check of its result
 * @returns {Promise<Cost[]>}
 */
export async function measureEdits(args, count, edit) {
  const watcher = spawn(launcher, args, { stdio: ['ignore', 'pipe', 'inherit'] });
  const ended = once(watcher, 'exit');
  const reports = readline.createInterface({ input: watcher.stdout })[Symbol.asyncIterator]();
  const report = async () => {
    if ((await reports.next()).done) throw new Error('the watcher has ended');
  };
  try {
    await report();
    const peaks = new Peaks();
    const costs = [];
    while (costs.length < count) {
      await sleep(costs.length ? PAUSE_MS : 2 * PAUSE_MS);
      const start = performance.now();
      const check = edit();
      await report();
      const seconds = (performance.now() - start) / 1000;
      peaks.read([String(watcher.pid), ...descendants(watcher.pid)]);
      costs.push({ seconds, memory: peaks.total() });
      check();
    }
    return costs;
  } finally {
    watcher.kill();
    await ended;
  }
}

/**
 * @param {Cost[]} costs
 * @returns {Cost}
 */
export function median(costs) {
  /** @param {keyof Cost} key */
  const middle = (key) => {
    const sorted = costs.map((cost) => cost[key]).sort((a, b) => a - b);
    return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
  };
  return { seconds: middle('seconds'), memory: middle('memory') };
}
