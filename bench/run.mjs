// Measures bin/kitsmith beside its peers, as whole processes, and prints a Markdown table.
//   node bench/run.mjs [--runs N] [JOB...]
// Needs GNU time as /usr/bin/time, and "npm install --ignore-scripts" in this folder.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { bench, jobs, repository } from './jobs.mjs';

/**
 * @typedef {import('./jobs.mjs').Job} Job
 * @typedef {{seconds: number, memory: number, size: number}} Cost memory and size are in bytes
 * @typedef {{job: Job, ours: Cost[], theirs: Cost[]}} Result
 */

// The first run may build the jar and its class-data archive; the second fills the disk cache with them.
const WARM_UPS = 2;

/**
 * Runs a command with no earlier output to reuse, and checks what it wrote.
 * @param {Job} job
 * @param {string[]} command
 * @param {string} out
 * @returns {Cost}
 */
function measure(job, command, out) {
  fs.rmSync(out, { recursive: true, force: true });
  const report = `${out}.time`;
  const start = performance.now();
  const run = spawnSync('/usr/bin/time', ['-f', '%M', '-o', report, ...command], { encoding: 'utf8', maxBuffer: Infinity });
  const seconds = (performance.now() - start) / 1000;
  if (run.error) throw new Error(`cannot run GNU time: ${run.error.message}`);
  if (run.status !== 0) throw new Error(`${command.join(' ')} failed:\n${run.stderr}`);
  job.outputs.forEach((output) => check(output, out));
  return { seconds, memory: Number(fs.readFileSync(report, 'utf8')) * 1024, size: sizeOf(out) };
}

/**
 * @param {import('./jobs.mjs').Output} output
 * @param {string} out
 */
function check({ file, holds }, out) {
  const written = path.join(out, file);
  if (!fs.existsSync(written) || sizeOf(written) === 0) throw new Error(`${written} is missing or empty`);
  if (!holds) return;
  const [pattern, expected] = holds;
  const found = new Set(fs.readFileSync(written, 'utf8').match(pattern)).size;
  if (found !== expected) throw new Error(`${written} has ${found} different matches of ${pattern}, not ${expected}`);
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

/**
 * The two sides take turns, so that a busy spell on the machine slows both.
 * @param {Job} job
 * @param {number} runs
 * @returns {Result}
 */
function compare(job, runs) {
  console.error(`${job.name}: ${job.title}`);
  const work = path.join(bench, 'work', job.name);
  const [scratch, ourOut, theirOut] = ['input', 'kitsmith', 'peer'].map((name) => path.join(work, name));
  fs.rmSync(work, { recursive: true, force: true });
  fs.mkdirSync(scratch, { recursive: true });
  const input = job.prepare(scratch);
  const kitsmith = [path.join(repository, 'bin', 'kitsmith'), ...job.kitsmith(input, ourOut)];
  const peer = job.peer && [process.execPath, path.join(bench, 'peers.mjs'), job.peer.job, input, theirOut];
  const ours = [];
  const theirs = [];
  for (let run = 0; run < WARM_UPS + runs; run++) {
    ours.push(measure(job, kitsmith, ourOut));
    if (peer) theirs.push(measure(job, peer, theirOut));
  }
  return { job, ours: ours.slice(WARM_UPS), theirs: theirs.slice(WARM_UPS) };
}

/** @param {number[]} values */
function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** @param {Result} result */
function row({ job, ours, theirs }) {
  /** @type {(key: keyof Cost, show: (value: number) => string) => string[]} */
  const cells = (key, show) => {
    const our = median(ours.map((cost) => cost[key]));
    if (!job.peer) return [show(our), ''];
    const their = median(theirs.map((cost) => cost[key]));
    return [`${show(our)} / ${show(their)}`, `**${(our / their).toFixed(2)}**`];
  };
  return [
    `\`${job.name}\`: ${job.title}`,
    job.peer?.name ?? 'none',
    ...cells('seconds', (seconds) => seconds.toFixed(2)),
    ...cells('memory', (bytes) => (bytes / 1e6).toFixed(0)),
    ...cells('size', (bytes) => (bytes / 1e3).toFixed(0)),
  ];
}

/**
 * @param {Result[]} results
 * @param {number} runs
 */
function print(results, runs) {
  const head = ['Job', 'Peer', 'Time, s', 'Ratio', 'Peak memory, MB', 'Ratio', 'Output, KB', 'Ratio'];
  for (const cells of [head, head.map(() => '---'), ...results.map(row)]) console.log(`| ${cells.join(' | ')} |`);
  console.log(`\nKitsmith / peer, so a ratio below 1 favours Kitsmith. Memory is that of the largest process.`);
  console.log(`Medians of ${runs} runs on ${os.availableParallelism()} cores of ${os.cpus()[0].model}, with Node ${process.versions.node}.`);
}

/** @param {string} name */
function jobNamed(name) {
  const job = jobs.find((candidate) => candidate.name === name);
  if (!job) throw new Error(`unknown job "${name}"; the jobs are ${jobs.map((known) => known.name).join(', ')}`);
  return job;
}

try {
  const { values, positionals } = parseArgs({ options: { runs: { type: 'string', default: '7' } }, allowPositionals: true });
  const runs = Number(values.runs);
  if (!Number.isInteger(runs) || runs < 1) throw new Error('--runs takes a whole number from 1');
  const chosen = positionals.length ? positionals.map(jobNamed) : jobs;
  print(chosen.map((job) => compare(job, runs)), runs);
} catch (error) {
  console.error(`error: ${error instanceof Error ? error.message : error}`);
  process.exitCode = 1;
}
