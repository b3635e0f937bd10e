// The cost of a process, and of an edit under a watching one.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import readline from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { repository } from './inputs.mjs';

/** @typedef {{seconds: number, memory: number}} Cost memory is the peak of the largest process, in bytes */

export const launcher = path.join(repository, 'bin', 'kitsmith');

/** A person's pause between two saves. */
const PAUSE_MS = 1000;

/**
 * @param {string[]} command
 * @returns {Cost}
 */
export function measure(command) {
  const start = performance.now();
  const run = spawnSync('/usr/bin/time', ['-f', '\n%M', ...command], { encoding: 'utf8', maxBuffer: Infinity });
  const seconds = (performance.now() - start) / 1000;
  if (run.error) throw new Error(`cannot run GNU time: ${run.error.message}`);
  if (run.status !== 0) throw new Error(`${command.join(' ')} failed:\n${run.stderr}`);
  return { seconds, memory: Number(run.stderr.trim().split('\n').at(-1)) * 1024 };
}

/**
 * Times each of some edits from the save to the watcher's report that all files are written.
 * @param {string[]} args of bin/kitsmith, with --watch and --json
 * @param {import('./jobs.mjs').Edit} edit
 * @param {{input: string, out: string, count: number}} run
 * @returns {Promise<Cost[]>}
 */
export async function measureEdits(args, edit, { input, out, count }) {
  const watcher = spawn(launcher, args, { stdio: ['ignore', 'pipe', 'inherit'] });
  const ended = once(watcher, 'exit');
  const reports = readline.createInterface({ input: watcher.stdout })[Symbol.asyncIterator]();
  const report = async () => {
    if ((await reports.next()).done) throw new Error('the watcher has ended');
  };
  try {
    await report();
    const file = path.join(input, edit.file);
    const costs = [];
    while (costs.length < count) {
      await sleep(costs.length ? PAUSE_MS : 2 * PAUSE_MS);
      /** @type {string} */
      const colour = `#${(0xabc100 + costs.length).toString(16)}`;
      const text = edit.change(fs.readFileSync(file, 'utf8'), colour);
      const start = performance.now();
      fs.writeFileSync(file, text);
      await report();
      costs.push({ seconds: (performance.now() - start) / 1000, memory: peakMemory(watcher.pid) });
      if (!fs.readFileSync(path.join(out, edit.output), 'utf8').includes(colour)) {
        throw new Error(`${edit.output} lacks the new colour ${colour}`);
      }
    }
    return costs;
  } finally {
    watcher.kill();
    await ended;
  }
}

/** @param {number | undefined} pid */
function peakMemory(pid) {
  return Number(/VmHWM:\s*(\d+)/.exec(fs.readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1]) * 1024;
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
