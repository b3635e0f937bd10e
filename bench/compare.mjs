// One job, by Kitsmith and by its peer.
import fs from 'node:fs';
import path from 'node:path';
import { bench, npmCommand, scratch } from './inputs.mjs';
import { launcher, measure, measureEdits, median } from './measure.mjs';

/**
 * @typedef {import('./jobs.mjs').Job} Job
 * @typedef {import('./measure.mjs').Cost} Cost
 * @typedef {Cost & {size: number}} Result
 */

/** The first run fills the system's file cache, and for a job that keeps its output Kitsmith's own. */
const WARM_UPS = 1;
const EDITS_PER_RUN = 3;

export const head = ['Job', 'Peer', 'Time, s', 'Times faster', 'Peak memory, MB', 'Output, KB'];

/** @type {Map<Job | import('./jobs.mjs').Peer, Result>} what is measured so far, so that rows can share a side */
const results = new Map();
let edits = 0;

/**
 * @param {Job} job
 * @param {number} runs
 * @returns {Promise<string[]>} the job's row
 */
export async function compare(job, runs) {
  if (job.baseline) await measureMissing(job.baseline, undefined, runs);
  await measureMissing(job, job.peer, runs);
  const other = job.baseline ?? job.peer;
  const sides = [results.get(job), other && results.get(other)].filter((side) => side !== undefined);
  return [
    `\`${job.name}\`: ${job.title}`,
    job.baseline ? `Kitsmith's \`${job.baseline.name}\`` : job.peer?.name ?? 'none',
    sides.map(({ seconds }) => seconds.toFixed(seconds < 1 ? 3 : 2)).join(' / '),
    other ? `**${(sides[1].seconds / sides[0].seconds).toFixed(1)}**` : '',
    sides.map(({ memory }) => (memory / 1e6).toFixed(0)).join(' / '),
    sides.map(({ size }) => (size / 1e3).toFixed(0)).join(' / '),
  ];
}

/**
 * Measures those of the two sides that have no result yet. They take turns, so that a busy spell on the machine slows both.
 * @param {Job} job
 * @param {import('./jobs.mjs').Peer | undefined} peer
 * @param {number} runs
 */
async function measureMissing(job, peer, runs) {
  const [folder, ourOut, theirOut] = ['input', 'kitsmith', 'peer'].map((name) => scratch(job.name, name));
  const input = job.prepare(folder);
  const args = job.kitsmith(input, ourOut);
  const watches = args.includes('--watch');
  const ours = watches ? await measureEdits(args, EDITS_PER_RUN * runs, () => applyEdit(job, input, ourOut)) : [];
  const theirs = [];
  for (let run = -WARM_UPS; run < runs; run++) {
    if (!watches && !results.has(job)) {
      const cost = await runKitsmith(job, input, ourOut);
      if (run >= 0) ours.push(cost);
    }
    if (peer && !results.has(peer)) {
      fs.rmSync(theirOut, { recursive: true });
      const cost = await measure([process.execPath, path.join(bench, 'peers.mjs'), peer.job, input, theirOut]);
      checkOutputs(job, theirOut);
      if (run >= 0) theirs.push(cost);
    }
  }
  if (ours.length) results.set(job, { ...median(ours), size: sizeOf(ourOut) });
  if (peer && theirs.length) results.set(peer, { ...median(theirs), size: sizeOf(theirOut) });
}

/**
 * @param {Job} job
 * @param {string} input
 * @param {string} out
 */
async function runKitsmith(job, input, out) {
  if (!job.keepsOutput) fs.rmSync(out, { recursive: true });
  const checkEdit = applyEdit(job, input, out);
  const args = job.kitsmith(input, out);
  const cost = await (job.firstRun
    ? measure([...npmCommand(), ...args], { KITSMITH_CACHE: scratch(job.name, 'cache') })
    : measure([launcher, ...args]));
  checkOutputs(job, out);
  checkEdit();
  return cost;
}

/**
 * Makes the job's edit, if it has one, with a colour that no cache has seen.
 * @param {Job} job
 * @param {string} input
 * @param {string} out
 * @returns {() => void} checks that the output has the colour
 */
function applyEdit({ edit }, input, out) {
  if (!edit) return () => {};
  const colour = `#${(0xabc100 + edits++).toString(16)}`;
  const file = path.join(input, edit.file);
  fs.writeFileSync(file, edit.change(fs.readFileSync(file, 'utf8'), colour));
  return () => {
    if (!fs.readFileSync(path.join(out, edit.output), 'utf8').includes(colour)) throw new Error(`${edit.output} lacks the new colour ${colour}`);
  };
}

/**
 * @param {Pick<Job, 'outputs'>} job
 * @param {string} out
 */
export function checkOutputs({ outputs }, out) {
  for (const { file, holds } of outputs) {
    const written = path.join(out, file);
    if (!fs.existsSync(written) || sizeOf(written) === 0) throw new Error(`${written} is missing or empty`);
    const found = holds && new Set(fs.readFileSync(written, 'utf8').match(holds[0])).size;
    if (holds && found !== holds[1]) throw new Error(`${written} has ${found} different matches of ${holds[0]}, not ${holds[1]}`);
  }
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
