// One job, by Kitsmith and by its peer.
import fs from 'node:fs';
import path from 'node:path';
import { bench, scratch } from './inputs.mjs';
import { launcher, measure, measureEdits, median } from './measure.mjs';

/** @typedef {import('./jobs.mjs').Job} Job */

/** The first run fills the system's file cache, and for the job "cached" Kitsmith's own. */
const WARM_UPS = 1;
const EDITS_PER_RUN = 3;

export const head = ['Job', 'Peer', 'Time, s', 'Times faster', 'Peak memory, MB', 'Output, KB'];

/**
 * The two sides take turns, so that a busy spell on the machine slows both.
 * @param {Job} job
 * @param {number} runs
 * @returns {Promise<string[]>} the job's row
 */
export async function compare(job, runs) {
  const [folder, ourOut, theirOut] = ['input', 'kitsmith', 'peer'].map((name) => scratch(job.name, name));
  const input = job.prepare(folder);
  const args = job.kitsmith(input, ourOut);
  const peer = job.peer && [process.execPath, path.join(bench, 'peers.mjs'), job.peer.job, input, theirOut];
  const ours = job.edit ? await measureEdits(args, job.edit, { input, out: ourOut, count: EDITS_PER_RUN * runs }) : [];
  const theirs = [];
  for (let run = -WARM_UPS; run < runs; run++) {
    const our = job.edit ? undefined : checked(job, [launcher, ...args], ourOut);
    const their = peer && checked(job, peer, theirOut);
    if (run >= 0 && our) ours.push(our);
    if (run >= 0 && their) theirs.push(their);
  }
  const sides = [{ ...median(ours), size: sizeOf(ourOut) }];
  if (peer) sides.push({ ...median(theirs), size: sizeOf(theirOut) });
  return [
    `\`${job.name}\`: ${job.title}`,
    job.peer?.name ?? 'none',
    sides.map(({ seconds }) => seconds.toFixed(seconds < 1 ? 3 : 2)).join(' / '),
    peer ? `**${(sides[1].seconds / sides[0].seconds).toFixed(1)}**` : '',
    sides.map(({ memory }) => (memory / 1e6).toFixed(0)).join(' / '),
    sides.map(({ size }) => (size / 1e3).toFixed(0)).join(' / '),
  ];
}

/**
 * Runs a command, and checks what it wrote.
 * @param {Job} job
 * @param {string[]} command
 * @param {string} out
 */
function checked(job, command, out) {
  if (!job.keepsOutput) fs.rmSync(out, { recursive: true, force: true });
  const cost = measure(command);
  for (const { file, holds } of job.outputs) {
    const written = path.join(out, file);
    if (!fs.existsSync(written) || sizeOf(written) === 0) throw new Error(`${written} is missing or empty`);
    const found = holds && new Set(fs.readFileSync(written, 'utf8').match(holds[0])).size;
    if (holds && found !== holds[1]) throw new Error(`${written} has ${found} different matches of ${holds[0]}, not ${holds[1]}`);
  }
  return cost;
}

/**
 * @param {string} entry a file or a folder
 * @returns {number}
 */
function sizeOf(entry) {
  const stats = fs.statSync(entry);
  if (!stats.isDirectory()) return stats.size;
  return fs.readdirSync(entry).reduce((sum, name) => sum + sizeOf(path.join(entry, name)), 0);
}
