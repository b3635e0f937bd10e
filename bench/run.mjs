// Measures bin/kitsmith beside its peers, and prints Markdown tables.
//   node bench/run.mjs [--runs N] [JOB...]
// A job is a row's name, "scaling" for all rows of growth, or "layout".
// Needs Linux, GNU time as /usr/bin/time, Chromium for "layout", git and a network for "stub",
// the packages in target/npm for first runs, and "npm install --ignore-scripts" in this folder.
import fs from 'node:fs';
import os from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import * as comparison from './compare.mjs';
import { scratch } from './inputs.mjs';
import { jobs } from './jobs.mjs';
import { layout } from './layout.mjs';
import { launcher, measure } from './measure.mjs';
import * as growth from './scaling.mjs';

const names = [...jobs.map((job) => job.name), 'scaling', ...growth.scales.map((scale) => scale.name), 'layout'];
const usual = [...jobs.filter((job) => !job.optional).map((job) => job.name), 'scaling', 'layout'];

/** In a cache of the benchmark's own, lets the launcher build its jar and train its class-data archive. */
async function warmUp() {
  const cache = scratch('cache');
  process.env.KITSMITH_CACHE = cache;
  delete process.env.CI; // Under CI, the launcher trains nothing.
  await measure([launcher, 'bem', 'parse', 'a__b']);
  const trained = () => fs.readdirSync(cache, { recursive: true }).some((file) => /^class-data.\d+.sources$/.test(String(file)));
  for (let waited = 0; !trained(); waited++) {
    if (waited > 120) throw new Error('the launcher has made no class-data archive');
    await sleep(500);
  }
}

/**
 * Prints each row as soon as it is measured. One that fails does not stop the rest.
 * @template {{name: string}} Job
 * @param {string[]} head
 * @param {Job[]} chosen
 * @param {(job: Job) => Promise<string[]>} row
 */
async function table(head, chosen, row) {
  if (!chosen.length) return;
  const print = (/** @type {string[]} */ cells) => console.log(`| ${cells.join(' | ')} |`);
  print(head);
  print(head.map(() => '---'));
  for (const job of chosen) await row(job).then(print, (error) => fail(`${job.name}: ${error.message}`));
  console.log();
}

/** @param {string} message */
function fail(message) {
  console.error(`error: ${message}`);
  process.exitCode = 1;
}

async function main() {
  const { values, positionals } = parseArgs({ options: { runs: { type: 'string', default: '5' } }, allowPositionals: true });
  const runs = Number(values.runs);
  if (!Number.isInteger(runs) || runs < 1) throw new Error('--runs takes a whole number from 1');
  const unknown = positionals.find((name) => !names.includes(name));
  if (unknown) throw new Error(`unknown job "${unknown}"; the jobs are ${names.join(', ')}`);
  const chosen = positionals.length ? positionals : usual;

  await warmUp();
  await table(comparison.head, jobs.filter(({ name }) => chosen.includes(name)), (job) => comparison.compare(job, runs));
  const scales = growth.scales.filter(({ name }) => chosen.includes(name) || chosen.includes('scaling'));
  await table(growth.head, scales, (scale) => growth.compare(scale, runs));
  if (chosen.includes('layout')) console.log(`${(await layout()).join('\n')}\n`);
  console.log(`Pairs are Kitsmith / peer. Medians of ${runs} runs on ${os.availableParallelism()} cores of ${os.cpus()[0].model}, with Node ${process.versions.node}.`);
}

await main().catch((error) => fail(error.message));
